package org.hotgas.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.hotgas.api.Gas;
import org.hotgas.api.Status;
import org.hotgas.api.flow.GasState;
import org.hotgas.api.flow.Profile;
import org.hotgas.api.flow.ShockTube;
import org.hotgas.api.flow.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shocks against the perfect gas's relations, and their identities. */
class ShockTest {
    private static final ShockTube TUBE = ShockTube.load();

    /** The cp of air5 is constant below 300 K, so there it is a perfect gas. */
    @ParameterizedTest
    @ValueSource(doubles = {1.0001, 1.01, 1.25})
    void aWeakShockGivesThePerfectGasRelations(double M) {
        Gas gas = Gases.of("air5/1990");
        GasState ahead = Flows.at(gas, 210, 1e4);
        double g = ahead.get(gas, "gamma");
        double speed = M * ahead.get(gas, "sound_speed");
        double p21 = 1 + 2 * g / (g + 1) * (M * M - 1);
        double rho21 = (g + 1) * M * M / ((g - 1) * M * M + 2);
        for (ShockTube.Chemistry chemistry : ShockTube.Chemistry.values()) {
            ShockTube.Region incident = TUBE.incident(gas, ahead, speed, chemistry);
            Flows.assertNear(1e4 * p21, incident.state().get(gas, "p"), 1e-9, "p2");
            Flows.assertNear(210 * p21 / rho21, incident.state().T(), 1e-9, "T2");
            Flows.assertNear(speed * (1 - 1 / rho21), incident.u(), 1e-5, "u2");
            double p52 = ((3 * g - 1) * p21 - (g - 1)) / ((g - 1) * p21 + g + 1);
            Flows.assertNear(
                    1e4 * p21 * p52,
                    TUBE.reflected(gas, incident, chemistry).state().get(gas, "p"),
                    1e-9,
                    "p5");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"air11", "allison-mars"})
    void jumpsKeepTheirFluxes(String name) {
        Gas gas = Gases.of(name);
        Random random = new Random(6);
        for (int run = 0; run < 20; run++) {
            ShockTube.Chemistry chemistry = ShockTube.Chemistry.values()[run % 2];
            GasState ahead = Flows.at(gas, 300, Math.pow(10, 1 + 4 * random.nextDouble()));
            double speed = 400 + 8000 * random.nextDouble();
            ShockTube.Region incident = TUBE.incident(gas, ahead, speed, chemistry);
            assertFluxes(gas, ahead, speed, incident.state(), speed - incident.u());
            ShockTube.Region reflected = TUBE.reflected(gas, incident, chemistry);
            assertFluxes(
                    gas,
                    incident.state(),
                    reflected.waveSpeed() + incident.u(),
                    reflected.state(),
                    reflected.waveSpeed());
            assertTrue(reflected.state().T() > incident.state().T()
                    && incident.state().T() > 300);
        }
    }

    @ParameterizedTest
    @CsvSource({"air11,false", "air11,true", "park-air11,false", "park-air11,true", "park-air5,true"})
    void theZoneAt11KmPerSecondKeepsItsFluxesAndEndsAtTheEquilibriumJump(String name, boolean twoTemperatures) {
        Gas gas = Gases.of(name);
        GasState ahead = Flows.at(gas, 300, 13);
        // With neither molecules nor electrons to carry energy between its pools, park-air5 takes a kilometre.
        Profile zone = TUBE.zone(gas, twoTemperatures ? ahead.withTv(300) : ahead, 11000, Span.to(1e4));
        Flows.assertSameState(
                TUBE.incident(gas, ahead, 11000, ShockTube.Chemistry.EQUILIBRIUM)
                        .state(),
                Flows.end(zone));
        for (int k = 0; k < zone.points().size(); k += 5) {
            GasState state = zone.points().get(k).state();
            assertFluxes(gas, ahead, 11000, state, 11000 * ahead.rho() / state.rho());
            Flows.assertSameElements(gas, ahead, state);
        }
        assertTrue(Status.EXTRAPOLATED.in(Flows.end(zone).status()), "the gas has been above 30,000 K");
    }

    /** The length scale, which no balance checks: rho u dY/dx = production. */
    @Test
    void theZoneFollowsTheRates() {
        Gas gas = Gases.of("air5");
        GasState ahead = Flows.at(gas, 300, 100);
        List<Profile.Point> points = TUBE.zone(
                        gas, ahead, 5000, new Span(1.001e-3, List.of(0.999e-3, 1e-3, 1.001e-3), 1e-9))
                .points();
        double slope =
                (points.get(2).state().get(gas, "Y_O") - points.get(0).state().get(gas, "Y_O")) / 2e-6;
        Flows.assertNear(points.get(1).state().get(gas, "production_O"), ahead.rho() * 5000 * slope, 1e-5, "O");
    }

    private static void assertFluxes(Gas gas, GasState a, double ua, GasState b, double ub) {
        Flows.assertNear(a.rho() * ua, b.rho() * ub, 1e-9, "mass");
        Flows.assertNear(a.get(gas, "p") + a.rho() * ua * ua, b.get(gas, "p") + b.rho() * ub * ub, 1e-9, "momentum");
        assertEquals(a.get(gas, "h") + ua * ua / 2, b.get(gas, "h") + ub * ub / 2, 1e-9 * ua * ua, "energy");
    }
}
