package org.hotgas.tests;

import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.hotgas.api.Gas;
import org.hotgas.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Thermodynamic data beyond their range: identities, and equilibria from NASA's database. */
class BeyondTheRowsTest {
    /** Its cp is R at 2795 K, and falls on. */
    private static final String TURNING = "3.5 2e-3 -1.0357e-6 0 0 0 0";

    @TempDir
    Path folder;

    private static String species(String name, String element, String form, String limits, String row) {
        return "<species name='" + name + "' elements='" + element + ":2' molar-mass='28 g/mol'><set for='thermo'"
                + " form='" + form + "' source='a test' from='300 K' to='2000 K'><row " + limits + ">" + row
                + "</row></set></species>";
    }

    @ParameterizedTest
    @CsvSource({"nasa7," + TURNING, "nasa9,2e4 -100 3.5 2e-3 -1e-6 0 0 500 3", "shomate,26 8 -2 0.2 0.04 -8 220"})
    void cpIsConstantBeyondTheRowsAndTheStateIsContinuous(String form, String row) throws IOException {
        Gas gas = Potentials.gas(folder, species("A", "N", form, "from='300 K' to='2000 K'", row));
        for (double[] t : new double[][] {{300, 40}, {2000, 50_000}}) {
            Table at = Potentials.at(gas, "cp,h,s", t);
            double cp = at.get("cp")[0];
            assertClose(cp, at.get("cp")[1], 1e-12, "cp");
            assertClose(cp * (t[1] - t[0]), at.get("h")[1] - at.get("h")[0], 1e-10, "h");
            assertClose(cp * Math.log(t[1] / t[0]), at.get("s")[1] - at.get("s")[0], 1e-10, "s");
            assertEquals(List.of("ok", "extrapolated"), at.statuses());
            Table found = at.put("p", 101_325).evaluate(gas, "p,h", "T");
            assertClose(t[1], found.get("T")[1], 1e-10, "T from h");
        }
    }

    @Test
    void aRowWithNoLimitsGoesOnAndEndsASearchOnlyWhereItsSpeciesIs() throws IOException {
        Gas gas = Potentials.gas(folder, Potentials.species("A"), species("B", "O", "nasa7", "", TURNING));
        double cpOverR = Potentials.value(gas, "species_cp_B", 2500) / (8.31446261815324 / 0.028);
        assertClose(3.5 + 5 - 1.0357 * 6.25, cpOverR, 1e-9, "the polynomial itself");
        Table states = new Table(3).put("p", 1e5).put("h", 2e7, 2e7, 2e6).put("Y_A", 1, 0.5, 0.5);
        states.put("Y_B", 0, 0.5, 0.5);
        for (Table found : List.of(states.evaluate(gas, "p,h,Y", "T"), states.equilibrate(gas, "p,h,Y", "T"))) {
            assertClose(2e7 * 0.028 / 3.5 / 8.31446261815324, found.get("T")[0], 1e-10, "without B");
            assertEquals(Status.NO_SOLUTION.bit(), found.status[1]);
            assertFalse(Status.failed(found.status[2]));
        }
    }

    @Test
    void ozoneDoesNotTakeOverHotOxygen() {
        Table hot = new Table(1).put("T", 18_000).put("p", 101_325).put("X_O2", 1);
        Table found = hot.equilibrate(NasaDatabase.ofElements("O,E"), "T,p,X", "X_e-,h");
        assertClose(0.4545, found.get("X_e-")[0], 1e-4, "X_e-");
        assertClose(131.55e6, found.get("h")[0], 1e-4, "h");
        assertEquals(List.of("ok"), found.statuses());
    }

    @Test
    void allOfNasasAirMeetsItsElevenSpeciesFromEveryPairOfInputs() {
        Gas all = NasaDatabase.ofElements("N,O,E");
        Gas eleven = NasaDatabase.ofSpecies("N2,O2,N,O,NO,N2+,O2+,N+,O+,NO+,e-");
        SplittableRandom random = new SplittableRandom(16);
        Table air = new Table(600).put("X_N2", 0.79).put("X_O2", 0.21);
        air.put("T", c -> c == 0 ? 15_000 : random.nextDouble(200, 20_000));
        air.put("p", c -> c == 0 ? 101_325 : Math.pow(10, random.nextDouble(0, 7)));
        Table full = air.equilibrate(all, "T,p,X", "T,rho,e,h,s");
        Table few = air.equilibrate(eleven, "T,p,X", "h");
        assertClose(114.9e6, full.get("h")[0], 5e-4, "h at 15,000 K");
        for (int c = 0; c < air.cells; c++) {
            // From 0 K, since h itself is zero near 298 K.
            assertClose(few.get("h")[c] + 3e5, full.get("h")[c] + 3e5, 0.01, "h at " + air.get("T")[c]);
        }
        for (String pair : List.of("p,e", "p,h", "p,s", "p,rho", "rho,T", "rho,e", "rho,h", "rho,s")) {
            Table found = air.and(full).equilibrate(all, pair + ",X", "T");
            for (int c = 0; c < air.cells; c++) {
                assertClose(air.get("T")[c], found.get("T")[c], 1e-6, pair);
            }
        }
        assertClose(
                11_730,
                air.put("p", 101_325)
                        .put("h", 60e6)
                        .equilibrate(all, "p,h,X", "T")
                        .get("T")[0],
                5e-4,
                "T");
    }

    @Test
    void aReactantFeedsAnEquilibriumAndIsNeverAProduct() {
        Gas gas = NasaDatabase.ofSpecies("H2O,H2,O2,OH,H,O,N2,NO,Ar,CO2,CO,Air,Jet-A(g)");
        Table flame =
                new Table(1).put("p", 1e5).put("h", 0).put("X_Air", 0.70414).put("X_H2", 0.29586);
        Table burnt = flame.equilibrate(gas, "p,h,X", "T,X_Air");
        assertEquals(2381, burnt.get("T")[0], 0.5);
        assertEquals(0, burnt.get("X_Air")[0]);

        SplittableRandom random = new SplittableRandom(3);
        Table fuel = new Table(300).put("X_Jet-A(g)", c -> random.nextDouble(0.02));
        fuel.put("X_Air", c -> 1 - fuel.get("X_Jet-A(g)")[c]);
        fuel.put("T", c -> random.nextDouble(200, 6000)).put("p", c -> Math.pow(10, random.nextDouble(0, 7)));
        Table states = fuel.equilibrate(gas, "T,p,X", "s,h,X_Air,X_Jet-A(g),cp_eq");
        for (String pair : List.of("p,h,X", "p,s,X")) {
            Table found = states.and(fuel).equilibrate(gas, pair, "T");
            for (int c = 0; c < fuel.cells; c++) {
                assertEquals(0, states.get("X_Air")[c] + states.get("X_Jet-A(g)")[c]);
                assertTrue(states.get("cp_eq")[c] > 0);
                assertClose(fuel.get("T")[c], found.get("T")[c], 1e-6, pair);
            }
        }
    }

    @Test
    void aReactantWhoseElementsHaveNoProductHasNoEquilibrium() {
        Table air = new Table(1).put("T", 1000).put("p", 1e5).put("X_Air", 1);
        assertEquals(
                List.of("no-solution"),
                air.equilibrate(NasaDatabase.ofSpecies("N2,O2,Air"), "T,p,X", "h")
                        .statuses());
    }
}
