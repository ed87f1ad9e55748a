package org.hotgas.tests;

import static org.hotgas.api.Constants.ATMOSPHERE;
import static org.hotgas.api.Constants.GAS_CONSTANT;
import static org.hotgas.api.Property.CP;
import static org.hotgas.api.Property.CP_EQUILIBRIUM;
import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.ENTHALPY;
import static org.hotgas.api.Property.ENTROPY;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.hotgas.api.Backend;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Property;
import org.hotgas.api.Request;
import org.hotgas.api.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Equilibrium where solvers are known to fail. */
class EquilibriumTest {
    private final Gas air = Gases.of("air11");

    @TempDir
    Path folder;

    /** A made-up species with constant cp: its enthalpy over R at 0 K, and s/R at 1 K. */
    private static String species(String name, String elements, double molarMass, double enthalpy, double entropy) {
        return "<species name='%s' elements='%s' molar-mass='%s g/mol'>".formatted(name, elements, molarMass)
                + "<set for='thermo' form='nasa7' source='made up' from='100 K' to='6000 K'>"
                + "<row>3.5 0 0 0 0 %s %s</row></set></species>".formatted(enthalpy, entropy);
    }

    private Gas gas(String... parts) throws IOException {
        String text = "<case version='1'><standard-state pressure='1 bar' enthalpy-zero='0 K'/>"
                + String.join("", parts) + "</case>";
        return Gases.HOT_GAS.gas(
                Files.writeString(folder.resolve("gas.xml"), text).toString());
    }

    private static State at(Gas gas, double t, Map<String, Double> feed) {
        return gas.at(TEMPERATURE, t, PRESSURE, 1e5).withMoleFractions(feed).atEquilibrium();
    }

    @Test
    void coldStoichiometricWaterGivesItsTracesInTheRightRatio() throws IOException {
        Gas gas = gas(
                species("H2", "H:2", 2, 0, -4),
                species("O2", "O:2", 32, 0, 5),
                species("H2O", "H:2 O:1", 18, -29_000, 3));
        for (Map<String, Double> feed : List.of(Map.of("H2O", 1.0), Map.of("H2", 2.0, "O2", 1.0))) {
            State state = at(gas, 200, feed);
            // 2 H2O = 2 H2 + O2, with X_H2 = 2 X_O2.
            double lnK = -2 * 29_000 / 200.0 + (2 * -4 + 5 - 2 * 3) + 3.5 * (Math.log(200) - 1);
            assertClose(Math.cbrt(Math.exp(lnK) / 4), state.get("X_O2"), 1e-10, "O2");
            assertClose(2 * state.get("X_O2"), state.get("X_H2"), 1e-10, "H2");
        }
    }

    @Test
    void coldCarbonDioxideGivesTwiceAsMuchMonoxideAsOxygen() {
        for (Map<String, Double> feed : List.of(Map.of("CO2", 1.0), Map.of("CO", 2.0, "O2", 1.0))) {
            State state = at(Gases.of("allison-mars"), 300, feed);
            assertTrue(state.get("X_O2") > 1e-32 && state.get("X_O2") < 1e-29);
            assertClose(2 * state.get("X_O2"), state.get("X_CO"), 1e-10, "CO");
        }
    }

    @Test
    void dependentElementsSolve() throws IOException {
        Gas gas = gas(species("NO2", "N:1 O:2", 46, 4300, 9), species("N2O4", "N:2 O:4", 92, 2200, 17));
        double k = Math.exp(-6400 / 300.0 + 1 + 3.5 * (Math.log(300) - 1));
        assertClose(
                (Math.sqrt(k * k + 4 * k) - k) / 2,
                at(gas, 300, Map.of("N2O4", 1.0)).get("X_NO2"),
                1e-10,
                "NO2");
    }

