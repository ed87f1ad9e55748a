package org.hotgas.tests;

import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Constants.ELEMENTARY_CHARGE;
import static org.hotgas.api.Constants.VACUUM_PERMITTIVITY;
import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import org.hotgas.api.Gas;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Identities of equilibrium and rates with Debye-Hueckel ionisation potential depression. */
class DebyeLoweringTest {
    private final Gas argon = Gases.of("plasma-argon");

    private static Table states(double coldest) {
        SplittableRandom random = new SplittableRandom(17);
        return new Table(200)
                .put("T", c -> random.nextDouble(coldest, 30_000))
                .put("p", c -> Math.pow(10, random.nextDouble(3, 7)));
    }

    /** In K, for the sum of n z^2/T. */
    private static double depression(double sum) {
        double charge = ELEMENTARY_CHARGE * ELEMENTARY_CHARGE / VACUUM_PERMITTIVITY;
        double length = Math.sqrt(BOLTZMANN / (charge * sum));
        return charge / (4 * Math.PI * length * BOLTZMANN);
    }

    /** That of a case in a cell of a table of T, p and X; 0 if the case does not choose the model. */
    static double depression(Case gas, Table at, int c) {
        if (gas.models().stream()
                .noneMatch(
                        model -> model.slot().equals("lowering") && model.id().equals("debye"))) {
            return 0;
        }
        double squares = gas.species().stream()
                .mapToDouble(i -> i.charge() * i.charge() * at.get("X_" + i.name())[c])
                .sum();
        return depression(squares * at.get("p")[c] / (BOLTZMANN * Math.pow(at.get("T")[c], 2)));
    }

    @Test
    void eachSahaEquationHasItsPotentialDepressed() {
        Table states = states(4000);
        Table plain = states.equilibrate(Gases.of("plasma-argon", "lowering=none"), "T,p", "X");
        Table at = states.equilibrate(argon, "T,p", "X");
        for (int c = 0; c < states.cells; c++) {
            double t = states.get("T")[c];
            double first = depression(argon.definition(), states.and(at), c);
            for (int z = 0; z < 3; z++) {
                assertEquals((z + 1) * first / t, Math.log(saha(at, z, c) / saha(plain, z, c)), 1e-9);
            }
        }
    }

    private static double saha(Table x, int z, int c) {
        String parent = "X_Ar" + "+".repeat(z);
        return x.get(parent + "+")[c] * x.get("X_e-")[c] / x.get(parent)[c];
    }

    @ParameterizedTest
    @ValueSource(strings = {"plasma-air", "plasma-nitrogen", "plasma-oxygen", "plasma-argon", "plasma-hydrogen"})
    void theGasIsCompleteAndItsHeatCapacityIsTheSlopeOfItsEnthalpy(String name) {
        Gas gas = Gases.of(name);
        Table states = states(700);
        Table at = states.equilibrate(gas, "T,p", "cp_eq,d(h)/d(T)");
        assertEquals(List.of("ok"), at.statuses().stream().distinct().toList());
        double step = 1e-5;
        double[] above = enthalpy(gas, states, 1 + step);
        double[] below = enthalpy(gas, states, 1 - step);
        for (int c = 0; c < at.cells; c++) {
            assertClose((above[c] - below[c]) / (2 * step * states.get("T")[c]), at.get("cp_eq")[c], 1e-6, name);
            assertClose(at.get("cp_eq")[c], at.get("d(h)/d(T)")[c], 1e-10, name);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"plasma-air", "plasma-argon", "plasma-hydrogen"})
    void theIsentropicExponentIsThatOfAnAdiabaticCompression(String name) {
        Gas gas = Gases.of(name);
        Table at = states(700).equilibrate(gas, "T,p", "p,rho,e,gamma_eq");
        DoubleFunction<double[]> p = d -> new Table(at.cells)
                .put("rho", c -> at.get("rho")[c] * (1 + d))
                .put("e", c -> at.get("e")[c] + d * at.get("p")[c] / at.get("rho")[c])
                .equilibrate(gas, "rho,e", "p")
                .get("p");
        double[] denser = p.apply(1e-5);
        double[] thinner = p.apply(-1e-5);
        for (int c = 0; c < at.cells; c++) {
            assertClose((denser[c] - thinner[c]) / (2e-5 * at.get("p")[c]), at.get("gamma_eq")[c], 1e-6, name);
        }
    }

    private static double[] enthalpy(Gas gas, Table states, double factor) {
        return states.and(new Table(states.cells).put("T", c -> states.get("T")[c] * factor))
                .equilibrate(gas, "T,p", "h")
                .get("h");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plasma-argon", "air11"})
    void productionVanishesAtTheGasesOwnEquilibrium(String name) {
        Gas gas = Gases.of(name, "lowering=debye");
        Table states = states(6000);
        double[] own = states.equilibrate(gas, "T,p", "production_e-").get("production_e-");
        double[] elsewhere = states.and(states.equilibrate(Gases.of(name, "lowering=none"), "T,p", "Y"))
                .evaluate(gas, "T,p,Y", "production_e-")
                .get("production_e-");
        for (int c = 0; c < states.cells; c++) {
            assertTrue(elsewhere[c] > 0, "the depression ionises an ideal equilibrium further");
            assertEquals(0, own[c], 1e-7 * elsewhere[c]);
        }
    }

    @Test
    void electronsAndIonsScreenAtTheirOwnTemperatures() {
        Table cell = new Table(1)
                .put("T", 20_000)
                .put("Tv", 10_000)
                .put("p", 1e5)
                .put("X_Ar", 0.8)
                .put("X_Ar+", 0.1)
                .put("X_e-", 0.1);
        Table at = cell.evaluate(argon, "T,Tv,p,X", "keq,electron_density");
        Table plain = cell.evaluate(Gases.of("plasma-argon", "lowering=none"), "T,Tv,p,X", "keq");
        double first = depression(at.get("electron_density")[0] * (1.0 / 20_000 + 1.0 / 10_000));
        assertEquals(first / 20_000, Math.log(at.get("keq_1")[0] / plain.get("keq_1")[0]), 1e-10);
        assertEquals(first / 10_000, Math.log(at.get("keq_2")[0] / plain.get("keq_2")[0]), 1e-10);
    }

    @Test
    void aGasWithNoChargesHasSlopesOfItsRates() {
        Table cell = new Table(1).put("T", 15_000).put("rho_Ar", 0.01);
        Table at = cell.evaluate(argon, "T,partial_density", "d(production)/d(partial_density),d(production)/d(T)");
        assertTrue(Arrays.stream(at.status).noneMatch(Status::failed));
        at.ids().forEach(id -> assertTrue(Double.isFinite(at.get(id)[0]), id));
    }
}
