package org.hotgas.tests;

import static org.hotgas.api.Property.ELECTRON_DENSITY;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.RADIATION;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.hotgas.api.State;
import org.hotgas.api.Status;
import org.junit.jupiter.api.Test;

/** Validation: Yos's continuum against Kramers's free-free power. */
class RadiationTest {
    private static State plasma(double t, Map<String, Double> x) {
        return Gases.of("allison-air").at(TEMPERATURE, t, PRESSURE, 1e5).withMoleFractions(x);
    }

    @Test
    void ionsGiveTwelveTimesTheFreeFreePower() {
        State state = plasma(14_000, Map.of("N++", 1.0, "e-", 2.0));
        double electrons = state.get(ELECTRON_DENSITY);
        assertClose(
                12 * 1.4255e-40 * Math.sqrt(14_000) * electrons * (electrons / 2) * 4,
                state.get(RADIATION),
                1e-4,
                "W/m3");
    }

    @Test
    void anAtomCountsAsASmallPartOfAnIon() {
        State state = plasma(12_000, Map.of("N", 150.0, "N+", 1.0, "e-", 1.0));
        assertClose(
                1.7107e-39 * Math.sqrt(12_000) * 2 * Math.pow(state.get(ELECTRON_DENSITY), 2),
                state.get(RADIATION),
                1e-4,
                "W/m3");
    }

    @Test
    void aCoolGasIsFlaggedAndOneWithNoElectronsIsDark() {
        assertEquals(
                Status.EXTRAPOLATED.bit(),
                plasma(9000, Map.of("N+", 1.0, "e-", 1.0)).status("radiation"));
        assertEquals(0, Gases.of("air5").at(TEMPERATURE, 12_000, PRESSURE, 1e5).get(RADIATION));
    }
}
