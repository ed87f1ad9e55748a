package org.hotgas.tests;

import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.tests.Gases.HOT_GAS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Problem;
import org.hotgas.api.State;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reader of Cantera's YAML: validation against Cantera on a file of made-up numbers, and bad input. */
class CanteraYamlTest {
    private static final String MAIN = """
            description: Every form, with made-up numbers
            units: {length: cm, quantity: mol, activation-energy: kcal/mol, pressure: bar}
            elements:
            - {symbol: Q, atomic-weight: 21.5}
            phases:
            - name: gas
              thermo: ideal-gas
              elements: [N, O, Q]
              species: [{species: all}, {more.yaml/extra: all}]
              skip-undeclared-elements: true
              skip-undeclared-third-bodies: true
              kinetics: gas
              reactions: [{reactions: all}, {more.yaml/steps: declared-species}]
              state: {T: 1200, P: 2, X: "NO:0.2, N2:0.3, O2:0.2, O:0.1, N:0.1, Q:0.1"}
            species:
            - name: NO
              composition: {N: 1, O: 1}
              note: caf\u00e9
              thermo: {model: NASA7, temperature-ranges: [200, 4000], data: [[3.6, 1e-4, 0, 0, 0, 9800, 5]]}
            - name: N2
              composition: {N: 2}
              thermo: {model: NASA9, temperature-ranges: [200, 4000], data: [[10, 2, 3.5, 1e-4, 0, 0, 0, -1000, 3]]}
            - name: O2
              composition: {O: 2}
              thermo: {model: Shomate, temperature-ranges: [200, 4000], data: [[30, 6, -1, 0.1, -0.2, -9, 237]]}
            - name: O
              composition: {O: 1}
              thermo: {model: constant-cp, T0: 300 K, h0: 59 kcal/mol, s0: 161, cp0: 21000 J/kmol/K}
            reactions:
            - equation: N + NO <=> N2 + O
              rate-constant: &shared {A: 2e13, b: 0.1, Ea: 0.4}
              duplicate: true
            - equation: N + NO <=> N2 + O
              rate-constant: {A: -1e-12 cm^3/molec/s, b: 0, Ea: 300 K}
              negative-A: true
              duplicate: true
            - equation: 2 O + M <=> O2 + M
              type: three-body
              rate-constant: [1e17, -1, 0.01 eV]
              efficiencies: {NO: 3, XE: 2}
              default-efficiency: 0.5
            - equation: N + O (+M) <=> NO (+M)
              type: falloff
              low-P-rate-constant: {A: 1e19, b: -0.5, Ea: 0}
              high-P-rate-constant: *shared
              Troe: {A: 0.6, T3: 100, T1: 2000, T2: 0}
            - equation: 2 N (+ Q) <=> N2 (+ Q)
              type: chemically-activated
              low-P-rate-constant: {A: 1e12, b: 0, Ea: 1}
              high-P-rate-constant: {A: 1e6, b: 0, Ea: 2}
              SRI: {A: 0.5, B: 200, C: 900, D: 1.1, E: 0.1}
            - equation: N + O2 <=> NO + O
              type: pressure-dependent-Arrhenius
              rate-constants:
              - {P: 10 atm, A: 3e10, b: 1, Ea: 7}
              - {P: 0.1, A: 1e10, b: 1, Ea: 25 kJ/mol}
            - equation: N2 + O2 <=> 2 NO
              units: {length: mm, time: min, quantity: molec}
              type: Chebyshev
              temperature-range: [300, 3000]
              pressure-range: [0.01, 10 MPa]
              data: [[-14, 0.3], [1.2, -0.1]]
            - equation: NO + 0.5 O2 => N + 2 O
              units: {length: um, time: hr, activation-energy: K}
              rate-constant: {A: 1e16, b: 0, Ea: 9000}
              orders: {NO: 0.7, N2: -0.25}
              negative-orders: true
              nonreactant-orders: true
            - equation: O2 + Q <=> 2 O + Q
              rate-constant: {A: 1e16, b: 0, Ea: 50}
              efficiencies: {Q: 2.5}
            """;
    private static final String MORE = """
            extra:
            - name: N
              composition: {N: 1}
              thermo: {model: constant-cp, h0: 4.7e8, s0: 1.53e5, cp0: 2.1e4}
            - name: Q
              composition: {Q: 1}
              thermo: {model: constant-cp, cp0: 2.1e4}
            - name: XE
              composition: {Xe: 1}
              thermo: {model: constant-cp, cp0: 2.1e4}
            steps:
            - equation: N2 + XE <=> 2 N + XE
              rate-constant: {A: 1e9, b: 0, Ea: 1e8}
            - equation: NO + N2 <=> N + O + N2
              rate-constant: {A: 1e9, b: 0, Ea: 1e8}
            """;

    @TempDir
    Path folder = Path.of("");

    private final List<Problem> warnings = new ArrayList<>();

    private Case read(byte[] content, Selection selection) throws IOException {
        Files.writeString(folder.resolve("more.yaml"), MORE);
        return HOT_GAS.read(List.of(Files.write(folder.resolve("main.yaml"), content)), selection, warnings::add);
    }

