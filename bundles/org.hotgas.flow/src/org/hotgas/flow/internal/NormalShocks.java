package org.hotgas.flow.internal;

import static org.hotgas.api.Property.SOUND_SPEED;

import java.util.function.Supplier;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.flow.GasState;
import org.hotgas.api.flow.Profile;
import org.hotgas.api.flow.ShockTube;
import org.hotgas.api.flow.Span;
import org.osgi.service.component.annotations.Component;

/**
 * Incident and reflected shocks, and the relaxation zone behind one.
 */
@Component
public final class NormalShocks implements ShockTube {
    @Override
    public Region incident(Gas gas, GasState upstream, double speed, Chemistry chemistry) {
        double sound = Probe.of(gas, upstream, SOUND_SPEED).get(SOUND_SPEED);
        if (!(speed > sound)) {
            throw new HotGasException(
                    "a speed of " + Text.of(speed) + " m/s is subsonic (Mach " + Text.of(speed / sound)
                            + "), so there is no shock; give one above the speed of sound ahead of it, "
                            + Text.of(sound) + " m/s");
        }
        GasState behind = new Jump(gas, upstream, r -> speed, chemistry).behind();
        return new Region(behind, speed * (1 - upstream.rho() / behind.rho()), speed);
    }

    @Override
    public Region reflected(Gas gas, Region incident, Chemistry chemistry) {
        GasState behind = new Jump(gas, incident.state(), r -> incident.u() / (1 - r), chemistry).behind();
        double r = incident.state().rho() / behind.rho();
        return new Region(behind, 0, incident.u() * r / (1 - r));
    }

    @Override
    public Profile zone(Gas gas, GasState upstream, double speed, Span distances) {
        GasState start = incident(gas, upstream, speed, Chemistry.FROZEN).state();
        Supplier<GasState> end =
                () -> incident(gas, upstream, speed, Chemistry.EQUILIBRIUM).state();
        return new Relaxation(gas, start, new SteadyStream(gas, start, upstream.rho() * speed), end)
                .follow(distances, "x", "m");
    }
}
