package org.hotgas.flow.internal;

import java.util.Optional;
import org.hotgas.api.HotGasException;

/** Follows a stiff system from 0, choosing the length of each step. For one thread. */
final class Integrator {
    private static final int MOST_REJECTIONS = 100;

    /**
     * A step gets nowhere if it is below this share of the way so far, and changes no unknown by {@link #LEAST_CHANGE}
     * of its allowed error. The first alone is no stall: an explosion after a long delay is briefer than the rounding
     * of its time.
     */
    private static final double SHORTEST = 1e-13;

    private static final double LEAST_CHANGE = 0.01;

    private final Ode ode;
    private final double tolerance;
    private final double longest;
    private double[] y;
    private Optional<RadauStep> next = Optional.empty();
    private double at;
    private double h;

    Integrator(Ode ode, double[] start, double tolerance, double longest) {
        this.ode = ode;
        this.tolerance = tolerance;
        this.longest = longest;
        y = start;
        h = longest / 1000;
    }

    double at() {
        return at;
    }

    double[] y() {
        return y;
    }

    /**
     * Takes one step, which ends at the limit or before it.
     *
     * @throws HotGasException if no step is short enough, with the reason
     */
    void advance(double limit) {
        RadauStep step = next.orElseGet(() -> new RadauStep(ode, y, tolerance));
        String obstacle =
                "the steps that meet the tolerance have become too short; look for a jump in the case's rates near this state";
        for (int rejections = 0; rejections < MOST_REJECTIONS; rejections++) {
            while (step.outruns(h)) {
                h /= 2;
            }
            if (rejections > 0 && h <= SHORTEST * at && h * step.speed() < LEAST_CHANGE) {
                break;
            }
            boolean arrives = at + 1.01 * h >= limit;
            double length = arrives ? limit - at : h;
            double factor = 0.25;
            try {
                Optional<RadauStep.Result> result = step.take(length);
                double error = result.map(RadauStep.Result::error).orElse(Double.NaN);
                if (!Double.isNaN(error)) {
                    factor = Math.max(0.1, Math.min(rejections == 0 ? 3 : 1, 0.85 / Math.pow(error, 0.25)));
                }
                if (error <= 1) {
                    double[] reached = result.orElseThrow().y();
                    // This throws at a point from which no step could start, which is no place to stop.
                    RadauStep onward = new RadauStep(ode, reached, tolerance);
                    // A mode may have begun to grow within the step.
                    if (!onward.outruns(length / 2)) {
                        next = Optional.of(onward);
                        y = reached;
                        at = arrives ? limit : at + length;
                        h = Math.min(longest, Math.max(factor * length, arrives ? h : 0));
                        return;
                    }
                    factor = 0.25;
                }
            } catch (HotGasException e) {
                obstacle = String.valueOf(e.getMessage());
                factor = 0.25;
            }
            h = factor * length;
        }
        throw new HotGasException(obstacle);
    }
}
