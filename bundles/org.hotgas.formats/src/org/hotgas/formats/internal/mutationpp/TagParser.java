package org.hotgas.formats.internal.mutationpp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.spi.Document;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.Limit;
import org.hotgas.formats.internal.TextFile;

/**
 * Reads Mutation++'s dialect of XML, which an XML parser refuses. A name, a value and a comment may hold any character,
 * an attribute may lack its equals sign or its quotes, and more may follow the root. Nothing outside the file is read.
 */
final class TagParser {
    private static final Pattern ROOT =
            Pattern.compile("\\s*+(?:(?:<!--.*?-->|<\\?.*?\\?>)\\s*+)*+<(?:!DOCTYPE\\s++)?([\\w-]++)", Pattern.DOTALL);
    private static final Pattern ENTITY =
            Pattern.compile("&(?:(lt|gt|amp|quot|apos)|#(\\d{1,6})|#x(\\p{XDigit}{1,5}));");
    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");
    /** A value that runs on into the tag of a later line has lost its closing quote. */
    private static final Pattern RUNS_ON = Pattern.compile(">\\s*+<|\\n\\s*+<");
    /** After a value with no quotes: a word that is no attribute, or a slash that does not end the tag. */
    private static final Pattern GOES_ON = Pattern.compile("\\s++[^\\s<>/=\"']++(?!\\s*+[=\"'])|\\s*+/\\s*+[^\\s<>]");

    private final String file;
    private final String text;
    private int at;
    private int line = 1;
    private int elements;

    private TagParser(Document document) {
        file = document.name();
        text = TextFile.text(document);
    }

    /** The name of the root element; empty if the document is not XML. */
    static String rootName(Document document) {
        Matcher root = ROOT.matcher(TextFile.head(document));
        return root.lookingAt() ? root.group(1) : "";
    }

    /** The first element of a document. */
    static Tag parse(Document document, Faults faults) {
        TagParser parser = new TagParser(document);
        if (!parser.text.stripLeading().startsWith("<")) {
            throw parser.error(
                    parser.text.isBlank()
                            ? "the file is empty; restore it, or remove it"
                            : "there is text above the first element; delete it, or put it in <!-- a comment -->");
        }
        List<Tag> roots = new ArrayList<>();
        String stray = parser.content(roots, 0);
        if (parser.at < parser.text.length()) {
            throw parser.error("</" + parser.endTag() + "> ends no element; remove it, or restore its start");
        }
        if (roots.isEmpty()) {
            throw parser.error("the file has no element; close its last comment, or restore the file");
        }
        if (roots.size() > 1 || !stray.isEmpty()) {
            faults.warn(
                    roots.size() > 1 ? roots.get(1).location() : new Location(parser.file, 0),
                    "ignored what stands outside the first <" + roots.get(0).name() + ">");
        }
        return roots.get(0);
    }

    /** Reads up to an end tag or the end of the file, adds the elements, and returns the text between them. */
    private String content(List<Tag> children, int depth) {
        StringBuilder words = new StringBuilder();
        String comment = "";
        while (at < text.length() && !text.startsWith("</", at)) {
            if (takes("<!--")) {
                comment = description(comment());
                words.append(' ');
            } else if (takes("<![CDATA[")) {
                words.append(through("]]>"));
            } else if (takes("<?")) {
                through("?>");
            } else if (text.startsWith("<!DOCTYPE", at)) {
                throw error("a DOCTYPE is not read; remove it");
            } else if (takes("<")) {
                children.add(element(comment, depth + 1));
                comment = "";
            } else {
                int end = text.indexOf('<', at);
                words.append(decoded(advance(end < 0 ? text.length() : end)));
            }
        }
        return words.toString().strip();
    }

    /** One that holds the start of another has lost its own end, and would hide all between the two. */
    private String comment() {
        Location start = new Location(file, line);
        String comment = through("-->");
        if (comment.contains("<!--")) {
            throw new HotGasException(start, "this comment runs on into the next <!--; close it with -->");
        }
        return comment;
    }

