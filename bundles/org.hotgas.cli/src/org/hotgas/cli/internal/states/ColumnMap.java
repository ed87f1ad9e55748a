package org.hotgas.cli.internal.states;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hotgas.api.Column;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.text.Names;
import org.hotgas.report.table.Title;
import org.hotgas.report.table.Vocabulary;

/** The values of --column, each INPUT=NAME, and the names by which they let a header be known. */
final class ColumnMap implements Vocabulary {
    /** In place of an input: the column only passes through. */
    static final String NONE = "none";

    private static final Pattern OPTION = Pattern.compile("(?s)\\s*+([^=\\[]++)(?:\\[([^\\]=]*+)]\\s*+)?=\\s*+(.++)");
    private static final Pattern SAFE_IN_SHELL = Pattern.compile("[\\w=+:./-]++");

    /** One value. With a star, its input is a family of columns and the star in its name stands for a species. */
    private record Entry(String option, String input, String unit, String name) {
        boolean hasStar() {
            return input.endsWith("_*") || input.equals(NONE) && name.contains("*");
        }

        /** What the star stands for in a column's name. */
        Optional<String> starIn(String column) {
            String before = name.substring(0, name.indexOf('*'));
            String after = name.substring(before.length() + 1);
            return column.length() >= name.length() && column.startsWith(before) && column.endsWith(after)
                    ? Optional.of(column.substring(before.length(), column.length() - after.length()))
                    : Optional.empty();
        }
    }

    /**
     * The columns of a table that the values name.
     *
     * @param read by index
     * @param ignored those that are mapped to none
     */
    record Mapped(Map<Integer, Reading> read, Set<Integer> ignored) {}

    private final StateNames names;
    private final List<Entry> entries = new ArrayList<>();

    ColumnMap(List<String> options, StateNames names) {
        this.names = names;
        for (String option : options) {
            Matcher parts = OPTION.matcher(option);
            if (!parts.matches() || parts.group(1).isBlank()) {
                throw new HotGasException("--column " + option + ": write INPUT=NAME, as in --column T=Temperature");
            }
            Entry entry = new Entry(
                    option,
                    parts.group(1).strip(),
                    Optional.ofNullable(parts.group(2)).orElse("").strip(),
                    parts.group(3).strip().replaceFirst("(?s)^\"(.+)\"$", "$1"));
            check(entry);
            entries.add(entry);
        }
    }

    /** The option that takes a column as an input, ready for a shell. */
    static String option(String input, String name) {
        String value = input + "=" + name;
        return "--column " + (SAFE_IN_SHELL.matcher(value).matches() ? value : "'" + value.replace("'", "'\\''") + "'");
    }

    @Override
    public Optional<String> unitOf(String name) {
        return entries.stream()
                .flatMap(entry -> (entry.hasStar()
                                ? species(entry, name)
                                : input(entry).filter(any -> name.equalsIgnoreCase(withoutUnit(entry))))
                        .stream())
                .findFirst()
                .map(column -> column.property().unit())
                .or(() -> names.unitOf(name));
    }

    @Override
    public boolean isWord(String name) {
        return names.isWord(name);
    }

    @Override
    public boolean isWhole(String text) {
        return names.species(text).isPresent();
    }

    @Override
    public Set<Integer> leftOut(List<Title> titles, Location location) {
        return apply(titles, location).ignored;
    }

    @Override
    public String expected() {
        return names.expected();
    }

    /** Finds each value's column. */
    Mapped apply(List<Title> titles, Location location) {
        Mapped mapped = new Mapped(new TreeMap<>(), new HashSet<>());
        // A name in full goes before a star.
        entries.stream().filter(entry -> !entry.hasStar()).forEach(entry -> {
            int index = find(entry, titles, location);
            if (mapped.read.containsKey(index) || mapped.ignored.contains(index)) {
                throw new HotGasException(
                        location, "--column names \"" + titles.get(index).text() + "\" twice");
            }
            add(entry, index, titles.get(index), input(entry), mapped);
        });
        Set<Integer> named = new HashSet<>(mapped.read.keySet());
        named.addAll(mapped.ignored);
        entries.stream().filter(Entry::hasStar).forEach(entry -> {
            // In a table of p, T and n2, the first two are not species, even if the gas has P and T.
            List<Integer> found = indices(
                    titles,
                    title -> entry.input.equals(NONE)
                            ? entry.starIn(title.name()).isPresent()
                            : species(entry, title.name()).isPresent()
                                    && !title.name().matches("[Tp]"));
            if (found.isEmpty()) {
                throw new HotGasException(
                        location, "--column " + entry.option + ": no column has this name with a species for the *");
            }
            found.stream()
                    .filter(named::add)
                    .forEach(k -> add(
                            entry,
                            k,
                            titles.get(k),
                            species(entry, titles.get(k).name()),
                            mapped));
        });
        IntStream.range(0, titles.size())
                .filter(k -> !named.contains(k))
                .forEach(k -> refuseForeignSpecies(titles.get(k), location));
        return mapped;
    }

