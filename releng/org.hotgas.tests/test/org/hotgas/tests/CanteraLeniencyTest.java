package org.hotgas.tests;

import static org.hotgas.tests.Gases.HOT_GAS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the reader of YAML accepts: other spellings, awkward names, and faults in entries that are not selected. */
class CanteraLeniencyTest {
    private static final String FILE = """
            phases:
            - {name: other, thermo: ideal-surface}
            - {name: gas, thermo: ideal-gas, elements: [N, O, Ar], species: [O, O2, N, N2], kinetics: gas, state: {X: {O2: 1}}}
            species:
            - {name: O, composition: {O: 1}, thermo: {model: constant-cp, cp0: 21000, h0: 2.5e8}}
            - {name: O2, composition: {O: 2}, thermo: {model: NASA7, temperature-ranges: [200, 3000], data: [[4, 0, 0, 0, 0, -1000, 3]]}}
            - {name: N, composition: {N: 1}, thermo: {model: constant-cp, cp0: 20800}}
            - {name: N2, composition: {N: 2}, thermo: {model: constant-cp, cp0: 29000}}
            - {name: AR, composition: {Ar: 1}, thermo: {model: constant-cp, cp0: 20786}}
            reactions:
            - {equation: 2 N + M <=> N2 + M, rate-constant: [1e8, 0, 0], efficiencies: {N: 3}}
            - equation: O + O (+M) <=> O2 (+M)
              type: falloff
              high-P-rate-constant: {A: 1e9, b: 0.5, Ea: 0}
              low-P-rate-constant: [1e11, -1, 0]
              efficiencies: {O: 2}
            """;

    @TempDir
    Path folder = Path.of("");

    private final List<Problem> warnings = new ArrayList<>();

    private Case read(String text, Selection selection) throws IOException {
        return HOT_GAS.read(List.of(Files.writeString(folder.resolve("gas.yaml"), text)), selection, warnings::add);
    }

    private static Case saved(Case gas) {
        return HOT_GAS.read(Path.of("gas.xml"), HOT_GAS.write(gas).getBytes(StandardCharsets.UTF_8));
    }

    private static Table results(Case gas) {
        Table state = new Table(1).put("T", 1500).put("p", 1e5).put("X_O", 0.3).put("X_O2", 0.7);
        return state.evaluate(HOT_GAS.compile(saved(gas)), "T,p,X", "h,s,production_O,kf_2");
    }

