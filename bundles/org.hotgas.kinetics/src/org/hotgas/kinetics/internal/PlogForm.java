package org.hotgas.kinetics.internal;

import static org.hotgas.api.Constants.GAS_CONSTANT;
import static org.hotgas.api.Property.PRESSURE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Row;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Curve;
import org.hotgas.api.spi.CurveForm;
import org.hotgas.api.text.CaseLimits;
import org.hotgas.api.text.Numbers;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/** Arrhenius rates at several pressures. Between them ln k is linear in ln p, and beyond the ends it is constant. */
@Component(property = "hotgas.id=plog")
public final class PlogForm implements CurveForm {
    /** The weights take memory as the square of this. */
    private static final int MOST_PRESSURES = 200;

    /** Pressures this near are one, written in two units; their logarithms may not differ. */
    private static final double ROUNDING = 1e-12;

    private record Term(double a, double b, double activation) {
        Expr exponent(Expr t) {
            return t.log().times(b).minus(t.reciprocal().times(activation));
        }
    }

    @Override
    public String id() {
        return "plog";
    }

    @Override
    public String description() {
        return "Arrhenius rates at several pressures, interpolated in ln p";
    }

    @Override
    public Curve read(CoefficientSet set, String unit, List<Species> species) {
        TreeMap<Double, List<Term>> byPressure = terms(set, unit);
        List<List<Term>> levels = List.copyOf(byPressure.values());
        double[] joins =
                byPressure.keySet().stream().mapToDouble(StrictMath::log).toArray();
        int count = joins.length;
        // Each range holds the weights of ln k at each pressure, and then of those times ln p.
        double[][] ranges = new double[count + 1][2 * count];
        ranges[0][0] = 1;
        ranges[count][count - 1] = 1;
        for (int r = 1; r < count; r++) {
            double slope = 1 / (joins[r] - joins[r - 1]);
            ranges[r][r - 1] = slope * joins[r];
            ranges[r][r] = -slope * joins[r - 1];
            ranges[r][count + r - 1] = -slope;
            ranges[r][count + r] = slope;
        }
        return new ExponentialCurve((t, cell) -> {
            Expr lnP = cell.get(PRESSURE).log();
            List<Expr> logs = levels.stream().map(terms -> logOfSum(terms, t)).toList();
            List<Expr> basis = new ArrayList<>(logs);
            logs.forEach(log -> basis.add(log.times(lnP)));
            return count == 1
                    ? logs.get(0)
                    : new SetLimits(cell.definition(), set)
                            .within(
                                    lnP.piecewise(joins, basis, ranges),
                                    cell.get(PRESSURE),
                                    byPressure.firstKey(),
                                    byPressure.lastKey(),
                                    "Pa");
        });
    }

    private static TreeMap<Double, List<Term>> terms(CoefficientSet set, String unit) {
        Parameters given = set.parameters();
        given.allowOnly("unit", "Ea-unit");
        double size = set.unitSize(unit);
        double kelvins =
                given.text("Ea-unit").strip().equals("K") ? 1 : given.unitSize("Ea-unit", "J/mol") / GAS_CONSTANT;
        TreeMap<Double, List<Term>> byPressure = new TreeMap<>();
        for (Row row : set.rows()) {
            row.parameters().allowOnly("p");
            double p = row.parameters().quantityWithUnit("p", "Pa");
            if (!(p > 0)) {
                throw row.parameters().error("p must be above zero");
            }
            double[] numbers = row.numbers(3, 3);
            double level = byPressure.subMap(p * (1 - ROUNDING), true, p * (1 + ROUNDING), true).keySet().stream()
                    .findFirst()
                    .orElse(p);
            byPressure
                    .computeIfAbsent(level, key -> new ArrayList<>())
                    .add(new Term(numbers[0] * size, numbers[1], numbers[2] * kelvins));
        }
        if (byPressure.isEmpty()) {
            throw given.error("a plog set needs rows; write each like <row p=\"1 atm\">A b Ea</row>");
        }
        if (byPressure.size() > MOST_PRESSURES) {
            throw given.error(CaseLimits.exceeded(MOST_PRESSURES, "pressures in a plog set", "leave some out"));
        }
        for (Map.Entry<Double, List<Term>> level : byPressure.entrySet()) {
            level.getValue().removeIf(term -> term.a == 0);
            if (!level.getValue().isEmpty() && level.getValue().stream().allMatch(term -> term.a < 0)) {
                throw given.error("the rate at " + Numbers.format(level.getKey())
                        + " Pa is negative, and has no logarithm; give it a positive term");
            }
        }
        return byPressure;
    }

    /** The positive term that lasts longest in the cold is taken out of the sum, which then does not underflow. */
    private static Expr logOfSum(List<Term> terms, Expr t) {
        Term lead = terms.stream()
                .filter(term -> term.a > 0)
                .min(Comparator.comparingDouble(Term::activation))
                .orElse(new Term(Falloff.LEAST, 0, 0));
        Expr rest = Expr.sum(terms.stream()
                .filter(term -> term != lead)
                .map(term -> term.exponent(t).minus(lead.exponent(t)).exp().times(term.a / lead.a))
                .toList());
        return lead.exponent(t).plus(StrictMath.log(lead.a)).plus(rest.plus(1).log());
    }
}