    private Case read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8), Selection.ALL);
    }

    @Test
    void commentsSurviveAndNoTransportChoosesNoModel(@TempDir Path folder) throws IOException {
        Case gas = HOT_GAS.read(Files.writeString(folder.resolve("c.yaml"), """
                # Head
                description: |
                  Set #1
                phases:
                - {name: gas, thermo: ideal-gas, kinetics: gas}
                species:
                # Above
                - name: O  # Beside
                  composition: {O: 1}
                  note: 'No #2'
                  thermo: {model: constant-cp, cp0: 30000}  # Last
                - {name: O2, composition: {O: 2}, thermo: {model: constant-cp, cp0: 30000}}
                reactions:
                - equation: 2 O => O2  # Reaction 1
                  rate-constant: [1, 0, 0]  # A guess
                # Foot
                """));
        assertEquals("Set #1\nHead\nFoot", gas.description());
        assertEquals("No #2\nAbove\nBeside\nLast", gas.species().get(0).note());
        assertEquals("", gas.species().get(1).note());
        assertEquals("A guess", gas.reactions().get(0).note());
        assertEquals(List.of(), gas.models());
    }

    @Test
    void everyFormMeetsCanteraAfterBeingSavedAsACase() throws Exception {
        Path saved = Files.writeString(folder.resolve("saved.xml"), HOT_GAS.write(read(MAIN)));
        Gas gas = HOT_GAS.compile(HOT_GAS.read(saved));
        Map<String, Double> expected =
                Cantera.run("""
                gas = ct.Solution(sys.argv[1])
                print("rho", gas.density, "\\nh", gas.h, "\\ns", gas.s, "\\ncp", gas.cp)
                for name, rate in zip(gas.species_names, gas.net_production_rates * gas.molecular_weights):
                    print("production_" + name, rate)
                for r, k in enumerate(gas.forward_rate_constants):
                    print(f"kf_{r + 1}", k * 1e-3 ** [1, 1, 2, 1, 1, 1, 1, -0.05, 1, 1][r])
                """, folder.resolve("main.yaml").toString());
        assertEquals(20, expected.size());
        State state = gas.at(TEMPERATURE, 1200, PRESSURE, 2e5);
        expected.forEach((id, value) -> Flows.assertNear(value, state.get(id), 1e-10, id));
        assertEquals(0, state.status("production_N"));
    }

    @Test
    void aReferencePressureShiftsTheEntropy() throws IOException {
        Gas gas = HOT_GAS.compile(read("""
                phases: [{name: gas, thermo: ideal-gas, state: {Y: {AR: 1}}}]
                species:
                - name: AR
                  composition: {Ar: 1}
                  thermo: {model: constant-cp, reference-pressure: 1 bar, s0: 154.8 J/mol/K, cp0: 20786}
                """));
        Flows.assertNear(
                154.8 / 0.03995, gas.at(TEMPERATURE, 298.15, PRESSURE, 1e5).get("s"), 1e-12, "s");
    }

    @Test
    void aFileReadsAlikeHoweverItWasSaved() throws IOException {
        String clean = HOT_GAS.write(read(MAIN));
        assertTrue(clean.contains("caf\u00e9") && clean.contains("main.yaml, line 19"), clean);
        for (byte[] bytes : List.of(
                ("\ufeff" + MAIN.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
                MAIN.getBytes(StandardCharsets.UTF_16),
                MAIN.replace(": ", ":\t").replace("2e13", "2D+13").getBytes(StandardCharsets.ISO_8859_1))) {
            assertEquals(clean, HOT_GAS.write(read(bytes, Selection.ALL)));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "type: Chebyshev|type: extensible|59: HotGas lacks the rate type extensible",
                "model: Shomate|model: HKFT|25: HotGas lacks the thermo model",
                "thermo: ideal-gas|thermo: Redlich-Kwong|7: HotGas reads only ideal-gas",
                "59 kcal/mol|59 kcal|28: h0:",
                "negative-A: true|negative-A: false|34: A is negative",
                "third-bodies: true|third-bodies: false|40: unknown species",
                "more.yaml/extra|less.yaml/extra|9: there is no file less.yaml",
                "T2: 0|T1: 0|46: T1 is given twice",
                "Troe:|troe:|46: unknown field",
                "O2 <=> 2 NO|O2 <=> 2 NO2|57: unknown species",
                "[300, 3000]|[300, 3000|61: this is not YAML"
            })
    void aFaultHasItsLine(String good, String bad, String message) {
        String found = assertThrows(HotGasException.class, () -> read(MAIN.replace(good, bad)))
                .toString();
        assertTrue(found.contains("main.yaml:" + message), found);
    }

    @Test
    void faultsComeAtOnceButNotThoseOfSpeciesLeftOut() throws IOException {
        String text =
                MAIN.replace("Shomate", "other").replace("Chebyshev", "other").replace("pressure-dependent-", "other-");
        assertEquals(
                1,
                assertThrows(HotGasException.class, () -> read(text)).problems().stream()
                        .filter(each -> each.message().contains("thermo model"))
                        .count());
        String rates = MAIN.replace("Chebyshev", "other").replace("pressure-dependent-", "other-");
        assertEquals(
                2,
                assertThrows(HotGasException.class, () -> read(rates)).problems().stream()
                        .filter(Problem::isError)
                        .count());
        Case some = read(text.getBytes(StandardCharsets.UTF_8), Selection.ALL.withSpecies(List.of("N", "N2", "Q")));
        assertEquals(
                List.of("5"), some.reactions().stream().map(each -> each.id()).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "h2o2,10,29,left out ohmech-RK",
        "gri30_ion,56,331,left out the transport data of HCO+",
        "airNASA9,11,0,''"
    })
    void canterasOwnFilesImport(String name, int species, int reactions, String warning) {
        Case read =
                HOT_GAS.read(List.of(Shared.file("imports/cantera/" + name + ".yaml")), Selection.ALL, warnings::add);
        assertEquals(species, HOT_GAS.compile(read).definition().species().size());
        assertEquals(reactions, read.reactions().size());
        assertTrue(warning.isEmpty() ? warnings.isEmpty() : warnings.toString().contains(warning), warnings::toString);
    }
}
