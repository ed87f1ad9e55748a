package org.hotgas.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the interpreter of CHEMKIN-II, version 3.9, requires of its input, as far as an export could break it. It
 * assumes the export's layout: one species, efficiency or keyword to a line.
 */
final class ChemkinRules {
    private static final String KEYWORDS =
            "(?i)(DUP|LOW|TROE|SRI|REV|RLT|HV|LT|[FR]ORD|EIM|JAN|FIT1|EXCI|END|ELEM|SPEC|THER|REAC).*";

    private ChemkinRules() {}

    private record Entry(
            Map<String, Double> left,
            Map<String, Double> right,
            boolean reversible,
            boolean real,
            String falloff,
            boolean hasM,
            List<String> more) {
        boolean marked() {
            return more.contains("DUPLICATE");
        }

        boolean hasSidesOf(Entry other) {
            return !real
                    && !other.real
                    && (left.equals(other.left) && right.equals(other.right)
                            || (reversible || other.reversible)
                                    && left.equals(other.right)
                                    && right.equals(other.left));
        }
    }

    /** Fails unless the interpreter would read the folder's files as they are meant. */
    static void check(Path folder) throws IOException {
        checkColumns(folder);
        List<String> lines = Files.readAllLines(folder.resolve("chem.inp")).stream()
                .filter(line -> !line.startsWith("!"))
                .map(String::strip)
                .toList();
        int reactions = lines.indexOf("REACTIONS KELVINS MOLES");
        List<String> species = lines.subList(lines.indexOf("SPECIES") + 1, reactions - 1);
        species.forEach(name -> assertTrue(name.matches("[A-Za-z][^./=!]{0,15}") && !name.matches(KEYWORDS), name));
        checkCards(Files.readAllLines(folder.resolve("therm.dat")), species);
        List<Entry> entries = new ArrayList<>();
        for (String line : lines.subList(reactions + 1, lines.size() - 1)) {
            if (line.contains("=")) {
                entries.add(entry(line, species));
            } else {
                Entry last = entries.get(entries.size() - 1);
                String key = line.split(" ?/")[0];
                assertTrue(key.matches("DUPLICATE|LOW|TROE|SRI|FORD") || species.contains(key) && last.hasM, line);
                last.more.add(key);
                assertTrue(last.more.stream().filter(species::contains).count() <= 10, "efficiencies");
            }
        }
        checkDuplicates(entries);
    }

    static void checkColumns(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.readAllLines(file).forEach(line -> assertTrue(line.length() <= 80, line));
            }
        }
    }

    private static void checkCards(List<String> lines, List<String> species) {
        assertTrue(lines.get(0).startsWith("THERMO"));
        assertTrue(lines.get(1).matches("( +[\\d.]+){3}"), lines.get(1));
        List<String> cards = lines.subList(2, lines.size() - 1).stream()
                .filter(line -> !line.startsWith("!"))
                .toList();
        assertEquals(4 * species.size(), cards.size());
        for (int i = 0; i < cards.size(); i++) {
            String card = cards.get(i);
            assertEquals('1' + i % 4, card.charAt(79), card);
            if (i % 4 == 0) {
                double common = Double.parseDouble(card.substring(65, 73));
                assertEquals(species.get(i / 4), card.substring(0, 18).strip());
                assertTrue(Double.parseDouble(card.substring(45, 55)) < common, card);
                assertTrue(Double.parseDouble(card.substring(55, 65)) > common, card);
            }
        }
    }

    private static Entry entry(String line, List<String> species) {
        String equation = line.replaceFirst("( +\\S+){3}$", "").replace(" ", "");
        Matcher bracket = Pattern.compile("\\(\\+([^)]+)\\)").matcher(equation);
        String falloff = bracket.find() ? String.valueOf(bracket.group(1)) : "";
        assertTrue(falloff.matches("M?") || species.contains(falloff), line);
        String[] sides = bracket.replaceAll("").split("<=>|=>|=");
        boolean plusM = sides[0].endsWith("+M");
        return new Entry(
                side(sides[0].replaceFirst("\\+M$", ""), species),
                side(sides[1].replaceFirst("\\+M$", ""), species),
                !equation.matches(".*[^<]=>.*"),
                equation.contains("."),
                falloff,
                plusM || falloff.equals("M"),
                new ArrayList<>());
    }

    /** The longest name that ends at a plus sign, or at the end, wins. */
    private static Map<String, Double> side(String text, List<String> species) {
        Map<String, Double> moles = new HashMap<>();
        String rest = text + "+";
        while (!rest.isEmpty()) {
            String term = rest.replaceFirst("^[\\d.]+", "");
            String count = rest.substring(0, rest.length() - term.length());
            String name = species.stream()
                    .filter(each -> term.startsWith(each + "+"))
                    .max(Comparator.comparingInt(String::length))
                    .orElseThrow(() -> new AssertionError(text));
            moles.merge(name, count.isEmpty() ? 1 : Double.parseDouble(count), Double::sum);
            rest = term.substring(name.length() + 1);
        }
        assertTrue(moles.size() <= 3, text);
        return moles;
    }

    /** Each reaction is compared with the first that has its sides, whatever their efficiencies. */
    private static void checkDuplicates(List<Entry> entries) {
        boolean[] paired = new boolean[entries.size()];
        int withM = 0;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            withM += entry.hasM ? 1 : 0;
            int j = 0;
            while (j < i && !entry.hasSidesOf(entries.get(j))) {
                j++;
            }
            Entry first = entries.get(j);
            if (j == i || !entry.falloff.isEmpty() && !entry.falloff.equals(first.falloff)) {
                continue;
            }
            if (entry.marked() && first.marked()) {
                paired[i] = true;
                paired[j] = true;
            } else {
                assertTrue(withM > 1 && entry.hasM != first.hasM, "an unmarked duplicate: " + entry);
            }
        }
        for (int i = 0; i < entries.size(); i++) {
            assertEquals(entries.get(i).marked(), paired[i], "a mark without a twin: " + entries.get(i));
        }
    }
}
