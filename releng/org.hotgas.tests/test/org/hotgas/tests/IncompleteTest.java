package org.hotgas.tests;

import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hotgas.api.Cause;
import org.hotgas.api.Gas;
import org.hotgas.api.State;
import org.hotgas.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The status {@code incomplete}, against the equilibria of gases that have the missing species. */
class IncompleteTest {
    /** From 1 Pa to 100 bar, at 80 temperatures each. */
    private static Table grid(double coldest, double hottest) {
        return new Table(80 * 15)
                .put("T", c -> coldest * Math.pow(hottest / coldest, c % 80 / 79.0))
                .put("p", c -> Math.pow(10, c / 80 / 2.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"air5", "air7", "air11"})
    void airIsIncompleteWhereItsEnthalpyIsWrongAndNotWhereNothingIsMissing(String name) {
        Gas gas = Gases.of(name);
        Gas whole = Gases.of("allison-air");
        Table states = grid(3000, 30_000).put("X_N2", 0.79).put("X_O2", 0.21);
        Table ours = states.equilibrate(gas, "T,p,X", "h");
        Table theirs = states.equilibrate(whole, "T,p,X", "h,X");
        double zero = whole.at(TEMPERATURE, 298.15, PRESSURE, 1e5)
                .withMoleFractions(Map.of("N2", 0.79, "O2", 0.21))
                .get("h");
        List<String> missing = new ArrayList<>(whole.definition().speciesNames());
        missing.removeAll(gas.definition().speciesNames());
        int wrong = 0;
        int complete = 0;
        for (int c = 0; c < states.cells; c++) {
            int cell = c;
            String where = states.get("T")[c] + " K, " + states.get("p")[c] + " Pa";
            if (Math.abs(ours.get("h")[c] / (theirs.get("h")[c] - zero) - 1) > 0.1) {
                wrong++;
                assertTrue(Status.INCOMPLETE.in(ours.status[c]), where);
            }
            if (missing.stream().allMatch(each -> theirs.get("X_" + each)[cell] < 1e-3)) {
                complete++;
                assertFalse(Status.INCOMPLETE.in(ours.status[c]), where);
            }
        }
        assertTrue(wrong > 100 && complete > 100, wrong + " wrong, " + complete + " complete");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Xe; Xe; Xe+,e-; Xe+",
                "Ar:0.95 Cs:0.05; Ar,Cs,Ar+,e-; Cs+; Cs+",
                "Fe:0.5 He:0.5; He,Fe,He+,e-; Fe+; Fe+",
                "N2; N2; N; N",
                "CL2; CL2; CL; CL",
                "H2O; H2O,H2,O2,OH,H; O; O",
                "CO2; CO2,CO,O2,O; C; C",
                "HF; HF,H2,H,F2; F; F",
                "N2; N2,N,N+; e-; e-"
            })
    void aUsersGasIsIncompleteFromAboutOnePerCent(String feed, String species, String more, String missing) {
        Table states = grid(500, 20_000);
        for (String part : feed.split(" ")) {
            String[] words = (part + ":1").split(":");
            states.put("X_" + words[0], Double.parseDouble(words[1]));
        }
        Gas gas = NasaDatabase.ofSpecies(species);
        double[] x = states.equilibrate(NasaDatabase.ofSpecies(species + "," + more), "T,p,X", "X")
                .get("X_" + missing);
        var batch = gas.newBatch(states.cells, Table.request("T,p,X", "h").atEquilibrium());
        states.evaluate(batch);
        int named = 0;
        for (int c = 0; c < states.cells; c++) {
            boolean lacks = batch.causes(c).stream()
                    .anyMatch(cause ->
                            cause.description().toUpperCase().contains("LACKS " + missing.toUpperCase() + ","));
            named += lacks ? 1 : 0;
            assertTrue(lacks ? x[c] > 0.005 : x[c] < 0.02, x[c] + " at " + states.get("T")[c] + " K");
        }
        assertTrue(named > 100);
    }

    @Test
    void oneStateNamesTheSpeciesAndAFrozenOneIsNeverIncomplete() {
        State state = Gases.of("air5").at(TEMPERATURE, 12_000, PRESSURE, 101_325);
        assertEquals(
                new Cause(Status.INCOMPLETE, "the case lacks N+, which would exceed about 1 % (air11 has it)"),
                state.atEquilibrium().causes("h").stream()
                        .filter(cause -> cause.description().contains("N+"))
                        .findFirst()
                        .orElseThrow());
        assertEquals(0, state.status("h"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            CO2;        2000;  3000;  O
            H2O;        2000;  3000;  H
            Xe,Xe+,e-;  10000; 20000; Xe++
            In;         2000;  8000;  In+
            """)
    void whatTheCaseAndTheDatabaseBothLackIsKnownToo(String species, double cool, double hot, String missing) {
        Gas gas = NasaDatabase.ofSpecies(species);
        Map<String, Double> feed = Map.of(species.split(",")[0], 1.0);
        assertEquals(
                0,
                gas.at(TEMPERATURE, cool, PRESSURE, 1e5)
                        .withMoleFractions(feed)
                        .atEquilibrium()
                        .status("h"));
        String causes = gas.at(TEMPERATURE, hot, PRESSURE, 1e5)
                .withMoleFractions(feed)
                .atEquilibrium()
                .causes("h")
                .toString();
        assertTrue(causes.contains("lacks " + missing + ","), causes);
    }

    @Test
    void aGasWithoutElectronsHasNoEquilibriumConductivityToGive() {
        State state = Gases.of("air5").at(TEMPERATURE, 7000, PRESSURE, 101_325);
        assertEquals(Status.INCOMPLETE.bit(), state.atEquilibrium().status("electrical_conductivity"));
        assertEquals(0, state.atEquilibrium().status("h"));
    }

    @Test
    void anElementThatIsScarceLeavesNoIonOfOnePerCent() {
        Table seeded =
                new Table(1).put("T", 5000).put("p", 1000).put("X_Ar", 0.995).put("X_Cs", 0.005);
        assertEquals(0, seeded.equilibrate(NasaDatabase.ofSpecies("Ar,Cs"), "T,p,X", "h").status[0]);
    }

    @ParameterizedTest
    @CsvSource({"0.206, 0.679, 0.115", "0.05, 0.75, 0.2", "0.3, 0.3, 0.4", "0.001, 0.699, 0.3"})
    void aCoolGasOfCarbonAndHydrogenNeedsMethane(double carbon, double hydrogen, double oxygen) {
        Table states = grid(300, 4000).put("X_C", carbon).put("X_H", hydrogen).put("X_O", oxygen);
        String[] species = "C H O CO CO2 H2 H2O OH O2 C2 C3 C2H C2H2,acetylene CH4".split(" ");
        double[] methane = states.equilibrate(TransportCases.cea(species), "T,p,X", "X_CH4")
                .get("X_CH4");
        Table ours = states.equilibrate(Gases.of("air-carbon"), "T,p,X", "h");
        for (int c = 0; c < states.cells; c++) {
            if (methane[c] > 0.05 || methane[c] < 0.003) {
                assertEquals(
                        methane[c] > 0.05,
                        Status.INCOMPLETE.in(ours.status[c]),
                        states.get("T")[c] + " K, " + states.get("p")[c] + " Pa: " + methane[c]);
            }
        }
    }
}
