package org.hotgas.tests;

import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Constants.ELEMENTARY_CHARGE;
import static org.hotgas.api.Constants.GAS_CONSTANT;
import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.api.Property.VIBRATIONAL_ENERGY;
import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE;
import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Property;
import org.hotgas.api.State;
import org.hotgas.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Identities of the gas at two temperatures, at seeded states. */
class TwoTemperaturesTest {
    private static final int CELLS = 40;

    /** These hold Tv fixed, or have no meaning with it. */
    private static final Set<String> APART =
            Set.of("cp", "cv", "gamma", "sound_speed", "conductivity_reactive", "conductivity_total", "lewis");

    static List<String> gases() {
        return Gases.names();
    }

    static Stream<String> gasesAndModels() {
        Stream<String> mixing = Stream.of("air7", "gupta-air7", "yos-hydrogen")
                .flatMap(gas -> Gases.choices("mixing").stream().map(rule -> gas + " " + rule));
        return Stream.of(
                        gases().stream(),
                        mixing,
                        Stream.of(
                                "air7 backward=fit flux=mixture-averaged dissociation=preferential",
                                "air7 coulomb=debye electrons=3"))
                .flatMap(each -> each);
    }

    private static Table states(Gas gas, long seed, int cells, double coldest, double hottest) {
        double[] tv = Table.random(gas, seed + 1, cells, coldest, hottest).get("T");
        return Table.random(gas, seed, cells, coldest, hottest).put("Tv", tv);
    }

