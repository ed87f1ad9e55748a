package org.hotgas.estimator.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hotgas.api.HotGasException;
import org.junit.jupiter.api.Test;

class MeasurementsTest {
    @Test
    void sortsThePointsAndDropsAnExactRepeat() {
        Measurements points = Measurements.of(new double[] {500, 300, 400, 300}, new double[] {3e-5, 1e-5, 2e-5, 1e-5});
        assertArrayEquals(new double[] {300, 400, 500}, points.temperatures());
        assertArrayEquals(new double[] {1e-5, 2e-5, 3e-5}, points.viscosities());
    }

    @Test
    void namesTheCauseOfARefusal() {
        refused("repeated with two", new double[] {300, 300, 500}, 1e-5, 2e-5, 3e-5);
        refused("too few points", new double[] {300, 300, 500}, 1e-5, 1e-5, 3e-5);
        refused("unit may be forgotten", new double[] {300, 400, 500}, 18, 22, 26);
        refused("liquid", new double[] {300, 320, 340}, 8.5e-4, 5.8e-4, 4.2e-4);
        refused("impossible", new double[] {Double.NaN, 400, 500}, 1e-5, 2e-5, 3e-5);
        refused("one viscosity for each", new double[] {300, 400, 500}, 1e-5, 2e-5);
    }

    private static void refused(String cause, double[] temperatures, double... viscosities) {
        String message =
                String.valueOf(assertThrows(HotGasException.class, () -> Measurements.of(temperatures, viscosities)));
        assertTrue(message.contains(cause), message);
    }
}
