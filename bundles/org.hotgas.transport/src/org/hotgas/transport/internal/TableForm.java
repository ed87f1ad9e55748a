package org.hotgas.transport.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Row;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Curve;
import org.hotgas.api.spi.CurveForm;
import org.hotgas.api.text.Numbers;
import org.hotgas.api.text.Units;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * A positive value against temperature, linear in ln value and ln T between its points. Beyond each end it follows the
 * power law of the last interval, with a bounded exponent, so it is continuous, positive and finite.
 */
@Component
public final class TableForm implements CurveForm {
    /** Kinetic theory gives nothing steeper than a Coulomb gas's T^(5/2); two close, rounded points can. */
    private static final double STEEPEST_CONTINUATION = 2.5;
    /** Lets a range in one unit end at a point in another. */
    private static final double ROUNDING = 1e-12;

    private record Point(double t, double lnValue) {
        double lnT() {
            return StrictMath.log(t);
        }

        double slopeTo(Point other) {
            return (other.lnValue - lnValue) / (other.lnT() - lnT());
        }

        /** The coefficients of 1 and ln T of the line through this point. */
        double[] line(double slope) {
            return new double[] {lnValue - slope * lnT(), slope};
        }
    }

    @Override
    public String id() {
        return "table";
    }

    @Override
    public String description() {
        return "values against T, interpolated linearly in their logarithms";
    }

    @Override
    public Curve read(CoefficientSet set, String unit, List<Species> species) {
        set.parameters().allowOnly("unit", "T-unit");
        List<Point> points = points(set, set.unitSize(unit));
        checkRange(set, points);
        int last = points.size() - 1;
        double[][] lines = new double[last + 2][];
        for (int k = 0; k < last; k++) {
            lines[k + 1] = points.get(k).line(points.get(k).slopeTo(points.get(k + 1)));
        }
        lines[0] = points.get(0).line(bounded(lines[1][1]));
        lines[last + 1] = points.get(last).line(bounded(lines[last][1]));
        // Every point is a join, whatever the values, so tables of the same temperatures share one search.
        double[] joins = points.stream().mapToDouble(Point::t).toArray();
        return (t, cell) ->
                t.piecewise(joins, List.of(Expr.of(1), t.log()), lines).exp();
    }

    private static double bounded(double slope) {
        return Math.max(-STEEPEST_CONTINUATION, Math.min(slope, STEEPEST_CONTINUATION));
    }

    private static List<Point> points(CoefficientSet set, double size) {
        List<Point> points = new ArrayList<>();
        DoubleUnaryOperator kelvin = toKelvin(set.parameters());
        double before = 0;
        for (Row row : set.rows()) {
            Parameters place = row.parameters();
            place.allowOnly();
            List<Double> numbers = row.values();
            if (numbers.size() % 2 != 0) {
                throw place.error("this row has " + numbers.size() + " numbers; write each T followed by its value");
            }
            for (int k = 0; k < numbers.size(); k += 2) {
                String written = Numbers.format(numbers.get(k));
                double t = kelvin.applyAsDouble(numbers.get(k));
                double value = numbers.get(k + 1) * size;
                if (!(t > before * (1 + ROUNDING))) {
                    throw place.error("T = " + written + " is not above "
                            + (points.isEmpty() ? "0 K" : "the T before it")
                            + "; write each T followed by its value, in rising order of T");
                }
                if (!(value > 0 && Double.isFinite(value))) {
                    throw place.error("the value at T = " + written
                            + " must be positive and finite, since its logarithm is interpolated");
                }
                points.add(new Point(t, StrictMath.log(value)));
                before = t;
            }
        }
        if (points.size() < 2) {
            throw set.parameters().error("a table needs at least two points, as in <row>1000 25.8  2000 21.5</row>");
        }
        return points;
    }

    private static DoubleUnaryOperator toKelvin(Parameters parameters) {
        String unit = parameters.has("T-unit") ? parameters.text("T-unit") : "K";
        try {
            return Units.converter(unit, "K");
        } catch (IllegalArgumentException e) {
            throw parameters.error("T-unit: " + e.getMessage());
        }
    }

    /** A continued value must not pass for a tabulated one. */
    private static void checkRange(CoefficientSet set, List<Point> points) {
        Provenance valid = set.provenance();
        double first = points.get(0).t();
        double last = points.get(points.size() - 1).t();
        if (valid.validFrom() < first * (1 - ROUNDING) || valid.validTo() > last * (1 + ROUNDING)) {
            throw set.parameters()
                    .error("the valid range goes beyond the table, which runs from " + Numbers.format(first) + " to "
                            + Numbers.format(last) + " K; narrow from and to, or add points");
        }
    }
}
