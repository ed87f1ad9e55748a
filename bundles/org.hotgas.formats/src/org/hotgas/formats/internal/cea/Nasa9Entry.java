package org.hotgas.formats.internal.cea;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Row;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.api.cases.StandardState;
import org.hotgas.api.spi.SetKind;
import org.hotgas.api.text.Numbers;
import org.hotgas.formats.internal.Conventions;
import org.hotgas.formats.internal.Elements;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.Fortran;
import org.hotgas.formats.internal.Parts;
import org.hotgas.formats.internal.TextFile.Line;

/**
 * One entry in the 9-coefficient format of NASA TP-2002-211556, appendix A. Its fields are read when they are asked
 * for, so a fault in an entry that nobody wants stops nothing. A faulty field throws a {@link HotGasException}.
 *
 * @param lines one or more
 * @param reactantOnly whether it stands after {@code END PRODUCTS}
 */
public record Nasa9Entry(List<Line> lines, boolean reactantOnly) {
    private static final Pattern SECOND_LINE = Pattern.compile("(?:[ \\d]\\d|\\d ) .{40,}");
    private static final Pattern END = Pattern.compile("(?i)\\s*+END([\\s!].*|_?(PROD|REAC)\\w*+)?");
    private static final Pattern COEFFICIENT = Pattern.compile("\\d[.,]\\d{6,}+[eEdD]");
    private static final Pattern NUMBER = Pattern.compile("\\s*+[-+]?\\d*+[.,]\\d++(?:[eEdD][-+ ]?\\d|\\s|$)");
    private static final Pattern RANGE =
            Pattern.compile("7\\s++-2[.,]0*+\\s++-1[.,]0*+\\s|^[ \\d.]{22}[1-7] ++-?\\d\\.\\d ");
    private static final Pattern UNUSED =
            Pattern.compile("0?|[-+]?0*\\.0*(?:[eEdD]?[-+ ]?0+)?|-?\\d\\.\\d{8,9}[eEdD][-+ ]\\d\\d");
    private static final List<String> POWERS = List.of("-2", "-1", "0", "1", "2", "3", "4");
    private static final int FIELD = 16;
    private static final double ROUNDED_JOIN = 0.01;
    private static final double MASS_TOLERANCE = 0.01;

    /**
     * The entries in some lines, in order, repeated and broken ones too. As in CEA, they stop at an {@code END}
     * other than {@code END PRODUCTS}. It ignores comments, blank lines, and what stands above the first entry: a
     * title, {@code THERMO} and a line of temperatures. Other text gets a warning.
     */
    public static List<Nasa9Entry> all(List<Line> text, Faults faults) {
        List<Line> lines = Columns.data(text);
        List<Nasa9Entry> entries = new ArrayList<>();
        boolean reactants = false;
        boolean hasStrayText = false;
        for (int k = 0, next; k < lines.size(); k = next) {
            Line line = lines.get(k);
            next = k + 1;
            if (isEnd(line)) {
                if (!line.text().toUpperCase(Locale.ROOT).contains("PROD")) {
                    lines.stream()
                            .skip(next)
                            .filter(later -> !isEnd(later))
                            .findFirst()
                            .ifPresent(later -> faults.warn(
                                    later.location(),
                                    "left out the text after END, which is in no entry that CEA would read"));
                    break;
                }
                reactants = true;
                continue;
            }
            next = end(lines, k);
            List<Line> own = lines.subList(k, next);
            int data = IntStream.range(0, own.size())
                    .filter(n -> holdsData(own.get(n)))
                    .findFirst()
                    .orElse(-1);
            if (starts(lines, k)) {
                entries.add(new Nasa9Entry(own, reactants));
            } else if (data >= 0) {
                entries.add(new Nasa9Entry(own.subList(Math.max(0, data - 2), own.size()), reactants));
            } else if (k > 0 && !hasStrayText) {
                hasStrayText = true;
                faults.warn(line.location(), "left out the text that is in no entry, first on this line");
            }
        }
        return entries;
    }

    private static boolean isEnd(Line line) {
        return END.matcher(line.text()).matches();
    }

    /** An entry that has all its lines ends there, so that a broken one after it does not spoil it. */
    private static int end(List<Line> lines, int start) {
        boolean isEntry = starts(lines, start);
        int whole = isEntry ? start + 2 + 3 * Integer.parseInt(Columns.text(lines.get(start + 1), 0, 2)) : -1;
        int next = start + (isEntry ? 2 : 1);
        while (next < lines.size()
                && !starts(lines, next)
                && !isEnd(lines.get(next))
                && (next != Math.max(whole, start + 3) || !isEntry || holdsData(lines.get(next)))) {
            next++;
        }
        return next;
    }

