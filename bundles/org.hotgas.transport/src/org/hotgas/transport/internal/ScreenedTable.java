package org.hotgas.transport.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hotgas.formula.Expr;

/**
 * y = T*^2 Q(l,s)/(pi lambda_D^2) of the screened Coulomb potential, as a function of x = ln T*. The exact recursion
 * dy_s/dx = (s + 2) y_(s+1) - s y_s gives two derivatives at each row of the table, and quintics join the rows.
 */
final class ScreenedTable {
    /** The first row's T*. */
    static final double LOWEST = 0.1;

    private static final double EULER = 0.5772156649015329;
    private static final int TERMS = 6;
    /** The sign of the potential, l, T*, and then y for s from l upward. */
    private static final List<double[]> ROWS = NumberRows.read("screened-coulomb.txt");

    private ScreenedTable() {}

    /** The sign is 1 for repulsion and -1 for attraction. */
    static Expr scaled(int sign, int l, int s, Expr x) {
        List<double[]> rows =
                ROWS.stream().filter(row -> row[0] == sign && row[1] == l).toList();
        double[] knots =
                rows.stream().mapToDouble(row -> StrictMath.log(row[2])).toArray();
        int last = knots.length - 1;
        double[][] pieces = new double[last + 1][];
        double[] line = asymptote(l, s);
        pieces[last] = line;
        for (int r = 0; r < last; r++) {
            // The last row is within 2e-5 of the asymptote, which takes its place so that there is no step.
            double[] right = r + 1 < last
                    ? derivatives(rows.get(r + 1), l, s)
                    : new double[] {line[0] + line[1] * knots[last], line[1], 0};
            pieces[r] = quintic(knots[r], derivatives(rows.get(r), l, s), knots[r + 1], right);
        }
        List<Expr> powers = IntStream.range(0, TERMS).mapToObj(x::pow).toList();
        return x.piecewise(Arrays.copyOfRange(knots, 1, knots.length), powers, pieces);
    }

    /** y = c (ln 4T* - l/2 - 2 gamma + 1 + 1/2 + ... + 1/(s - 1))/(s (s + 1)), with c = 1 or 3: Liboff (1959). */
    private static double[] asymptote(int l, int s) {
        double constant = StrictMath.log(4) - l / 2.0 - 2 * EULER;
        for (int n = 1; n < s; n++) {
            constant += 1.0 / n;
        }
        double slope = (2.0 * l - 1) / (s * (s + 1));
        return Arrays.copyOf(new double[] {slope * constant, slope}, TERMS);
    }

    private static double[] derivatives(double[] row, int l, int s) {
        int at = 3 + s - l;
        double slope = (s + 2) * row[at + 1] - s * row[at];
        double nextSlope = (s + 3) * row[at + 2] - (s + 1) * row[at + 1];
        return new double[] {row[at], slope, (s + 2) * nextSlope - s * slope};
    }

    /** The coefficients, lowest power first, of the quintic with these values and two derivatives at a and b. */
    private static double[] quintic(double a, double[] left, double b, double[] right) {
        double h = b - a;
        double value = (right[0] - left[0] - h * left[1] - h * h * left[2] / 2) / (h * h * h);
        double slope = (right[1] - left[1] - h * left[2]) / (h * h);
        double curvature = (right[2] - left[2]) / h;
        double[] c = {
            left[0],
            left[1],
            left[2] / 2,
            10 * value - 4 * slope + curvature / 2,
            (-15 * value + 7 * slope - curvature) / h,
            (6 * value - 3 * slope + curvature / 2) / (h * h)
        };
        // From powers of x - a to powers of x, which all the ranges share.
        return Polynomials.shifted(c, -a);
    }
}
