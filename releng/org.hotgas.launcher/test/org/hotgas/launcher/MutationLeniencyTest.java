package org.hotgas.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hotgas.launcher.ImportSample.HOT_GAS;
import static org.hotgas.launcher.ImportSample.MUTATIONPP;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Mutation++ reads is read, and an entry that is not selected stops nothing. */
class MutationLeniencyTest {
    private static final double GAS_CONSTANT = 8.314462618;

    @TempDir
    Path folder = Path.of("");

    private final List<Problem> warnings = new ArrayList<>();

    /** The sample with pairs of texts, the first of each replaced by the second in whichever files have it. */
    private Case read(Selection selection, String... changes) throws IOException {
        for (int k = 0; k < changes.length; k += 2) {
            String old = changes[k];
            assertTrue(
                    MUTATIONPP.files().stream()
                            .anyMatch(file -> MUTATIONPP.text(file).contains(old)),
                    old);
        }
        return MUTATIONPP.read(
                folder,
                file -> {
                    String text = MUTATIONPP.text(file);
                    for (int k = 0; k < changes.length; k += 2) {
                        text = text.replace(changes[k], changes[k + 1]);
                    }
                    return text.getBytes(UTF_8);
                },
                selection,
                warnings::add);
    }

    private Run eval(String options) {
        return Run.of("eval @ --p 1bar --format csv " + options, folder.resolve("mixture.xml"))
                .succeeded();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A="3.0E+22" n="-1.5" T="113000.0"|A=3.0E+22 n = -1.5 T=113000.0|''
            Pirani|Laricchiuta-Eq(15)|''
            0.06 0.16 0.2|0.06,0.16, 0.2|''
            N2:0.25, N:1.5|N2 0.25 N : 1.5|''
            \u00c5-\u00c5|\u00c5.\u00c5|''
            specieslist>|species_database>|''
            Ea="335.0"|Ea="335.0" T="168580"|''
            <arrhenius_units|<author>Smith & Jones</author><arrhenius_units|ignored the unknown element <author>
            <M>|<FitGoodness Rsquare="1"/><M>|ignored the unknown element <FitGoodness>
            <linear>|<dipole>0</dipole><linear>|ignored the unknown element <dipole>
            <Pirani-Data|<Fit(2)-Data a="1"/><Pirani-Data|ignored the unknown element <Fit(2)-Data>
            <aliases>|<history/><aliases>|ignored the unknown element <history>
            <aliases>|<pair s1="N"/><aliases>|ignored this pair
            thermo_db=|author="Smith" thermo_db=|ignored the unknown attribute "author"
            =2N+M|=2N|M stands on one side alone
            "Linear"|"MonotoneCubic"|are interpolated linearly
            clip="true"|clip="no"|clipped at their ends
            </mechanism>|</mechanism><mechanism></mechanism>|ignored what stands outside the first <mechanism>
            """)
    void anotherSpellingGivesTheSameCase(String old, String other, String warning) throws IOException {
        String usual = HOT_GAS.write(read(Selection.ALL));
        int usualWarnings = warnings.size();
        warnings.clear();
        assertEquals(usual, HOT_GAS.write(read(Selection.ALL, old, other)));
        assertEquals(warning.isEmpty(), warnings.size() == usualWarnings, warnings::toString);
        assertTrue(warnings.toString().contains(warning), warnings::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            440000.0|44oooo.0
            <stoichiometry>N: 3|<stoichiometry>N: three
            <linear>no|<linear>perhaps
            value="3.5"|value="-3.5"
            <species name="N3" alias|<Species name="N3" alias
            <arrhenius A="1.0E+9"|<arrhenius A="fast"
            </collisions>|<Pair s1="N3" s2="N"></Pair></collisions>
            </Millikan-White>|<vibrator species="N3" omega="1"/></Millikan-White>
            """)
    void onlyASelectedEntryStopsAnImport(String old, String other) throws IOException {
        assertThrows(HotGasException.class, () -> read(Selection.ALL, old, other));
        List<String> rest = List.of("e-", "N2", "N", "N+");
        for (Case gas : List.of(
                read(Selection.ALL.withSpecies(rest), old, other),
                read(Selection.ALL, old, other, "{gases with N, e-}", "N N+", "N:1.5", "N:1.5, N3:2"))) {
            assertEquals(rest, gas.speciesNames());
            assertEquals(2, gas.reactions().size());
        }
        assertTrue(warnings.toString().contains("left out 1 of 3 reactions, which need other species: N3"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n="-1.5"|beta="-1.5"|spark.xml:5: <arrhenius> has the unknown attribute "beta" and no n
            E="kcal|energy="kcal|spark.xml:2: <arrhenius_units> has the unknown attribute "energy" and no E
            omegav=|cross_section=|has the unknown attribute "cross_section" and no omegav
            A="3.0E+22"|A=3.0 E+22|spark.xml:5: the value of A has no quotes
            T="9000"|T=9000/2|spark.xml:9: the value of T has no quotes
            <!-- Dissociation -->|<!-- Park -> <reaction/> <!-- Dissociation -->|spark.xml:3: this comment runs on
            n="-1.5"|b="-1.5"|spark.xml:5: unknown attribute "b"
            n="-1.5"|n="-1.5" n="-1.6"|spark.xml:5: n is given twice
            Ea="335.0"|Ea="335.0" T="100000"|spark.xml:8: give the activation as either T or Ea
            <M>N2:0.25, N:1.5</M>|<m>N2:0.25</m>|spark.xml:6: unknown element of <reaction> "m"
            <reaction formula="N3|<arrhenius_units E="J,mol,K"/><reaction formula="N3|spark.xml:9: give both A and E
            0.06 0.16 0.2|1,5 2 3|the comma in 1,5
            <Q22 type="exp-poly" units="K,\u00c5-\u00c5" multpi="yes">0.01 -0.3 4.0</Q22>|<q22 type="constant"/>|collisions.xml:29: <q22> is misspelt
            """)
    void whatIsAmbiguousIsRefused(String old, String other, String message) {
        String found = assertThrows(HotGasException.class, () -> read(Selection.ALL, old, other))
                .getMessage();
        assertTrue(found.contains(message), found);
    }

    /** The rate is 1e12 cm3/(mol s) T^0.5 exp(-335 kcal/mol / RT), in each of Mutation++'s units. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kmol,m,min,K|6e10|kJ,kmol,K|1401640
            molecule,mm,s,K|1.660539067e-9|meV,molecule,K|14526.9749215
            """)
    void aRateHasAnyOfTheUnits(String unitsOfA, String a, String unitsOfE, String e) throws IOException {
        read(Selection.ALL, "mol,cm,s,K", unitsOfA, "1.0E+12", a, "kcal,mol,K", unitsOfE, "335.0", e);
        double rate = 1e6 * Math.sqrt(20_000) * Math.exp(-335 * 4184 / (GAS_CONSTANT * 20_000));
        assertEquals(rate, eval("--X N:1 --T 20000 --properties kf_2").number("kf_2"), 1e-5 * rate);
    }

    @Test
    void aCompositionThatTheGasesCannotHoldIsLeftOut() throws IOException {
        assertTrue(read(Selection.ALL, "N: 1.0, e-", "N: 1.0, C: 1, e-")
                .composition()
                .isEmpty());
        assertTrue(warnings.toString().contains("cannot hold this much C"), warnings::toString);
    }

    /** Identity: levels in equilibrium with each other are the atom that has them all. */
    @Test
    void eachElectronicLevelCanBeASpecies() throws IOException {
        read(Selection.ALL);
        Run atom = eval("--species N --X N:1 --T 9000 --properties s,viscosity");
        Case gas = read(
                Selection.ALL,
                "{gases with N, e-}",
                "N(*) N+(0)",
                "<thermodynamics type=\"RRHO\"><formation_enthalpy units=\"J/mol\">188",
                "<thermodynamics type=\"RRHO\"><electronic_levels><level degeneracy='9' energy='0'/>"
                        + "</electronic_levels><formation_enthalpy units=\"J/mol\">188",
                "N+e-=N++2e-",
                "N(1)+e-=N+(0)+2e-");
        assertEquals(List.of("e-", "N2", "N(0)", "N(1)", "N+(0)"), gas.speciesNames());
        assertEquals(Map.of("N+(0)", 1.0, "e-", 2.0), gas.reactions().get(0).products());
        Run levels = eval("--species N(0),N(1) --X N(0):1 --T 9000 --equilibrium --properties s,viscosity");
        assertEquals(atom.number("s"), levels.number("s"), 1e-8 * atom.number("s"));
        assertEquals(atom.number("viscosity"), levels.number("viscosity"), 1e-8 * atom.number("viscosity"));
    }

    @Test
    void aModeThatIsMissingHoldsNoEnergy() throws IOException {
        read(Selection.ALL, "0.06 0.16 0.2", "0.06 0.16");
        double cp = 4;
        for (double quantum : new double[] {0.06, 0.16}) {
            double half = quantum * 11_604.518_12 / 40_000 / 2;
            cp += Math.pow(half / Math.sinh(half), 2);
        }
        assertEquals(
                cp * GAS_CONSTANT / 0.0420201,
                eval("--X N3:1 --T 40000 --properties cp").number("cp"),
                1e-5);
    }

    @Test
    void twoIonsMayHaveTheirOwnIntegrals() throws IOException {
        read(
                Selection.ALL,
                "</collisions>",
                "<pair s1='N+' s2='N+'><Q22 type='constant' value='3e-18'/></pair></collisions>");
        assertEquals(
                3e-18, eval("--X N+:1,e-:1 --T 9000 --properties omega22_N+_N+").number("omega22_N+_N+"), 1e-27);
    }

    @Test
    void anIntegralThatACaseCannotHoldCostsOnlyItself() throws IOException {
        Case gas = read(Selection.ALL, "<Q1 type=\"Bruno-Eq(17)\">", "<Q1 type=\"exp-poly\">");
        assertTrue(warnings.toString().contains("left out a Murphy integral with a part of the type exp-poly"));
        assertEquals(
                List.of(List.of("N", "N+")),
                gas.pairs().stream()
                        .filter(pair -> !pair.first().equals("e-")
                                && pair.sets().chosen("omega11").isEmpty())
                        .map(pair -> List.of(pair.first(), pair.second()))
                        .toList());
    }
}
