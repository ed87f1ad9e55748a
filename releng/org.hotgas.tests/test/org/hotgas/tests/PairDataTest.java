package org.hotgas.tests;

import static org.hotgas.tests.Table.assertClose;
import static org.hotgas.tests.TransportCases.NO_SETS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What follows from the sets that a pair holds, and what stands in for those that it lacks. */
class PairDataTest {
    private static final String SIGMA = "electrical_conductivity";
    private static final String SOURCE = "source='made up' from='200 K' to='30000 K'";
    private static final String ESTIMATE = "<model slot='missing-pairs' id='estimate'/>";
    private static final String GUPTA = "<model slot='coulomb' id='gupta'/>";
    private static final String THIRD_ORDER = "<model slot='coulomb' id='debye'/><model slot='electrons' id='3'/>";

    @TempDir
    Path folder;

    private Gas gas(String base, String... parts) throws IOException {
        return Gases.HOT_GAS.gas(TransportCases.write(folder, base, String.join("\n", parts)));
    }

    private static String pair(String species, String... sets) {
        return "<pair species='" + species + "'>" + String.join("", sets) + "</pair>";
    }

    private static String constant(String kind, double value) {
        return "<set for='" + kind + "' form='log-polynomial' " + SOURCE
                + (kind.startsWith("omega") ? " unit='angstrom2'" : "") + "><row>" + Math.log(value) + "</row></set>";
    }

    /** Atomic nitrogen with so few electrons that they meet nothing else. */
    private static Table at(Gas gas, String outputs) {
        return new Table(1)
                .put("T", 8000)
                .put("p", 1e5)
                .put("X_N", 1)
                .put("X_e-", 1e-12)
                .evaluate(gas, "T,p,X", outputs);
    }

    private static double value(Gas gas, String id) {
        return at(gas, id).get(id)[0];
    }

    /**
     * Validation: for a cross section that goes as 1/speed, the first approximation is exact. It alone takes the
     * reduced mass, which makes 2e-5.
     */
    @Test
    void aMaxwellGasGainsNothingFromHigherTerms() throws IOException {
        double[] q = {5, 0, 0, 0, 0};
        for (int s = 1; s < q.length; s++) {
            q[s] = q[s - 1] * (1 - 0.5 / (s + 2));
        }
        String highest = constant("omega11", q[0]) + constant("omega14", q[3]) + constant("omega15", q[4]);
        String integrals = constant("omega12", q[1]) + constant("omega13", q[2]) + "<use for='bstar' set='none'/>";
        String ratios = constant("cstar", 5.0 / 6) + constant("bstar", 1.25);
        for (String lower : List.of(integrals, ratios)) {
            String sets = pair("e- N", highest, lower);
            assertClose(
                    value(gas("gupta-air11-smooth", sets), SIGMA),
                    value(gas("gupta-air11-smooth", THIRD_ORDER, sets), SIGMA),
                    3e-5,
                    lower);
            assertClose(1.25, value(gas("gupta-air11-smooth", sets), "bstar_N_e-"), 1e-12, lower);
        }
    }

    /** The ratios are those of electrons and N2 at 10,000 K, by Wright et al. (2005). */
    @Test
    void theConductivityStaysPositiveWhereEqualHigherIntegralsWouldBeImpossible() throws IOException {
        String ratios = constant("cstar", 0.95) + constant("bstar", 1.25);
        double first = value(gas("gupta-air11-smooth", pair("e- N", ratios)), SIGMA);
        double gain = value(gas("gupta-air11-smooth", THIRD_ORDER, pair("e- N", ratios)), SIGMA) / first;
        assertTrue(1 < gain && gain < 1.5, "gain " + gain);
        // Given as data, the same Q15 is not mended.
        Gas given = gas("gupta-air11-smooth", THIRD_ORDER, pair("e- N", ratios, constant("omega15", 5 * 0.875)));
        assertEquals(List.of("undefined"), at(given, SIGMA).statuses());
    }

