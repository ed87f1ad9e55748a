package org.hotgas.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hotgas.formula.Expr;

/**
 * The cubic spline of Walker (1979), eq. 10: the slope at each end is that of the cubic through the four nearest
 * points. Beyond an end it goes on as the power law with that end's value and slope, so it is monotone there and
 * positive. Immutable.
 */
public final class ClampedSpline {
    /** The fewest points. */
    public static final int FEWEST = 4;

    /** Kinetic theory gives nothing steeper than a Coulomb gas's T^(5/2); the slope of noisy points can. */
    private static final double STEEPEST = 2.5;

    private final double[] x;
    private final double[] y;
    private final double[] slopes;
    /** For each interval, the coefficients of the powers of the distance from its start. */
    private final double[][] cubics;

    /** The spline through four points or more, with x rising, and x and y above zero. */
    public ClampedSpline(double[] x, double[] y) {
        if (x.length < FEWEST
                || y.length != x.length
                || IntStream.range(0, x.length).anyMatch(k -> !(x[k] > (k == 0 ? 0 : x[k - 1]) && y[k] > 0))) {
            throw new IllegalArgumentException("a spline needs four points or more, above zero and with x rising");
        }
        this.x = x.clone();
        this.y = y.clone();
        slopes = solveSlopes();
        cubics = new double[x.length - 1][];
        Arrays.setAll(cubics, k -> {
            double h = x[k + 1] - x[k];
            double bend = slopes[k] + slopes[k + 1] - 2 * secant(k);
            return new double[] {y[k], slopes[k], (secant(k) - slopes[k] - bend) / h, bend / (h * h)};
        });
    }

    /** The slopes that make the second derivative continuous: a tridiagonal system, solved by elimination. */
    private double[] solveSlopes() {
        int last = x.length - 1;
        double[] m = new double[x.length];
        double[] upper = new double[x.length];
        m[0] = endSlope(0, 1);
        for (int k = 1; k < last; k++) {
            double before = x[k] - x[k - 1];
            double after = x[k + 1] - x[k];
            double diagonal = 2 * (before + after) - after * upper[k - 1];
            upper[k] = before / diagonal;
            m[k] = (3 * (after * secant(k - 1) + before * secant(k)) - after * m[k - 1]) / diagonal;
        }
        m[last] = endSlope(last, -1);
        for (int k = last - 1; k > 0; k--) {
            m[k] -= upper[k] * m[k + 1];
        }
        return m;
    }

    private double secant(int k) {
        return (y[k + 1] - y[k]) / (x[k + 1] - x[k]);
    }

    /** By Lagrange's formula, over the four points from an end inward. */
    private double endSlope(int end, int inward) {
        double slope = 0;
        for (int a = 1; a < FEWEST; a++) {
            int i = end + a * inward;
            double term = (y[i] - y[end]) / (x[i] - x[end]);
            for (int b = 1; b < FEWEST; b++) {
                int j = end + b * inward;
                term *= j == i ? 1 : (x[end] - x[j]) / (x[i] - x[j]);
            }
            slope += term;
        }
        return slope;
    }

    /** The least value between the first point and the last, which uneven points can pull below zero. */
    public double least() {
        double least = Arrays.stream(y).min().orElseThrow();
        for (int k = 0; k < cubics.length; k++) {
            double[] c = cubics[k];
            // The root of the slope at which the cubic curves upward; NaN if there is none.
            double u = -c[1] / (c[2] + Math.sqrt(c[2] * c[2] - 3 * c[3] * c[1]));
            if (u > 0 && u < x[k + 1] - x[k]) {
                least = Math.min(least, c[0] + u * (c[1] + u * (c[2] + u * c[3])));
            }
        }
        return least;
    }

    /** The coefficients of an interval's cubic in the distance from its start, lowest power first. */
    public double[] cubic(int interval) {
        return cubics[interval].clone();
    }

    /** The value at an x above zero. */
    public Expr at(Expr at) {
        int last = x.length - 1;
        double[] joins = Arrays.copyOfRange(x, 1, last);
        double[][] starts = new double[last][];
        Arrays.setAll(starts, k -> new double[] {x[k]});
        Expr inside = at.max(x[0]).min(x[last]);
        Expr u = inside.minus(inside.piecewise(joins, List.of(Expr.of(1)), starts));
        Expr cubic =
                inside.piecewise(joins, IntStream.range(0, 4).mapToObj(u::pow).toList(), cubics);
        Expr exponent = at.ifBelow(inside, Expr.of(exponent(0)), Expr.of(exponent(last)));
        return cubic.times(at.log().minus(inside.log()).times(exponent).exp());
    }

    private double exponent(int end) {
        return Math.max(-STEEPEST, Math.min(slopes[end] * x[end] / y[end], STEEPEST));
    }
}
