package org.hotgas.flow.internal;

import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.ENTHALPY;
import static org.hotgas.api.Property.PRESSURE;

import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.flow.GasState;
import org.hotgas.api.flow.ShockTube.Chemistry;

/**
 * The Rankine-Hugoniot relations for any gas. The unknown is the ratio r of the densities before and behind: mass,
 * momentum and energy give p and h from it, and the gas gives the density back. For one use.
 */
final class Jump {
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    /** Above the miss of any state. */
    private static final double FAILED = 100;

    /** A root this near a ratio that failed is only the edge of the gas's states. */
    private static final double EDGE = 1e-12;

    private final GasState before;
    private final DoubleUnaryOperator inflow;
    private final Chemistry chemistry;
    private final Probe ahead;
    private final Probe behind;

    /** The ratios at which the gas has no state. */
    private final NavigableSet<Double> failures = new TreeSet<>();

    /** Of a gas that enters the shock at a speed which may depend on r. */
    Jump(Gas gas, GasState before, DoubleUnaryOperator inflow, Chemistry chemistry) {
        this.before = before;
        this.inflow = inflow;
        this.chemistry = chemistry;
        ahead = Probe.of(gas, before, PRESSURE, ENTHALPY);
        behind = new Probe(gas, before, chemistry == Chemistry.EQUILIBRIUM, PRESSURE, ENTHALPY, List.of());
    }

    /**
     * The state behind the shock.
     *
     * @throws HotGasException if there is none
     */
    GasState behind() {
        double beyond = beyondTheRoot().orElseThrow(this::noRoot);
        double r = new BrentSolver(1e-15, 1e-15, 0).solve(1000, this::miss, 0, beyond);
        if (!failures.subSet(r - EDGE, r + EDGE).isEmpty()) {
            throw tooHot();
        }
        miss(r);
        return behind.state(behind.warnings().and(Warnings.of(before)).and(ahead.warnings()));
    }

    /**
     * The gas's ratio less r. A trial can ask for more enthalpy than any state has, though the root does not. Its miss
     * is then large and rises with the enthalpy, which leads the search back.
     */
    private double miss(double r) {
        double w = inflow.applyAsDouble(r);
        double gain = w * w * (1 - r * r) / 2;
        try {
            behind.at(ahead.get(PRESSURE) + before.rho() * w * w * (1 - r), ahead.get(ENTHALPY) + gain);
            return before.rho() / behind.get(DENSITY) - r;
        } catch (HotGasException e) {
            failures.add(r);
            return FAILED + gain;
        }
    }

    /**
     * A ratio at which the miss is negative. The miss is positive at 0 and convex, and its second root is no shock, so
     * this tries the ratios of strong shocks and then searches for its minimum.
     */
    private OptionalDouble beyondTheRoot() {
        for (double r = 0.1; r < GOLDEN; r *= 1.5) {
            if (miss(r) < 0) {
                return OptionalDouble.of(r);
            }
        }
        double low = 0;
        double high = 1;
        while (high - low > 1e-6) {
            double left = low + GOLDEN * (high - low);
            double right = high - GOLDEN * (high - low);
            double atLeft = miss(left);
            if (atLeft < 0) {
                return OptionalDouble.of(left);
            }
            if (atLeft < miss(right)) {
                high = right;
            } else {
                low = left;
            }
        }
        return OptionalDouble.empty();
    }

    private HotGasException noRoot() {
        if (!failures.isEmpty()) {
            return tooHot();
        }
        return new HotGasException(
                chemistry == Chemistry.EQUILIBRIUM
                        ? "no steady shock of this speed ends in equilibrium: the heat that the gas releases chokes the flow; give a speed above that of its Chapman-Jouguet detonation"
                        : "the shock is too weak to tell from a sound wave; give a higher speed");
    }

    private HotGasException tooHot() {
        return new HotGasException(
                "the case's data give no " + (chemistry == Chemistry.FROZEN ? "frozen" : "equilibrium")
                        + " state with the enthalpy behind the shock; give a lower speed, or data that reach higher temperatures");
    }
}
