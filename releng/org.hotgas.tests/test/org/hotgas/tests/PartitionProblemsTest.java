package org.hotgas.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Bad input: faulty partition functions, and sets of different standard states in one gas. */
class PartitionProblemsTest {
    private static final int SET = 3;
    private static final int ROW = 4;
    private static final String COMMON = " from='200 K' to='6000 K' h0='1 kJ/mol' unit='1/cm'";
    private static final Sound ATOM = new Sound("elements='A:1'", "form='atomic-levels'", "<row>4 0</row>");
    private static final Sound DIATOMIC = new Sound(
            "elements='A:2'", "form='diatomic-states' symmetry='2'", "<row state='X'>1 0 2 0.02 2000 15</row>");
    private static final Sound ROTOR = new Sound(
            "elements='A:1 B:2' geometry='linear'",
            "form='rigid-rotor' symmetry='2' rotation='0.4' modes='600 600 1300 2300'",
            "<row>1 0</row>");

    @TempDir
    Path folder;

    /** A species with nothing wrong, until a piece of its text is replaced. */
    record Sound(String species, String set, String row) {
        String write(Path folder, String old, String replacement) throws IOException {
            return OneSpecies.write(
                    folder,
                    species.replace(old, replacement) + " molar-mass='30 g/mol'",
                    (set + COMMON).replace(old, replacement),
                    row.replace(old, replacement));
        }
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(ATOM, "4 0", "4 10", SET, "has no ground level"),
                Arguments.of(ATOM, "<row>4 0</row>", "", SET, "has no ground level"),
                Arguments.of(ATOM, "4 0", "-4 0", ROW, "degeneracy is -4"),
                Arguments.of(ATOM, "4 0", "0 4", ROW, "degeneracy is 0"),
                Arguments.of(ATOM, "4 0", "1.5 0", ROW, "whole number"),
                Arguments.of(ATOM, "4 0", "4 0</row><row>2 -5", ROW, "energy is negative"),
                Arguments.of(ATOM, "4 0", "4 0</row><row>2 1e300", ROW, "too large an energy"),
                Arguments.of(ATOM, "4 0", "4 0 1", ROW, "has 3 numbers, and needs 2"),
                Arguments.of(ATOM, "<row>", "<row cutoff='1'>", ROW, "unknown attribute"),
                Arguments.of(ATOM, "h0='1 kJ/mol'", "", SET, "h0 is missing"),
                Arguments.of(ATOM, "1 kJ/mol", "1000", SET, "h0 has no unit"),
                Arguments.of(ATOM, "1 kJ/mol", "1 kJ/kg", SET, "wrong kind of unit"),
                Arguments.of(ATOM, "unit='1/cm'", "", SET, "unit is missing"),
                Arguments.of(ATOM, "1/cm", "cm", SET, "must be 1/cm, K or eV"),
                Arguments.of(ATOM, "unit=", "units=", SET, "did you mean \"unit\""),
                Arguments.of(ATOM, "200 K", "0 K", SET, "from 1 K to 1e6 K"),
                Arguments.of(ATOM, "6000 K", "2e6 K", SET, "from 1 K to 1e6 K"),
                Arguments.of(ATOM, "A:1", "A:2", SET, "an atom, but X has 2 atoms"),
                Arguments.of(ATOM, "A:1", "A:0.5", SET, "fraction of an atom"),
                Arguments.of(ATOM, "A:1'", "A:1' geometry='linear'", SET, "another geometry"),
                Arguments.of(DIATOMIC, "A:2", "A:3", SET, "has 3 atoms"),
                Arguments.of(DIATOMIC, "A:2", "A:1 B:1", SET, "two ends of X differ"),
                Arguments.of(DIATOMIC, "symmetry='2'", "symmetry='1'", SET, "atoms of X are alike"),
                Arguments.of(DIATOMIC, "symmetry='2'", "symmetry='3'", SET, "from 1 to 2"),
                Arguments.of(DIATOMIC, "symmetry='2'", "", SET, "symmetry is missing"),
                Arguments.of(DIATOMIC, "2 0.02", "0.02 2", ROW, "B0 = Be - alpha_e/2 must be above zero"),
                Arguments.of(DIATOMIC, "2000 15", "15 2000", ROW, "omega_e must be above"),
                Arguments.of(DIATOMIC, "2 0.02 2000 15", "2000 15 2 0.02", ROW, "omega_e must be above"),
                Arguments.of(DIATOMIC, "2000 15", "2000 0", ROW, "nothing ends the sums"),
                Arguments.of(DIATOMIC, "2000 15", "2000 1e-6", ROW, "too many levels"),
                Arguments.of(DIATOMIC, "state='X'", "cutoff='0'", ROW, "cutoff must be above zero"),
                Arguments.of(DIATOMIC, "state='X'", "cutoff='4e5'", ROW, "falls below the ground level"),
                Arguments.of(DIATOMIC, "state='X'", "cutof='4e4'", ROW, "did you mean \"cutoff\""),
                Arguments.of(DIATOMIC, "state='X'", "highest-v='2.5'", ROW, "highest-v must be a whole number"),
                Arguments.of(ROTOR, "'linear'", "'nonlinear'", SET, "another geometry"),
                Arguments.of(ROTOR, "'0.4'", "'0.4 0.5 0.6'", SET, "another geometry"),
                Arguments.of(ROTOR, "'0.4'", "'0.4 0.5'", SET, "rotation has 2 constants"),
                Arguments.of(ROTOR, "'0.4'", "'-0.4'", SET, "rotation must be above zero"),
                Arguments.of(ROTOR, "'0.4'", "'1e-320'", SET, "no polynomial follows"),
                Arguments.of(ROTOR, "600 600", "600", SET, "modes lists 3, and X has 4"),
                Arguments.of(ROTOR, "600 600", "600, 600", SET, "is not a number"),
                Arguments.of(ROTOR, "B:2", "B:1 C:1", SET, "two ends of X differ"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsNamedWithItsLine(Sound sound, String old, String replacement, int line, String message)
            throws IOException {
        assertEquals(List.of(), Gases.HOT_GAS.check(sound.write(folder, old, old)));
        String file = sound.write(folder, old, replacement);
        List<Problem> problems = Gases.HOT_GAS.check(file);
        assertEquals(1, problems.size(), problems.toString());
        assertEquals(new Location(file, line), problems.get(0).location());
        assertTrue(problems.get(0).message().contains(message), problems.toString());
    }

    @Test
    void theAlternateMethodRefusesARotationalConstantThatIsNotPositive() throws IOException {
        // Allison's C state of N2+, whose Bv changes sign at v = 32.5.
        String state = "</row><row%s>2 64550 1.65 0.05 2050 14.92</row>";
        Case open = Gases.HOT_GAS.read(DIATOMIC.write(folder, "</row>", state.formatted("")));
        String message =
                Gases.HOT_GAS.check(open.withModel("diatomic", "alternate")).toString();
        assertTrue(message.contains(":4: Bv is not positive at v = 33"), message);
        Case stopped = Gases.HOT_GAS.read(DIATOMIC.write(folder, "</row>", state.formatted(" highest-v='32'")));
        assertEquals(List.of(), Gases.HOT_GAS.check(stopped.withModel("diatomic", "alternate")));
    }

    @Test
    void aMisspeltMethodIsNotReportedForEveryMolecule() {
        List<Problem> problems =
                Gases.HOT_GAS.check(Gases.of("allison-air").definition().withModel("diatomic", "rho"));
        assertEquals(2, problems.size(), problems.toString());
        assertTrue(problems.get(0).message().contains("did you mean \"rrho\""), problems.toString());
    }

    private Gas gas(String content) throws IOException {
        Path file = Files.createTempFile(folder, "mixed", ".xml");
        return Gases.HOT_GAS.gas(Files.writeString(file, "<case version='1'>" + content + "</case>")
                .toString());
    }

    @Test
    void setsOfAnotherStandardPressureAreConverted() throws IOException {
        Gas atm = Gases.of("allison-air");
        Gas bar = gas("<include gas='allison-air'/><standard-state pressure='1 bar' enthalpy-zero='0 K'/>"
                + "<species name='Ar'><set for='thermo' form='atomic-levels' source='a test' h0='0' unit='K'"
                + " from='200 K' to='3000 K'><row>1 0</row></set></species>");
        Table states = Table.random(atm, 1, 20, 200, 3000);
        Table before = states.evaluate(atm, "T,p,Y", "s");
        Table after = states.evaluate(bar, "T,p,Y", "s");
        for (int c = 0; c < states.cells; c++) {
            Table.assertClose(before.get("s")[c], after.get("s")[c], 1e-9, "the mixture's entropy");
        }
        // Nitrogen's set is at 1 atm, and argon's at 1 bar.
        for (String name : List.of("N2", "Ar")) {
            int k = atm.definition().speciesNames().indexOf(name);
            double shift = OneSpecies.values(bar, bar.definition().species().get(k), 1000)
                            .get("s")[0]
                    - OneSpecies.values(atm, atm.definition().species().get(k), 1000)
                            .get("s")[0];
            assertEquals(Math.log(1.01325), shift, 1e-9, name);
        }
    }

    @Test
    void setsOfAnotherZeroOfEnthalpyAreRefused() {
        String message = assertThrows(
                        HotGasException.class,
                        () -> gas("<include gas='allison-air' species='Ar'/><include gas='air5'/>"))
                .getMessage();
        assertTrue(message.contains("Ar is zero for the elements at 0 K, and the case's at 298.15 K"), message);
    }
}
