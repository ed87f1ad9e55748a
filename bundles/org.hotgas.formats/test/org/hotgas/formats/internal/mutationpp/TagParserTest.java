package org.hotgas.formats.internal.mutationpp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;
import org.hotgas.api.spi.Document;
import org.hotgas.formats.internal.Faults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Identities of the reader of Mutation++'s dialect of XML. */
class TagParserTest {
    private final List<Problem> warnings = new ArrayList<>();

    private Tag parse(String text) {
        return TagParser.parse(new Document("f.xml", text.getBytes(UTF_8)), new Faults(warnings::add));
    }

    /** Writes a random element in random spellings, and gives the element that they mean. */
    private record Writer(Random random, StringBuilder out) {
        Writer(long seed) {
            this(new Random(seed), new StringBuilder());
        }

        String any(String... choices) {
            return choices[random.nextInt(choices.length)];
        }

        Tag element(int depth) {
            Location at = new Location(
                    "f.xml", 1 + (int) out.chars().filter(c -> c == '\n').count());
            String name = any("pair", "Q11", "Fit(2)-Data", "2nd", "B*", "a&b", "x:y", "\u00c5");
            out.append('<').append(name).append(any(" ", "\t", "\n"));
            Map<String, String> attributes = new LinkedHashMap<>();
            for (int k = random.nextInt(4); k > 0; k--) {
                String key = any("s", "T(K)", "9") + k;
                String value = any("", "1e-3", "N2+M<=>2N+M", "Smith & Jones", "J/mol", "a=b", "/>", "&x;");
                String quote = any("\"", "'");
                attributes.put(key, value);
                out.append(
                        key + any("=", " = ", "=\n", " ", "==") + quote + escaped(value) + quote + any("", " ", "\n"));
            }
            List<Tag> children = new ArrayList<>();
            String text = "";
            if (random.nextInt(3) == 0) {
                out.append(any("/>", "/ >"));
            } else {
                out.append('>');
                for (int k = depth < 3 ? random.nextInt(4) : 0; k > 0; k--) {
                    out.append(any("", "\n  ", "<!-- <old a=\"1/> -- -->", "<!---->\n", "<?note ?>"));
                    children.add(element(depth + 1));
                }
                text = any("", "1 2,\n3 4", "N2 \"O2\"", "a > b & c");
                out.append(any(escaped(text), "<![CDATA[" + text + "]]>") + "</" + name + any(">", " >"));
            }
            return new Tag(name, attributes, Set.of(), children, text, "", at);
        }

        private String escaped(String text) {
            return random.nextBoolean()
                    ? text
                    : text.replace("&", any("&amp;", "&#38;")).replace("<", any("&lt;", "&#x3C;"));
        }
    }

    @Property(seed = "18", tries = 500)
    void everySpellingOfATreeGivesThatTreeWithItsLines(@ForAll long seed) {
        Writer writer = new Writer(seed);
        writer.out.append(writer.any("", "\n\n", "<?xml version=\"1.0\"?>\n"));
        Tag written = writer.element(0);
        writer.out.append(writer.any("", "\n", "<!-- the end", "<!-- a --->"));
        assertEquals(written, parse(writer.out.toString().replace("\n", writer.any("\n", "\r\n", "\r"))));
        assertEquals(List.of(), warnings);
    }

    @Property(seed = "18", tries = 500)
    void aFileThatIsCutShortIsRefusedAtOneOfItsLines(@ForAll long seed) {
        Writer writer = new Writer(seed);
        writer.out.append("<root>\n");
        writer.element(0);
        writer.out.append("</root>");
        String cut = writer.out.substring(0, writer.random.nextInt(writer.out.length()));
        assertAtALine(assertThrows(HotGasException.class, () -> parse(cut)), cut);
    }

    @Property(seed = "18", tries = 1000)
    void aSlipIsReadOrRefusedAtOneOfTheLines(@ForAll long seed) {
        Writer writer = new Writer(seed);
        writer.element(0);
        int at = writer.random.nextInt(writer.out.length());
        String text = writer.out
                .replace(
                        at, at + writer.random.nextInt(3), writer.any("", "<", ">", "/", "\"", "=", "&#", "<!--", "</"))
                .toString();
        try {
            assertTrue(text.contains("<" + parse(text).name()), text);
        } catch (HotGasException refusal) {
            assertAtALine(refusal, text);
        }
    }

    private static void assertAtALine(HotGasException refusal, String text) {
        int line = refusal.problems().get(0).location().line();
        assertTrue(line >= 1 && line <= text.split("\n", -1).length, refusal::getMessage);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <a>~<b x="1>~</b>~<b x="2"/></a>|f.xml:2: a value needs a quote at each end
            <a>~<b x=1" y="2"/></a>|f.xml:2: a quote or an equals sign in <b> belongs to no attribute
            <a>~<b x="1"~<c/></a>|f.xml:2: the tag <b is not closed
            <a>~<b x="1">~</a>|f.xml:3: </a> does not end the <b> of line 2
            <a>~</a>~<b/>~</a>|f.xml:4: </a> ends no element
            <a>~<!-- <b/>~</a>|f.xml:1: the file ends inside this <a>
            <a>1 < 2</a>|f.xml:1: a name must follow <
            <!-- only this -->|f.xml:1: the file has no element
            """)
    void whatIsAmbiguousIsRefusedAtItsLine(String text, String message) {
        String found = assertThrows(HotGasException.class, () -> parse(text.replace('~', '\n')))
                .getMessage();
        assertTrue(found.startsWith(message), found);
    }

    @Test
    void onlyAnAttributeThatIsReadMustHaveOneValue() {
        Tag tag = parse("<a x=1 x='1' y='1' y='2'/>");
        assertEquals(1, tag.number("x"));
        assertThrows(HotGasException.class, () -> tag.number("y"));
    }

    @Test
    void theFirstRootCountsAndACommentSeparatesWords() {
        assertEquals("N2 O2", parse("<a>N2<!-- NO -->O2</a>\n<a>Ar</a>").text());
        assertEquals(
                List.of(new Location("f.xml", 2)),
                warnings.stream().map(Problem::location).toList());
    }
}
