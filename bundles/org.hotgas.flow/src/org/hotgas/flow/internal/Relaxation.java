package org.hotgas.flow.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Status;
import org.hotgas.api.flow.GasState;
import org.hotgas.api.flow.Profile;
import org.hotgas.api.flow.Span;

/** Follows a gas through its surroundings, and collects its states. For one use. */
final class Relaxation {
    private static final int LEAST_STEPS = 100;
    private static final int MOST_STEPS = 200_000;
    private static final double EARLY = 1e-5;
    private static final int LASTING = Status.EXTRAPOLATED.bit() | Status.ESTIMATED.bit() | Status.INCOMPLETE.bit();

    private final RateEquations equations;
    private final Ode ode;
    private final Completeness completeness;
    private final GasState start;
    private Warnings history;

    /** The equilibrium is the one that the surroundings lead to. */
    Relaxation(Gas gas, GasState start, Surroundings surroundings, Supplier<GasState> equilibrium) {
        if (gas.definition().reactions().isEmpty() && start.Tv().isEmpty()) {
            throw new HotGasException(gas.definition().name()
                    + " has no reactions, so nothing relaxes at one temperature; give a Tv, or a case with reactions");
        }
        this.start = start;
        equations = new RateEquations(gas, start, surroundings);
        ode = new Depletion(equations, gas.definition());
        completeness = new Completeness(gas, start, equilibrium);
        history = Warnings.of(start).only(LASTING);
    }

    /** The name and the unit of the coordinate are for messages. */
    Profile follow(Span span, String name, String unit) {
        // A solver's state may have fractions slightly below zero.
        double[] first =
                Arrays.stream(Probe.unknowns(start)).map(y -> Math.max(0, y)).toArray();
        Integrator integrator = new Integrator(ode, first, span.tolerance(), span.end() / LEAST_STEPS);
        boolean everyStep = span.stations().isEmpty();
        List<Profile.Point> points = new ArrayList<>();
        Warnings warnings = Warnings.of(reach(integrator));
        // The start as it was given, and not as its energy gives it back.
        GasState state = new GasState(
                start.T(), start.Tv(), start.rho(), start.Y(), false, warnings.status(), warnings.causes());
        try {
            for (double station : everyStep ? List.of(span.end()) : span.stations()) {
                for (int steps = 0; integrator.at() < station; steps++) {
                    if (everyStep && (points.isEmpty() || isWorthARow(integrator, first, points, span))) {
                        points.add(new Profile.Point(integrator.at(), state));
                    }
                    if (steps == MOST_STEPS) {
                        throw new HotGasException(
                                "it has taken " + MOST_STEPS + " steps; loosen the tolerance, or stop sooner");
                    }
                    integrator.advance(station);
                    state = reach(integrator);
                }
                points.add(new Profile.Point(station, state));
            }
            return new Profile(points, Optional.empty());
        } catch (HotGasException e) {
            return new Profile(
                    points,
                    Optional.of("the integration stalled at " + name + " = " + Text.of(integrator.at()) + " " + unit
                            + ", T = " + Text.of(state.T()) + " K: " + e.getMessage()));
        }
    }

    /** No row is given to a step that is lost in the rounding of t, or to the first ones, which move only traces. */
    private boolean isWorthARow(Integrator integrator, double[] first, List<Profile.Point> points, Span span) {
        double[] floors = ode.floors();
        return integrator.at() > points.get(points.size() - 1).at()
                && (points.size() > 1
                        || integrator.at() >= EARLY * span.end()
                        || IntStream.range(0, first.length)
                                .anyMatch(i -> Math.abs(integrator.y()[i] - first[i]) > floors[i]));
    }

    /** A state rests on all the data that led to it. */
    private GasState reach(Integrator integrator) {
        GasState state = equations.state(integrator.y(), history);
        if (integrator.at() > 0 && !Status.INCOMPLETE.in(state.status())) {
            state = Warnings.of(state).and(completeness.of(state)).on(state);
        }
        history = Warnings.of(state).only(LASTING);
        return state;
    }
}
