package org.hotgas.tests;

import static org.hotgas.api.Constants.GAS_CONSTANT;
import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hotgas.api.Backend;
import org.hotgas.api.Gas;
import org.hotgas.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Cells as solvers really produce them. */
class BadCellsTest {
    private static final String JOB = "T,viscosity,conductivity,diffusion,production";
    private static final double NAN = Double.NaN;
    private static final double INF = Double.POSITIVE_INFINITY;

    private final Gas air = Gases.of("air11");

    private static Table cold(int cells) {
        return new Table(cells).put("rho", 0.1).put("e", 1e6).put("Y_N2", 0.77).put("Y_O2", 0.23);
    }

    @ParameterizedTest
    @EnumSource(names = {"PLAIN", "VECTOR"})
    void aBadCellGetsAStatusAndNoValues(Backend backend) {
        Table values = cold(10).put("rho", 0.1, NAN, -0.1, 0, INF, 0.1, 0.1, 0.1, 0.1, 0.1)
                .put("e", 1e6, 1e6, 1e6, 1e6, 1e6, NAN, -1e7, 1e12, 1e6, 1e6)
                .put("Y_O", 0, 0, 0, 0, 0, 0, 0, 0, NAN, 0)
                .evaluate(air, Table.request("rho,e,Y", JOB).on(backend));
        String invalid = "invalid-input";
        assertEquals(
                List.of("ok", invalid, invalid, invalid, invalid, invalid, "no-solution", "no-solution", invalid, "ok"),
                values.statuses());
        cold(2).evaluate(air, "rho,e,Y", JOB).assertSameBits(values.pick(0, 9), "the neighbours");
        for (String id : values.ids()) {
            assertTrue(Arrays.stream(values.get(id), 1, 9).allMatch(Double::isNaN), id);
        }
    }

    @Test
    void anInputIsCheckedEvenIfNoOutputUsesIt() {
        Table values = cold(2).put("rho", -1, 1).put("e", 1e6, -1e9).evaluate(air, "rho,e,Y", "molar_mass");
        assertEquals(List.of("invalid-input", "no-solution"), values.statuses());
    }

    @Test
    void fractionsFarFromPossibleAreInvalid() {
        Table values = cold(5).put("Y_N2", 0.775, 0.79, 77, 0.82, 0)
                .put("Y_O2", 0.23, 0.23, 23, 0.23, 0)
                .put("Y_O", 0, 0, 0, -0.05, 0)
                .evaluate(air, "rho,e,Y", JOB);
        assertEquals(
                List.of("ok", "invalid-input", "invalid-input", "invalid-input", "invalid-input"), values.statuses());
    }

    @Test
    void aSmallNegativeFractionCountsAsZeroInTransportButNotInRates() {
        for (String mixing : Gases.choices("mixing")) {
            Table values = cold(3).put("T", 8000)
                    .put("p", 1e5)
                    .put("Y_N", 0, -1e-6, 1e-6)
                    .put("Y_e-", 0, -1e-9, 0)
                    .evaluate(Gases.of("air11", mixing), "T,p,Y", "X_N,X_N2,viscosity,conductivity,diffusion_O");
            assertArrayEquals(new int[3], values.status, mixing);
            for (String id : values.ids()) {
                assertEquals(values.get(id)[0], values.get(id)[1], mixing + " " + id);
            }
        }
        // O2 + N makes NO in proportion to N.
        double[] made = cold(3).put("T", 8000)
                .put("Y_N", 0, -1e-6, 1e-6)
                .put("Y_e-", 0, -1e-9, 0)
                .evaluate(air, "T,rho,Y", "production_NO")
                .get("production_NO");
        assertClose(made[2] - made[0], made[0] - made[1], 1e-6, "production");
    }

    @Test
    void aNegativeHeavyFractionKeepsItsShareOfTheEnergy() {
        Table cell =
                cold(1).put("T", 5000).put("Y_N2", 0.771).put("Y_N", -0.001).put("Y_e-", -1e-6);
        Table values = cell.evaluate(air, "T,rho,Y", "p,e,h,ev,cp,species_e,species_h,species_ev,species_cp");
        List<String> heavy = List.of("N2", "O2", "N");
        for (String id : List.of("e", "h", "ev", "cp")) {
            double sum = heavy.stream()
                    .mapToDouble(name -> cell.get("Y_" + name)[0] * values.get("species_" + id + "_" + name)[0])
                    .sum();
            assertClose(sum, values.get(id)[0], 1e-13, id);
        }
        double moles = 0.771 / 0.0280134 + 0.23 / 0.0319988 - 0.001 / 0.0140067;
        assertClose(0.1 * moles * GAS_CONSTANT * 5000, values.get("p")[0], 1e-13, "p");
        assertClose(5000, cell.and(values).evaluate(air, "rho,e,Y", "T").get("T")[0], 1e-12, "T");

        Table byMoles = new Table(1)
                .put("T", 5000)
                .put("rho", 0.1)
                .put("X_N2", 0.771 / 0.0280134 / moles)
                .put("X_O2", 0.23 / 0.0319988 / moles)
                .put("X_N", -0.001 / 0.0140067 / moles);
        Table same = byMoles.evaluate(air, "T,rho,X", "p,e,molar_mass");
        assertClose(values.get("e")[0], same.get("e")[0], 1e-13, "e from X");
        assertClose(values.get("p")[0], same.get("p")[0], 1e-13, "p from X");
        assertClose(1 / moles, same.get("molar_mass")[0], 1e-13, "molar mass");
    }