    @Test
    void aSpeciesThatCannotFormIsExactlyAbsent() throws IOException {
        // Nothing can take up what HCN would leave behind, though every element is there.
        Gas gas = gas(
                species("HCN", "H:1 C:1 N:1", 27, 0, 0),
                species("CN", "C:1 N:1", 26, -9000, 0),
                species("C2N", "C:2 N:1", 38, -9000, 0),
                species("CN2", "C:1 N:2", 40, -9000, 0),
                species("C", "C:1", 12, 0, 0),
                species("N", "N:1", 14, 0, 0));
        State state = at(gas, 3000, Map.of("HCN", 1.0));
        assertEquals(1, state.get("X_HCN"), 1e-15);
        for (String name : List.of("CN", "C2N", "CN2", "C", "N")) {
            assertEquals(0, state.get("X_" + name), name);
        }
        assertEquals(state.get(CP), state.get(CP_EQUILIBRIUM), 1e-9);
    }

    @Test
    void anAbsentElementGivesNoSpeciesAndATraceKeepsItsAmount() {
        assertEquals(0, at(air, 9000, Map.of("N2", 1.0)).get("X_NO+"));
        State trace = at(air, 300, Map.of("N2", 1.0, "O2", 1e-200));
        assertClose(2e-200, trace.get("X_NO") + trace.get("X_O") + 2 * trace.get("X_O2"), 1e-10, "oxygen");
    }

    @Test
    void aChargedFeedKeepsItsCharge() {
        State state = at(air, 300, Map.of("N2", 1.0, "N2+", 1e-9));
        assertClose(1e-9, state.get("X_N2+") + state.get("X_N+"), 1e-8, "ions");
    }

    /** The first needs the safe steps; the others change their basis through thirds, which must not drift. */
    @ParameterizedTest
    @CsvSource({
        "4241.545, 8.24e6, CN, N, 4.1e-10",
        "22537.882, 5.0838e8, CO, N, 0.0264",
        "9649.801, 2.5528e8, CO, N, 6e-9"
    })
    void statesThatDefeatNewtonSolve(double t, double p, String major, String minor, double ratio) {
        Gas mars = Gases.of("allison-mars");
        Map<String, Double> feed = Map.of(major, 1.0, minor, ratio);
        State state =
                mars.at(TEMPERATURE, t, PRESSURE, p).withMoleFractions(feed).atEquilibrium();
        for (Property given : List.of(ENTHALPY, ENTROPY)) {
            State again = mars.at(given, state.get(given), PRESSURE, p)
                    .withMoleFractions(feed)
                    .atEquilibrium();
            assertClose(t, again.get(TEMPERATURE), 1e-9, given.id());
        }
    }

    /** Field case 1. */
    @Test
    void transportIsSmoothAsIonsVanish() {
        Table states = new Table(1301).put("T", c -> 200.0 + c).put("p", ATMOSPHERE);
        for (String mixing : Gases.choices("mixing")) {
            Table values =
                    states.equilibrate(Gases.of("air11", mixing), "T,p", "viscosity,conductivity,conductivity_total");
            assertArrayEquals(new int[states.cells], values.status);
            for (String id : values.ids()) {
                for (int c = 1; c < states.cells; c++) {
                    double rise = values.get(id)[c] / values.get(id)[c - 1] - 1;
                    assertTrue(rise > 0 && rise < 0.006, mixing + " " + id + " at " + (200 + c) + " K: " + rise);
                }
            }
        }
        assertEquals(-86, Math.log10(states.equilibrate(air, "T,p", "X").get("X_e-")[100]), 1);
    }

    /** Field case 2; Cantera gives 416.2 K. */
    @Test
    void zeroIsAnOrdinaryEnergy() {
        Table states = new Table(3)
                .put("rho", 0.05)
                .put("p", 1e5)
                .put("e", 0, 1e-9, -1e-9)
                .put("h", 0, 1e-9, -1e-9);
        Table fromEnergy = states.equilibrate(Gases.of("air5"), "rho,e", "T");
        Table fromEnthalpy = states.equilibrate(Gases.of("air5"), "p,h", "T");
        assertArrayEquals(new double[] {416.2, 416.2, 416.2}, fromEnergy.get("T"), 1);
        assertArrayEquals(new double[] {298.15, 298.15, 298.15}, fromEnthalpy.get("T"), 1e-6);
        assertEquals(List.of("ok", "ok", "ok"), fromEnergy.statuses());
    }

