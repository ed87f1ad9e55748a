package org.hotgas.xml.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.spi.CaseFormat;
import org.hotgas.api.spi.Document;

/** Documents in memory that can include each other, and ways to read them. */
final class Shelf implements CaseFormat.Includes {
    static final XmlFormat FORMAT = new XmlFormat();

    /** The built-in gas "base". */
    private static final String BASE = """
            <description>The base.</description>
            <standard-state pressure="1 atm" enthalpy-zero="298.15 K"/>
            <source id="book">A book</source>
            <model slot="mixing" id="yos"/>
            <model slot="backward" id="gibbs"/>
            <composition X="N2:0.79 O2:0.21 O:0"/>
            <species name="N2" elements="N:2" molar-mass="28 g/mol" geometry="linear">
              <note>Nitrogen.</note>
              <set for="thermo" name="a" form="f" source="book" from="1" to="2"><row>1</row></set>
              <set for="viscosity" name="a" form="f" source="book" from="1" to="2"><row>2</row></set>
            </species>
            <species name="O2" elements="O:2" molar-mass="32 g/mol"/>
            <species name="O" elements="O:1" molar-mass="16 g/mol"/>
            <species name="N" elements="N:1" molar-mass="14 g/mol"/>
            <pair species="N2 O"><set for="omega11" form="f" source="book" from="1" to="2"><row>3</row></set></pair>
            <pair species="O2 O2"/>
            <reaction id="1" equation="O2 + M = 2 O + M" efficiencies="N2:2 O2:9 N:3" default-efficiency="0">
              <set for="forward" form="f" source="book" from="1" to="2"><row>4</row></set>
            </reaction>
            <reaction id="2" equation="N2 + N = 3 N"/>
            <states T="300"/>
            <outputs>T</outputs>
            """;

    private final Map<String, String> files = new HashMap<>();

    /** A document whose content starts on line 2. */
    static String wrap(String content) {
        return "<case version=\"1\">\n" + content + "\n</case>\n";
    }

    /** A set with all that it needs, and one row. */
    static String set(String kind, String name, String numbers) {
        return "<set for='%s' name='%s' form='f' source='s' from='1' to='2'><row>%s</row></set>"
                .formatted(kind, name, numbers);
    }

    static Document document(String text) {
        return new Document("a.xml", text.getBytes(StandardCharsets.UTF_8));
    }

    static String write(Case gas) {
        return FORMAT.write(gas).orElseThrow();
    }

    /** All that a case says, to the last bit, less where it was written. */
    static String essence(Case gas) {
        return gas.toString().replaceAll("location=(a\\.xml:\\d+)?", "");
    }

    Shelf with(String name, String content) {
        files.put(name, wrap(content));
        return this;
    }

    /** Reads the content of a case, which must be free of problems. */
    Case read(String content) {
        return read(document(wrap(content)));
    }

    Case read(Document document) {
        List<Problem> problems = new ArrayList<>();
        Case gas = FORMAT.read(document, this, problems::add);
        assertEquals(List.of(), problems);
        return gas;
    }

    List<String> problems(String content) {
        return problems(document(wrap(content)));
    }

    /** As the user sees them, the one that stops the reading included. */
    List<String> problems(Document document) {
        List<Problem> problems = new ArrayList<>();
        try {
            FORMAT.read(document, this, problems::add);
        } catch (HotGasException e) {
            problems.addAll(e.problems());
        }
        return problems.stream().map(Problem::toString).toList();
    }

    @Override
    public Case builtIn(String name, Location from) {
        if (!name.equals("base")) {
            throw new HotGasException(from, "no gas " + name);
        }
        return read(new Document(name, wrap(BASE).getBytes(StandardCharsets.UTF_8)));
    }

    @Override
    public Case file(String path, Location from) {
        if (!files.containsKey(path)) {
            throw new HotGasException(from, "no file " + path);
        }
        return read(new Document(path, files.get(path).getBytes(StandardCharsets.UTF_8)));
    }
}