    private Tag element(String comment, int depth) {
        Location start = new Location(file, line);
        Limit.NESTING.check(depth, start);
        Limit.XML_ELEMENTS.check(++elements, start);
        String name = word("<>/");
        if (name.isEmpty()) {
            throw error("a name must follow < at once; in text, write &lt;");
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        Set<String> conflicting = new HashSet<>();
        for (skip(""); !text.startsWith(">", at) && !text.startsWith("/", at); skip("")) {
            if (at == text.length() || text.startsWith("<", at)) {
                throw new HotGasException(start, "the tag <" + name + " is not closed; add >");
            }
            String key = word("<>/=\"'");
            if (key.isEmpty()) {
                throw error(
                        "a quote or an equals sign in <" + name + "> belongs to no attribute; write name=\"value\"");
            }
            String value = value(key);
            if (!attributes.computeIfAbsent(key, first -> value).equals(value)) {
                conflicting.add(key);
            }
        }
        List<Tag> children = new ArrayList<>();
        String words = "";
        if (takes("/")) {
            skip("");
            takes(">");
        } else {
            takes(">");
            words = content(children, depth);
            if (at == text.length()) {
                throw new HotGasException(
                        start, "the file ends inside this <" + name + ">; add </" + name + ">, or close a comment");
            }
            String end = endTag();
            if (!end.equals(name)) {
                throw error("</" + end + "> does not end the <" + name + "> of line " + start.line() + "; write </"
                        + name + ">, or end that tag with />");
            }
        }
        return new Tag(name, attributes, conflicting, children, words, comment, start);
    }

    /** Empty for a stray word. */
    private String value(String key) {
        skip("");
        boolean promised = takes("=");
        skip("=");
        Location start = new Location(file, line);
        String quote = takes("\"") ? "\"" : takes("'") ? "'" : "";
        if (quote.isEmpty()) {
            String bare = promised ? word("<>/=\"'") : "";
            if (promised && GOES_ON.matcher(text).region(at, text.length()).lookingAt()) {
                throw new HotGasException(
                        start,
                        "the value of " + key + " has no quotes, and goes on after " + bare + "; write it as in " + key
                                + "=\"1\"");
            }
            return bare;
        }
        boolean closed = text.indexOf(quote, at) >= 0;
        String value = through(quote);
        if (!closed || RUNS_ON.matcher(value).find()) {
            throw new HotGasException(start, "a value needs a quote at each end, as in " + key + "=\"1\"");
        }
        return decoded(value).replaceAll("[\\t\\n]", " ").strip();
    }

    private String endTag() {
        takes("</");
        String name = word("<>");
        skip("");
        if (!takes(">")) {
            throw error("the tag </" + name + " is not closed; add >");
        }
        return name;
    }

    private String word(String ends) {
        int end = at;
        while (end < text.length() && !Character.isWhitespace(text.charAt(end)) && ends.indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return advance(end);
    }

    /** Skips white space and these characters. */
    private void skip(String more) {
        int end = at;
        while (end < text.length()
                && (Character.isWhitespace(text.charAt(end)) || more.indexOf(text.charAt(end)) >= 0)) {
            end++;
        }
        advance(end);
    }

    private boolean takes(String mark) {
        boolean found = text.startsWith(mark, at);
        at += found ? mark.length() : 0;
        return found;
    }

    /** The text before a mark, which is taken too; without the mark, the rest of the file. */
    private String through(String mark) {
        int end = text.indexOf(mark, at);
        String before = advance(end < 0 ? text.length() : end);
        takes(mark);
        return before;
    }

    private String advance(int end) {
        int start = at;
        for (; at < end; at++) {
            line += text.charAt(at) == '\n' ? 1 : 0;
        }
        return text.substring(start, end);
    }

    /** Markup in a comment is data that was set aside, and does not describe what follows. */
    private static String description(String comment) {
        return comment.contains("</") || comment.contains("/>")
                ? ""
                : comment.replaceAll("[\\p{Cntrl}&&[^\\n]]", " ")
                        .replaceAll("-{2,}", "-")
                        .strip()
                        .lines()
                        .map(String::strip)
                        .collect(Collectors.joining("\n"));
    }

    /** An ampersand that starts none of XML's own references stands for itself. */
    private static String decoded(String written) {
        return ENTITY.matcher(written).replaceAll(found -> Matcher.quoteReplacement(character(found)));
    }

    private static String character(MatchResult reference) {
        return reference.start(1) >= 0
                ? ENTITIES.getOrDefault(reference.group(1), "")
                : Character.toString(
                        reference.start(2) >= 0
                                ? Integer.parseInt(reference.group(2))
                                : Integer.parseInt(reference.group(3), 16));
    }

    private HotGasException error(String message) {
        return new HotGasException(new Location(file, line), message);
    }
}
