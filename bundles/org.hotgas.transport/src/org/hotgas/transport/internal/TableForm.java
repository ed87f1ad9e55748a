package org.hotgas.transport.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Curve;
import org.hotgas.api.spi.CurveForm;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * A positive value against temperature, linear in ln value and ln T between its points. Beyond each end it follows the
 * power law of the last interval, with a bounded exponent, so it is continuous, positive and finite.
 */
@Component(property = "hotgas.id=table")
public final class TableForm implements CurveForm {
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
        Points given = Points.of(set, unit, 2);
        List<Point> points = IntStream.range(0, given.t().length)
                .mapToObj(k -> new Point(given.t()[k], StrictMath.log(given.values()[k])))
                .toList();
        int last = points.size() - 1;
        double[][] lines = new double[last + 2][];
        for (int k = 0; k < last; k++) {
            lines[k + 1] = points.get(k).line(points.get(k).slopeTo(points.get(k + 1)));
        }
        lines[0] = points.get(0).line(bounded(lines[1][1]));
        lines[last + 1] = points.get(last).line(bounded(lines[last][1]));
        // Every point is a join, whatever the values, so tables of the same temperatures share one search.
        return (t, cell) ->
                t.piecewise(given.t(), List.of(Expr.of(1), t.log()), lines).exp();
    }

    private static double bounded(double slope) {
        return Continuation.bounded(slope, Continuation.STEEPEST);
    }
}
