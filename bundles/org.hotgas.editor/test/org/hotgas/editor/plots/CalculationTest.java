package org.hotgas.editor.plots;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Property;
import org.hotgas.editor.plots.Calculation.Input;
import org.hotgas.editor.plots.Calculation.Question;
import org.junit.jupiter.api.Test;

class CalculationTest {
    private static final Gas AIR = HotGas.load().gas("air5");

    private static Calculation ask(String t, String p, String x, boolean equilibrium) {
        return Calculation.of(
                AIR,
                new Question(
                        new Input(Property.TEMPERATURE, t),
                        new Input(Property.PRESSURE, p),
                        new Input(Property.MOLE_FRACTION, x),
                        equilibrium,
                        List.of("rho", "X")));
    }

    @Test
    void givesEveryStateOfTheGrid() {
        Calculation done = ask("3000:5000:1000", "1, 2 atm", "", true);
        double expected = AIR.at(Property.TEMPERATURE, 4000, Property.PRESSURE, 202_650)
                .atEquilibrium()
                .get("rho");
        assertEquals(expected, done.values().get(2)[4], 1e-12);
        assertEquals(
                expected,
                done.plot(Property.DENSITY)
                        .chart()
                        .orElseThrow()
                        .traces()
                        .get(1)
                        .y()[1],
                1e-12);
    }

    @Test
    void plotsAgainstTheInputThatVariesAtTheGivenComposition() {
        Calculation done = ask("1000", "1:3:1 bar", "O2:1", false);
        assertEquals("p [Pa]", done.heads().get(0));
        assertEquals(3e5 * 0.032 / 8314.46, done.values().get(2)[2], 1e-3);
    }

    @Test
    void leavesAFailedStateEmpty() {
        assertEquals(
                List.of("-5", "101325", "invalid-input", ""),
                List.of(ask("-5, 300", "1 atm", "", false).row(0)).subList(0, 4));
    }

    @Test
    void keepsTheOtherValuesOfAStateWithAnUndefinedOne() {
        Calculation done = Calculation.of(
                HotGas.load().gas("air11"),
                new Question(
                        new Input(Property.TEMPERATURE, "300, 400"),
                        new Input(Property.PRESSURE, "1 atm"),
                        new Input(Property.MOLE_FRACTION, ""),
                        false,
                        List.of("rho", "lewis")));
        assertEquals("undefined", done.row(0)[2]);
        assertEquals(1.172, Double.parseDouble(done.row(0)[3]), 1e-3);
        assertEquals("", done.row(0)[4]);
        assertTrue(done.plot(Property.DENSITY).chart().isPresent());
        assertTrue(done.plot(done.properties().get(1)).chart().isEmpty());
    }

    @Test
    void namesTheFieldThatIsWrong() {
        assertTrue(assertThrows(HotGasException.class, () -> ask("300", "1 kg", "", false))
                .getMessage()
                .startsWith("p: "));
        assertTrue(assertThrows(HotGasException.class, () -> ask("300", "1", "Xe:1", false))
                .getMessage()
                .startsWith("X: "));
        assertTrue(assertThrows(HotGasException.class, () -> ask("1:1e9:1", "1", "", false))
                .getMessage()
                .contains("longer steps"));
    }
}
