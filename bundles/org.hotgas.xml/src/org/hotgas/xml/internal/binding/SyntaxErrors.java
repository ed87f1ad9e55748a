package org.hotgas.xml.internal.binding;

import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.spi.Document;
import org.hotgas.api.text.CaseLimits;
import org.xml.sax.SAXParseException;

/** Puts the parser's complaints in words that say what to do. The parser is set to English. */
final class SyntaxErrors {
    private SyntaxErrors() {}

    static HotGasException explain(Document document, SAXParseException error) {
        return new HotGasException(
                new Location(document.name(), Math.max(1, error.getLineNumber())),
                advice(String.valueOf(error.getMessage())));
    }

    private static String advice(String complaint) {
        if (complaint.contains("JAXP00010002")) {
            return CaseLimits.exceeded(Tally.ATTRIBUTES_OF_ONE, "attributes in one element", "delete some");
        }
        if (complaint.contains("Open quote is expected")) {
            return "an attribute's value needs plain quotation marks, as in name=\"N2\"; add or retype them";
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
        return "this is not well-formed XML; fix it here or just above. " + complaint;
    }
}
