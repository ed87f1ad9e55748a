package org.hotgas.tools.database;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;

/**
 * ln value as a polynomial in ln(T/T0). T0 is in the middle of the rows, so that short coefficients suffice.
 *
 * @param rising the coefficients, from the constant up
 */
record LogFit(List<Double> rising) implements LogCurve {
    static final double T0 = 2500;

    private static final int HIGHEST_DEGREE = 18;

    /** Lawson's passes, which take least squares towards the least worst error. */
    private static final int PASSES = 12;

    /** The weight of a slope that the fit must have. */
    private static final double BINDING = 1e6;

    @Override
    public double at(double temperature) {
        double x = x(temperature);
        double sum = 0;
        for (int k = rising.size() - 1; k >= 0; k--) {
            sum = sum * x + rising.get(k);
        }
        return StrictMath.exp(sum);
    }

    /** The fit of the lowest degree whose relative error stays within a tolerance that depends on the temperature. */
    static LogFit within(LogCurve exact, LogCurve tolerance) {
        LogCurve curve = exact.sampled();
        return lowest(degree -> leastWorst(curve, tolerance, degree), fit -> fit.meets(curve, tolerance));
    }

    /** What the lowest degree gives that is good enough. */
    static <T> T lowest(Function<Integer, T> ofDegree, Predicate<T> isGood) {
        return IntStream.rangeClosed(0, HIGHEST_DEGREE)
                .boxed()
                .map(ofDegree)
                .filter(isGood)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("no polynomial up to degree " + HIGHEST_DEGREE + " fits"));
    }

    /** Least squares, with the given slopes at the two ends of the row. */
    static LogFit withSlopes(LogCurve curve, LogCurve tolerance, int degree, double cold, double hot) {
        double[] weights =
                Arrays.stream(LogCurve.grid()).map(t -> 1 / tolerance.at(t)).toArray();
        return solve(curve, weights, degree, OptionalDouble.of(cold), OptionalDouble.of(hot));
    }

    boolean meets(LogCurve curve, LogCurve tolerance) {
        return Arrays.stream(LogCurve.grid()).allMatch(t -> error(curve, t) <= tolerance.at(t));
    }

    private double error(LogCurve curve, double t) {
        return Math.abs(StrictMath.log(at(t) / curve.at(t)));
    }

    private static LogFit leastWorst(LogCurve curve, LogCurve tolerance, int degree) {
        double[] grid = LogCurve.grid();
        double[] weights = Arrays.stream(grid).map(t -> 1 / tolerance.at(t)).toArray();
        LogFit fit = solve(curve, weights, degree, OptionalDouble.empty(), OptionalDouble.empty());
        for (int pass = 0; pass < PASSES && !fit.meets(curve, tolerance); pass++) {
            for (int k = 0; k < grid.length; k++) {
                weights[k] *= Math.sqrt(0.1 + fit.error(curve, grid[k]) / tolerance.at(grid[k]));
            }
            fit = solve(curve, weights, degree, OptionalDouble.empty(), OptionalDouble.empty());
        }
        return fit;
    }

    private static LogFit solve(LogCurve curve, double[] weights, int degree, OptionalDouble cold, OptionalDouble hot) {
        double[] grid = LogCurve.grid();
        double[][] matrix = new double[grid.length + 2][degree + 1];
        double[] right = new double[grid.length + 2];
        for (int k = 0; k < grid.length; k++) {
            double weight = weights[k];
            double x = x(grid[k]);
            double[] row = matrix[k];
            Arrays.setAll(row, n -> n == 0 ? weight : row[n - 1] * x);
            right[k] = weight * StrictMath.log(curve.at(grid[k]));
        }
        cold.ifPresent(slope -> right[grid.length] = bind(matrix[grid.length], COLDEST, slope));
        hot.ifPresent(slope -> right[grid.length + 1] = bind(matrix[grid.length + 1], HOTTEST, slope));
        double[] c = new QRDecomposition(MatrixUtils.createRealMatrix(matrix))
                .getSolver()
                .solve(MatrixUtils.createRealVector(right))
                .toArray();
        // x reaches 3.2, so every second power needs one more decimal.
        int decimals = cold.isPresent() ? 6 : 4;
        return new LogFit(IntStream.rangeClosed(0, degree)
                .mapToObj(n -> new BigDecimal(c[n])
                        .setScale(decimals + (n + 1) / 2, RoundingMode.HALF_EVEN)
                        .doubleValue())
                .toList());
    }

    private static double bind(double[] row, double t, double slope) {
        Arrays.setAll(row, n -> BINDING * n * StrictMath.pow(x(t), n - 1));
        return BINDING * slope;
    }

    private static double x(double temperature) {
        return StrictMath.log(temperature / T0);
    }
}
