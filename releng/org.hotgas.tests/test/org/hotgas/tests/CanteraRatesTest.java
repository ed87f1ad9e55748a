package org.hotgas.tests;

import static org.hotgas.tests.Gases.HOT_GAS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hotgas.api.Batch;
import org.hotgas.api.Gas;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The forms linear-burke, blowers-masel and two-temperature-plasma, and PLOG sums that turn negative. */
class CanteraRatesTest {
    private static final String ONE_REACTION =
            "phases: [{name: gas, thermo: ideal-gas, kinetics: gas, state: {X: {NO: 1, N2: 2}}}]\n"
                    + RandomRates.SPECIES + "reactions:\n- ";

    private static Case read(String text) {
        return HOT_GAS.read(
                Path.of(text.startsWith("<") ? "gas.xml" : "gas.yaml"), text.getBytes(StandardCharsets.UTF_8));
    }

    private static String saved(String yaml) {
        return HOT_GAS.write(read(yaml));
    }

    /** Validation. Only rounding separates the two programs. */
    @Test
    void randomMechanismsMeetCanteraAfterBeingSavedAsCases(@TempDir Path folder) throws Exception {
        List<Path> files = new ArrayList<>();
        for (int seed = 0; seed < 12; seed++) {
            files.add(Files.writeString(folder.resolve(seed + ".yaml"), RandomRates.of(seed)));
        }
        List<CanteraPhase> phases = CanteraPhase.of(files);
        assertEquals(files.size(), phases.size());
        phases.forEach(phase -> phase.assertMetBy(read(HOT_GAS.write(phase.read())), 1e-9));
    }

