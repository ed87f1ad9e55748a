package org.hotgas.tools.database;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;

/** A positive function of temperature in K, such as a collision integral in square angstrom with pi included. */
@FunctionalInterface
interface LogCurve {
    /** The ends of every pair's row. */
    double COLDEST = 100;

    double HOTTEST = 60_000;

    List<Double> GRID = IntStream.rangeClosed(0, 128)
            .mapToObj(k -> COLDEST * StrictMath.pow(HOTTEST / COLDEST, k / 128.0))
            .toList();

    double at(double temperature);

    /** Temperatures that are even in ln T, over the rows. */
    static double[] grid() {
        return GRID.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** A spline of ln value in ln T, which is constant beyond its points. */
    static LogCurve through(double[] temperatures, double[] values) {
        double[] x = Arrays.stream(temperatures).map(StrictMath::log).toArray();
        PolynomialSplineFunction spline = new SplineInterpolator()
                .interpolate(x, Arrays.stream(values).map(StrictMath::log).toArray());
        return t -> StrictMath.exp(spline.value(Math.max(x[0], Math.min(StrictMath.log(t), x[x.length - 1]))));
    }

    /** This curve between two temperatures, and beyond each the guide, scaled to meet it there. */
    default LogCurve continued(double from, double to, LogCurve guide) {
        return t -> {
            double inside = Math.max(from, Math.min(t, to));
            return at(inside) * guide.at(t) / guide.at(inside);
        };
    }

    /** This curve times a factor, whose logarithm fades smoothly to zero between two temperatures. */
    default LogCurve corrected(LogCurve factor, double from, double to) {
        DoubleUnaryOperator weight = t -> {
            double u = Math.max(0, Math.min(StrictMath.log(t / from) / StrictMath.log(to / from), 1));
            return 1 - u * u * (3 - 2 * u);
        };
        return t -> at(t) * StrictMath.pow(factor.at(t), weight.applyAsDouble(t));
    }

    /** The same curve, quick to evaluate. */
    default LogCurve sampled() {
        return through(grid(), Arrays.stream(grid()).map(this::at).toArray());
    }

    /** d ln value/d ln T. */
    default double slope(double t) {
        return StrictMath.log(at(t * 1.001) / at(t / 1.001)) / (2 * StrictMath.log(1.001));
    }
}
