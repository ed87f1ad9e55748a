package org.hotgas.estimator.internal;

import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.api.Property.VISCOSITY;
import static org.hotgas.estimator.internal.SpeciesCase.COLDEST;
import static org.hotgas.estimator.internal.SpeciesCase.HOTTEST;
import static org.hotgas.estimator.internal.Text.given;
import static org.hotgas.estimator.internal.Text.rounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hotgas.api.Batch;
import org.hotgas.api.Constants;
import org.hotgas.api.Estimate;
import org.hotgas.api.Estimator.Method;
import org.hotgas.api.Gas;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Provenance;

/**
 * Least squares in ln(viscosity). Sigma only scales the viscosity, so for each epsilon the best sigma is a mean, and
 * the search has one dimension. It starts with a scan: the slope of ln(viscosity) in ln T peaks near kT = epsilon, so a
 * shallow well and a deep one may both fit, and a descent would find one and miss the other.
 */
final class ViscosityFit {
    private static final String SOURCE = "Least squares through measured viscosities";
    private static final double TRIAL_SIGMA = 4e-10;
    private static final double TRIAL_EPSILON = 100;
    private static final double SHALLOWEST = 5;
    private static final double DEEPEST = 5000;
    private static final int SCAN_STEPS = 400;
    /** Smooth tables scatter less than this, but few viscosities are known better. */
    private static final double LEAST_SCATTER = 0.003;
    /** Epsilon is not fixed if values this many times apart fit within two standard deviations. */
    private static final double LOOSE = 2;

    private static final double POOR_FIT = 0.03;

    private final double molarMass;
    private final Measurements points;
    private final Batch batch;

    ViscosityFit(Function<Estimate, Gas> compiler, double molarMass, Measurements points) {
        this.molarMass = molarMass;
        this.points = points;
        Provenance trial = new Provenance(SOURCE, COLDEST * TRIAL_EPSILON, HOTTEST * TRIAL_EPSILON, true, "", "");
        batch = compiler.apply(new Estimate(Method.FIT, molarMass, TRIAL_SIGMA, TRIAL_EPSILON, trial, List.of()))
                .newBatch(points.count(), List.of(TEMPERATURE, PRESSURE), List.of(VISCOSITY));
        Arrays.fill(batch.input(PRESSURE), Constants.ATMOSPHERE);
    }

    Estimate estimate() {
        double[] wells = wells();
        double[] squares = Arrays.stream(wells).map(this::squares).toArray();
        double[] minima = minima(wells, squares);
        double epsilon = Arrays.stream(minima)
                .reduce((a, b) -> squares(b) < squares(a) ? b : a)
                .orElse(Double.NaN);
        double[] misses = logRatios(epsilon);
        double offset = mean(misses);
        double sigma = TRIAL_SIGMA * Math.exp(offset / 2);
        Plausibility.diameter(sigma, "the molar mass and the units of the table");
        double worst = Arrays.stream(misses)
                .map(miss -> Math.abs(Math.expm1(miss - offset)))
                .max()
                .orElseThrow();

        double least = squares(epsilon);
        double variance = Math.max(least / (points.count() - 2), LEAST_SCATTER * LEAST_SCATTER);
        DoubleSummaryStatistics fitting = DoubleStream.concat(Arrays.stream(wells), Arrays.stream(minima))
                .filter(well -> squares(well) <= least + 4 * variance)
                .summaryStatistics();
        boolean isFixed = fitting.getMax() < LOOSE * fitting.getMin()
                && fitting.getMin() > wells[0]
                && fitting.getMax() < wells[SCAN_STEPS];

        List<Problem> warnings = new ArrayList<>();
        double from = COLDEST * epsilon;
        double to = HOTTEST * epsilon;
        if (!isFixed) {
            warnings.add(Problem.warning(
                    Location.NONE,
                    "the points cannot fix epsilon: values of epsilon/k from " + rounded(fitting.getMin(), 2) + " to "
                            + rounded(fitting.getMax(), 2) + " K fit about as well. Viscosities beyond the points are"
                            + " flagged, and diffusion in a mixture is in doubt; add points over a wider range"));
            from = points.coldest();
            to = points.hottest();
        }
        if (worst > POOR_FIT) {
            warnings.add(Problem.warning(
                    Location.NONE,
                    "the best fit misses a point by " + rounded(100 * worst, 2) + " %; look for a wrong value, or"
                            + " fit a spline, which follows any table"));
        }
        Provenance provenance = new Provenance(
                SOURCE,
                from,
                to,
                true,
                "at most " + rounded(100 * worst, 2) + " % at the points; fits at 300-500 K have missed by "
                        + ExpectedError.FIT.text(),
                "method fit, from " + points.count() + " points at " + given(points.coldest()) + " to "
                        + given(points.hottest()) + " K");
        return new Estimate(Method.FIT, molarMass, sigma, epsilon, provenance, warnings);
    }

    /** Only wells that keep every point where the integrals are known: their continuation would fit by accident. */
    private double[] wells() {
        double shallowest = Math.max(SHALLOWEST, points.hottest() / HOTTEST);
        double deepest = Math.min(DEEPEST, points.coldest() / COLDEST);
        Plausibility.require(
                shallowest < deepest,
                "no epsilon puts points from " + given(points.coldest()) + " to " + given(points.hottest())
                        + " K within kT/epsilon = 0.3 to 100; leave out the coldest or the hottest");
        return IntStream.rangeClosed(0, SCAN_STEPS)
                .mapToDouble(k -> shallowest * Math.pow(deepest / shallowest, (double) k / SCAN_STEPS))
                .toArray();
    }

    /** Each dip of the scan, refined: the one that looks second best may be the deeper. */
    private double[] minima(double[] wells, double[] squares) {
        DoubleStream.Builder minima = DoubleStream.builder();
        for (int k = 0; k <= SCAN_STEPS; k++) {
            int below = Math.max(k - 1, 0);
            int above = Math.min(k + 1, SCAN_STEPS);
            if (squares[k] <= squares[below] && squares[k] <= squares[above]) {
                minima.add(new BrentOptimizer(1e-10, 1e-10)
                        .optimize(
                                new MaxEval(500),
                                new UnivariateObjectiveFunction(this::squares),
                                GoalType.MINIMIZE,
                                new SearchInterval(wells[below], wells[above]))
                        .getPoint());
            }
        }
        return minima.build().toArray();
    }

    /** The sum of squares at the best sigma for this epsilon/k. */
    private double squares(double epsilon) {
        double[] misses = logRatios(epsilon);
        double offset = mean(misses);
        return Arrays.stream(misses)
                .map(miss -> (miss - offset) * (miss - offset))
                .sum();
    }

    /**
     * ln(computed/measured) at the trial sigma. At equal kT/epsilon the viscosity goes as the root of epsilon, so one
     * compiled gas serves for every epsilon.
     */
    private double[] logRatios(double epsilon) {
        double scale = epsilon / TRIAL_EPSILON;
        Arrays.setAll(batch.input(TEMPERATURE), k -> points.temperatures()[k] / scale);
        batch.evaluate(points.count());
        double[] computed = batch.output(VISCOSITY);
        return IntStream.range(0, points.count())
                .mapToDouble(k -> Math.log(computed[k] * Math.sqrt(scale) / points.viscosities()[k]))
                .toArray();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }
}
