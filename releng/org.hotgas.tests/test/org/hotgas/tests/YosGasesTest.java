package org.hotgas.tests;

import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hotgas.api.Gas;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Yos's gases away from his tables: when cold, with other models, and with their other sets. */
class YosGasesTest {
    @ParameterizedTest
    @ValueSource(strings = {"yos-hydrogen", "yos-nitrogen", "yos-oxygen", "yos-air"})
    void everyMixingRuleGivesPositiveValuesAndFlagsTheColdOnes(String name) {
        Table states =
                new Table(6).put("T", 200, 999, 1000, 9000, 15_000, 30_000).put("p", 1e5);
        for (String mixing : Gases.choices("mixing")) {
            Table at = states.equilibrate(
                    Gases.of(name, mixing), "T,p", "viscosity,conductivity,conductivity_total,diffusion");
            String ionised = mixing.equals("mixing=wilke") ? "extrapolated" : "ok";
            // His air has no O++.
            String hottest = name.equals("yos-air") ? (ionised + "+incomplete").replace("ok+", "") : ionised;
            assertEquals(
                    List.of("extrapolated", "extrapolated", "ok", ionised, ionised, hottest), at.statuses(), mixing);
            at.ids().forEach(id -> assertTrue(Arrays.stream(at.get(id)).allMatch(v -> v > 0), mixing + " " + id));
        }
    }

    /** Yos prints A and B to two digits, and half a unit in A alone moves the integral by 8 % or more. */
    @ParameterizedTest
    @CsvSource({"yos-hydrogen, H, H+", "yos-nitrogen, N, N+", "yos-oxygen, O, O+", "yos-air, NO, NO+"})
    void theFormulaOfChargeExchangeCanBeChosenAndIsNearItsCurve(String name, String a, String b, @TempDir Path folder)
            throws IOException {
        String text = "<case version='1'><include gas='%s'/><pair species='%s %s'>".formatted(name, a, b)
                + "<use for='omega11' set='formula'/></pair></case>";
        Gas chosen = Gases.HOT_GAS.gas(
                Files.writeString(folder.resolve("formula.xml"), text).toString());
        String id = "omega11_" + a + "_" + b;
        Table states = new Table(30).put("T", c -> 1000.0 * (c + 1)).put("p", 1e5);
        double[] curve = states.evaluate(Gases.of(name), "T,p", id).get(id);
        double[] formula = states.evaluate(chosen, "T,p", id).get(id);
        for (int c = 0; c < states.cells; c++) {
            assertNotEquals(curve[c], formula[c]);
            assertClose(curve[c], formula[c], 0.06, id);
        }
    }
}
