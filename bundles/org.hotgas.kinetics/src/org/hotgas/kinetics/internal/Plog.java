package org.hotgas.kinetics.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.hotgas.api.Constants;
import org.hotgas.api.Problem;
import org.hotgas.api.Status;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Row;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.text.CaseLimits;
import org.hotgas.api.text.Numbers;
import org.hotgas.formula.Expr;

/** Arrhenius rates at several pressures. Between them ln k is linear in ln p, and beyond the ends it is constant. */
final class Plog {
    /** The weights take memory as the square of this. */
    private static final int MOST_PRESSURES = 200;

    /** Pressures this near are one, written in two units; their logarithms may not differ. */
    private static final double ROUNDING = 1e-12;

    /** K. Many published sums are negative somewhere beyond these temperatures, where nobody uses them. */
    private static final double COLDEST_CHECKED = 200;

    private static final double HOTTEST_CHECKED = 10_000;

    private final CoefficientSet set;
    private final TreeMap<Double, ArrheniusSum> levels = new TreeMap<>();
    private final double[] joins;

    /** Each range holds the weights of a value at each pressure, and then of those times ln p. */
    private final double[][] ranges;

    /** Reads rows of the set, whose A has a unit of this size. */
    Plog(CoefficientSet set, List<Row> rows, double size) {
        this.set = set;
        terms(rows, size, set.parameters()).forEach((p, terms) -> {
            if (terms.stream().anyMatch(term -> term.a() < 0) && terms.stream().noneMatch(term -> term.a() > 0)) {
                throw set.parameters()
                        .error("the rate at " + Numbers.format(p)
                                + " Pa is negative, and has no logarithm; give it a positive term");
            }
            levels.put(p, new ArrheniusSum(terms));
        });
        joins = levels.keySet().stream().mapToDouble(StrictMath::log).toArray();
        int count = joins.length;
        ranges = new double[count + 1][2 * count];
        ranges[0][0] = 1;
        ranges[count][count - 1] = 1;
        for (int r = 1; r < count; r++) {
            double slope = 1 / (joins[r] - joins[r - 1]);
            ranges[r][r - 1] = slope * joins[r];
            ranges[r][r] = -slope * joins[r - 1];
            ranges[r][count + r - 1] = -slope;
            ranges[r][count + r] = slope;
        }
    }

    private static Map<Double, List<ArrheniusTerm>> terms(List<Row> rows, double size, Parameters given) {
        TreeMap<Double, List<ArrheniusTerm>> byPressure = new TreeMap<>();
        for (Row row : rows) {
            double p = row.parameters().quantityWithUnit("p", "Pa");
            if (!(p > 0)) {
                throw row.parameters().error("p must be above zero");
            }
            double level = byPressure.subMap(p * (1 - ROUNDING), true, p * (1 + ROUNDING), true).keySet().stream()
                    .findFirst()
                    .orElse(p);
            byPressure.computeIfAbsent(level, key -> new ArrayList<>()).add(ArrheniusTerm.of(row, size, given));
        }
        if (byPressure.isEmpty()) {
            throw given.error("a plog set needs rows; write each like <row p=\"1 atm\">A b Ea</row>");
        }
        if (byPressure.size() > MOST_PRESSURES) {
            throw given.error(CaseLimits.exceeded(MOST_PRESSURES, "pressures in a plog set", "leave some out"));
        }
        return byPressure;
    }

    /** ln k at a temperature and a pressure. It is undefined where it needs a sum that is negative. */
    Expr log(Expr t, Expr p, Cell cell) {
        SetLimits limits = new SetLimits(cell.definition(), set);
        Expr log = interpolated(p, level -> level.log(t));
        if (levels.values().stream().anyMatch(ArrheniusSum::canBeNegative)) {
            log = log.flagOutside(
                    interpolated(p, level -> level.undefined(t)),
                    Double.NEGATIVE_INFINITY,
                    // At a listed pressure, its neighbour's weight is zero but for rounding.
                    1e3 * ROUNDING,
                    limits.flag(Status.UNDEFINED, () -> "has PLOG terms whose sum is negative at this temperature"));
        }
        return joins.length == 1 ? log : limits.within(log, p, levels.firstKey(), levels.lastKey(), "Pa");
    }

    private Expr interpolated(Expr p, Function<ArrheniusSum, Expr> value) {
        Expr lnP = p.log();
        List<Expr> values = levels.values().stream().map(value).toList();
        List<Expr> basis = new ArrayList<>(values);
        values.forEach(each -> basis.add(each.times(lnP)));
        return joins.length == 1 ? values.get(0) : lnP.piecewise(joins, basis, ranges);
    }

    /** Names the pressures and temperatures at which the terms of this holder's rate have a negative sum. */
    List<Problem> warnings(String holder) {
        List<String> places = new ArrayList<>();
        levels.forEach((p, level) -> {
            String where = level.negativeRanges(
                    Math.max(COLDEST_CHECKED, set.provenance().validFrom()),
                    Math.min(HOTTEST_CHECKED, set.provenance().validTo()));
            if (!where.isEmpty()) {
                double atmospheres = new BigDecimal(p / Constants.ATMOSPHERE)
                        .round(new MathContext(6))
                        .doubleValue();
                places.add(where + " at " + Numbers.format(atmospheres) + " atm");
            }
        });
        return places.isEmpty()
                ? List.of()
                : List.of(Problem.warning(
                        set.location(),
                        "the PLOG terms of " + holder + " have a negative sum " + String.join(", ", places)
                                + ", so the rate is undefined there and up to the neighbouring pressures; correct the"
                                + " terms, or avoid those states"));
    }
}
