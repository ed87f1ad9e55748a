package org.hotgas.estimator.internal.fitting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/**
 * value (T/T0)^(3/2) (T0 + S)/(T + S).
 *
 * @param value at {@link #T0}
 * @param s K
 */
record SutherlandLaw(double value, double s) {
    /** K. */
    static final double T0 = 273.15;

    /** Of S/(S + T0). It stands for an S of 2.7e6 K, where the law is a power of T. */
    private static final double HIGHEST_SHARE = 0.9999;

    /** Least squares of ln(value), with S not negative. For a given S the factor is a mean, so S is searched for. */
    static SutherlandLaw fit(double[] t, double[] y) {
        double share = new BrentOptimizer(1e-12, 1e-14)
                .optimize(
                        new MaxEval(1000),
                        new UnivariateObjectiveFunction(trial -> scatter(logFactors(t, y, constant(trial)))),
                        GoalType.MINIMIZE,
                        new SearchInterval(0, HIGHEST_SHARE))
                .getPoint();
        double s = constant(share);
        return new SutherlandLaw(StrictMath.exp(mean(logFactors(t, y, s))), s);
    }

    private static double constant(double share) {
        return T0 * share / (1 - share);
    }

    private static double[] logFactors(double[] t, double[] y, double s) {
        return IntStream.range(0, t.length)
                .mapToDouble(i -> StrictMath.log(y[i] * StrictMath.pow(T0 / t[i], 1.5) * (t[i] + s) / (T0 + s)))
                .toArray();
    }

    private static double scatter(double[] values) {
        double mean = mean(values);
        return Arrays.stream(values).map(each -> (each - mean) * (each - mean)).sum();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).sum() / values.length;
    }
}
