package org.hotgas.tests;

import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Constants.ELEMENTARY_CHARGE;
import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import org.hotgas.api.Gas;
import org.hotgas.api.Status;
import org.junit.jupiter.api.Test;

/** Identities of equilibrium with lowered ionisation energies. */
class LoweringTest {
    private final Gas ideal = Gases.of("allison-air");
    private final Gas lowered = Gases.of("allison-air", "lowering=unsold");

    /** From cold to doubly ionised, up to 100 atm. */
    private static Table states() {
        SplittableRandom random = new SplittableRandom(5);
        return new Table(300)
                .put("T", c -> c < 20 ? random.nextDouble(200, 3000) : random.nextDouble(3000, 30_000))
                .put("p", c -> Math.pow(10, random.nextDouble(0, 7)));
    }

    @Test
    void eachSahaEquationHasItsStepLowered() {
        Table states = states();
        Table plain = states.equilibrate(ideal, "T,p", "X");
        Table at = states.equilibrate(lowered, "T,p", "X,electron_density");
        List<String> stages = List.of("X_N", "X_N+", "X_N++");
        for (int c = 20; c < states.cells; c++) {
            for (int z = 1; z <= 2; z++) {
                double saha = at.get(stages.get(z))[c] * at.get("X_e-")[c] / at.get(stages.get(z - 1))[c];
                double before = plain.get(stages.get(z))[c] * plain.get("X_e-")[c] / plain.get(stages.get(z - 1))[c];
                double volts = 7e-9 * Math.cbrt(z * z * at.get("electron_density")[c]);
                assertEquals(
                        volts * ELEMENTARY_CHARGE / (BOLTZMANN * states.get("T")[c]), Math.log(saha / before), 1e-9);
            }
        }
    }

    @Test
    void otherInputsGiveTheStateBack() {
        Table states = states();
        Table all = states.and(states.equilibrate(lowered, "T,p", "rho,e,h,s"));
        for (String inputs : List.of("T,rho", "rho,e", "p,h", "p,s")) {
            Table back = all.equilibrate(lowered, inputs, "T,p");
            for (int c = 0; c < states.cells; c++) {
                assertClose(all.get("T")[c], back.get("T")[c], 1e-9, inputs);
                assertClose(all.get("p")[c], back.get("p")[c], 1e-9, inputs);
            }
        }
    }

    @Test
    void theDerivativesMatchDifferences() {
        Table states = states();
        Table at = states.and(states.equilibrate(lowered, "T,p", "rho,e,cp_eq,gamma_eq"));
        double step = 1e-5;
        DoubleFunction<double[]> h = d -> at.and(new Table(at.cells).put("T", c -> at.get("T")[c] * (1 + d)))
                .equilibrate(lowered, "T,p", "h")
                .get("h");
        DoubleFunction<double[]> p = d -> new Table(at.cells)
                .put("rho", c -> at.get("rho")[c] * (1 + d))
                .put("e", c -> at.get("e")[c] + d * at.get("p")[c] / at.get("rho")[c])
                .equilibrate(lowered, "rho,e", "p")
                .get("p");
        double[][] moved = {h.apply(step), h.apply(-step), p.apply(step), p.apply(-step)};
        for (int c = 0; c < at.cells; c++) {
            assertClose((moved[0][c] - moved[1][c]) / (2 * step * at.get("T")[c]), at.get("cp_eq")[c], 1e-5, "cp_eq");
            assertClose(
                    (moved[2][c] - moved[3][c]) / (2 * step * at.get("p")[c]), at.get("gamma_eq")[c], 1e-5, "gamma_eq");
        }
    }

    @Test
    void aGasTooDenseForTheModelIsFlagged() {
        Table cells = new Table(3).put("T", 14_400).put("p", 3e6, 3e9, 1e10);
        assertEquals(
                List.of("ok", "extrapolated", "extrapolated"),
                cells.equilibrate(lowered, "T,p", "rho").statuses());
        assertEquals(
                "extrapolated+undefined",
                cells.equilibrate(lowered, "T,p", "cp_eq").statuses().get(2));
    }

    @Test
    void theDensestStatesConverge() {
        Table states = EquilibriumSweepTest.states(lowered, 9, 3000);
        assertTrue(Arrays.stream(states.equilibrate(lowered, "T,p,X", "rho").status)
                .noneMatch(Status::failed));
    }
}