    @Test
    void aBadCellGetsAStatusAndSparesItsNeighbours() {
        Table cells =
                new Table(7).put("rho", 1, -1, 1, 1, 1, 1, 1).put("e", 1e7, 1e7, Double.NaN, -1e7, 1e13, -2.8e5, 1e7);
        Table values = cells.equilibrate(air, "rho,e", "T,X");
        assertEquals(
                List.of("ok", "invalid-input", "invalid-input", "no-solution", "no-solution", "extrapolated", "ok"),
                values.statuses());
        values.pick(0).assertSameBits(values.pick(6), "the neighbours");
    }

    @ParameterizedTest
    @CsvSource({"p, X_N", "p, rho", "rho, p", "rho, electron_density", "rho, T"})
    void everyOutputCarriesTheFlagsOfTheSolution(String given, String output) {
        Table cells = new Table(2).put("T", 9000, 40_000).put("p", 1e5).put("rho", 1e-3);
        List<String> statuses =
                cells.equilibrate(Gases.of("gupta-air11"), "T," + given, output).statuses();
        assertEquals(List.of("ok", "extrapolated+incomplete"), statuses);
    }

    @Test
    void anEnergyInsideAJumpOfTheDataGivesTheJoin() throws IOException {
        String jumping = species("N2", "N:2", 28, 0, 3)
                .replace(
                        "<row>3.5 0 0 0 0 0.0 3.0</row>",
                        "<row from='100' to='1000'>3.5 0 0 0 0 0 3</row><row from='1000' to='6000'>3.5 0 0 0 0 2 3</row>");
        Gas gas = gas(jumping, species("N", "N:1", 14, 56_000, 0), "<composition X='N2:1'/>");
        assertClose(
                1000,
                gas.at(PRESSURE, 1e5, ENTHALPY, 3501 * GAS_CONSTANT / 0.028)
                        .atEquilibrium()
                        .get(TEMPERATURE),
                1e-12,
                "T");
    }

    @Test
    void guessesChangeOnlyTheRounding() {
        Table states = EquilibriumSweepTest.states(air, 3, 200);
        Table answer = states.and(states.equilibrate(air, "T,p,X", "rho,e,Y"));
        SplittableRandom random = new SplittableRandom(3);
        answer.put("T_guess", c -> c % 2 == 0 ? answer.get("T")[c] * 1.01 : random.nextDouble(-1e4, 1e5));
        Table again = answer.equilibrate(air, "rho,e,Y,T_guess", "T,Y");
        for (int c = 0; c < states.cells; c++) {
            assertClose(answer.get("T")[c], again.get("T")[c], 1e-9, "T");
            assertEquals(answer.get("Y_O")[c], again.get("Y_O")[c], 1e-9);
        }
    }

    @Test
    void aCellsBitsDependOnNoOtherCell() {
        Table states = EquilibriumSweepTest.states(air, 4, 300);
        Table cells = states.and(states.equilibrate(air, "T,p,X", "h"));
        Request request = Table.request("p,h,X", "T,X,cp_eq,viscosity").atEquilibrium();
        Table whole = cells.evaluate(air, request.on(Backend.PLAIN));
        for (Backend backend : Gases.BACKENDS) {
            for (int size : new int[] {1, 70, 300}) {
                int[] picked =
                        new SplittableRandom(size).ints(size, 0, cells.cells).toArray();
                whole.pick(picked)
                        .assertSameBits(cells.pick(picked).evaluate(air, request.on(backend)), size + " on " + backend);
            }
        }
    }

    @Test
    void whatCannotBeGivenIsRefusedWithTheReason() throws IOException {
        State frozen = air.at(TEMPERATURE, 5000, PRESSURE, 1e5);
        String message = assertThrows(HotGasException.class, () -> frozen.get(CP_EQUILIBRIUM))
                .getMessage();
        assertTrue(message.contains("--equilibrium"), message);
        Gas gas = gas(species("N2", "N:2", 28, 0, 3), "<species name='N' elements='N:1' molar-mass='14 g/mol'/>");
        message = assertThrows(HotGasException.class, () -> at(gas, 300, Map.of("N2", 1.0))
                        .get(DENSITY))
                .getMessage();
        assertTrue(message.contains("equilibrium needs a set for \"thermo\" of the species N,"), message);
    }
}
