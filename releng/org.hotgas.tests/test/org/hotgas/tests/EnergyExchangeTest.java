package org.hotgas.tests;

import static org.hotgas.api.Constants.ATMOSPHERE;
import static org.hotgas.api.Constants.AVOGADRO;
import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Constants.ELEMENTARY_CHARGE;
import static org.hotgas.api.Constants.GAS_CONSTANT;
import static org.hotgas.api.Constants.VACUUM_PERMITTIVITY;
import static org.hotgas.api.Property.ELECTRON_DENSITY;
import static org.hotgas.api.Property.ENERGY_EXCHANGE;
import static org.hotgas.api.Property.ENERGY_EXCHANGE_CHEMISTRY;
import static org.hotgas.api.Property.ENERGY_EXCHANGE_ET;
import static org.hotgas.api.Property.ENERGY_EXCHANGE_IONISATION;
import static org.hotgas.api.Property.ENERGY_EXCHANGE_VT;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.State;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.RateOptions;
import org.hotgas.tests.validation.Comparisons;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The source of ev against its formulas written out, and the data that it and the controlling temperatures read. */
@Tag(Comparisons.TAG)
class EnergyExchangeTest {
    @RegisterExtension
    static final Comparisons COMPARED = new Comparisons();

    private static final String TERMS =
            "energy_exchange_vt,energy_exchange_et,energy_exchange_chemistry,energy_exchange_ionisation";
    private static final String SET = "form='millikan-white' source='made up' from='200 K' to='30000 K'";

    @TempDir
    Path folder;

    private String write(String body) throws IOException {
        return Files.writeString(
                        folder.resolve("case.xml"), "<case version='1'><include gas='park-air11'/>" + body + "</case>")
                .toString();
    }

    private static State state(Gas gas, double t, double tv, Map<String, Double> x) {
        return gas.at(TEMPERATURE, t, PRESSURE, ATMOSPHERE)
                .withVibrationalTemperature(tv)
                .withMoleFractions(x);
    }