    @Test
    void aStarGivesEitherIntegralFromTheOther() throws IOException {
        Gas gas = gas(
                "gupta-air11-smooth",
                pair(
                        "N2 O",
                        "<use for='omega22' set='none'/>",
                        constant("omega11", 20),
                        constant("astar", 1.2),
                        constant("omega33", 9)),
                pair("N2 N", "<use for='omega11' set='none'/>", constant("omega22", 24), constant("astar", 1.2)));
        assertClose(24e-20, value(gas, "omega22_N2_O"), 1e-12, "Q22");
        assertClose(20e-20, value(gas, "omega11_N2_N"), 1e-12, "Q11");
        assertEquals(List.of("ok"), at(gas, "viscosity").statuses());
    }

    @Test
    void aPairWithoutDataIsRefusedWithAWayOut() throws IOException {
        Gas gas = gas("gupta-air11-smooth", GUPTA, pair("N2 O", NO_SETS));
        String message =
                assertThrows(HotGasException.class, () -> at(gas, "viscosity")).getMessage();
        assertTrue(message.contains("of the pair N2 O") && message.contains("missing-pairs=estimate"), message);
    }

    /** Validation: each rule against the data that it replaces, within the factor that the manual states. */
    @ParameterizedTest
    @CsvSource({"N2 O, 1.11", "N2 O2, 1.11", "N O, 1.11", "N2 N+, 1.001", "N N+, 2", "O O+, 2", "N2 e-, 1.1", "O e-, 5"
    })
    void anEstimateIsNearTheDataAndIsFlagged(String species, double factor) throws IOException {
        Gas gas = gas("gupta-air11-smooth", GUPTA, ESTIMATE, pair(species, NO_SETS));
        for (String kind : List.of("omega11", "omega22", "bstar")) {
            String id = kind + "_" + species.replace(' ', '_');
            double ratio = value(gas, id) / value(Gases.of("gupta-air11-smooth"), id);
            assertEquals(0, Math.log(ratio), Math.log(factor), id);
            assertEquals(List.of("estimated"), at(gas, id).statuses(), id);
        }
        Table mixture = new Table(1).put("T", 8000).put("p", 1e5);
        gas.definition()
                .speciesNames()
                .forEach(name -> mixture.put("X_" + name, name.equals("e-") ? 5 / 15.0 : 1 / 15.0));
        assertEquals(
                List.of("estimated"),
                mixture.evaluate(gas, "T,p,X", "viscosity").statuses());
        assertEquals(List.of("ok"), at(gas, "cp,omega11_N2_NO").statuses());
    }

    @Test
    void aSpeciesViscosityTellsItsSize() throws IOException {
        Gas sized = gas("gupta-air11", ESTIMATE, pair("N2 N2", NO_SETS));
        // Table V is a fit to the viscosities of table IX's integrals.
        assertClose(value(Gases.of("gupta-air11"), "omega22_N2_N2"), value(sized, "omega22_N2_N2"), 0.01, "Q22");
    }

    @Test
    void yosRefusesAChargeThatHeDoesNotList() throws IOException {
        String ion = "<species name='N3' elements='N:1' charge='3' molar-mass='14.005 g/mol'/>";
        Gas yos = gas("yos-nitrogen", ion);
        String message = assertThrows(HotGasException.class, () -> at(yos, "omega11_N3_e-"))
                .getMessage();
        assertTrue(message.contains("N3 has 3; choose coulomb=debye"), message);
        Gas debye = gas("yos-nitrogen", THIRD_ORDER, ion);
        assertTrue(value(debye, "omega11_N3_e-") > 2 * value(debye, "omega11_N++_e-"));
    }

    @Test
    void guptasLogarithmIsRefusedUnderAnotherModel() throws IOException {
        Gas gas = gas(
                "gupta-air11-smooth",
                THIRD_ORDER,
                pair("N2 O", constant("omega11", 20).replace("unit=", "ln-lambda='times' unit=")));
        String message = assertThrows(HotGasException.class, () -> at(gas, "omega11_N2_O"))
                .getMessage();
        assertTrue(message.contains("ln-lambda is Gupta's Coulomb logarithm"), message);
    }
}
