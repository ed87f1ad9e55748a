package org.hotgas.tests;

import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.tests.Gases.HOT_GAS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotgas.api.Constants;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.flow.GasState;
import org.hotgas.api.flow.Profile;
import org.hotgas.api.flow.Reactor;
import org.hotgas.api.flow.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Validation: OpenFOAM's chemFoam runs exported gases in the manual's example case, and follows our reactor. */
class OpenFoamExportTest {
    private static final Map<String, Double> AIR = Map.of("N2", 0.79, "O2", 0.21);
    private static final String LOW_HIGH =
            "low-P-rate-constant: {A: 1e9, b: 0, Ea: 0}, high-P-rate-constant: {A: 5e6, b: 0.1, Ea: 1e7}";

    private final List<String> report = new ArrayList<>();
    private final Path folder;

    OpenFoamExportTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @ParameterizedTest
    @CsvSource({"park-air5,8000,2000:10000", "park-air11,15000,4000:16000", "gupta-air5,8000,2000:10000"})
    void hotAirFollowsOurReactor(String name, double T, String range) throws IOException, InterruptedException {
        follow(Gases.of(name), Map.of("T", range), T, AIR);
        assertReported("refitted the thermodynamics of N2");
        assertReported("Sutherland's law: worst error");
        assertReported("backward rates");
    }

    @Test
    void griMechBurnsMethaneLikeOurReactor() throws IOException, InterruptedException {
        Gas gas = HOT_GAS.compile(HOT_GAS.read(Shared.file("imports/cantera/gri30.yaml")));
        follow(gas, Map.of(), 2000, Map.of("CH4", 0.02, "O2", 0.04, "N2", 0.94));
        assertFalse(report.toString().contains("thermodynamics of CH4"), report::toString);
    }

