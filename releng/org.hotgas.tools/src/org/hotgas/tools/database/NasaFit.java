package org.hotgas.tools.database;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hotgas.api.Location;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Row;

/** A species' NASA-9 polynomials of cp/R, in the ranges that the whole database shares. Immutable. */
final class NasaFit {
    static final double COLDEST = 200;

    /** With the same ranges in every species, a search for T sums their polynomials once. */
    private static final double[] ENDS = {COLDEST, 1000, 6000, 20_000, 60_000};

    private static final int TERMS = 7;
    private static final double ROOM = 298.15;
    private static final int POINTS = 600;

    /** How far above the least cp/R a new fit stays in the middle of its range. */
    private static final double MARGIN = 4e-4;

    /** The cv_ve/R that a molecule keeps where it runs out of levels. */
    private static final double HOT_MARGIN = 0.05;

    /** The weight of a point that the fit must meet. */
    private static final double BINDING = 1e7;

    private final List<double[]> ranges;
    private final double enthalpy;
    private final double entropy;

    NasaFit(CoefficientSet published) {
        ranges = published.rows().stream()
                .map(row -> Arrays.copyOf(row.numbers(9, 9), TERMS))
                .toList();
        double[] first = published.rows().get(0).numbers(9, 9);
        enthalpy = enthalpy(first, ROOM) + first[TERMS];
        entropy = entropy(first, ROOM) + first[TERMS + 1];
    }

    private NasaFit(NasaFit like, List<double[]> ranges) {
        this.ranges = ranges;
        enthalpy = like.enthalpy;
        entropy = like.entropy;
    }

    /** With each range that falls below this cp/R fitted again. */
    NasaFit notBelow(double least) {
        List<double[]> raised = new ArrayList<>();
        for (int r = 0; r < ranges.size(); r++) {
            raised.add(lowest(ranges.get(r), r) < least ? refitted(r, least) : ranges.get(r));
        }
        return new NasaFit(this, raised);
    }

    /**
     * With the remaining ranges filled by c + a/T^2, which has the last range's value and, unless c would then be below
     * the least or over R higher, its slope.
     */
    NasaFit continued(double least) {
        double[] last = ranges.get(ranges.size() - 1);
        double end = ENDS[ranges.size()];
        double cp = cp(last, end);
        double slope = (cp - cp(last, end * (1 - 1e-6))) / 1e-6;
        double limit = Math.min(Math.max(cp + slope / 2, Math.min(cp, Math.max(least + HOT_MARGIN, cp - 1))), cp + 1);
        double[] beyond = {rounded((cp - rounded(limit)) * end * end), 0, rounded(limit), 0, 0, 0, 0};
        List<double[]> all = new ArrayList<>(ranges);
        while (all.size() < ENDS.length - 1) {
            all.add(beyond);
        }
        return new NasaFit(this, all);
    }

    /** The rows, with the published h and s at 298.15 K, and constants that make both continuous. */
    List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        double h = enthalpy;
        double s = entropy;
        for (int r = 0; r < ranges.size(); r++) {
            double[] a = ranges.get(r);
            double start = r == 0 ? ROOM : ENDS[r];
            double b1 = rounded(h - enthalpy(a, start));
            double b2 = rounded(s - entropy(a, start));
            List<Double> numbers = new ArrayList<>(Arrays.stream(a).boxed().toList());
            numbers.addAll(List.of(b1, b2));
            Map<String, String> limits = new LinkedHashMap<>();
            limits.put("from", (int) ENDS[r] + " K");
            limits.put("to", (int) ENDS[r + 1] + " K");
            rows.add(new Row(new Parameters(limits, Location.NONE), numbers));
            h = enthalpy(a, ENDS[r + 1]) + b1;
            s = entropy(a, ENDS[r + 1]) + b2;
        }
        return rows;
    }

    /** Least squares, in which the ends and each point that falls too low are made to bind. */
    private double[] refitted(int r, double least) {
        double[] published = ranges.get(r);
        boolean runsOut = r == 2 && least > 2.5;
        double[] target = new double[POINTS + 1];
        double[] floor = new double[POINTS + 1];
        double[] weights = new double[POINTS + 1];
        for (int k = 0; k <= POINTS; k++) {
            double share = (double) k / POINTS;
            floor[k] = least + (runsOut ? HOT_MARGIN : MARGIN * (r == 0 ? 1 - share : 4 * share * (1 - share)));
            target[k] = Math.max(cp(published, at(r, k)), floor[k]);
            // A molecule is gone by the hot end of its last range, so the error is put there.
            weights[k] = k == 0 || k == POINTS ? BINDING * BINDING : runsOut ? StrictMath.exp(-4 * share) : 1;
        }
        for (int pass = 0; pass < POINTS; pass++) {
            double[] fit = leastSquares(r, target, weights);
            // How much of its margin each point has kept.
            IntToDoubleFunction kept = k -> (cp(fit, at(r, k)) - least) / (floor[k] - least);
            int worst = IntStream.range(1, POINTS)
                    .boxed()
                    .min(Comparator.comparingDouble(kept::applyAsDouble))
                    .orElseThrow();
            if (kept.applyAsDouble(worst) > 0.5 && lowest(fit, r) >= least - 1e-9) {
                return fit;
            }
            target[worst] = floor[worst];
            weights[worst] = Math.min(4 * Math.max(weights[worst], 1), BINDING);
        }
        throw new IllegalStateException("no polynomial stays above cp/R = " + least + " from " + ENDS[r] + " K");
    }

    private static double[] leastSquares(int r, double[] target, double[] weights) {
        double scale = ENDS[r + 1];
        double[][] matrix = new double[target.length][TERMS];
        double[] right = new double[target.length];
        for (int k = 0; k < target.length; k++) {
            double weight = Math.sqrt(weights[k]);
            double x = at(r, k) / scale;
            Arrays.setAll(matrix[k], n -> weight * StrictMath.pow(x, n - 2));
            right[k] = weight * target[k];
        }
        double[] scaled = new QRDecomposition(MatrixUtils.createRealMatrix(matrix))
                .getSolver()
                .solve(MatrixUtils.createRealVector(right))
                .toArray();
        Arrays.setAll(scaled, n -> rounded(scaled[n] / StrictMath.pow(scale, n - 2)));
        return scaled;
    }

    private static double lowest(double[] a, int r) {
        double lowest = Double.POSITIVE_INFINITY;
        for (int k = 0; k <= 4 * POINTS; k++) {
            lowest = Math.min(lowest, cp(a, at(r, k / 4.0)));
        }
        return lowest;
    }

    private static double at(int r, double point) {
        return ENDS[r] * StrictMath.pow(ENDS[r + 1] / ENDS[r], point / POINTS);
    }

    private static double cp(double[] a, double t) {
        return (a[0] / t + a[1]) / t + a[2] + t * (a[3] + t * (a[4] + t * (a[5] + t * a[6])));
    }

    private static double enthalpy(double[] a, double t) {
        return -a[0] / t
                + a[1] * StrictMath.log(t)
                + t * (a[2] + t * (a[3] / 2 + t * (a[4] / 3 + t * (a[5] / 4 + t * a[6] / 5))));
    }

    private static double entropy(double[] a, double t) {
        return -(a[0] / (2 * t) + a[1]) / t
                + a[2] * StrictMath.log(t)
                + t * (a[3] + t * (a[4] / 2 + t * (a[5] / 3 + t * a[6] / 4)));
    }

    private static double rounded(double value) {
        return new BigDecimal(value, new MathContext(14)).doubleValue();
    }
}
