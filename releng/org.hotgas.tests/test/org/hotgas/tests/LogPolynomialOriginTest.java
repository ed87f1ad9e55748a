package org.hotgas.tests;

import static org.hotgas.tests.Gases.HOT_GAS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.junit.jupiter.api.Test;

/** The attribute {@code T0} of a {@code log-polynomial}. */
class LogPolynomialOriginTest {
    private static double[] q11(String origin, double a, double b, double c) {
        String text = "<case version='1'><species name='N' elements='N:1' molar-mass='14 g/mol'/><pair species='N N'>"
                + "<set for='omega11' form='log-polynomial' unit='m2' source='made up' from='300 K' to='9000 K' "
                + origin + "><row from='300 K' to='9000 K'>" + a + " " + b + " " + c + "</row></set></pair></case>";
        Gas gas = HOT_GAS.compile(HOT_GAS.read(Path.of("case.xml"), text.getBytes(StandardCharsets.UTF_8)));
        return new Table(4)
                .put("T", 50, 1000, 9000, 50_000)
                .put("p", 1e5)
                .put("X_N", 1)
                .evaluate(gas, "T,p,X", "omega11")
                .get("omega11_N_N");
    }

    /** Identity, within the row and where the power law continues it. */
    @Test
    void itShiftsThePolynomial() {
        double x = Math.log(2000);
        assertArrayEquals(
                q11("", 0.03, -0.2 - 0.06 * x, 0.2 * x + 0.03 * x * x), q11("T0='2000 K'", 0.03, -0.2, 0), 1e-12);
    }

    @Test
    void itIsAboveZero() {
        String message = assertThrows(HotGasException.class, () -> q11("T0='0 K'", 0, 0, 0))
                .getMessage();
        assertTrue(message.contains("T0 must be above 0 K"), message);
    }
}
