package org.hotgas.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.hotgas.api.Gas;
import org.hotgas.api.Status;
import org.hotgas.api.flow.GasState;
import org.hotgas.api.flow.Heating;
import org.hotgas.api.flow.Profile;
import org.hotgas.api.flow.ShockTube;
import org.hotgas.api.flow.Span;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each planet's gas at an entry condition. */
class PlanetEntryTest {
    private static final ShockTube TUBE = ShockTube.load();

    @ParameterizedTest
    @CsvSource({
        "mars,6000,200,20",
        "johnston-mars,8000,150,10",
        "titan,6000,170,10",
        "giant,28000,160,30",
        "giant,47000,160,30",
        "kim-air11,11360,195,2",
        "air-carbon,11000,250,10"
    })
    void theRelaxationZoneEndsAtTheEquilibriumJump(String name, double speed, double t, double p) {
        Gas gas = Gases.of(name);
        GasState ahead = Flows.at(gas, t, p);
        GasState jump = TUBE.incident(gas, ahead, speed, ShockTube.Chemistry.EQUILIBRIUM)
                .state();
        assertFalse(Status.INCOMPLETE.in(jump.status()));
        for (GasState start : new GasState[] {ahead, ahead.withTv(t)}) {
            Profile zone = TUBE.zone(gas, start, speed, Span.to(1e4));
            Flows.assertSameState(jump, Flows.end(zone));
        }
    }

    /** Sutton and Graves's q = k sqrt(rho/R) V^3 is a correlation too, so this finds only a gross fault. */
    @ParameterizedTest
    @CsvSource({
        "mars,6000,200,20,1.9027e-4",
        "johnston-mars,6000,200,20,1.9027e-4",
        "titan,6000,170,10,1.7407e-4",
        "giant,20000,160,30,0.6556e-4",
        "kim-air11,7000,250,20,1.7415e-4",
        "air-carbon,7000,250,20,1.7415e-4"
    })
    void heatingIsNearSuttonAndGraves(String name, double speed, double t, double p, double k) {
        Gas gas = Gases.of(name);
        GasState stream = Flows.at(gas, t, p);
        double q = Heating.load()
                .at(gas, stream, speed, new Heating.Nose(1, 1000, true), 1)
                .heatFlux();
        Flows.assertNear(k * Math.sqrt(stream.rho()) * Math.pow(speed, 3), q, 0.25, name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mars", "johnston-mars", "titan", "giant", "kim-air11", "air-carbon"})
    void theCallsOfATwoTemperatureSolverExportToC(String name, @TempDir Path folder)
            throws IOException, InterruptedException {
        Tools.require("gcc");
        Gases.HOT_GAS.export(
                Gases.of(name),
                "c",
                Map.of("name", "gas", "calls", "state_2t,sources_2t,transport_2t"),
                folder,
                line -> {});
        Tools.run(folder, "sh", "-ec", "gcc -std=c99 -Wall -Werror -fsyntax-only gas_*_2t.c");
    }
}
