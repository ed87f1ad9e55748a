package org.hotgas.formats.internal.cea;

import java.util.ArrayList;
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
 * @param lines two or more
 * @param reactantOnly whether it stands after {@code END PRODUCTS}
 */
public record Nasa9Entry(List<Line> lines, boolean reactantOnly) {
    private static final Pattern SECOND_LINE = Pattern.compile("[ \\d]\\d .{40,}");
    private static final Pattern END = Pattern.compile("(?i)\\s*END(\\s+(PROD|REAC)\\w*)?\\s*(!.*)?");
    private static final Pattern COEFFICIENT = Pattern.compile("\\d[.,]\\d{6,}+[eEdD]");
    private static final Pattern RANGE = Pattern.compile("7\\s++-2[.,]0*+\\s++-1[.,]0*+\\s");
    private static final Pattern UNUSED = Pattern.compile("0?|[-+]?0*\\.0*(?:[eEdD]?[-+ ]?0+)?");
    private static final List<String> POWERS = List.of("-2", "-1", "0", "1", "2", "3", "4");
    private static final int FIELD = 16;
    private static final double MASS_TOLERANCE = 0.01;

    /**
     * The entries in some lines, in order, repeated ones too. It passes over comments, blank lines, {@code END}s, and
     * what stands above the first entry: a title, {@code THERMO} and a line of temperatures.
     */
    public static List<Nasa9Entry> all(List<Line> text, Faults faults) {
        List<Line> lines = Columns.data(text);
        List<Nasa9Entry> entries = new ArrayList<>();
        boolean reactants = false;
        for (int k = 0; k < lines.size(); ) {
            Line line = lines.get(k);
            int next = k + 1;
            if (END.matcher(line.text()).matches()) {
                reactants |= line.text().toUpperCase(Locale.ROOT).matches("\\s*END\\s+PROD.*");
            } else {
                next += starts(lines, k) ? 1 : 0;
                while (next < lines.size()
                        && !starts(lines, next)
                        && !END.matcher(lines.get(next).text()).matches()) {
                    next++;
                }
                List<Line> own = lines.subList(k, next);
                if (starts(lines, k)) {
                    entries.add(new Nasa9Entry(own, reactants));
                } else if (k > 0 || own.stream().anyMatch(Nasa9Entry::holdsData)) {
                    int data = IntStream.range(0, own.size())
                            .filter(n -> holdsData(own.get(n)))
                            .findFirst()
                            .orElse(0);
                    faults.error(
                            own.get(Math.max(0, data - 2)).location(),
                            "this starts no NASA 9-coefficient entry, whose second line has the number of ranges in columns 1 and 2; correct it, or start a comment with !");
                }
            }
            k = next;
        }
        return entries;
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
                && SECOND_LINE.matcher(lines.get(k + 1).text()).matches();
    }

    /** The first word. */
    public String name() {
        return lines.get(0).text().strip().split("\\s", 2)[0];
    }

    /** Its first line. */
    public Location location() {
        return lines.get(0).location();
    }

    /** Whether its phase is 0. */
    public boolean isGas() {
        Line line = lines.get(1);
        boolean isGas = Columns.text(line, 50, 52).isEmpty() || Columns.number(line, 50, 52, "the phase") == 0;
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
        for (int from = 10; from < 50; from += 8) {
            String symbol = Columns.text(lines.get(1), from, from + 2);
            if (symbol.isEmpty() && Columns.text(lines.get(1), from, from + 8).matches("[0. ]*")) {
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
        return formula;
    }

    /** The species, with the entry's own molar mass and at NASA's standard pressure. */
    public Species species(Faults faults) {
        double grams = Columns.number(lines.get(1), 52, 65, "the molar mass");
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
        int ranges = (int) Columns.number(lines.get(1), 0, 2, "the number of ranges");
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
        Provenance provenance = new Provenance(
                source(),
                rows.get(0).parameters().quantity("from", "K"),
                rows.get(ranges - 1).parameters().quantity("to", "K"),
                false,
                "",
                "");
        return new CoefficientSet(
                SetKind.THERMO,
                "default",
                "nasa9",
                provenance,
                Optional.of(state),
                new Parameters(reactantOnly ? Map.of("reactant-only", "true") : Map.of(), location()),
                rows);
    }

    private String source() {
        String comment = lines.get(0).text().strip().substring(name().length());
        String code = Columns.text(lines.get(1), 3, 10);
        String source =
                (comment + (code.isEmpty() ? "" : " (" + code + ")")).strip().replaceAll("\\s+", " ");
        return source.isEmpty() ? "not stated" : source;
    }

    private static Row row(Line head, Line first, Line second) {
        List<String> powers = Stream.of(Columns.text(head, 23, 58).split("\\s+"))
                .map(power -> power.replaceFirst("\\.0*$", ""))
                .toList();
        if (!Columns.text(head, 22, 23).equals("7") || !powers.equals(POWERS)) {
            throw new HotGasException(
                    head.location(),
                    "column 23 must hold 7, followed by the powers -2 to 4; correct the line, or refit a polynomial that has other powers"
                            + Fortran.commaHint(head.text()));
        }
        if (!UNUSED.matcher(Columns.text(second, 2 * FIELD, 3 * FIELD)).matches()) {
            throw new HotGasException(
                    second.location(),
                    "columns 33 to 48 must be blank or hold 0.0, and the next number start in column 49; the line is shifted");
        }
        List<Double> values = new ArrayList<>();
        for (int field : new int[] {0, 1, 2, 3, 4, 5, 6, 8, 9}) {
            int from = field % 5 * FIELD;
            values.add(Columns.coefficient(field < 5 ? first : second, from, from + FIELD));
        }
        return Parts.range(
                Columns.number(head, 0, 11, "a temperature"),
                Columns.number(head, 11, 22, "a temperature"),
                values,
                head.location());
    }
}
