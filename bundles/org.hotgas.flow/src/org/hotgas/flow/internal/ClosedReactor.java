package org.hotgas.flow.internal;

import org.hotgas.api.Gas;
import org.hotgas.api.flow.GasState;
import org.hotgas.api.flow.Profile;
import org.hotgas.api.flow.Reactor;
import org.hotgas.api.flow.Span;
import org.osgi.service.component.annotations.Component;

/** A gas that relaxes in a vessel. */
@Component
public final class ClosedReactor implements Reactor {
    @Override
    public Profile relax(Gas gas, GasState start, Fixed fixed, Walls walls, Span times) {
        Vessel vessel = new Vessel(gas, start, fixed, walls);
        return new Relaxation(gas, start, vessel, () -> vessel.equilibrium(gas, start)).follow(times, "t", "s");
    }
}
