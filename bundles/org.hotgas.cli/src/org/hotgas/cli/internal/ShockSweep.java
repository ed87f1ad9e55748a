package org.hotgas.cli.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hotgas.api.Cause;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Status;
import org.hotgas.api.flow.GasState;
import org.hotgas.api.flow.ShockTube;
import org.hotgas.api.flow.ShockTube.Chemistry;
import org.hotgas.api.flow.ShockTube.Region;
import org.hotgas.report.Rounded;

/** The regions of shocks of several speeds into one gas, computed as they are asked for. For one thread. */
final class ShockSweep {
    /** The regions of one shock, in order. */
    static final List<String> NAMES = List.of("upstream", "incident", "reflected");

    /** Frozen and equilibrium jumps that differ in T by no more than this share need no choice. */
    private static final double AGREEMENT = 0.02;

    private final ShockTube tube = ShockTube.load();
    private final Gas gas;
    private final GasState upstream;
    private final List<Double> speeds;
    private final boolean reflected;
    private final Chemistry chemistry;
    private int lastShock = -1;
    private List<Region> lastRegions = List.of();

    ShockSweep(Gas gas, GasState upstream, List<Double> speeds, boolean reflected, Chemistry chemistry) {
        this.gas = gas;
        this.upstream = upstream;
        this.speeds = speeds;
        this.reflected = reflected;
        this.chemistry = chemistry;
    }

    /** The regions of the shock with this index. One that cannot be computed has a state that failed. */
    List<Region> regions(int shock) {
        if (shock != lastShock) {
            lastRegions = regions(speeds.get(shock), chemistry);
            lastShock = shock;
        }
        return lastRegions;
    }

    private List<Region> regions(double speed, Chemistry kind) {
        Region incident = attempt(() -> tube.incident(gas, upstream, speed, kind), speed);
        List<Region> regions = new ArrayList<>(List.of(new Region(upstream, 0, 0), incident));
        if (reflected) {
            regions.add(
                    hasFailed(incident.state())
                            ? new Region(incident.state(), Double.NaN, Double.NaN)
                            : attempt(() -> tube.reflected(gas, incident, kind), Double.NaN));
        }
        return regions;
    }

    private static Region attempt(Supplier<Region> jump, double waveSpeed) {
        try {
            return jump.get();
        } catch (HotGasException e) {
            return new Region(FlowTable.failed(e), Double.NaN, waveSpeed);
        }
    }

    /**
     * Refuses the sweep if it matters whether a jump is frozen or in equilibrium. The fastest shocks are tried first,
     * as they differ most. If the two agree only for want of a species, that is noted.
     */
    void requireAgreement(Consumer<String> notes) {
        Optional<Cause> missing = Optional.empty();
        for (double speed : speeds.stream().sorted(Comparator.reverseOrder()).toList()) {
            List<Region> frozen = regions(speed, Chemistry.FROZEN);
            List<Region> settled = regions(speed, Chemistry.EQUILIBRIUM);
            List<String> comparisons = new ArrayList<>();
            boolean agree = true;
            for (int k = 1; k < frozen.size(); k++) {
                GasState a = frozen.get(k).state();
                GasState b = settled.get(k).state();
                agree &= Math.abs(a.T() - b.T()) <= AGREEMENT * b.T() || hasFailed(a) && hasFailed(b);
                comparisons.add("the " + NAMES.get(k) + " shock gives " + temperature(a) + " frozen and "
                        + temperature(b) + " in equilibrium");
                missing = missing.or(() -> b.causes().stream()
                        .filter(cause -> cause.status() == Status.INCOMPLETE)
                        .findFirst());
            }
            if (!agree) {
                throw new HotGasException(
                        "at " + Rounded.text(speed) + " m/s " + String.join(", and ", comparisons)
                                + "; give --equilibrium for the gas once it has reacted, or --frozen for the gas just behind the shock");
            }
        }
        missing.ifPresent(cause -> notes.accept("the jump is frozen, and its equilibrium is " + cause));
    }

    private static boolean hasFailed(GasState state) {
        return Status.failed(state.status());
    }

    private static String temperature(GasState state) {
        return hasFailed(state) ? "no state" : Math.round(state.T()) + " K";
    }
}
