package org.hotgas.tools.database;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;

/**
 * A smooth, positive cross section of momentum transfer for an electron and a neutral species, recovered from their
 * Q11. Q11 to Q15 of one cross section give positive conductivities at third order, which separate tables do not.
 */
final class ElectronScattering {
    /** The nodes in ln(E/k): a trapezoid rule with this step integrates Q15's kernel to about 1e-8. */
    private static final double STEP = 0.25;

    private static final double LOWEST_ENERGY = 2;
    private static final int NODES = 58;
    private static final int ORDERS = 5;

    /** The weights of the slope and the bend of ln sigma, beside errors of Q11 in units of their tolerance. */
    private static final double FLAT = 0.7;

    private static final double STRAIGHT = 4;
    private static final int STEPS = 25;

    private final double[] lnSigma = new double[NODES];

    /** Gauss-Newton steps, each of a limited length. Q11 counts between the two temperatures. */
    ElectronScattering(LogCurve q11, double from, double to, LogCurve tolerance) {
        double[] points =
                Arrays.stream(LogCurve.grid()).filter(t -> from <= t && t <= to).toArray();
        Arrays.setAll(lnSigma, n -> StrictMath.log(q11.at(Math.max(from, Math.min(energy(n) / 3, to)))));
        for (int pass = 0; pass < STEPS; pass++) {
            double[] step = step(q11, points, tolerance);
            double longest = Arrays.stream(step).map(Math::abs).max().orElseThrow();
            Arrays.setAll(lnSigma, n -> lnSigma[n] + step[n] * Math.min(0.7, 0.3 / longest));
        }
    }

    private double[] step(LogCurve q11, double[] points, LogCurve tolerance) {
        double[][] matrix = new double[points.length + 2 * NODES - 3][NODES];
        double[] right = new double[matrix.length];
        int row = 0;
        for (double t : points) {
            double value = integral(1).at(t);
            Arrays.setAll(matrix[row], n -> term(1, n, t) / value / tolerance.at(t));
            right[row++] = StrictMath.log(q11.at(t) / value) / tolerance.at(t);
        }
        for (double[] stencil : new double[][] {{-FLAT, FLAT}, {STRAIGHT, -2 * STRAIGHT, STRAIGHT}}) {
            for (int n = 0; n + stencil.length <= NODES; n++, row++) {
                for (int k = 0; k < stencil.length; k++) {
                    matrix[row][n + k] = stencil[k];
                    right[row] -= stencil[k] * lnSigma[n + k];
                }
            }
        }
        return new QRDecomposition(MatrixUtils.createRealMatrix(matrix))
                .getSolver()
                .solve(MatrixUtils.createRealVector(right))
                .toArray();
    }

    /** Q(1,s). */
    LogCurve integral(int s) {
        return t -> IntStream.range(0, NODES).mapToDouble(n -> term(s, n, t)).sum();
    }

    /**
     * Q11 to Q15. The third order takes small differences of them, so all have one degree, which also keeps the pivots
     * of their matrix, and one slope at each end, which keeps those pivots positive beyond the row.
     */
    List<LogFit> fits(LogCurve tolerance) {
        List<LogCurve> exact = IntStream.rangeClosed(1, ORDERS)
                .mapToObj(s -> integral(s).sampled())
                .toList();
        double cold = integral(3).slope(LogCurve.COLDEST);
        double hot = integral(3).slope(LogCurve.HOTTEST);
        return LogFit.lowest(
                degree -> exact.stream()
                        .map(curve -> LogFit.withSlopes(curve, tolerance, degree, cold, hot))
                        .toList(),
                fits -> fits.get(0).meets(exact.get(0), tolerance)
                        && Arrays.stream(LogCurve.grid()).allMatch(t -> keepsPivots(fits, exact, t, tolerance.at(t))));
    }

    /** To 5 and 10 % where Q11 is fitted to 1 %, and elsewhere well enough to stay positive. */
    private static boolean keepsPivots(List<LogFit> fits, List<LogCurve> exact, double t, double tolerance) {
        List<Double> fitted = pivots(fits, t);
        List<Double> right = pivots(exact, t);
        return IntStream.range(1, 3)
                .allMatch(k -> Math.abs(StrictMath.log(fitted.get(k) / right.get(k)))
                        < k * Math.min(500 * tolerance * tolerance, 0.5));
    }

    /** Those of the moments (s + 1)! Q(1,s), which differ from those of Devoto's brackets by constant factors. */
    private static List<Double> pivots(List<? extends LogCurve> integrals, double t) {
        double[] m = IntStream.range(0, ORDERS)
                .mapToDouble(k -> factorial(k + 2) * integrals.get(k).at(t))
                .toArray();
        List<Double> pivots = new ArrayList<>(List.of(m[0], m[2] - m[1] * m[1] / m[0]));
        double coupling = m[3] - m[1] * m[2] / m[0];
        pivots.add(m[4] - m[2] * m[2] / m[0] - coupling * coupling / pivots.get(1));
        return pivots;
    }

    private double term(int s, int node, double t) {
        double x = energy(node) / t;
        return STEP * StrictMath.exp(lnSigma[node] - x + (s + 2) * StrictMath.log(x)) / factorial(s + 1);
    }

    private static double energy(int node) {
        return LOWEST_ENERGY * StrictMath.exp(STEP * node);
    }

    private static double factorial(int n) {
        return n < 2 ? 1 : n * factorial(n - 1);
    }
}
