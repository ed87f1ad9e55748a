package org.hotgas.tests;

import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Constants.ELEMENTARY_CHARGE;
import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hotgas.api.Backend;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.tests.validation.Comparison;
import org.hotgas.tests.validation.Comparisons;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The conductivities of electrons, against the classical limits and another program. */
@Tag(Comparisons.TAG)
class ElectronTransportTest {
    @RegisterExtension
    static final Comparisons COMPARED = new Comparisons();

    private static final String SIGMA = "electrical_conductivity";
    private static final String HEAT = "conductivity_ve";
    private static final double T = 20_000;
    private static final double ELECTRON_MASS = 9.1093837e-31;
    /** e^2/(4 pi eps0 k T), m. */
    private static final double B = 1.67100947e-5 / T;

    /** n_e tau_e ln Lambda, with Braginskii's collision time among as many singly charged ions as electrons. */
    private static final double COLLISION_TIME =
            3 * Math.sqrt(ELECTRON_MASS / (2 * Math.PI * BOLTZMANN * T)) / (4 * B * B);

    private static final double SIGMA_UNIT = ELEMENTARY_CHARGE * ELEMENTARY_CHARGE * COLLISION_TIME / ELECTRON_MASS;
    private static final double HEAT_UNIT = BOLTZMANN * BOLTZMANN * T * COLLISION_TIME / ELECTRON_MASS;

    private static Gas debye(String name, int terms) {
        return Gases.of(name, "coulomb=debye", "electrons=" + terms);
    }

    /** Electrons of these densities, with so many particles of another species for each. */
    private static Table plasma(Gas gas, String other, double ratio, double... electrons) {
        return new Table(electrons.length)
                .put("T", T)
                .put("p", c -> electrons[c] * (1 + ratio) * BOLTZMANN * T)
                .put("X_e-", 1 / (1 + ratio))
                .put("X_" + other, ratio / (1 + ratio))
                .evaluate(gas, "T,p,X", SIGMA + "," + HEAT);
    }

    /** Validation: Spitzer and Haerm's 0.5816 of the Lorentz value, and their 3.20 for heat at zero current. */
    @Test
    void hydrogenMeetsSpitzer() {
        double n = 1e20;
        double spitzer = 0.5816 * 32 / (3 * Math.PI) * SIGMA_UNIT;
        double yosLogarithm = Math.log(9 / (4 * Math.PI * B * B * B * n) + 16 / (B * B * Math.cbrt(n * n))) / 2;
        Table yos = plasma(Gases.of("yos-hydrogen"), "H+", 1, n);
        COMPARED.row("Spitzer, with Yos's ln Λ: σ of hydrogen, `coulomb=yos`", 0.01)
                .check(T, spitzer / yosLogarithm, yos.get(SIGMA)[0], "H+");
        double logarithm = Math.log(3 / Math.sqrt(8 * Math.PI * B * n) / B);
        Table debye = plasma(debye("yos-hydrogen", 3), "H+", 1, n);
        COMPARED.row("Spitzer, with Λ = 3 λ_D/b: σ of hydrogen", 0.05)
                .check(T, spitzer / logarithm, debye.get(SIGMA)[0], "H+");
        // Spitzer and Haerm drop terms of the order 1/ln Lambda, which is 0.13 here.
        COMPARED.row("Spitzer and Härm: λ_e of hydrogen", 0.13)
                .check(T, 3.20 * HEAT_UNIT / logarithm, debye.get(HEAT)[0], "H+");
    }