    /** Whether a line has the powers that open a range of temperature. */
    public static boolean opensRange(String line) {
        return RANGE.matcher(line).find();
    }

    private static boolean holdsData(Line line) {
        return opensRange(line.text()) || COEFFICIENT.matcher(line.text()).find();
    }

    static boolean starts(List<Line> lines, int k) {
        return k + 1 < lines.size()
                && SECOND_LINE.matcher(lines.get(k + 1).text()).matches()
                && !NUMBER.matcher(lines.get(k).text()).lookingAt();
    }

    /** The first word. */
    public String name() {
        return lines.get(0).text().strip().split("\\s", 2)[0];
    }

    /** Its first line. */
    public Location location() {
        return lines.get(0).location();
    }

    private Line second() {
        if (!starts(lines, 0)) {
            for (Line line : lines.subList(0, Math.min(2, lines.size()))) {
                if (SECOND_LINE.matcher(line.text()).matches()) {
                    throw new HotGasException(
                            line.location(),
                            "this entry has no line with its name above it; restore that, or put ! before each of its lines");
                }
            }
            throw new HotGasException(
                    location(),
                    "this starts no NASA 9-coefficient entry, whose second line has the number of ranges in columns 1 and 2; correct it, or start a comment with !");
        }
        return lines.get(1);
    }

    /** Whether its phase is 0 or less. */
    public boolean isGas() {
        Line line = second();
        boolean isGas = Columns.text(line, 50, 52).isEmpty() || Columns.number(line, 50, 52, "the phase") <= 0;
        if (!isGas && !Columns.text(line, 52, 53).isEmpty()) {
            throw new HotGasException(
                    line.location(), "the phase in columns 51 and 52 runs into the molar mass; the line is shifted");
        }
        return isGas;
    }

    /** The atoms, without the electron. */
    public Map<String, Double> elements() {
        Map<String, Double> atoms = formula();
        atoms.remove(Elements.ELECTRON);
        return atoms;
    }

    /** In elementary charges. */
    public int charge() {
        return Elements.charge(
                formula().getOrDefault(Elements.ELECTRON, 0.0),
                name(),
                lines.get(1).location());
    }

    private Map<String, Double> formula() {
        Map<String, Double> formula = new LinkedHashMap<>();
        List<String> uncounted = new ArrayList<>();
        for (int from = 10; from < 50; from += 8) {
            String symbol = Columns.text(second(), from, from + 2);
            if (symbol.matches("[A-Za-z]+")
                    && Columns.text(second(), from + 2, from + 8).isEmpty()) {
                uncounted.add(symbol);
            }
            if (Columns.text(second(), from + 2, from + 8).matches("[0. ]*")) {
                continue;
            }
            double count = Columns.number(lines.get(1), from + 2, from + 8, "a count of atoms");
            if (count != 0 && !symbol.matches("[A-Za-z]+")) {
                throw new HotGasException(
                        lines.get(1).location(),
                        "columns " + (from + 1) + " and " + (from + 2) + " must hold an element of " + name()
                                + "; correct the formula or its place");
            }
            if (count != 0) {
                formula.merge(Elements.symbol(symbol), count, Double::sum);
            }
        }
        if (!uncounted.isEmpty() && !Elements.spells(name(), formula)) {
            throw new HotGasException(
                    lines.get(1).location(),
                    "\"" + uncounted.get(0) + "\" among the elements of " + name()
                            + " has no count; give it one, or remove it");
        }
        return formula;
    }

    /** The species, with the entry's own molar mass and at NASA's standard pressure. */
    public Species species(Faults faults) {
        double grams = Columns.number(second(), 52, 65, "the molar mass");
        double sum = formula().entrySet().stream()
                .mapToDouble(
                        each -> each.getValue() * Elements.weight(each.getKey()).orElse(Double.NaN))
                .sum();
        if (Math.abs(grams / sum - 1) > MASS_TOLERANCE) {
            faults.warn(
                    lines.get(1).location(),
                    "the molar mass of " + name() + " is " + Numbers.format(grams) + " g/mol, but its formula gives "
                            + Numbers.format(Math.rint(sum * 1e4) / 1e4) + "; check both, and their columns");
        }
        return new Species(
                name(),
                elements(),
                charge(),
                grams / 1000,
                Optional.empty(),
                Sets.NONE.with(thermo(Conventions.ONE_BAR)),
                "",
                location());
    }

