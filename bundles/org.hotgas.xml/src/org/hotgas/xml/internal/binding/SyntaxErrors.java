package org.hotgas.xml.internal.binding;

import java.io.CharConversionException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.spi.Document;
import org.xml.sax.SAXParseException;

/** Puts the parser's complaints in words that say what to do. The parser is set to English. */
final class SyntaxErrors {
    static final String UNKNOWN_ENCODING =
            "the file's encoding is not known; save it as UTF-8, and name that in its <?xml ...?> line";

    private SyntaxErrors() {}

    static HotGasException explain(Document document, SAXParseException error) {
        if (error.getException() instanceof CharConversionException) {
            return new HotGasException(
                    new Location(document.name(), firstLineNotUtf8(document.content())),
                    "a character here does not fit the file's encoding; save the file as UTF-8");
        }
        return new HotGasException(
                new Location(document.name(), Math.max(1, error.getLineNumber())),
                advice(String.valueOf(error.getMessage())));
    }

    private static String advice(String complaint) {
        if (complaint.contains("Invalid encoding name")) {
            return UNKNOWN_ENCODING;
        }
        if (complaint.contains("must not contain the '<' character")) {
            return "an attribute may not hold a <; close the quotation mark before it or write &lt;, and in an"
                    + " equation write = for <=>";
        }
        if (complaint.contains("entity reference") || complaint.contains("entity \"")) {
            return "a & starts an entity, and a case has only XML's own; write &amp; for a plain &";
        }
        if (complaint.contains("[xX][mM][lL]")) {
            return "<?xml ...?> must be the very first thing in the file; delete what comes before it";
        }
        if (complaint.contains("Premature end") || complaint.contains("within the same entity")) {
            return "the file ends too soon; it must hold a whole case, from <case version=\"1\"> to </case>";
        }
        if (complaint.contains("in prolog") || complaint.contains("trailing section")) {
            return "there is text outside <case>; delete it, or put it in <!-- a comment -->";
        }
        return "this is not well-formed XML; mend it here or just above. " + complaint;
    }

    /** The parser decodes ahead of itself, so its own line is too early. */
    private static int firstLineNotUtf8(byte[] content) {
        CharBuffer decoded = CharBuffer.allocate(content.length);
        StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(content), decoded, true);
        return 1 + (int) decoded.flip().chars().filter(c -> c == '\n').count();
    }
}
