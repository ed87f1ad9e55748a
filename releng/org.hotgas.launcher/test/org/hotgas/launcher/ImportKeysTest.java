package org.hotgas.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keys of other programs' files that change a result: each is followed, or refused with its cause. */
class ImportKeysTest {
    private static final String STATE = " --T 1000 --p 1atm --X H:0.01,O2:0.09,AR:0.9 --format csv --properties ";
    private static final String GAS = """
            units: {length: cm, quantity: mol}
            elements: [{symbol: Ar, atomic-weight: 36}, {symbol: Q, atomic-weight: 7}]
            phases:
            - name: gas
              thermo: ideal-gas
              kinetics: gas
              %s
            species:
            - {name: H, composition: {H: 1}, thermo: &any {model: constant-cp, cp0: 30}}
            - {name: O2, composition: {O: 2}, thermo: *any}
            - {name: HO2, composition: {H: 1, O: 2}, thermo: *any}
            - {name: AR, composition: {Ar: 1}, thermo: *any}
            reactions:
            """;
    private static final String FALLOFF =
            "type: falloff, low-P-rate-constant: [1e18, -1, 0], high-P-rate-constant: [1e10, 0, 0]";
    private static final String EVERY_FORM = """
            - {equation: H + O2 + M => HO2 + M, type: three-body, rate-constant: [2e18, -1, 0]}
            - {equation: H + O2 + AR => HO2 + AR, rate-constant: [7e17, -0.8, 0]}
            - {equation: H + O2 (+M) => HO2 (+M), FALLOFF, Troe: {A: 0.5, T3: 100, T1: 2000}}
            - {equation: H + O2 (+AR) => HO2 (+AR), FALLOFF, Troe: {A: 0.7, T3: 100, T1: 2000}}
            - {equation: H + O2 => HO2, type: pressure-dependent-Arrhenius,
               rate-constants: [{P: 1e4, A: 1e9, b: 0, Ea: 0}, {P: 1e6, A: 1e11, b: 0, Ea: 0}]}
            - {equation: H + O2 => HO2, type: Chebyshev, temperature-range: [300, 3000], pressure-range: [1e3, 1e7],
               data: [[10, 0.2], [0.3, 0.1]]}
            """.replace("FALLOFF", FALLOFF);

    @TempDir
    Path folder;

    private Run eval(String key, String reactions, String properties) throws IOException {
        Path file = Files.writeString(folder.resolve("gas.yaml"), GAS.formatted(key) + reactions);
        return Run.of("eval @" + STATE + properties, file);
    }

    /** Validation against a reactor of Cantera 3.2, which has applied the rule. The tolerance is its printed digits. */
    @Test
    void aNamedColliderOfGriMechLeavesM() throws IOException {
        Files.copy(Shared.file("imports/cantera/gri30.yaml"), folder.resolve("gri30.yaml"));
        Path file = Files.writeString(folder.resolve("gas.yaml"), """
                units: {length: cm, quantity: mol}
                phases:
                - name: gas
                  thermo: ideal-gas
                  species: [{gri30.yaml/species: [H, O2, HO2, AR]}]
                  kinetics: gas
                  explicit-third-body-duplicates: modify-efficiency
                reactions:
                - {equation: H + O2 + M <=> HO2 + M, type: three-body, rate-constant: {A: 2.8e+18, b: -0.86, Ea: 0}}
                - {equation: H + O2 + AR <=> HO2 + AR, rate-constant: {A: 7.0e+17, b: -0.8, Ea: 0}}
                """);
        assertEquals(
                174.43642863, Run.of("eval @" + STATE + "production_HO2", file).number("production_HO2"), 1e-6);
    }

    /** Validation against Cantera 3.2 likewise. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            explicit-third-body-duplicates: warn|369.150019|true
            explicit-third-body-duplicates: mark-duplicate|369.150019|false
            explicit-third-body-duplicates: modify-efficiency|267.0570708|false
            rate-multipliers: {default: 3}|1107.450057|true
            rate-multipliers: {default: 2, "0": 0, "2": 0, "4": 0.5, "5": 7}|765.8038953|false
            """)
    void aPhaseKeyGivesCanterasRates(String key, double production, boolean warns) throws IOException {
        Run run = eval(key, EVERY_FORM, "production_HO2").succeeded();
        assertEquals(production, run.number("production_HO2"), 1e-8 * production);
        assertEquals(warns, run.err().contains("AR collides in this reaction and is part of M"), run.err());
    }

    @Test
    void aReactionThatIsSwitchedOffKeepsTheOthersIds() throws IOException {
        assertEquals(
                "kf_1,kf_3,kf_4,kf_5,kf_6,status",
                eval("rate-multipliers: {'1': 0}", EVERY_FORM, "kf").header());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HO2 + AR <=> H + O2 + AR|''|0
            HO2 + AR => H + O2 + AR|''|1
            H + O2 + AR => HO2 + AR|, type: elementary|1
            H + O2 + AR => HO2 + AR|, duplicate: true|1
            """)
    void onlyADuplicateAsCanteraSeesItLeavesM(String equation, String more, double efficiency) throws IOException {
        Path file = Files.writeString(
                folder.resolve("gas.yaml"),
                GAS.formatted("explicit-third-body-duplicates: modify-efficiency")
                        + "- {equation: H + O2 + M => HO2 + M, rate-constant: [1, 0, 0], duplicate: true}\n"
                        + "- {equation: " + equation + ", rate-constant: [1, 0, 0]" + more + "}\n");
        assertEquals(
                efficiency,
                ImportSample.HOT_GAS
                        .read(file)
                        .reactions()
                        .get(0)
                        .thirdBody()
                        .orElseThrow()
                        .efficiency("AR"));
    }

    /** Validation against Cantera 3.2 likewise. */
    @Test
    void anOrderOfANamedColliderComesOnTopOfIt() throws IOException {
        String reaction = "- {equation: H + O2 + AR => HO2 + AR, rate-constant: [1e17, 0, 0], orders: {AR: 0.5},"
                + " nonreactant-orders: true}";
        assertEquals(16.02461723, eval("", reaction, "production_HO2").number("production_HO2"), 1e-5);
    }