    /** At 1 atm, in s. */
    private static double millikanWhite(double a, double b, double t) {
        return Math.exp(a * (1 / Math.cbrt(t) - b) - 18.42);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1000, 8000, 30_000, 60_000})
    void nitrogenAmongOxygenAtomsRelaxesInParksTime(double t) {
        Gas gas = Gases.of("park-air5/1990");
        Map<String, Double> x = Map.of("N2", 0.75, "O", 0.25);
        State state = state(gas, t, 500, x);
        double limit = BOLTZMANN
                * t
                / ATMOSPHERE
                / Math.sqrt(8 * GAS_CONSTANT * t / (Math.PI * 0.0280134))
                / (3e-21 * Math.pow(50_000 / t, 2));
        double tau = 1 / (0.75 / millikanWhite(221, 0.029, t) + 0.25 / millikanWhite(72.4, 0.015, t)) + limit;
        assertClose(tau, state.get("relaxation_time_N2"), 1e-10, "tau");
        double shortfall = state(gas, t, t, x).get("species_ev_N2") - state.get("species_ev_N2");
        assertClose(state.get("rho_N2") * shortfall / tau, state.get(ENERGY_EXCHANGE_VT), 1e-9, "vt");
    }

    /** The printed fits and the partition functions turn over at the temperatures behind a strong shock. */
    @ParameterizedTest
    @ValueSource(strings = {"gupta-air5", "allison-air", "park-air5"})
    void aGasHotterThanItsDataStillHeatsItsVibration(String name) {
        Gas gas = Gases.of(name);
        for (String molecule : new String[] {"N2", "O2", "NO"}) {
            for (double t : new double[] {31_000, 60_000, 95_000}) {
                for (double tv : new double[] {300, 9000}) {
                    double source = state(gas, t, tv, Map.of(molecule, 1.0)).get(ENERGY_EXCHANGE_VT);
                    assertTrue(source > 0, molecule + " at " + t + " and " + tv + " K: " + source);
                }
                assertEquals(0, state(gas, t, t, Map.of(molecule, 1.0)).get(ENERGY_EXCHANGE_VT), 0);
            }
        }
    }

    @Test
    void setsOfACaseReplaceTheBuiltInOnes() throws IOException {
        Gas gas =
                Gases.HOT_GAS.gas(write("<species name='N2'><set for='vibration' theta='3000 K' " + SET + "/></species>"
                        + "<pair species='N2 N2'><use for='relaxation' set='none'/></pair>"
                        + "<pair species='N2 O'><set for='relaxation' " + SET
                        + "><row molecule='N2'>100 0.02</row></set></pair>"));
        double mu = 28.0134 / 2;
        double correlated =
                millikanWhite(1.16e-3 * Math.sqrt(mu) * Math.pow(3000, 4.0 / 3), 0.015 * Math.pow(mu, 0.25), 4000);
        assertClose(correlated, state(gas, 4000, 300, Map.of("N2", 1.0)).get("relaxation_time_N2"), 1e-10, "theta");
        assertClose(
                millikanWhite(100, 0.02, 4000),
                state(gas, 4000, 300, Map.of("O", 1.0)).get("relaxation_time_N2"),
                1e-10,
                "pair");
    }

    /** Braginskii's Q = 3 (m_e/m_i) n k (T - Te)/tau_e, with tau_e = 3.44e11 (Te/eV)^1.5/(n ln Lambda) s. */
    @Test
    void ionsHeatElectronsAtSpitzersRate() {
        State state = state(Gases.of("air11"), 20_000, 10_000, Map.of("N+", 0.5, "e-", 0.5));
        double n = state.get(ELECTRON_DENSITY);
        double debye = Math.sqrt(VACUUM_PERMITTIVITY * BOLTZMANN * 10_000 / n) / ELEMENTARY_CHARGE;
        double tau = 3.44e11 * Math.pow(10_000 / 11_604.5, 1.5) / (n * Math.log(12 * Math.PI * n * Math.pow(debye, 3)));
        COMPARED.row("`energy_exchange_et` of N+, against Braginskii's rate", "Tv = %s K", 2e-3)
                .check(
                        10_000,
                        3 * 0.00054858 / 14.00615 * n * BOLTZMANN * 10_000 / tau,
                        state.get(ENERGY_EXCHANGE_ET),
                        "N+");
    }

    /** The ionisation energy of N is 14.534 eV. */
    @Test
    void anElectronThatIonisesPaysTheIonisationEnergy() {
        State state = state(Gases.of("park-air11"), 8000, 15_000, Map.of("N", 0.99, "e-", 0.01));
        double ions = state.get("production_N+") / 0.01400615 * AVOGADRO;
        COMPARED.row("`energy_exchange_ionisation` of N, against its 14.534 eV", "Tv = %s K", 2e-3)
                .check(15_000, -14.534 * ELEMENTARY_CHARGE * ions, state.get(ENERGY_EXCHANGE_IONISATION), "N");
    }

    /** The bond of O2 holds 5.12 eV. */
    @Test
    void aMoleculeThatSplitsTakesItsMeanEnergyOrAShareOfItsBond() {
        Map<String, Double> x = Map.of("O2", 1.0);
        State mean = state(Gases.of("park-air5"), 9000, 2000, x);
        double loss = mean.get("production_O2");
        double atoms = -loss * mean.get("species_ev_O");
        assertClose(loss * mean.get("species_ev_O2") + atoms, mean.get(ENERGY_EXCHANGE_CHEMISTRY), 1e-10, "mean");
        State high = state(Gases.of("park-air5", "dissociation=preferential"), 9000, 2000, x);
        assertClose(
                loss / 0.0319988 * AVOGADRO * 0.3 * 5.12 * ELEMENTARY_CHARGE + atoms,
                high.get(ENERGY_EXCHANGE_CHEMISTRY),
                5e-3,
                "preferential");
    }

    @ParameterizedTest
    @CsvSource({"air11, non-preferential", "park-air11, non-preferential", "park-air11, preferential"})
    void everyTermVanishesAtEquilibrium(String name, String model) {
        Gas gas = Gases.of(name, "dissociation=" + model);
        Table states = new Table(3).put("T", 6000, 10_000, 15_000).put("p", 1e4);
        Table settled = states.and(states.equilibrate(gas, "T,p", "Y"));
        Table at = settled.put("Tv", states.get("T")).evaluate(gas, "T,Tv,p,Y", TERMS);
        Table off =
                settled.put("Tv", c -> 0.9 * states.get("T")[c]).evaluate(gas, "T,Tv,p,Y", TERMS + ",energy_exchange");
        for (int c = 0; c < 3; c++) {
            double sum = 0;
            for (String id : at.ids()) {
                assertNotEquals(0, off.get(id)[c], id);
                assertEquals(0, at.get(id)[c], 1e-7 * Math.abs(off.get(id)[c]), id);
                sum += off.get(id)[c];
            }
            assertClose(sum, off.get("energy_exchange")[c], 1e-10, "sum");
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 6000, 9000", "2, 4000, 4000", "5, 9000, 9000", "7, 9000, 4000", "22, 4000, 4000"})
    void parksReactionsRunAtTheirControllingTemperatures(String id, double forward, double backward) {
        Gas gas = Gases.of("park-air11");
        Map<String, Double> x = Map.of("N2", 1.0);
        State state = state(gas, 9000, 4000, x);
        assertClose(state(gas, forward, forward, x).get("kf_" + id), state.get("kf_" + id), 1e-11, "kf");
        assertClose(state(gas, backward, backward, x).get("kb_" + id), state.get("kb_" + id), 1e-11, "kb");
    }

    @Test
    void anOverrideChangesOnlyTheExponentThatItGives() throws IOException {
        Case gas = Gases.HOT_GAS.read(write("<reaction id='2' forward-q='0.7'/>"));
        Path shown = Files.writeString(folder.resolve("shown.xml"), Gases.HOT_GAS.write(gas));
        assertEquals(
                RateOptions.NONE.withForwardQ(0.7).withBackwardQ(0),
                Gases.HOT_GAS.read(shown.toString()).reactions().get(1).options());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<reaction id='1' forward-q='1.5'/> | runs from 0, for Tv, to 1",
                "<species name='N'><set for='vibration' theta='1 K' @/></species> | N is no molecule",
                "<species name='N2'><set for='vibration' @/></species> | theta is missing",
                "<species name='N2'><set for='vibration' theta='3000' sigma='3' @/></species> | sigma must be from",
                "<pair species='N2 O'><set for='relaxation' @><row molecule='O2'>1 0</row></set></pair> | molecule of this",
                "<pair species='N2 O'><set for='relaxation' @><row molecule='N2'>0.02 72</row></set></pair> | their order"
            })
    void faultyDataAreRefused(String body, String message) throws IOException {
        String problems = Gases.HOT_GAS.check(write(body.replace("@", SET))).toString();
        assertTrue(problems.contains(message), problems);
    }

    @Test
    void everyGasWithTheDataGivesItAndTheOthersSayWhatTheyLack() {
        for (String name : Gases.names()) {
            Gas gas = Gases.of(name);
            assertEquals(!name.equals("walker"), gas.supports("energy_exchange_vt"), name);
            assertEquals(!name.equals("walker") && !name.startsWith("allison"), gas.supports("energy_exchange"), name);
        }
        State cool = Gases.of("walker").at(TEMPERATURE, 500, PRESSURE, 1e5);
        String text = assertThrows(HotGasException.class, () -> cool.get(ENERGY_EXCHANGE))
                .getMessage();
        assertTrue(text.contains("a set for \"vibration\" of the molecule N2"), text);
    }
}