    /** Its {@code nasa9} set, whose source is the entry's comment and date code. */
    public CoefficientSet thermo(StandardState state) {
        int ranges = (int) Columns.number(second(), 0, 2, "the number of ranges");
        if (ranges == 0 || lines.size() != 2 + 3 * ranges) {
            throw new HotGasException(
                    location(),
                    ranges == 0
                            ? name() + " has no range of temperature; leave it out"
                            : name() + " has " + ranges + " ranges, which take " + 3 * ranges + " lines, but "
                                    + (lines.size() - 2) + " follow; correct the count or the lines");
        }
        List<Row> rows = new ArrayList<>();
        List<Problem> faults = new ArrayList<>();
        for (int k = 2; k < lines.size(); k += 3) {
            try {
                rows.add(row(lines.get(k), lines.get(k + 1), lines.get(k + 2)));
            } catch (HotGasException e) {
                faults.addAll(e.problems());
            }
        }
        if (!faults.isEmpty()) {
            throw new HotGasException(faults);
        }
        rows.sort(Comparator.comparingDouble(row -> limit(row, "from")));
        for (int k = 1; k < ranges; k++) {
            Row below = rows.get(k - 1);
            double join = limit(rows.get(k), "from");
            if (Math.abs(limit(below, "to") - join) <= ROUNDED_JOIN) {
                rows.set(
                        k - 1,
                        Parts.range(
                                limit(below, "from"),
                                join,
                                below.values(),
                                below.parameters().location()));
            }
        }
        Provenance provenance =
                new Provenance(source(), limit(rows.get(0), "from"), limit(rows.get(ranges - 1), "to"), false, "", "");
        return new CoefficientSet(
                SetKind.THERMO,
                "default",
                "nasa9",
                provenance,
                Optional.of(state),
                new Parameters(reactantOnly ? Map.of("reactant-only", "true") : Map.of(), location()),
                rows);
    }

    private static double limit(Row row, String end) {
        return row.parameters().quantity(end, "K");
    }

    private String source() {
        String comment = lines.get(0).text().strip().substring(name().length());
        String code = Columns.text(lines.get(1), 3, 10);
        String source =
                (comment + (code.isEmpty() ? "" : " (" + code + ")")).strip().replaceAll("\\s+", " ");
        return source.isEmpty() ? "not stated" : source;
    }

    /** The power of T of each coefficient. A line that states none has the usual ones. */
    private static List<String> powers(Line head) {
        String count = Columns.text(head, 22, 23);
        if (count.matches("7?") && Columns.text(head, 23, 63).isEmpty()) {
            return POWERS;
        }
        List<String> powers = Stream.of(Columns.text(head, 23, 58).split("\\s+"))
                .map(power -> power.replaceFirst("\\.0*$", ""))
                .limit(count.matches("[1-7]") ? Integer.parseInt(count) : 0)
                .filter(power -> power.matches("-?\\d(\\.\\d)?"))
                .toList();
        if (powers.isEmpty() || !count.equals(Integer.toString(powers.size()))) {
            throw new HotGasException(
                    head.location(),
                    "column 23 must hold 7 or less, followed by as many powers of T, like 7 -2.0 -1.0  0.0; correct the line"
                            + Fortran.commaHint(head.text()));
        }
        return powers;
    }

    private static Row row(Line head, Line first, Line second) {
        List<String> powers = powers(head);
        if (!UNUSED.matcher(Columns.text(second, 2 * FIELD, 3 * FIELD)).matches()) {
            throw new HotGasException(
                    second.location(),
                    "columns 33 to 48 must be blank or hold 0.0, and the next number start in column 49; the line is shifted");
        }
        boolean lacksConstant = IntStream.of(3, 4)
                .anyMatch(k -> Columns.text(second, k * FIELD, (k + 1) * FIELD).isEmpty());
        if (lacksConstant && Columns.hasNonZero(second, Math.max(0, powers.size() - 5) * FIELD, 3 * FIELD)) {
            throw new HotGasException(
                    second.location(),
                    "a constant of integration is blank, and an unused field before it is not; put the two constants in columns 49 to 80");
        }
        List<Double> values = new ArrayList<>(Collections.nCopies(POWERS.size(), 0.0));
        for (int k = 0; k < powers.size(); k++) {
            double value = Columns.coefficient(k < 5 ? first : second, k % 5 * FIELD, (k % 5 + 1) * FIELD);
            int place = POWERS.indexOf(powers.get(k));
            if (place >= 0 && values.get(place) == 0) {
                values.set(place, value);
            } else if (value != 0) {
                throw new HotGasException(
                        head.location(),
                        "the power " + powers.get(k)
                                + " is repeated or not among -2 to 4; correct it, or refit the polynomial");
            }
        }
        values.add(Columns.coefficient(second, 3 * FIELD, 4 * FIELD));
        values.add(Columns.coefficient(second, 4 * FIELD, 5 * FIELD));
        return Parts.range(
                Columns.number(head, 0, 11, "a temperature"),
                Columns.number(head, 11, 22, "a temperature"),
                values,
                head.location());
    }
}