    @Test
    void heavyParticlesThatAddUpToLessThanNoneAreInvalid() {
        Table cell = new Table(1)
                .put("rho", 1e-7)
                .put("e", -1e6)
                .put("ev", 1e4)
                .put("T", 1e5)
                .put("Tv", 300);
        cell.put("Y_N", -1e-9).put("Y_e-", 1.0);
        assertEquals(
                List.of("invalid-input"), cell.evaluate(air, "rho,e,ev,Y", "T").statuses());
        assertEquals(
                List.of("invalid-input"), cell.evaluate(air, "rho,T,Tv,Y", "p").statuses());
    }

    @Test
    void whatRestsOnAnImpossibleHeatCapacityIsUndefined(@TempDir Path folder) throws IOException {
        Gas gas = Potentials.gas(
                folder,
                "<species name='A' elements='N:2' molar-mass='28 g/mol'><set for='thermo' form='nasa7' source='a test'"
                        + " from='300 K' to='2000 K'><row>3.5 2e-3 -1e-6 0 0 0 0</row></set>"
                        + Potentials.potential("sigma='3.6 angstrom' epsilon='98 K'") + "</species>");
        Table states = new Table(2).put("T", 2001, 3000).put("p", 1e5);
        for (String id : List.of("cp", "cv", "gamma", "sound_speed", "conductivity", "prandtl", "species_cp")) {
            assertEquals(
                    List.of("extrapolated", "extrapolated+undefined"),
                    states.evaluate(gas, "T,p", id).statuses(),
                    id);
        }
        assertEquals(
                List.of("ok", "ok"),
                states.evaluate(gas, "T,p", "rho,viscosity").statuses());
    }

    @Test
    void roundingDoesNotTakeATemperatureOutOfItsRange() {
        Table ends = new Table(4)
                .put("T", 200 * (1 - 1e-14), 20_000.000000000022, 200 * (1 - 1e-11), 20_000 * (1 + 1e-11))
                .put("p", 1e5);
        assertEquals(
                List.of("ok", "ok", "extrapolated", "extrapolated"),
                ends.evaluate(air, "T,p", "e,viscosity").statuses());
    }

    @Test
    void ratesStayFiniteInAVeryColdStream() {
        for (String name : List.of("air11", "gupta-air11")) {
            Table states = Table.random(air, 5, 40, 50, 200);
            states.get("T")[0] = 50;
            Table values = states.evaluate(Gases.of(name), "T,p,Y", JOB + ",kf,kb");
            assertEquals(Set.of("extrapolated"), Set.copyOf(values.statuses()), name);
        }
    }

    @Test
    void onlyTheSetsThatARequestUsesCanFlagIt() {
        Table states = new Table(4).put("T", 299, 300, 1000, 30_001).put("p", 1e5);
        Gas printed = Gases.of("gupta-air5");
        assertEquals(
                List.of("extrapolated", "ok", "ok", "extrapolated"),
                states.evaluate(printed, "T,p", "h,ev").statuses());
        assertEquals(
                List.of("extrapolated", "extrapolated", "ok", "extrapolated"),
                states.evaluate(printed, "T,p", "viscosity").statuses());
        assertEquals(
                List.of("ok", "ok", "ok", "extrapolated"),
                states.evaluate(air, "T,p", JOB).statuses());
    }

    @Test
    void anEnergyBeyondThePrintedFitsIsFoundUpToAMillionKelvin() {
        Table values = cold(3).put("e", 3e7, 1e8, 1e11).evaluate(Gases.of("gupta-air5"), "rho,e,Y", "T");
        assertEquals(List.of("ok", "extrapolated", "no-solution"), values.statuses());
    }

    @Test
    void hostileCellsGiveFiniteValuesOrAStatus() {
        double[] hostile = {0, -0.0, -1, 1, 1e-300, 1e300, 1e6, 4000, NAN, INF, -INF, Double.MIN_VALUE};
        SplittableRandom random = new SplittableRandom(6);
        for (String name : Gases.names()) {
            Gas gas = Gases.of(name);
            Table cells = Table.random(gas, 7, 500, 1, 1e6);
            for (String id : List.of("T", "p", "rho", "e", "s")) {
                cells.put(id, c -> hostile[random.nextInt(hostile.length)]);
            }
            List<String> outputs =
                    Stream.of(JOB.split(",")).filter(gas::supports).toList();
            for (String inputs : List.of("T,p,Y", "rho,e,Y", "p,s,Y")) {
                Table values = cells.evaluate(gas, inputs, String.join(",", outputs));
                for (int c = 0; c < cells.cells; c++) {
                    int cell = c;
                    long missing = values.ids().stream()
                            .filter(id -> Double.isNaN(values.get(id)[cell]))
                            .count();
                    assertEquals(Status.failed(values.status[c]), missing > 0, name);
                    if (Status.failed(values.status[c]) && !Status.UNDEFINED.in(values.status[c])) {
                        assertEquals(values.ids().size(), missing, name);
                    }
                }
            }
        }
    }
}
