package org.hotgas.api.flow;

import java.util.List;
import org.hotgas.api.HotGasException;

/**
 * How far to follow a gas, in s for a reactor and in m behind a shock, and how closely.
 *
 * @param stations where states are wanted, rising from 0 to the end; if empty, at 0 and at 100 or more
 *     of the steps
 * @param tolerance the relative error of one step, in Tv and in each species above a mole fraction of 1e-8. Every
 *     species above 1e-30 is held to 1e-3 or better in any case
 */
public record Span(double end, List<Double> stations, double tolerance) {
    /** The tolerance of {@link #to}. */
    public static final double DEFAULT_TOLERANCE = 1e-6;

    /** Checks the values. */
    public Span {
        stations = List.copyOf(stations);
        if (!(end > 0 && Double.isFinite(end))) {
            throw new HotGasException("the time or length to follow must be above zero, not " + end);
        }
        if (!(tolerance >= 1e-11 && tolerance <= 1e-2)) {
            throw new HotGasException("the tolerance must be from 1e-11 to 0.01, not " + tolerance);
        }
        double last = -1;
        for (double station : stations) {
            if (!(station >= 0 && station > last && station <= end)) {
                throw new HotGasException(
                        "the rows must rise from 0 to the end at " + end + ", and " + station + " does not");
            }
            last = station;
        }
    }

    /** A state for each step up to an end. */
    public static Span to(double end) {
        return new Span(end, List.of(), DEFAULT_TOLERANCE);
    }
}