    /**
     * Validation: Braginskii's table 2 is the third approximation for a large ln Lambda, with Z = 1, Z = 2 and, last,
     * the Lorentz gas. The slope of a resistance in ln Lambda is free of terms in 1/ln Lambda; those in its square are
     * below 0.3 %. For Z = 2 the table has the resistivity 0.4408, where its own matrix gives 0.4309, and the exact
     * value of Epperlein and Haines is 0.4295.
     */
    @ParameterizedTest
    @CsvSource({
        "yos-hydrogen, H+, 1, 1, 0.5129, 3.1616",
        "yos-nitrogen, N++, 2, 0.5, 0.4309, 4.890",
        "yos-hydrogen, H+, 1, 1e5, 0.2949, 12.471"
    })
    void theThirdOrderTendsToBraginskiis(String gas, String ion, int charge, double ions, double alpha, double gamma) {
        Table thin = plasma(debye(gas, 3), ion, ions, 1e2, 1e4);
        double step = Math.log(10) * charge * charge * ions;
        double[] sigma = thin.get(SIGMA);
        double[] heat = thin.get(HEAT);
        Comparison row = COMPARED.row("Braginskii: σ and λ_e at a large ln Λ, for Z = 1, 2 and the Lorentz gas", 3e-3);
        row.check(T, alpha, SIGMA_UNIT * (1 / sigma[0] - 1 / sigma[1]) / step, "alpha of " + ions + " " + ion);
        row.check(T, 1 / gamma, HEAT_UNIT * (1 / heat[0] - 1 / heat[1]) / step, "gamma of " + ions + " " + ion);
    }

    /** Validation: Chapman and Cowling's approximations for a Lorentz gas of hard spheres, which tend to 1.132. */
    @ParameterizedTest
    @CsvSource({"2, 1.083", "3, 1.107"})
    void electronsAmongHardSpheres(int terms, double gain) {
        double first = plasma(debye("air11/1990", 1), "N", 1e12, 1e10).get(SIGMA)[0];
        double found = plasma(debye("air11/1990", terms), "N", 1e12, 1e10).get(SIGMA)[0] / first;
        COMPARED.row("Chapman and Cowling: σ among hard spheres, orders 2 and 3 over order 1", 5e-4)
                .check(T, gain, found, 1, "order " + terms);
    }

    /** Validation. Below 12,000 K the two programs' data for neutral species differ by more than the models do. */
    @Test
    void ionisedAirMeetsMutationpp() {
        List<Csv> rows = Csv.read("mutationpp-air-transport.csv");
        Table ours = new Table(rows.size())
                .put("T", c -> rows.get(c).number("T"))
                .put("p", c -> rows.get(c).number("p"))
                .put("X_N2", 0.79)
                .put("X_O2", 0.21)
                .equilibrate(debye("air11", 3), "T,p,X", "viscosity,conductivity_total," + SIGMA);
        for (int c = 0; c < rows.size(); c++) {
            Csv row = rows.get(c);
            boolean ionised = row.number("T") > 12_000;
            for (String id : List.of("viscosity", "conductivity_total", SIGMA)) {
                double tolerance = id.equals(SIGMA) ? ionised ? 0.03 : 0.08 : ionised ? 0.07 : 0.08;
                COMPARED.row("Mutation++: `" + id + "` of " + (ionised ? "ionised" : "cooler") + " `air11`", tolerance)
                        .check(row.number("T"), row.number(id), ours.get(id)[c], row.toString());
            }
        }
    }

    @Test
    void theOrderChangesOnlyTheElectronsPart() {
        Table cells = Table.random(Gases.of("air11"), 7, 60, 300, 30_000);
        String outputs = "conductivity,conductivity_tr,conductivity_ve,viscosity";
        for (String mixing : Gases.choices("mixing")) {
            Table first = cells.evaluate(Gases.of("air11", "coulomb=debye", "electrons=1", mixing), "T,p,Y", outputs);
            Gas gas = Gases.of("air11", "coulomb=debye", "electrons=3", mixing);
            Table third = cells.evaluate(gas, "T,p,Y", outputs);
            for (int c = 0; c < cells.cells; c++) {
                double parts = third.get("conductivity_tr")[c] + third.get(HEAT)[c];
                assertClose(parts, third.get("conductivity")[c], 1e-12, mixing);
                assertClose(first.get("conductivity_tr")[c], third.get("conductivity_tr")[c], 1e-12, mixing);
                assertClose(first.get("viscosity")[c], third.get("viscosity")[c], 1e-12, mixing);
            }
            assertClose(
                    plasma(debye("air11", 3), "N+", 1, 1e22).get(HEAT)[0],
                    plasma(gas, "N+", 1, 1e22).get(HEAT)[0],
                    0.01,
                    mixing);
        }
    }

