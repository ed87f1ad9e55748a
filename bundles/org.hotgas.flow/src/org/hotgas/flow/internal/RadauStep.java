package org.hotgas.flow.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Steps from one point by the three-stage Radau IIA method, which is L-stable and of order 5, with an error estimate of
 * order 3. Hairer and Wanner, Solving Ordinary Differential Equations II, section IV.8.
 *
 * <p>An ignition or an electron avalanche grows from a trace, and an L-stable method damps a growing mode that is fast
 * beside its step, with no sign of it in the estimate. So traces keep a relative error too, and {@link #outruns} tells
 * which steps are too long for a mode of any amplitude.
 */
final class RadauStep {
    /**
     * The end of a step.
     *
     * @param error the estimate, over what is allowed
     */
    record Result(double[] y, double error) {}

    private static final int MOST_ITERATIONS = 10;
    private static final double NEWTON_TOLERANCE = 0.01;

    /** The loosest relative error of any unknown, a trace included. */
    private static final double TRACE_TOLERANCE = 1e-3;

    /** The share of its floor below which a trace's error counts as absolute. */
    private static final double LEAST_TRACE = 1e-22;

    private static final double S6 = Math.sqrt(6);
    private static final RealMatrix A_INVERSE = MatrixUtils.inverse(matrix(new double[][] {
        {(88 - 7 * S6) / 360, (296 - 169 * S6) / 1800, (-2 + 3 * S6) / 225},
        {(296 + 169 * S6) / 1800, (88 + 7 * S6) / 360, (-2 - 3 * S6) / 225},
        {(16 - S6) / 36, (16 + S6) / 36, 1.0 / 9}
    }));
    private static final double[] ERROR_WEIGHTS = {-(13 + 7 * S6) / 3, (-13 + 7 * S6) / 3, -1.0 / 3};

    /** The eigenvectors that part the inverse of A into a real eigenvalue and a block for its complex pair. */
    private static final RealMatrix T = matrix(new double[][] {
        {0.09123239487089294, -0.1412552950209542, -0.030029194105147424},
        {0.241717932707107, 0.20412935229379994, 0.3829421127572619},
        {0.966048182615093, 1, 0}
    });

    private static final RealMatrix T_INVERSE = MatrixUtils.inverse(T);
    private static final RealMatrix BLOCKS = T_INVERSE.multiply(A_INVERSE).multiply(T);

    private final Ode ode;
    private final double[] y;
    private final double[] floors;
    private final Subspace space;
    private final double[] slope;
    private final double[][] jacobian;
    private final int n;

    RadauStep(Ode ode, double[] y, double tolerance) {
        this.ode = ode;
        this.y = y;
        floors = ode.floors();
        double[] scales = new double[y.length];
        Arrays.setAll(
                scales,
                i -> Math.min(tolerance * (y[i] + floors[i]), TRACE_TOLERANCE * (y[i] + LEAST_TRACE * floors[i])));
        space = new Subspace(ode.invariants(), scales);
        n = space.size();
        slope = space.restrict(ode.slope(y));
        jacobian = space.restrict(ode.jacobian(y));
    }

    /**
     * Whether a mode grows by more than a factor of e in this time: a real eigenvalue of J above 1/h turns the sign of
     * det(I - h J). An unknown that is zero and stays so takes no part, since nothing seeds its mode.
     */
    boolean outruns(double h) {
        double[] amounts = space.restrict(y);
        int[] present = IntStream.range(0, n)
                .filter(i -> amounts[i] != 0 || slope[i] != 0)
                .toArray();
        double[][] entries = new double[present.length][present.length];
        for (int i = 0; i < present.length; i++) {
            double[] row = jacobian[present[i]];
            Arrays.setAll(entries[i], j -> -h * row[present[j]]);
            entries[i][i] += 1;
        }
        return present.length > 0 && new LinearSystem(entries).hasNegativeDeterminant();
    }

    /** The fastest change of an unknown, in units of its allowed error. */
    double speed() {
        return norm(slope);
    }

    /** A step of this length; empty if Newton's method does not settle. */
    Optional<Result> take(double h) {
        if (n == 0) {
            return Optional.of(new Result(y, 0));
        }
        LinearSystem real = factor(h, 0, 1);
        LinearSystem complex = factor(h, 1, 2);
        if (real.isSingular() || complex.isSingular()) {
            return Optional.empty();
        }
        RealMatrix stages = new Array2DRowRealMatrix(3, n);
        double last = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[][] slopes = {slope, slope, slope};
            for (int s = 0; s < 3 && iteration > 0; s++) {
                slopes[s] = slopeAt(stages.getRow(s));
            }
            RealMatrix residual = T_INVERSE.multiply(
                    matrix(slopes).subtract(A_INVERSE.multiply(stages).scalarMultiply(1 / h)));
            double[] pair = complex.solve(
                    residual.getRowVector(1).append(residual.getRowVector(2)).toArray());
            RealMatrix change = T.multiply(matrix(new double[][] {
                real.solve(residual.getRow(0)), Arrays.copyOf(pair, n), Arrays.copyOfRange(pair, n, 2 * n)
            }));
            stages = stages.add(change);
            double size = change.getFrobeniusNorm() / Math.sqrt(3 * n);
            if (size < NEWTON_TOLERANCE) {
                return Optional.of(end(stages.getRow(2), error(stages, h, real)));
            }
            if (!(size < last)) {
                break;
            }
            last = size;
        }
        return Optional.empty();
    }

    /** Passing zero counts as error, and the unknown is put back there, or it could seed a negative growth. */
    private Result end(double[] change, double error) {
        double[] end = space.moved(y, change);
        double overshoot = 0;
        for (int i = 0; i < end.length; i++) {
            overshoot = Math.max(overshoot, -end[i] / (TRACE_TOLERANCE * LEAST_TRACE * floors[i]));
            end[i] = Math.max(0, end[i]);
        }
        return new Result(end, Math.max(error, overshoot));
    }

    private double error(RealMatrix stages, double h, LinearSystem real) {
        double[] defect = stages.preMultiply(ERROR_WEIGHTS);
        double[] sum = new double[n];
        Arrays.setAll(sum, i -> slope[i] + defect[i] / h);
        double[] error = real.solve(sum);
        if (norm(error) <= 1) {
            return norm(error);
        }
        // A stiff unknown that starts off its slow path inflates the first estimate, and not this one.
        double[] damped = slopeAt(error);
        Arrays.setAll(sum, i -> damped[i] + defect[i] / h);
        return norm(real.solve(sum));
    }

    private double[] slopeAt(double[] change) {
        return space.restrict(ode.slope(space.moved(y, change)));
    }

    /** Newton's matrix for one diagonal block of the transformed stages. */
    private LinearSystem factor(double h, int first, int count) {
        double[][] entries = new double[count * n][count * n];
        for (int a = 0; a < count; a++) {
            for (int i = 0; i < n; i++) {
                double[] row = entries[a * n + i];
                for (int j = 0; j < n; j++) {
                    row[a * n + j] = -jacobian[i][j];
                }
                for (int b = 0; b < count; b++) {
                    row[b * n + i] += BLOCKS.getEntry(first + a, first + b) / h;
                }
            }
        }
        return new LinearSystem(entries);
    }

    private static double norm(double[] values) {
        return new ArrayRealVector(values, false).getLInfNorm();
    }

    private static RealMatrix matrix(double[][] entries) {
        return new Array2DRowRealMatrix(entries, false);
    }
}