    @ParameterizedTest
    @MethodSource("gasesAndModels")
    void equalTemperaturesGiveTheValuesOfOne(String words) {
        String[] parts = words.split(" ");
        Gas gas = Gases.of(parts[0], Arrays.copyOfRange(parts, 1, parts.length));
        Table states = Table.random(gas, 1, CELLS, 1000, 15_000);
        states.put("Tv", states.get("T"));
        SplittableRandom random = new SplittableRandom(2);
        gas.definition()
                .speciesNames()
                .forEach(name ->
                        states.put("grad_X_" + name, c -> random.nextDouble(-1, 1) * states.get("Y_" + name)[c]));
        String ids = Gases.HOT_GAS.properties().stream()
                .map(Property::id)
                .filter(id -> !APART.contains(id) && gas.supports(id))
                .collect(Collectors.joining(","));
        Table one = states.evaluate(gas, "T,p,Y,grad_X", ids);
        Table two = states.evaluate(gas, "T,Tv,p,Y,grad_X", ids);
        assertEquals(one.statuses(), two.statuses());
        for (String id : one.ids()) {
            double largest = Arrays.stream(one.get(id))
                    .filter(Double::isFinite)
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
            // The electrons' flux is what little the field leaves of their free diffusion.
            double relative = id.equals("mass_flux_e-") ? 1e-7 : 1e-9;
            for (int c = 0; c < CELLS; c++) {
                // Sums that cancel, such as an energy near its zero, round as their largest terms do.
                double room = relative * (Math.abs(one.get(id)[c]) + 1e-4 * largest);
                assertEquals(one.get(id)[c], two.get(id)[c], Double.isNaN(room) ? 0 : room, id);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"air11", "gupta-air7", "yos-nitrogen"})
    void everyPairOfInputsGivesTheStateBack(String name) {
        Gas gas = Gases.of(name);
        Table states = states(gas, 3, CELLS, 4000, 12_000);
        Table all = states.and(states.evaluate(gas, "T,Tv,p,Y", "rho,e,ev,h,s,X,partial_density"));
        for (String second : List.of(",Tv", ",ev")) {
            for (String inputs : List.of("rho,e,Y", "p,h,X", "p,s,Y", "rho,s,X", "p,rho,Y", "e,partial_density")) {
                Table back = all.evaluate(gas, inputs + second, "T,Tv,p");
                for (String id : back.ids()) {
                    for (int c = 0; c < CELLS; c++) {
                        assertClose(all.get(id)[c], back.get(id)[c], 1e-8, id + " from " + inputs + second);
                    }
                }
            }
        }
    }

    /** A wrong Tv must be flagged and have the given ev; and a guess at the right one must find it. */
    @ParameterizedTest
    @MethodSource("gases")
    void tvComesBackOrIsFlagged(String name) {
        Gas gas = Gases.of(name);
        int cells = 4000;
        Table states =
                states(gas, 5, cells, 30, name.equals("walker") ? 1000 : name.startsWith("allison") ? 15_000 : 30_000);
        Table all = states.and(states.evaluate(gas, "T,Tv,p,Y", "rho,e,ev,cv_tr,cv_ve,molar_mass"))
                .put("Tv_guess", states.get("Tv"));
        Table back = all.evaluate(gas, "rho,e,ev,Y", "T,Tv");
        Table guided = all.evaluate(gas, "rho,e,ev,Y,Tv_guess", "Tv");
        double[] ev = all.and(back).evaluate(gas, "T,Tv,rho,Y", "ev").get("ev");
        int checked = 0;
        for (int c = 0; c < cells; c++) {
            double tv = all.get("Tv")[c];
            double r = GAS_CONSTANT / all.get("molar_mass")[c];
            String what = "cell " + c + " at T = " + all.get("T")[c] + ", Tv = " + tv + ", cv_ve/R = "
                    + all.get("cv_ve")[c] / r + ": " + Status.describe(back.status[c]);
            // Among electrons e is nearly all ev, and T has only the digits that their difference keeps.
            double rounding = 8 * Math.ulp(all.get("e")[c]) / all.get("cv_tr")[c];
            assertEquals(all.get("T")[c], back.get("T")[c], 1e-11 * all.get("T")[c] + rounding, what);
            assertEquals(all.get("ev")[c], ev[c], 1e-9 * Math.abs(ev[c]) + 1e-6 * r, what);
            assertClose(tv, guided.get("Tv")[c], 1e-4, what);
            if (Status.TV_UNDETERMINED.in(back.status[c])) {
                // Where ev is steep, only a second root excuses the flag.
                boolean steep = all.get("cv_ve")[c] > 0.01 * r;
                assertTrue(!steep || ++checked > 10 || crossings(gas, all, c) > 1, what);
            } else {
                assertClose(tv, back.get("Tv")[c], 1e-6, what);
            }
        }
        assertTrue(Arrays.stream(back.status).filter(Status.TV_UNDETERMINED::in).count() < cells / 2);
    }

    /** How often a fine sweep of Tv passes the ev of a cell. */
    private static long crossings(Gas gas, Table cells, int cell) {
        int points = 3000;
        Table sweep = cells.pick(IntStream.range(0, points).map(k -> cell).toArray())
                .put("Tv", k -> Math.pow(30_000, k / (points - 1.0)));
        double[] ev = sweep.evaluate(gas, "T,Tv,rho,Y", "ev").get("ev");
        double target = cells.get("ev")[cell];
        return IntStream.range(1, points)
                .filter(k -> ev[k - 1] < target != ev[k] < target)
                .count();
    }

    /** The fit of N has a least ev at 2455 K, so a Tv just below that has a twin just above. */
    @Test
    void ofTwoRootsTheNearerIsTakenAndFlagged() {
        Gas gas = Gases.of("air5/1990");
        Table states = new Table(3)
                .put("T", 1000, 9000, 9000)
                .put("Tv", 2430)
                .put("p", 1e5)
                .put("Y_N", 1);
        Table back = states.and(states.evaluate(gas, "T,Tv,p,Y", "ev"))
                .put("Tv_guess", Double.NaN, Double.NaN, 2000)
                .evaluate(gas, "T,p,ev,Y,Tv_guess", "Tv");
        assertEquals(List.of("tv-undetermined", "tv-undetermined", "tv-undetermined"), back.statuses());
        assertClose(2430, back.get("Tv")[0], 1e-6, "nearest T");
        assertEquals(2480, back.get("Tv")[1], 10, "the twin");
        assertClose(2430, back.get("Tv")[2], 1e-6, "nearest the guess");
    }

    @Test
    void aGasThatStoresNothingKeepsTvAtT() {
        Table back = new Table(2)
                .put("T", 700)
                .put("p", 1e5)
                .put("ev", 0, -1e5)
                .put("Y_Ar", 1)
                .evaluate(Gases.of("allison-air"), "T,p,ev,Y", "Tv");
        assertEquals(700, back.get("Tv")[0]);
        assertEquals(List.of("tv-undetermined", "no-solution"), back.statuses());
    }

    @Test
    void impossibleCellsFail() {
        Table cells = new Table(3)
                .put("rho", 1)
                .put("e", 1e6)
                .put("ev", 2e6, Double.NaN, 1e5)
                .put("Tv", 0, -1, 2000);
        Table given = cells.evaluate(Gases.of("air5"), "rho,e,Tv", "T");
        assertEquals(
                List.of(true, true, false),
                Arrays.stream(given.status).mapToObj(Status.INVALID_INPUT::in).toList());
        Table found = cells.evaluate(Gases.of("air5"), "rho,e,ev", "T");
        assertTrue(Status.NO_SOLUTION.in(found.status[0]));
        assertTrue(Status.INVALID_INPUT.in(found.status[1]));
        assertEquals(0, found.status[2]);
    }

    /** T ds = de along T, Tv ds = de along Tv; and the heat capacities are the slopes of the energy. */
    @Test
    void eachPoolHasItsOwnHeatCapacityAndEntropy() {
        Gas gas = Gases.of("air11");
        Table states = states(gas, 7, CELLS, 3000, 25_000).put("rho", 0.01);
        Table at = states.evaluate(gas, "T,Tv,rho,Y", "cv,cv_ve");
        for (String name : List.of("T", "Tv")) {
            double[] t = states.get(name);
            Table above = states.and(new Table(CELLS).put(name, c -> t[c] * (1 + 1e-5)))
                    .evaluate(gas, "T,Tv,rho,Y", "e,s");
            Table below = states.and(new Table(CELLS).put(name, c -> t[c] * (1 - 1e-5)))
                    .evaluate(gas, "T,Tv,rho,Y", "e,s");
            for (int c = 0; c < CELLS; c++) {
                double cv = at.get(name.equals("T") ? "cv" : "cv_ve")[c];
                assertClose(cv, (above.get("e")[c] - below.get("e")[c]) / (2e-5 * t[c]), 1e-5, name);
                assertClose(cv, (above.get("s")[c] - below.get("s")[c]) / 2e-5, 1e-5, name);
            }
        }
    }

    /** For an atom, its ion and electrons, Fick's law with 1 + Tv/T is exact but for the electrons' friction. */
    @Test
    void bothFluxModelsAgreeOnAmbipolarDiffusion() {
        Table cell = new Table(1)
                .put("T", 5000)
                .put("Tv", 15_000)
                .put("p", 1e4)
                .put("X_N", 0.8)
                .put("X_N+", 0.1)
                .put("X_e-", 0.1)
                .put("grad_X_N", -2)
                .put("grad_X_N+", 1)
                .put("grad_X_e-", 1);
        String ids = "mass_flux_N+,electric_field";
        Table exact = cell.evaluate(Gases.of("air11"), "T,Tv,p,X,grad_X", ids);
        Table fick = cell.evaluate(Gases.of("air11", "flux=mixture-averaged"), "T,Tv,p,X,grad_X", ids);
        exact.ids().forEach(id -> assertClose(exact.get(id)[0], fick.get(id)[0], 5e-3, id));
        // E = -grad p_e/(n_e e), where n falls by 2/1.2 of each gain in x_e.
        assertClose(-15_000 * BOLTZMANN / ELEMENTARY_CHARGE * (10 - 2 / 1.2), fick.get("electric_field")[0], 1e-9, "E");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "T,p,Tv; lewis; has one temperature",
                "T,p,ev; conductivity_total; has one temperature",
                "T,p,Tv,ev; h; give Tv and ev",
                "T,p,Tv_guess; h; have Tv_guess and no ev",
                "Tv,p; h; do not fix a state"
            })
    void whatHasNoMeaningIsRefused(String inputs, String output, String message) {
        String text = assertThrows(
                        HotGasException.class, () -> Gases.of("air5").newBatch(1, Table.request(inputs, output)))
                .getMessage();
        assertTrue(text.contains(message), text);
    }

    @Test
    void aStateTakesTvOrEv() {
        State one = Gases.of("air5").at(TEMPERATURE, 9000, PRESSURE, 1e5);
        State two =
                one.withVibrationalEnergy(one.withVibrationalTemperature(4000).get(VIBRATIONAL_ENERGY));
        assertEquals(9000, one.get(VIBRATIONAL_TEMPERATURE));
        assertEquals(4000, two.get(VIBRATIONAL_TEMPERATURE), 1e-6);
        assertThrows(HotGasException.class, () -> two.atEquilibrium().get(DENSITY));
    }
}
