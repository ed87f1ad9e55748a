package org.hotgas.formats.internal.cea;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.api.Constants;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Row;
import org.hotgas.api.cases.Species;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.Parts;
import org.hotgas.formats.internal.TextFile.Line;

/**
 * One entry of {@code trans.inp}: NASA RP-1311, part 2, appendix E. A faulty field throws a {@link HotGasException}.
 *
 * @param names one species, or the two of an interaction
 * @param rows its lines of coefficients
 */
record TransportEntry(List<String> names, Line head, List<Line> rows) {
    private static final Pattern HEAD =
            Pattern.compile("(?i)(\\S+)(?:\\s+(\\S+))??\\s+V(\\d)(?:C|(?=\\s|$))(\\d?)(\\s.*)?");
    private static final Pattern END = Pattern.compile("(?i)\\s*+(end|last)(\\s.*)?");
    private static final Pattern ROW = Pattern.compile("(?i) [VC][ \\d].*");
    private static final int FIELD = 15;
    private static final double MICROPOISE = 1e-7;

    static boolean startsFile(List<Line> lines) {
        return IntStream.range(0, Math.min(Columns.LONGEST_TITLE, lines.size() - 1))
                .anyMatch(k -> HEAD.matcher(lines.get(k).text().strip()).matches()
                        && ROW.matcher(" " + lines.get(k + 1).text().strip()).matches());
    }

    /** The entries above a file's end. A line that cannot be read is an error only if its species are wanted. */
    static List<TransportEntry> all(List<Line> text, Predicate<String> isWanted, Faults faults) {
        List<Line> lines = Columns.data(text);
        List<TransportEntry> entries = new ArrayList<>();
        for (int k = 0; k < lines.size(); ) {
            Line line = lines.get(k);
            int next = k + 1;
            while (next < lines.size() && ROW.matcher(lines.get(next).text()).matches() && !hasLostHead(lines, next)) {
                next++;
            }
            Matcher head = HEAD.matcher(line.text());
            if (head.matches()) {
                List<String> names = head.start(2) < 0 ? List.of(head.group(1)) : List.of(head.group(1), head.group(2));
                entries.add(new TransportEntry(names, line, lines.subList(k + 1, next)));
            } else if (END.matcher(line.text()).matches()) {
                lines.stream()
                        .skip(k + 1L)
                        .filter(later -> HEAD.matcher(later.text()).matches())
                        .findFirst()
                        .ifPresent(later -> faults.warn(
                                later.location(),
                                "left out the entries after " + line.text().strip()
                                        + ", as CEA does; move them above it to use them"));
                break;
            } else if (next > k + 1 || !entries.isEmpty() || !isTitle(line)) {
                faults.report(new Problem(
                        line.location(),
                        "expected one or two species and their counts of rows, such as V2C2, or a row with V or C in column 2; correct the line, which is left out",
                        names(line).allMatch(isWanted)));
            }
            k = next;
        }
        return entries;
    }

    /** Whether a row opens the next entry, whose head was made a comment: V follows C, and not on the next line. */
    private static boolean hasLostHead(List<Line> lines, int k) {
        Line above = lines.get(k - 1);
        return above.text().startsWith(" C")
                && lines.get(k).text().startsWith(" V")
                && lines.get(k).location().line() > above.location().line() + 1;
    }

    /** The species of a faulty head. A second word is one if it starts in column 17, or if the counts follow it. */
    private static Stream<String> names(Line head) {
        String[] words = head.text().strip().split("\\s+", 4);
        boolean isPair = words.length > 1 && head.text().startsWith(words[1], 16)
                || words.length > 2 && words[2].matches("(?i)V\\d.{0,2}|V.C.");
        return Stream.of(words).limit(isPair ? 2 : 1);
    }

    private static boolean isTitle(Line line) {
        return !HEAD.matcher(line.text().strip()).matches()
                && !ROW.matcher(" " + line.text().strip()).matches();
    }

    Optional<CoefficientSet> viscosity() {
        return set("V", "viscosity", "uP", values -> values);
    }

    Optional<CoefficientSet> conductivity() {
        return set("C", "conductivity", "uW/(cm K)", values -> values);
    }

    /** An interaction viscosity is 5/16 sqrt(2 pi m k T)/Q22 for the reduced mass m, so Q22 has the same form. */
    Optional<CoefficientSet> omega22(Species first, Species second) {
        double mass = first.mass() * second.mass() / (first.mass() + second.mass());
        double factor = 5.0 / 16 * Math.sqrt(2 * Math.PI * mass * Constants.BOLTZMANN) / MICROPOISE;
        return set(
                "V",
                "omega22",
                "m2",
                a -> List.of(0.5 - a.get(0), -a.get(1), -a.get(2), StrictMath.log(factor) - a.get(3)));
    }

    private Optional<CoefficientSet> set(
            String letter, String kind, String unit, Function<List<Double>, List<Double>> convert) {
        Matcher parts = HEAD.matcher(head.text());
        parts.matches();
        int count = Integer.parseInt("0" + parts.group(letter.equals("V") ? 3 : 4));
        List<Row> read = rows.stream()
                .filter(line -> Columns.text(line, 1, 2).equalsIgnoreCase(letter))
                .map(line -> row(line, convert))
                .toList();
        if (read.size() != count) {
            throw new HotGasException(
                    head.location(),
                    String.join(" ", names) + " announces " + count + " rows of " + letter + ", but has " + read.size()
                            + "; correct the count or the rows");
        }
        if (count == 0) {
            return Optional.empty();
        }
        String source = head.text().substring(parts.end(4)).strip().replaceAll("\\s+", " ");
        Provenance provenance = new Provenance(
                source.isEmpty() ? "not stated" : source,
                read.get(0).parameters().quantity("from", "K"),
                read.get(count - 1).parameters().quantity("to", "K"),
                false,
                "",
                names.size() == 1 ? "" : "From the interaction viscosity.");
        return Optional.of(new CoefficientSet(
                kind,
                "default",
                "cea",
                provenance,
                Optional.empty(),
                new Parameters(Map.of("unit", unit), head.location()),
                read));
    }

    private static Row row(Line line, Function<List<Double>, List<Double>> convert) {
        List<Double> values = IntStream.range(0, 4)
                .mapToObj(k -> Columns.coefficient(line, 20 + k * FIELD, 20 + (k + 1) * FIELD))
                .toList();
        return Parts.range(
                Columns.number(line, 2, 11, "a temperature"),
                Columns.number(line, 11, 20, "a temperature"),
                convert.apply(values),
                line.location());
    }
}