    /** Validation. */
    @Test
    void theElectronTemperatureOfAPlasmaIsTv(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("plasma.yaml"), """
                units: {length: cm, quantity: molec, activation-energy: K}
                phases:
                - name: plasma
                  thermo: plasma
                  kinetics: gas
                  electron-energy-distribution: {type: isotropic, shape-factor: 1, mean-electron-energy: 1 eV, energy-levels: [0, 1, 10]}
                  state: {X: {O2: 1, E: 1e-6, O2+: 1e-6}}
                species:
                - {name: E, composition: {E: 1}, thermo: {model: constant-cp, cp0: 20.8 J/mol/K}}
                - {name: O2, composition: {O: 2}, thermo: {model: constant-cp, cp0: 33 J/mol/K}}
                - {name: O2+, composition: {O: 2, E: -1}, thermo: {model: constant-cp, cp0: 33 J/mol/K}}
                reactions:
                - equation: O2+ + E => O2
                  type: two-temperature-plasma
                  rate-constant: {A: 6e-5, b: -0.7, Ea-gas: 100, Ea-electron: 700}
                """);
        double expected = Cantera.run("""
                gas = ct.Solution(sys.argv[1])
                gas.TP = 900, 1e4
                gas.Te = 12000
                print("kf", gas.forward_rate_constants[0] / 1000)
                """, file.toString()).get("kf");
        Table state = new Table(1).put("T", 900).put("Tv", 12_000).put("p", 1e4);
        Table.assertClose(
                expected,
                state.evaluate(HOT_GAS.compile(HOT_GAS.read(file)), "T,Tv,p", "kf")
                        .get("kf_1")[0],
                1e-12,
                "kf");
    }

    /** Identity. A central difference with this step is good to about 1e-8. */
    @Property(tries = 3, seed = "18")
    void derivativesAreThoseOfDifferences(@ForAll long seed) {
        Gas gas = HOT_GAS.compile(read(RandomRates.of(seed)));
        Table state = new Table(1).put("T", 1900).put("Tv", 4100).put("p", 7e4);
        gas.definition().speciesNames().forEach(name -> state.put("Y_" + name, 0.2));
        for (String input : List.of("T", "Tv", "p", "Y_NO")) {
            double value = state.get(input)[0];
            Table around = state.pick(0, 0)
                    .put(input, value * (1 - 1e-5), value * (1 + 1e-5))
                    .evaluate(gas, "T,Tv,p,Y", "kf,kb");
            Table slopes = state.evaluate(gas, "T,Tv,p,Y", "d(kf)/d(" + input + "),d(kb)/d(" + input + ")");
            for (String id : around.ids()) {
                double[] k = around.get(id);
                double slope = slopes.get("d(" + id + ")/d(" + input + ")")[0];
                assertEquals(
                        (k[1] - k[0]) / 2e-5,
                        slope * value,
                        1e-6 * (Math.abs(slope * value) + k[0]),
                        id + " by " + input);
            }
        }
    }

    /** Identity. */
    @Test
    void generatedCGivesWhatJavaGives(@TempDir Path folder) throws Exception {
        Tools.require("gcc");
        Gas gas = HOT_GAS.compile(read(RandomRates.of(3)));
        HostCalls call = HostCalls.of(gas, "sources partial_density,T production");
        HOT_GAS.export(gas, "c", Map.of("name", "gas", "calls", "sources"), folder.resolve("gas"), line -> {});
        HostCells cells = new HostCells(gas, List.of(call), 3000, folder.resolve("in"));
        Files.writeString(folder.resolve("host.c"), """
                #include <stdio.h>
                #include "gas/gas.h"
                int main(void) {
                FILE *from = fopen("in", "rb"), *to = fopen("out", "wb");
                """ + call.c() + "return fclose(from) | fclose(to);\n}\n");
        Tools.run(folder, "sh", "-ec", "gcc host.c gas/*.c -lm -o host; ./host");
        cells.compare(folder.resolve("out"));
    }

    /** Identity: with constant efficiencies and one fall-off curve, Burke's rule is the usual fall-off. */
    @Property(tries = 5, seed = "18")
    void burkesRuleReducesToFalloff(@ForAll long seed) {
        String curve = "type: falloff, high-P-rate-constant: [1e10, 0.2, 1e6], low-P-rate-constant: [1e13, -1, 0],"
                + " Troe: {A: 0.6, T3: 100, T1: 2000}";
        String start = ONE_REACTION + "{equation: N + O (+M) <=> NO (+M), ";
        Gas usual = HOT_GAS.compile(read(start + curve + ", efficiencies: {NO: 6, O2: 0}}"));
        Gas burke = HOT_GAS.compile(read(start + "type: linear-Burke, colliders: [{name: M, " + curve
                + "}, {name: NO, efficiency: [6, 0, 0]}, {name: O2, efficiency: [0, 0, 0]}]}"));
        Table states = Table.random(usual, seed, 20, 50, 6000);
        Table expected = states.evaluate(usual, "T,p,Y", "kf,kb");
        Table found = states.evaluate(burke, "T,p,Y", "kf,kb");
        for (String id : expected.ids()) {
            // The share of M is 1 less the named fractions, which leaves 1e-16 of rounding in a share of 1e-6.
            IntStream.range(0, states.cells)
                    .forEach(c -> assertEquals(
                            expected.get(id)[c], found.get(id)[c], 1e-9 * expected.get(id)[c] + 1e-280, id));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "collider=\"M\"|collider=\"AR\"|needs the rate of its reference collider",
                "part=\"efficiency\"|part=\"eps\"|unknown value of part",
                "part=\"low\"|part=\"high\"|has 2 rows with part=\"high\"",
                "N + O = NO|N + O + M = NO + M|take M out of its equation",
                "O2 => N|O2 = N|does not follow from an equilibrium constant",
                " w=\"| w=\"-|w must exceed the intrinsic barrier",
                "collider=\"O2\"|collider=\"o2\"|colliders that the case lacks: o2;"
            })
    void checkNamesAFaultOfACase(String good, String bad, String message) {
        String text = saved(RandomRates.of(3)).replace("=&gt;", "=>").replace(good, bad);
        String found = HOT_GAS.check(Path.of("gas.xml"), text.getBytes(StandardCharsets.UTF_8))
                .toString();
        assertTrue(found.contains(message), found);
    }

    private static String plog(String... terms) {
        return ONE_REACTION
                + "{equation: NO => N + O, type: pressure-dependent-Arrhenius, units: {activation-energy: K, pressure: atm},"
                + " rate-constants: [{P: 1, A: 1, b: 0}, {P: 10, A: 1, b: 0}, {P: 100, "
                + String.join("}, {P: 100, ", terms) + "}]}";
    }

    /** Each pair of terms is equal at 500 K, 4000 K or 100 K; the three have their zeros at 1000 and 2000 K. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A: 7.38905610, b: 0, Ea: 1000;A: -1, b: 0|below 500 K at 100 atm",
                "A: 4000, b: 0;A: -1, b: 1|above 4000 K at 100 atm",
                "A: 2e6, b: 0;A: -3000, b: 1;A: 1, b: 2|from 1000 to 2000 K at 100 atm",
                "A: 1, b: 0;A: -2, b: 0|from 200 to 10000 K at 100 atm",
                "A: -100, b: 0;A: 1, b: 1|"
            })
    void checkSaysWhereAPlogSumIsNegative(String terms, String where) {
        List<Problem> found = HOT_GAS.check(read(plog(terms.split(";"))));
        assertEquals(where == null ? 0 : 1, found.size(), found::toString);
        found.forEach(problem -> assertTrue(
                !problem.isError() && problem.message().contains("reaction 1 have a negative sum " + where),
                problem::toString));
    }

    @Test
    void aNegativePlogSumSpoilsOnlyTheStatesThatNeedItAndNamesItsReaction() {
        Gas gas = HOT_GAS.compile(read(plog("A: 4000, b: 0", "A: -1, b: 1")));
        Batch batch = gas.newBatch(4, Table.request("T,p", "kf,cp"));
        Table found = new Table(4)
                .put("T", 5000, 5000, 5000, 3000)
                .put("p", 2e5, 1013250, 2e6, 10132500)
                .evaluate(batch);
        assertEquals(List.of("ok", "ok", "undefined", "ok"), found.statuses());
        assertEquals(1, found.get("kf_1")[1], 1e-12);
        assertEquals(1000, found.get("kf_1")[3], 1e-9);
        assertTrue(Double.isNaN(found.get("kf_1")[2]) && Double.isFinite(found.get("cp")[2]));
        assertTrue(batch.causes(2).toString().contains("of reaction 1 has PLOG terms whose sum is negative"));
    }
}