    @Test
    void theFilesWeightsCountOnlyForAPhaseThatListsItsElements() throws IOException {
        String others = "- {equation: H + O2 => HO2, rate-constant: [1, 0, 0]}";
        Run unlisted = eval("", others, "molar_mass");
        assertEquals(1e-3 * (0.01008 + 0.09 * 31.998 + 0.9 * 39.95), unlisted.number("molar_mass"), 1e-12);
        assertTrue(unlisted.err().contains("so Ar keep their standard weights"), unlisted.err());
        Run listed = eval("elements: [H, O, Ar]", others, "molar_mass");
        assertEquals(1e-3 * (0.01008 + 0.09 * 31.998 + 0.9 * 36), listed.number("molar_mass"), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            explicit-third-body-duplicates: error||gas.yaml:15: AR collides in this reaction
            explicit-third-body-duplicates: modify||unknown choice for explicit-third-body-duplicates
            explicit-third-body-duplicate: modify-efficiency||did you mean "explicit-third-body-duplicates"
            rate-multiplier: {default: 2}||did you mean "rate-multipliers"
            rate-multipliers: {all: 2}||a reaction's index from 0
            rate-multipliers: {default: -2}||must not be negative
            note: a|- {equation: H + O2 => HO2, rate-constant: [1, 0, 0], default-efficiency: 2}|needs M on both sides
            """)
    void aCanteraKeyThatCannotBeFollowedIsRefused(String key, String more, String cause) throws IOException {
        eval(key, EVERY_FORM + (more == null ? "" : more), "rho").refused(cause);
    }

    @Test
    void aBroadeningThatTheTypeWouldIgnoreIsRefused() throws IOException {
        eval("", EVERY_FORM.replace("falloff", "Lindemann"), "rho").refused("does not fit the reaction's broadening");
    }

    private Case mutation(String file, String old, String replacement, List<Problem> warnings) throws IOException {
        String text = ImportSample.MUTATIONPP.text(file);
        assertTrue(text.contains(old), old);
        return ImportSample.MUTATIONPP.readWith(folder, file, text.replace(old, replacement), warnings::add);
    }

    @Test
    void anAliasFindsASpeciesConstantsAndNoPair() throws IOException {
        String pair = "<pair s1=\"azide\" s2=\"azide\"><Q11 type=\"constant\" value=\"1e-19\"/></pair>";
        Case gas = mutation("collisions.xml", "</collisions>", pair + "</collisions>", new ArrayList<>());
        assertEquals(
                List.of("collision-fit"),
                gas.pairs().stream()
                        .filter(each ->
                                each.first().equals("N3") && each.second().equals("N3"))
                        .map(each -> each.sets().chosen("omega11").orElseThrow().form())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"Equil, --equilibrium", "ChemNonEqTTv, --Tv"})
    void aStateModelIsNamedWithItsOption(String model, String option) throws IOException {
        List<Problem> warnings = new ArrayList<>();
        mutation("mixture.xml", "<mixture ", "<mixture state_model=\"" + model + "\" ", warnings);
        assertTrue(warnings.toString().contains("ask for it with " + option), warnings.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            collisions.xml|"ratio" ratio="1.1"|"ratio" multpi="yes" ratio="1.1"|would apply them twice
            collisions.xml|<Q11 type="Murphy">|<Q11 type="Murphy" units="A-A">|would apply them twice
            collisions.xml|multpi="yes" accuracy|multipi="yes" accuracy|did you mean "multpi"
            collisions.xml|"exp-poly" units=|"exp-poly" unit=|did you mean "units"
            VT.xml|omegav=|omega=|did you mean "omegav"
            mixture.xml|default=|defaults=|did you mean "default"
            mixture.xml|</species>|</species><species>N</species>|<species> is given twice
            species.xml|</linear>|</linear><linear>no</linear>|<linear> is given twice
            elements.xml|name="N"|name="N" charge="1"|only e- may have a charge
            """)
    void aMutationKeyThatCannotBeFollowedIsRefused(String file, String old, String replacement, String cause) {
        HotGasException refusal =
                assertThrows(HotGasException.class, () -> mutation(file, old, replacement, new ArrayList<>()));
        assertTrue(refusal.problems().toString().contains(cause), refusal.problems()::toString);
    }
}