    /** A star that passed over a species which the gas lacks would lose it in silence. */
    private void refuseForeignSpecies(Title title, Location location) {
        for (Entry entry : entries) {
            if (entry.hasStar()
                    && entry.starIn(title.name())
                            .filter(name -> SolverNames.isFormula(name, true)
                                    && names.input(name).isEmpty())
                            .isPresent()) {
                throw new HotGasException(
                        location,
                        "--column " + entry.option + ": column \"" + title.text()
                                + "\" names no species of this gas; use a gas that has it, or leave it out with "
                                + option(NONE, title.text()));
            }
        }
    }

    private void check(Entry entry) {
        String example = entry.input.replace("*", names.allSpecies().get(0));
        if (!entry.input.equals(NONE) && names.input(example).isEmpty()) {
            throw new HotGasException(
                    "--column " + entry.option + ": " + Names.unknown("input", entry.input, names.inputs()));
        }
        if (entry.input.contains("*") && (!entry.hasStar() || !entry.name.matches("[^*]*+\\*[^*]*+"))) {
            throw new HotGasException("--column " + entry.option
                    + ": a * stands for the species once on each side, as in --column 'X_*=molef-*'");
        }
    }

    private static void add(Entry entry, int index, Title title, Optional<Column> input, Mapped mapped) {
        Title withUnit = entry.unit.isEmpty() ? title : new Title(title.text(), title.name(), entry.unit);
        input.ifPresentOrElse(
                column -> mapped.read.put(index, new Reading(index, withUnit, column, Reading.Source.MAPPED)),
                () -> mapped.ignored.add(index));
    }

    private int find(Entry entry, List<Title> titles, Location location) {
        List<Integer> found = List.<Predicate<Title>>of(
                        title -> title.text().equals(entry.name),
                        title -> title.name().equals(entry.name),
                        title -> title.text().equalsIgnoreCase(entry.name)
                                || title.name().equalsIgnoreCase(entry.name))
                .stream()
                .map(test -> indices(titles, test))
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElseThrow(() -> new HotGasException(
                        location,
                        "--column " + entry.option + ": "
                                + Names.unknown(
                                        "column",
                                        entry.name,
                                        titles.stream().map(Title::text).toList())));
        if (found.size() > 1) {
            throw new HotGasException(
                    location, "--column " + entry.option + ": " + found.size() + " columns have this name; rename one");
        }
        return found.get(0);
    }

    private static List<Integer> indices(List<Title> titles, Predicate<Title> test) {
        return IntStream.range(0, titles.size())
                .filter(k -> test.test(titles.get(k)))
                .boxed()
                .toList();
    }

    private Optional<Column> input(Entry entry) {
        return names.input(entry.input);
    }

    private Optional<Column> species(Entry entry, String column) {
        return entry.starIn(column)
                .flatMap(names::species)
                .flatMap(name -> names.input(entry.input.replace("*", name)));
    }

    /** A name that is known as a whole would lose its unit. The brackets of Y[0], Y(N2) and w_CH2(S) hold none. */
    private String withoutUnit(Entry entry) {
        Title title = Title.parse(entry.name, new Vocabulary() {
            @Override
            public Optional<String> unitOf(String name) {
                return input(entry).filter(any -> !name.equals(entry.name)).map(column -> column.property()
                        .unit());
            }

            @Override
            public String expected() {
                return entry.name;
            }
        });
        boolean isLabel = title.unit().matches("\\d++")
                || entry.input
                        .toLowerCase(Locale.ROOT)
                        .endsWith("(" + title.unit().toLowerCase(Locale.ROOT) + ")")
                || names.species(title.unit()).isPresent() && !entry.input.matches("(?i)Tv?");
        return isLabel ? entry.name : title.name();
    }
}
