package org.hotgas.xml.internal;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hotgas.api.spi.Document;

/** Tells a case from other files, other programs' XML included, without parsing it. */
final class Prolog {
    /** A byte order mark, white space, a comment or an instruction such as the XML declaration. */
    private static final Pattern SKIPPED =
            Pattern.compile("[\\s\\xEF\\xBB\\xBF\\xFE\\xFF]+|<!--.*?-->|<\\?.*?\\?>", Pattern.DOTALL);

    private static final Pattern ROOT = Pattern.compile("<(?:!DOCTYPE\\s+)?(?:\\w+:)?([\\w.-]+)");

    private Prolog() {}

    /** A file named .xml with no root to be found counts as a case, since reading it says best what is wrong. */
    static boolean leadsToCase(Document document) {
        // Without its zero bytes, markup in UTF-16 is markup in ASCII.
        String text = new String(document.content(), StandardCharsets.ISO_8859_1).replace("\0", "");
        Matcher skipped = SKIPPED.matcher(text);
        int at = 0;
        while (skipped.region(at, text.length()).lookingAt()) {
            at = skipped.end();
        }
        Matcher root = ROOT.matcher(text).region(at, text.length());
        return root.lookingAt()
                ? root.group(1).equalsIgnoreCase("case")
                : document.name().toLowerCase(Locale.ROOT).endsWith(".xml");
    }
}