    /** Each rate alone heats the gas, and is far from both of its limits. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 O (+M) <=> O2 (+M) | type: falloff, efficiencies: {O: 3}, " + LOW_HIGH,
                "2 O (+M) <=> O2 (+M) | type: falloff, Troe: {A: 0.6, T3: 0, T1: 900}, " + LOW_HIGH,
                "2 O (+O) <=> O2 (+O) | type: falloff, Troe: {A: 0.6, T3: 200, T1: 900, T2: 3000}, " + LOW_HIGH,
                "2 O (+M) <=> O2 (+M) | type: falloff, SRI: {A: 0.4, B: 800, C: 900, D: 1.2, E: 0.1}, " + LOW_HIGH,
                "2 O (+M) <=> O2 (+M) | type: falloff, Tsang: {A: 0.4, B: 0}, " + LOW_HIGH,
                "2 O => O2 | rate-constant: {A: 2e5, b: 0, Ea: 0}, orders: {O: 1.5, O2: 0.3}, nonreactant-orders: true"
            })
    void eachFormOfRateFollowsOurReactor(String equation, String rate) throws IOException, InterruptedException {
        follow(oxygen(equation, rate), Map.of(), 1500, Map.of("O", 0.1, "O2", 0.9));
    }

    @Test
    void namesStayData() throws IOException, InterruptedException {
        String[] names = {"T", "1-C3", "a;}#include\"x\"$y/*", "../O("};
        Gas gas = oxygen("2 O + M <=> O2 + M", "rate-constant: {A: 1e8, b: 0, Ea: 0}", names);
        follow(gas, Map.of(), 1500, Map.of("O", 0.1, "O2", 0.9));
        Stream.of(names).forEach(name -> assertReported("renamed the species " + name));
    }

    /** Each rate is 1e6 m3/(kmol s) at 1 bar. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 O <=> O2 | type: pressure-dependent-Arrhenius, rate-constants: [{P: 1e4, A: 1e5, b: 0, Ea: 0}, {P: 1e6, A: 1e7, b: 0, Ea: 0}]",
                "2 O (+M) <=> O2 (+M) | type: chemically-activated, low-P-rate-constant: {A: 2e6, b: 0, Ea: 0}, high-P-rate-constant: {A: 24054471, b: -1, Ea: 0}"
            })
    void otherRatesAreRefittedAtAPressure(String equation, String rate) throws IOException {
        Gas gas = oxygen(equation, rate);
        assertTrue(refusal(gas).contains("give --p"));
        export(gas, Map.of("p", "1bar"));
        assertReported("dropped the dependence of reaction 1 on pressure");
        String text = Files.readString(folder.resolve("constant/hotgas/reactions"));
        assertTrue(text.contains("type reversibleArrheniusReaction;"), text);
        assertEquals(1e6, Double.parseDouble(text.replaceFirst("(?s).* A ([^;]+);.*", "$1")), 1);
    }

    @Test
    void airNeedsARange() {
        assertTrue(refusal(Gases.of("air5")).contains("--T takes a range"));
    }

    private String refusal(Gas gas) {
        String message = String.valueOf(
                assertThrows(HotGasException.class, () -> export(gas, Map.of())).getMessage());
        assertFalse(Files.exists(folder.resolve("constant/hotgas")));
        return message;
    }

    private void assertReported(String words) {
        assertTrue(report.toString().contains(words), report::toString);
    }

    private void export(Gas gas, Map<String, String> options) {
        HOT_GAS.export(gas, "openfoam", options, folder.resolve("constant/hotgas"), report::add);
    }

    private Gas oxygen(String equation, String rate, String... bystanders) throws IOException {
        String thermo = "model: NASA7, temperature-ranges: [300, 4000], data:";
        String others = Stream.of(bystanders)
                .map(name -> "- {name: '" + name + "', composition: {O: 3}, thermo: {" + thermo
                        + " [[6, 0, 0, 0, 0, 15000, -6]]}}\n")
                .collect(Collectors.joining());
        String yaml = """
                phases: [{name: gas, thermo: ideal-gas, kinetics: gas}]
                species:
                - {name: O, composition: {O: 1}, thermo: {%1$s [[2.5, 0, 0, 0, 0, 29200, 5]]}}
                - {name: O2, composition: {O: 2}, thermo: {%1$s [[3.5, 3e-4, 0, 0, 0, -1060, 4.6]]}}
                %2$sreactions:
                - {equation: %3$s, %4$s}
                """.formatted(thermo, others, equation, rate);
        return HOT_GAS.compile(HOT_GAS.read(Files.writeString(folder.resolve("oxygen.yaml"), yaml)));
    }

    /** T and p must stay within 1 % of the span that each covers, which is less than 1 % of their values. */
    private void follow(Gas gas, Map<String, String> options, double T, Map<String, Double> fractions)
            throws IOException, InterruptedException {
        ChemFoam foam = ChemFoam.in(folder);
        export(gas, options);
        foam.start(T, fractions);
        if (!fractions.equals(AIR)) {
            foam.hurry();
        }
        List<double[]> rows = foam.run();
        assertEquals(1e-4, rows.get(rows.size() - 1)[0], 1e-6);
        GasState start = GasState.of(
                gas, gas.at(TEMPERATURE, T, PRESSURE, Constants.ATMOSPHERE).withMoleFractions(fractions));
        List<Double> times = rows.stream().map(row -> row[0]).toList();
        List<Profile.Point> ours = Reactor.load()
                .relax(
                        gas,
                        start,
                        Reactor.Fixed.VOLUME,
                        Reactor.Walls.ADIABATIC,
                        new Span(times.get(times.size() - 1), times, 1e-7))
                .points();
        assertEquals(rows.size(), ours.size());
        for (int column = 1; column <= 2; column++) {
            String id = column == 1 ? "T" : "p";
            double[] expected = ours.stream()
                    .mapToDouble(point -> point.state().get(gas, id))
                    .toArray();
            double span = 0;
            double worst = 0;
            for (int i = 0; i < expected.length; i++) {
                span = Math.max(span, Math.abs(expected[i] - expected[0]));
                worst = Math.max(worst, Math.abs(rows.get(i)[column] - expected[i]));
            }
            System.out.printf(
                    Locale.ROOT,
                    "%s: chemFoam's %s is off by %.3g in a span of %.4g%n",
                    gas.definition().name(),
                    id,
                    worst,
                    span);
            assertTrue(span > 0.01 * expected[0], "too little happens");
            assertEquals(0, worst, 0.01 * Math.min(span, Math.min(expected[0], expected[expected.length - 1])), id);
        }
    }
}