    /** The two differ by terms in the ratio of the masses. */
    @Test
    void twoTermsAreTheElectronsPartOfTheFirstChapmanEnskogApproximation() {
        Gas whole = Gases.of("yos-hydrogen", "coulomb=debye", "electrons=1", "mixing=chapman-enskog");
        assertClose(
                plasma(whole, "H+", 1, 1e22).get(HEAT)[0],
                plasma(debye("yos-hydrogen", 2), "H+", 1, 1e22).get(HEAT)[0],
                5e-3,
                HEAT);
    }

    @Test
    void yossElectronConductivityDoesNotDependOnTheMixingRule() {
        for (String ion : List.of("N+", "N++")) {
            assertClose(
                    plasma(Gases.of("yos-nitrogen"), ion, 1, 1e22).get(HEAT)[0],
                    plasma(Gases.of("yos-nitrogen", "mixing=chapman-enskog"), ion, 1, 1e22)
                            .get(HEAT)[0],
                    5e-3,
                    ion);
        }
    }

    /** No property rises faster than T^3, so a larger change between neighbours is a jump. */
    @ParameterizedTest
    @ValueSource(strings = {"air11", "yos-air"})
    void theThirdOrderIsPositiveAndHasNoJumps(String name) {
        int count = 2001;
        double step = Math.log(30_000 / 200.0) / (count - 1);
        String outputs = "viscosity,conductivity," + SIGMA;
        Table cells = new Table(count).put("T", c -> 200 * Math.exp(c * step)).put("p", 1e3);
        cells.put("X_N2", 0.79).put("X_O2", 0.21);
        Table equilibrium = cells.equilibrate(debye(name, 3), "T,p,X", outputs);
        for (double ionised : new double[] {1e-8, 1e-3, 10}) {
            cells.put("X_NO", 0.1)
                    .put("X_N", 0.2)
                    .put("X_O", 0.2)
                    .put("X_N+", ionised)
                    .put("X_e-", ionised);
            Table shares = new Table(count);
            cells.ids().stream()
                    .filter(id -> id.startsWith("X_"))
                    .forEach(id -> shares.put(id, cells.get(id)[0] / (1.5 + 2 * ionised)));
            Table frozen = cells.and(shares).evaluate(debye(name, 3), "T,p,X", outputs);
            for (String id : frozen.ids()) {
                double[] v = frozen.get(id);
                for (int c = 1; c < count; c++) {
                    assertEquals(0, Math.log(v[c] / v[c - 1]), 3 * step, id + " at " + cells.get("T")[c]);
                    assertTrue(v[c] > 0 && equilibrium.get(id)[c] > 0, id + " at " + cells.get("T")[c]);
                }
            }
            frozen.assertSameBits(
                    cells.and(shares)
                            .evaluate(
                                    debye(name, 3),
                                    Table.request("T,p,X", outputs).on(Backend.VECTOR)),
                    name);
        }
    }

    @Test
    void aDensePlasmaIsFlaggedAndStaysPositive() {
        for (Gas gas : List.of(debye("yos-hydrogen", 3), Gases.of("yos-hydrogen"))) {
            Table dense = plasma(gas, "H+", 1, 1e24, 1e28, 1e30);
            assertEquals(List.of("ok", "extrapolated", "extrapolated"), dense.statuses());
            assertTrue(dense.get(SIGMA)[2] > 0 && dense.get(HEAT)[2] > 0);
        }
    }

    @ParameterizedTest
    @CsvSource({"air11/1990, 2, gupta", "yos-air, 3, yos"})
    void effectiveCrossSectionsRefuseAHigherOrder(String gas, int terms, String coulomb) {
        String message = assertThrows(HotGasException.class, () -> Gases.of(gas, "electrons=" + terms))
                .getMessage();
        assertTrue(message.contains("with coulomb=" + coulomb + ", whose cross sections already hold"), message);
    }
}
