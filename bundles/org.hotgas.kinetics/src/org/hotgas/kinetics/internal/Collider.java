package org.hotgas.kinetics.internal;

import static org.hotgas.api.Property.PRESSURE;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Row;
import org.hotgas.api.spi.Cell;
import org.hotgas.formula.Expr;

/**
 * The rows of one collider in a {@code linear-burke} set.
 *
 * @param efficiency relative to that of M
 * @param rate that in the pure collider; empty if it follows M's
 */
record Collider(String name, ArrheniusTerm efficiency, Optional<Rate> rate, List<Problem> warnings) {
    static final String REFERENCE = "M";
    static final String NAME = "collider";
    private static final String PART = "part";
    private static final List<String> PARTS = List.of("efficiency", "high", "low", "troe", "plog", "chebyshev");

    /** A rate coefficient that depends on the pressure. */
    @FunctionalInterface
    interface Rate {
        /** k exp(exponent), at this multiple of the cell's pressure. */
        Expr timesExp(Expr t, Expr multiple, Cell cell, Expr exponent);
    }

    /** Reads a collider's rows in a set whose value has this SI unit. */
    static Collider read(String name, List<Row> rows, CoefficientSet set, String unit, Reaction reaction) {
        Map<String, List<Row>> parts = rows.stream().collect(Collectors.groupingBy(Collider::part));
        Parameters first = rows.get(0).parameters();
        boolean isReference = name.equals(REFERENCE);
        if (isReference == parts.containsKey("efficiency")) {
            throw first.error(
                    isReference
                            ? "the efficiency of M is 1; remove its row"
                            : "the collider " + name + " needs a row with part=\"efficiency\"; add it");
        }
        ArrheniusTerm efficiency = isReference ? new ArrheniusTerm(1, 0, 0) : term(rows, "efficiency", 1, set);
        boolean fallsOff = Stream.of("high", "low", "troe").anyMatch(parts::containsKey);
        List<Row> plog = parts.getOrDefault("plog", List.of());
        List<Row> series = parts.getOrDefault("chebyshev", List.of());
        long rates = Stream.of(fallsOff, !plog.isEmpty(), !series.isEmpty())
                .filter(given -> given)
                .count();
        if (rates > 1 || isReference && rates == 0) {
            throw first.error("the collider " + name + " has " + rates
                    + " rates; give it rows for one: high and low, plog or chebyshev");
        }
        Optional<Rate> rate = Optional.empty();
        List<Problem> warnings = List.of();
        if (fallsOff) {
            rate = Optional.of(falloff(rows, parts.containsKey("troe"), set, unit));
        } else if (!plog.isEmpty()) {
            Plog table = new Plog(set, plog, set.unitSize(unit));
            warnings = table.warnings("the collider " + name + " in reaction " + reaction.id());
            rate = Optional.of((t, multiple, cell, exponent) -> table.log(
                            t, cell.get(PRESSURE).times(multiple), cell)
                    .plus(exponent)
                    .exp());
        } else if (!series.isEmpty()) {
            series.stream().skip(1).forEach(row -> row.parameters().allowOnly(NAME, PART));
            Chebyshev fit = new Chebyshev(set, series.get(0).parameters(), series, set.unitSize(unit));
            rate = Optional.of((t, multiple, cell, exponent) -> fit.log(
                            t, cell.get(PRESSURE).times(multiple), cell)
                    .plus(exponent)
                    .exp());
        }
        return new Collider(name, efficiency, rate, warnings);
    }

    private static String part(Row row) {
        Parameters given = row.parameters();
        String part = given.text(PART);
        switch (given.oneOf(PART, PARTS.toArray(String[]::new))) {
            case "plog" -> given.allowOnly(NAME, PART, "p");
            case "chebyshev" -> given.allowOnly(NAME, PART, "T-min", "T-max", "p-min", "p-max");
            default -> given.allowOnly(NAME, PART);
        }
        return part;
    }

    private static Row single(List<Row> rows, String part) {
        List<Row> found = rows.stream()
                .filter(row -> row.parameters().text(PART).equals(part))
                .toList();
        if (found.size() != 1) {
            Parameters first = rows.get(0).parameters();
            throw first.error("the collider " + first.text(NAME) + " has " + found.size() + " rows with part=\"" + part
                    + "\"; give it one");
        }
        return found.get(0);
    }

    private static ArrheniusTerm term(List<Row> rows, String part, double size, CoefficientSet set) {
        Row row = single(rows, part);
        ArrheniusTerm term = ArrheniusTerm.of(row, size, set.parameters());
        if (term.a() < 0) {
            throw row.parameters().error("a collider's A must not be negative; give zero or more");
        }
        return term;
    }

    private static Rate falloff(List<Row> rows, boolean isBroadened, CoefficientSet set, String unit) {
        ArrheniusTerm high = term(rows, "high", set.unitSize(unit), set);
        ArrheniusTerm low = term(rows, "low", set.parameters().unitSize("low-unit", unit + " m3 mol-1"), set);
        Optional<Broadening> troe =
                isBroadened ? Optional.of(troe(single(rows, "troe").numbers(3, 4))) : Optional.empty();
        return (t, multiple, cell, exponent) -> {
            Expr logRatio = low.log(t).minus(high.log(t));
            Expr m = MassAction.totalConcentration(cell).times(multiple);
            Expr k = high.exponent(t).plus(exponent).exp().times(high.a()).times(Falloff.lindemann(logRatio, m, false));
            return troe.map(form ->
                            k.times(Falloff.broadening(form, t, logRatio, m, new SetLimits(cell.definition(), set))))
                    .orElse(k);
        };
    }

    private static Broadening troe(double[] numbers) {
        return Broadening.troe(
                numbers[0],
                numbers[1],
                numbers[2],
                Arrays.stream(numbers).skip(3).findFirst());
    }
}
