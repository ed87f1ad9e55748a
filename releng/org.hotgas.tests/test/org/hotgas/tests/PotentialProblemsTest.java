package org.hotgas.tests;

import static org.hotgas.tests.Potentials.model;
import static org.hotgas.tests.Potentials.potential;
import static org.hotgas.tests.Potentials.species;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input: each fault of a potential is found at its line, and explained. */
class PotentialProblemsTest {
    private static final String SET = potential("sigma='3 angstrom' epsilon='100 K'");
    private static final String WARNATZ = model("species-conductivity", "warnatz");

    @TempDir
    Path folder;

    private List<Problem> check(String... parts) throws IOException {
        return Gases.HOT_GAS.check(Potentials.write(folder, parts));
    }

    private static void assertOnly(List<Problem> problems, boolean error, int line, String words) {
        assertEquals(1, problems.size(), problems.toString());
        assertEquals(error, problems.get(0).isError());
        assertEquals(line, problems.get(0).location().line());
        assertTrue(problems.get(0).message().contains(words), problems.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sigma='3 angstrom' | ""                                  | sigma is missing
            3 angstrom         | 3                                   | sigma has no unit
            3 angstrom         | 3.5 nm                              | from 0.5 to 30 angstrom
            '100 K'            | '100'                               | epsilon has no unit
            '100 K'            | '-100 K'                            | fits no molecule
            '100 K'            | '1.4e-21 J'                         | converts to K
            '100 K'            | '100 K' dipole='1.8'                | dipole has no unit
            '100 K'            | '100 K' dipole='3 debye'            | tables end at 2.5
            '100 K'            | '100 K' polarizability='2 m3'       | to 1000 angstrom3
            '100 K'            | '100 K' rotational-relaxation='-1'  | fits no molecule
            '100 K'            | '100 K' dipol='1 debye'             | dipole
            lennard-jones      | table                               | lennard-jones
            for='potential'    | for='potentail'                     | potential
            />                 | ><row>3 100</row></set>             | has no rows
            50000 K            | 5 K                                 | range
            """)
    void aFaultIsLocatedAndExplained(String good, String bad, String words) throws IOException {
        assertOnly(check(species("A", "\n" + SET.replace(good, bad))), true, 3, words);
    }

    @Test
    void allFaultsOfASetComeAtOnce() throws IOException {
        assertEquals(
                3, check(species("A", potential("sigma='3' dipole='-1 debye'"))).size());
    }

    @Test
    void anIonIsRefused() throws IOException {
        String ion = species("A+", SET).replace("molar-mass", "charge='1' molar-mass");
        assertOnly(check(ion), true, 2, "forces of a charge");
    }

    @Test
    void warnatzWarnsOfWhatItLacksAndOfRulesThatIgnoreIt() throws IOException {
        assertOnly(check(species("A", SET), WARNATZ, model("mixing", "wilke")), false, 2, "takes 0");
        String whole = SET.replace("/>", " rotational-relaxation='0'/>");
        assertOnly(check(species("A", whole), WARNATZ), false, 3, "mixing=yos ignores");
    }

    @Test
    void warnatzRefusesAMoleculeWithNoPotential() {
        Gas gas = Gases.of("air5", "species-conductivity=warnatz");
        String message = assertThrows(HotGasException.class, () -> Potentials.at(gas, "species_conductivity_N2", 2000))
                .getMessage();
        assertTrue(message.contains("\"potential\" of the molecule N2"), message);
    }
}