    private static String changed(String before, String after) {
        assertTrue(FILE.contains(before), before);
        return FILE.replace(before, after.replace("\\n", "\n"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "b: 0.5, Ea: 0}|b: 0.5}",
                "b: 0.5, Ea: 0}|b: 0.5, Ea: 0, source: a guess}",
                "[1e11, -1, 0]|[1e11, -1]",
                "O + O (+M) <=>|O (+M) + O <=>",
                "<=> O2 (+M)|<=> O2 + 0 N2 (+M)",
                "efficiencies: {O: 2}|efficiencies: {O: 2, O: 2}",
                "efficiencies: {O: 2}|efficiencies: {O: 2}\\n---\\n...",
                "h0: 2.5e8|h0: 2.5e8, T-max: .inf",
                "[200, 3000], data: [[4, 0, 0, 0, 0, -1000, 3]]|[200, 5000, 3000], data: [[4, 0, 0, 0, 0, -1000, 3], [9, 0, 0, 0, 0, 0, 0]]",
                "{name: O2, |{name: O2, transport: {model: liquid}, ",
                "thermo: ideal-gas|thermo: plasma",
                "{name: other, thermo: ideal-surface}|{name: other, name: again}",
                "{name: AR, composition: {Ar: 1}|{composition: {Ar: 1,5}"
            })
    void anotherSpellingGivesTheSameGas(String usual, String other) throws IOException {
        results(read(FILE, Selection.ALL)).assertSameBits(results(read(changed(usual, other), Selection.ALL)), other);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "composition: {N: 1}|composition: {N: one}",
                "composition: {N: 1}|composition: {N:1}",
                "efficiencies: {O: 2}|efficiencies: {O: 2, N2: 0.7x}",
                "composition: {N: 1}|composition: {N: 1, E: 0.5}",
                "composition: {N: 1}|composition: {N: 1, Zz: 1}",
                "composition: {N: 1}|composition: {N: 1,5}",
                "composition: {N: 1}|composition: {N: 1, N: 2}",
                "composition: {N: 1}, |''",
                "{name: N, |{",
                "{name: N, |{name: N, units: {length: yard}, ",
                "cp0: 20800|cp0: 20,8 J/mol/K",
                "[O, O2, N, N2]|[O, O2, N, N2, NO]",
                "2 N + M <=> N2 + M|2 N + M -> N2 + M",
                "2 N + M <=> N2 + M|2 N + M <=> N2",
                "2 N + M <=> N2 + M|2 N + M <=> N3 + M",
                "2 N + M <=> N2 + M|O + O2 + M <=> O3 + M",
                "{equation: 2 N + M <=> N2 + M, |{",
                "2 N + M <=> N2 + M|2 O (+XE) <=> O2 (+XE)",
                "2 N + M <=> N2 + M|2 O (+N2) <=> O2 (+N2)",
                "efficiencies: {N: 3}|efficiencies: {N: -3}",
                "efficiencies: {N: 3}|orders: {N: -1}",
                "efficiencies: {N: 3}|type: unheard-of",
                "efficiencies: {O: 2}|efficiencies: {O: 2, XE: 3}",
                "{X: {O2: 1}}|{X: {O2: 1, XE: 1}}"
            })
    void aFaultStopsOnlyAnImportThatSelectsItsEntry(String good, String bad) throws IOException {
        String text = changed(good, bad);
        assertThrows(HotGasException.class, () -> read(text, Selection.ALL));
        Selection oxygen = Selection.ALL.withSpecies(List.of("O", "O2"));
        Table expected = results(read(FILE, oxygen));
        expected.assertSameBits(results(read(text, oxygen)), bad);
        expected.assertSameBits(results(read(text, Selection.ALL.withElements(List.of("O")))), bad);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "b: 0.5, Ea: 0}|b: 0.5, E: 4}|unknown field \"E\"",
                "(+M) <=> O2|(+M) -> O2|needs one arrow",
                "O + O (+M) <=> O2 (+M)|O + O (+ O2) <=> O2 (+ O2)|only O2 collides here",
                "[1e11, -1, 0]|[1e11, -1, 0, 5]|has 4 entries, and needs 3",
                "<=> O2 (+M)|<=> 2 O2 + -1 O2 + -2 O (+M)|no coefficient may be negative",
                "{O: 2}, thermo|{O:2}, thermo|has no count",
                "{O: 2}, thermo|{O 2}, thermo|has no count",
                "{O: 2}, thermo|{O2}, thermo|has no count",
                "{O: 2}, thermo|{O: 2,5}, thermo|is ambiguous",
                "[200, 3000]|[200,3000, 5]|is ambiguous"
            })
    void aFaultOfASelectedEntryIsStillAnError(String good, String bad, String message) {
        String found = assertThrows(
                        HotGasException.class, () -> read(changed(good, bad), Selection.ALL.withElements(List.of("O"))))
                .toString();
        assertTrue(found.contains(message), found);
    }

    @Test
    void aFormulaThatCannotBeReadIsNotSkippedAsOneOfOtherElements() {
        String text = changed("{N: 2}", "{N:2}")
                .replace("kinetics: gas", "kinetics: gas, skip-undeclared-elements: true, reactions: declared-species");
        String found = assertThrows(HotGasException.class, () -> read(text, Selection.ALL))
                .toString();
        assertTrue(found.contains("in the composition of N2 has no count"), found);
    }

    /** Validation: Cantera 3.2 gives 1035.2 J/(kg K) for this N2. */
    @Test
    void aColonInANameBecomesAnUnderscoreEverywhere() throws IOException {
        Case gas = saved(read("""
                phases:
                - {name: gas, thermo: ideal-gas, kinetics: gas, state: {X: "CH2:O:0.0, N2:1"}}
                species:
                - {name: "CH2:O", composition: {C: 1, H: 2, O: 1}, thermo: {model: constant-cp, cp0: 40 J/mol/K}}
                - {name: CH2_O, composition: {C: 1, H: 2, O: 1}, thermo: {model: constant-cp, cp0: 41 J/mol/K}}
                - {name: N2, composition: {N: 2}, thermo: {model: constant-cp, cp0: 29 J/mol/K}}
                reactions:
                - {equation: "CH2:O + M => CH2_O + M", rate-constant: [1, 0, 0], efficiencies: {"CH2:O": 2}, orders: {"CH2:O": 0.5}}
                """, Selection.ALL));
        assertEquals(List.of("CH2_O_2", "CH2_O", "N2"), gas.speciesNames());
        assertEquals(2, gas.reactions().get(0).thirdBody().orElseThrow().efficiency("CH2_O_2"));
        assertEquals(Map.of("CH2_O_2", 0.5), gas.reactions().get(0).options().orders());
        assertEquals(
                1035.2,
                new Table(1)
                        .put("T", 500)
                        .put("p", 1e5)
                        .evaluate(HOT_GAS.compile(gas), "T,p", "cp")
                        .get("cp")[0],
                0.05);
        assertTrue(warnings.toString().contains("\"CH2:O\" is now CH2_O_2"), warnings::toString);
    }

    /** Identity. The pieces are written as in YAML's double quotes. */
    @Property(tries = 60, seed = "18")
    void anyNamesSurviveBeingSavedAndStayApart(@ForAll long seed) {
        List<String> pieces = List.of(
                "M",
                "+",
                "-",
                "=",
                "=>",
                "<=>",
                "(+M)",
                ":",
                " ",
                "_",
                "_2",
                ",",
                "2",
                "A",
                "&",
                "\\t",
                "\\x01",
                "\\u2003",
                "\\uffff",
                "\\u00e9",
                "x".repeat(199));
        SplittableRandom random = new SplittableRandom(seed);
        Set<String> names = Stream.generate(() -> random.ints(random.nextInt(1, 4), 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining()))
                .limit(12)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        String text = "phases:\n- {name: gas, thermo: ideal-gas, state: {X: {"
                + names.stream().limit(1).map(name -> "\"" + name + "\": 1").collect(Collectors.joining())
                + "}}}\nspecies:\n"
                + names.stream()
                        .map(name -> "- {name: \"" + name
                                + "\", composition: {N: 2}, thermo: {model: constant-cp, cp0: 29000}}\n")
                        .collect(Collectors.joining());
        Case gas = HOT_GAS.read(Path.of("gas.yaml"), text.getBytes(StandardCharsets.UTF_8));
        assertEquals(gas.speciesNames(), saved(gas).speciesNames());
        // White space around a name is no part of it.
        long distinct = names.stream()
                .map(name -> name.replaceAll("^( |\\\\t|\\\\u2003)+|( |\\\\t|\\\\u2003)+$", ""))
                .distinct()
                .count();
        assertEquals(distinct, Set.copyOf(gas.speciesNames()).size());
    }

    /** Validation, with the other spellings that Cantera's own reader takes. */
    @Test
    void tabulatedGibbsEnergiesAndRareSpellingsMeetCantera() throws Exception {
        Path file = Files.writeString(folder.resolve("rare.yaml"), """
                phases:
                - {name: gas, thermo: ideal-gas, kinetics: gas}
                species:
                - name: O
                  composition: {O: 1}
                  thermo:
                    model: piecewise-Gibbs
                    h0: 249 kJ/mol
                    data: {200: 216.4 kJ/mol, 298.15: 201 kJ/mol, 1000: 77 kJ/mol, 3000: -328 kJ/mol}
                    T-min: 200
                    T-max: 3000
                - name: O2
                  composition: {O: 2}
                  thermo: {model: piecewise-Gibbs, dimensionless: true, data: {298.15: -24.66, 1200: -26.9, 3000: -29.8}, T-min: 298.15, T-max: 3000}
                - {name: AR, composition: {Ar: 1}, thermo: {model: constant-cp, cp0: 20786}}
                reactions:
                - {equation: O (+AR) + O => O2 (+AR), type: falloff, low-P-rate-constant: [1e11, -1], high-P-rate-constant: {A: 1e9, b: 0}}
                - {equation: O2 + M => 2 O + M, type: three-body-Blowers-Masel, rate-constant: {A: 1e12, b: 0, Ea0: 2e8, w: 1e9}}
                - equation: 2 O + AR => O2 + AR
                  type: pressure-dependent-Arrhenius
                  efficiencies: {AR: 2}
                  rate-constants: [{P: 1e4, A: 1e7, b: 0}, {P: 1e6, A: 1e8, b: 0}]
                """);
        CanteraPhase phase = CanteraPhase.of(List.of(file)).get(0);
        phase.assertMetBy(saved(phase.read()), 1e-9);
    }

    @Test
    void roundedReactionsPoorFitsAndHeavySpeciesAreTaken() throws IOException {
        Case gas = saved(read("""
                phases:
                - {name: gas, thermo: ideal-gas, kinetics: gas}
                species:
                - {name: C3, composition: {C: 3}, thermo: {model: NASA7, temperature-ranges: [200, 6000], data: [[6, -1e-3, 0, 0, 0, 0, 0]]}}
                - {name: SOOT, composition: {C: 100000}, thermo: {model: constant-cp, cp0: 2e9}}
                reactions:
                - {equation: SOOT => 33333 C3, rate-constant: [1, 0, 0]}
                """, Selection.ALL));
        assertEquals(1201.1, gas.species().get(1).molarMass(), 1e-9);
        assertTrue(gas.species().get(0).sets().all().get(0).provenance().validTo() <= 5000);
        assertEquals(
                List.of(), HOT_GAS.check(gas).stream().filter(Problem::isError).toList());
    }
}
