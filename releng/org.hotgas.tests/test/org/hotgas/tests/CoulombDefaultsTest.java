package org.hotgas.tests;

import static org.hotgas.tests.Table.assertClose;
import static org.hotgas.tests.TransportCases.NO_SETS;
import static org.hotgas.tests.TransportCases.at;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hotgas.api.Gas;
import org.hotgas.api.cases.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Identities: what charged pairs and electrons take in a case that chooses no model for them. */
class CoulombDefaultsTest {
    private static final String SMOOTH = "gupta-air11-smooth";
    private static final String PLASMA = "N:0.6 N+:0.2 e-:0.2";
    private static final String OUTPUTS = "viscosity,conductivity_total,electrical_conductivity,diffusion";

    @TempDir
    Path folder;

    private static void assertSame(Gas expected, Gas actual, String outputs) {
        Table wanted = at(expected, PLASMA, outputs, 12_000);
        Table got = at(actual, PLASMA, outputs, 12_000);
        assertEquals(List.of("ok"), got.statuses());
        wanted.ids().forEach(id -> assertClose(wanted.get(id)[0], got.get(id)[0], 1e-12, id));
    }

    @Test
    void pairsWithoutSetsTakeTheScreenedPotentialAndTheThirdOrder() throws IOException {
        StringBuilder bare = new StringBuilder("<remove species='NO+ O+ N2+ O2+'/>");
        for (String pair : List.of("N+ N+", "N+ e-", "e- e-")) {
            bare.append("<pair species='" + pair + "'>" + NO_SETS + "</pair>");
        }
        Case gasCase = Gases.HOT_GAS.read(TransportCases.write(folder, SMOOTH, bare.toString()));
        Gas gas = Gases.HOT_GAS.compile(gasCase);
        assertEquals(List.of(), gas.warnings());
        assertSame(
                Gases.HOT_GAS.compile(gasCase.withModel("coulomb", "debye").withModel("electrons", "3")), gas, OUTPUTS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"air11", "gupta-air11", "yos-nitrogen"})
    void debyeAloneHasTheThirdOrder(String name) {
        Gas gas = Gases.of(name, "coulomb=debye", "mixing=yos");
        assertEquals(List.of(), gas.warnings());
        assertSame(Gases.of(name, "coulomb=debye", "mixing=yos", "electrons=3"), gas, OUTPUTS);
        assertTrue(Gases.of(name, "coulomb=debye", "electrons=1")
                .warnings()
                .toString()
                .contains("half"));
    }

    @ParameterizedTest
    @CsvSource({"air11/1990, gupta", "gupta-air11, gupta", "yos-nitrogen, yos"})
    void scaledCrossSectionsKeepTheFirstOrder(String name, String coulomb) {
        assertSame(Gases.of(name, "coulomb=" + coulomb, "electrons=1"), Gases.of(name), OUTPUTS);
    }

    @Test
    void besideAPairWithoutSetsTheOthersKeepTheirsAndElectronsAreNotCorrectedTwice() throws IOException {
        Gas gas =
                Gases.HOT_GAS.gas(TransportCases.write(folder, SMOOTH, "<pair species='O+ e-'>" + NO_SETS + "</pair>"));
        assertSame(Gases.of(SMOOTH), gas, "omega11_N+_e-,omega22_N+_N+,viscosity");
        assertSame(Gases.of(SMOOTH, "coulomb=debye"), gas, "omega11_O+_e-,electrical_conductivity");
        String heat = "conductivity_ve";
        // The rest is the excitation of N+, which diffuses by the pairs' own sets.
        assertClose(
                at(Gases.of(SMOOTH, "coulomb=debye"), PLASMA, heat, 12_000).get(heat)[0],
                at(gas, PLASMA, heat, 12_000).get(heat)[0],
                1e-4,
                heat);
    }

    @Test
    void aLackingPairOfIonsLeavesTheElectronsAlone() throws IOException {
        Gas gas =
                Gases.HOT_GAS.gas(TransportCases.write(folder, SMOOTH, "<pair species='O+ N+'>" + NO_SETS + "</pair>"));
        assertSame(Gases.of(SMOOTH), gas, "electrical_conductivity");
        assertSame(Gases.of(SMOOTH, "coulomb=debye"), gas, "omega22_O+_N+");
    }

    @Test
    void aSetThatACaseGivesToTwoChargedSpeciesOfAirIsUsed() throws IOException {
        String set = "<set for='omega22' form='constant' value='1e-17 m2' source='a guess' from='200 K' to='3e4 K'/>";
        Gas gas = Gases.HOT_GAS.gas(TransportCases.write(folder, "air11", "<pair species='N+ N+'>" + set + "</pair>"));
        assertEquals(1e-17, at(gas, PLASMA, "omega22_N+_N+", 12_000).get("omega22_N+_N+")[0], 1e-30);
        assertSame(Gases.of("air11", "coulomb=debye"), gas, "omega11_N+_N+,bstar_N+_N+,electrical_conductivity");
    }

    /** The tables of RP-1232 are fits of its eqs. 23 and 43, to four digits in the logarithm. */
    @Test
    void underGuptasModelPairsWithoutSetsTakeHisCrossSections() {
        String ids = "omega11_N+_e-,omega22_N+_e-,omega22_N+_N+,bstar_N+_N+";
        Table fits = at(Gases.of(SMOOTH), PLASMA, ids, 12_000);
        Table formulas = at(Gases.of("air11", "coulomb=gupta"), PLASMA, ids, 12_000);
        fits.ids().forEach(id -> assertClose(fits.get(id)[0], formulas.get(id)[0], 2e-3, id));
    }

    @Test
    void aCeaGasWithIonsHasTransportUntilItIonises() {
        Table states = new Table(2).put("T", 4000, 10_000).put("p", 1e5).put("X_N2", 1);
        String outputs = "viscosity,conductivity";
        Table neutral = states.equilibrate(TransportCases.cea("N2", "N"), "T,p,X", outputs);
        Table ionised = states.equilibrate(TransportCases.cea("N2", "N", "N+", "e-"), "T,p,X", outputs);
        assertEquals(List.of("ok", "extrapolated"), ionised.statuses());
        neutral.ids().forEach(id -> assertClose(neutral.get(id)[0], ionised.get(id)[0], 1e-4, id));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<use for='omega11' set='consistent'/>",
                "<set for='omega11' form='constant' value='10 angstrom2' source='a guess' from='200 K' to='3e4 K'/>"
            })
    void anotherQ11ForAnElectronIsNotMixedWithTheHigherIntegralsOfTheFirst(String choice) throws IOException {
        Table states = new Table(61).put("T", c -> 2000 + 100 * c).put("p", 1e5).put("X_N2", 1);
        StringBuilder without = new StringBuilder(choice);
        List.of(12, 13, 14, 15).forEach(ls -> without.append("<use for='omega" + ls + "' set='none'/>"));
        List<double[]> sigma = new ArrayList<>();
        for (String sets : List.of(choice, without.toString())) {
            Gas gas = Gases.HOT_GAS.gas(
                    TransportCases.write(folder, "air11", "<pair species='N2 e-'>" + sets + "</pair>"));
            Table got = states.equilibrate(gas, "T,p,X", "electrical_conductivity");
            assertEquals(List.of("ok"), got.statuses().stream().distinct().toList());
            sigma.add(got.get("electrical_conductivity"));
        }
        assertArrayEquals(sigma.get(1), sigma.get(0));
    }
}
