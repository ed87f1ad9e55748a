package org.hotgas.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** CHEMKIN files as people have them. The species have constant cp, and the rates are made up. */
class ChemkinTest {
    private static final String THERMO =
            "THERMO\n300. 1000. 5000.\n" + entry("N2", "N   2", 3.5) + entry("N", "N   1", 2.5)
                    + entry("O", "O   1", 2.5) + entry("N2+", "N   2E  -1", 3.5) + entry("O+", "O   1E  -1", 2.5)
                    + entry("E", "E   1", 2.5) + "END\n";
    private static final String TRANSPORT = "N2 1 97.5 3.6 0 1.7 4\nN 0 71.4 3.3 0 0 0 ! a guess\nO 0 80 2.7 0 0 0\n";
    private static final String HEAD = "! A title\nELEMENTS N O E END\nSPECIES N2 N O N2+ O+ E END\nREACTIONS\n";
    private static final String FALLOFF = "2N(+M)=N2(+M) 1.0E+13 0.5 100.0\nLOW/ 2.0E+18 -1 0/\n";
    private static final String CLEAN =
            HEAD + "! measured\n" + FALLOFF + "TROE/ 0.6 100.0 2000.0 5.0E+03 /\nN2/2.5/ O/0.5/\nEND\n" + THERMO;

    private final List<Problem> warnings = new ArrayList<>();

    private static String entry(String name, String elements, double cp) {
        String zero = " 0.00000000E+00";
        String range = String.format(Locale.ROOT, "%15.8E", cp) + zero.repeat(4) + "-1.00000000E+03 4.00000000E+00";
        String all = range + range;
        return "%-18sa test%-20sG   200.000  9000.000  1000.000    1\n%s    2\n%s    3\n%-79s4\n"
                .formatted(name, elements, all.substring(0, 75), all.substring(75, 150), all.substring(150));
    }

    /** Reads the first file, with the others beside it. */
    private Case read(byte[] mechanism, Map<String, String> beside, Selection selection) throws IOException {
        Path folder = Files.createTempDirectory("chemkin");
        List<Path> files = new ArrayList<>(List.of(Files.write(folder.resolve("chem.inp"), mechanism)));
        try {
            for (Map.Entry<String, String> other : beside.entrySet()) {
                files.add(Files.writeString(folder.resolve(other.getKey()), other.getValue()));
            }
            return Gases.HOT_GAS.read(files.subList(0, 1), selection, warnings::add);
        } finally {
            for (Path file : files) {
                Files.delete(file);
            }
            Files.delete(folder);
        }
    }

    private Case read(String text) throws IOException {
        return read(text.getBytes(UTF_8), Map.of(), Selection.ALL);
    }

    private Case reactions(String lines) throws IOException {
        return read(HEAD + lines + "\nEND\n" + THERMO);
    }

    private static double value(Case gasCase, String id) {
        Table cell = new Table(1).put("T", 1500).put("p", 1e5);
        gasCase.speciesNames()
                .forEach(name -> cell.put("X_" + name, 1.0 / gasCase.species().size()));
        return cell.evaluate(Gases.HOT_GAS.compile(gasCase), "T,p,X", id).get(id)[0];
    }

    private void assertWarned(String text) {
        assertTrue(warnings.stream().anyMatch(each -> each.message().contains(text)), warnings.toString());
    }

    @Test
    void untidyFilesReadLikeCleanOnes() throws IOException {
        double expected = value(read(CLEAN), "kb_1");
        List<byte[]> files =
                new ArrayList<>(List.of(("! Universit\u00e9\n" + CLEAN).getBytes(ISO_8859_1), CLEAN.getBytes(UTF_16)));
        for (String text : List.of(
                CLEAN.toLowerCase(Locale.ROOT),
                CLEAN.replace("2N(+M)=N2(+M)", "2 n (+ m) <=> n2 &\n(+M)"),
                "\ufeff" + CLEAN.replace("\n", "\r\n"),
                CLEAN.replace(" 0.5 ", "\t0.5\t").replace("N2" + " ".repeat(16) + "a", "N2\t\t  a"),
                CLEAN.replace("E+", "D+"),
                CLEAN.replace("E+", "E "),
                CLEAN.replace("5.0E+03", "5.0+003"),
                CLEAN.replace("0E+00-", "0E+00 -"),
                CLEAN.replace("\n", "\n  "),
                CLEAN.replace("END", ""),
                CLEAN.replace("SPECIES N2", "SPECIES N2 N2") + THERMO.replace("3.5", "4.5"))) {
            files.add(text.getBytes(UTF_8));
        }
        for (byte[] file : files) {
            assertEquals(expected, value(read(file, Map.of(), Selection.ALL), "kb_1"), new String(file, UTF_8));
        }
        assertWarned("has no END");
        assertWarned("repeated declarations for N2");
    }

    @Test
    void companionsAreFoundAndCommentsKept() throws IOException {
        Case found = read(
                CLEAN.replace(THERMO, "").getBytes(UTF_8),
                Map.of("therm.dat", THERMO, "chem_tran.dat", TRANSPORT),
                Selection.ALL.withSpecies(List.of("N2", "N")));
        assertWarned("therm.dat");
        assertWarned("chem_tran.dat");
        assertEquals("A title", found.description());
        assertEquals("measured", found.reactions().get(0).note());
        assertEquals(
                "a guess",
                found.species()
                        .get(1)
                        .sets()
                        .chosen("potential")
                        .orElseThrow()
                        .provenance()
                        .note());
        assertTrue(value(found, "viscosity") > 1e-5);
    }

    @Test
    void aThermoFileIsADatabase() throws IOException {
        Case ions = read(THERMO.getBytes(UTF_8), Map.of(), Selection.ALL.withElements(List.of("O", "E")));
        assertEquals(List.of("O", "O+", "E"), ions.speciesNames());
        assertEquals(
                0.015999,
                ions.species().get(1).molarMass() + ions.species().get(2).molarMass(),
                1e-17);
    }

    /** Field case 8: 2 k [N2], from Cantera by differences. */
    @Test
    void aColliderThatIsAProductHasItsSlope() throws IOException {
        String id = "d(production_N)/d(rho_N)";
        Table slope = new Table(1)
                .put("T", 8000)
                .put("rho_N2", 0.01)
                .evaluate(Gases.HOT_GAS.compile(reactions("N2+N=>N+N+N 1.0E12 0 0")), "T,partial_density", id);
        Table.assertClose(7.139e5, slope.get(id)[0], 1e-4, id);
    }

    /** Field cases 9 and 10 come first. A bar stands for a new line. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            2N(+M)=N2(+M) 1 0 0|LOW/1 0 0/|TROE/ 0.6 100.0 2000.0 5.0x3 /; 7; 5.0x3
            N2+ + O+ => N2 + O+ 1 0 0; 5; +2 on the left and +1 on the right
            2N=N2 1 0 0|LT/1 2/; 6; Landau-Teller
            2N=N2 1 0 0|TDEP/E/; 6; not supported
            2N(+M)=N2(+M) 1 0 0|LOW/-1 0 0/; 5; opposite sign
            2N=N2 1 0 0|MOME; 6; not supported
            2N=N2 1 0 0|PLOGG/1 1 0 0/; 6; PLOG
            N2+HV=>2N 1 0 0; 5; photons
            2N=N2 1 0 0|LOW/1 0 0/; 6; needs (+M)
            2N(+M)=N2(+M) 1 0 0; 5; add LOW
            2N(+M)=N2(+M) 1 0 0|/1 0 0/; 6; slash
            2N(+M)=N2(+M) 1 0 0|LOW/1 0/; 6; has 2 numbers
            2N(+M)=N2(+M) 1 0 0|LOW/1 0 0/ REV/1 0 0/; 6; two reactions
            2N+M=N2+M 1 0 0|N2/2,5/; 6; 2,5
            2N+M=N2+M 1 0 0|NN/2/; 6; not among the SPECIES
            2N+M=N2 1 0 0; 5; once on each side
            2N=N2 1 0 0|N2/2/; 5; efficiencies
            2N=N2 1 0; 5; A, b and E
            2N=N2 1 0 0|FORD/N 1/; 6; reverse rate
            2N=N2 1 0 0|CHEB/2 2 1 2 3/; 6; N times M
            2N=N2 1 0 0|UNITS/BTU/; 6; no unit
            2N=N2 1 0 0|N2=>N+N 1 0 0; 6; DUPLICATE
            END|2N=N2 1 0 0; 6; outside
            """)
    void faultsAreRefusedAtTheirLine(String lines, int line, String cause) {
        HotGasException refusal =
                assertThrows(HotGasException.class, () -> Gases.HOT_GAS.compile(reactions(lines.replace('|', '\n'))));
        assertTrue(
                refusal.getMessage()
                        .lines()
                        .anyMatch(each -> each.contains("chem.inp:" + line + ": ") && each.contains(cause)),
                refusal.getMessage());
    }

    @Test
    void allFaultsComeAtOnce() {
        String text = CLEAN.replace("0.6", "x").replace("O/0.5/", "Q/1/").replace("O   1E  -1", "O   1E  -x");
        assertEquals(
                3,
                assertThrows(HotGasException.class, () -> read(text)).problems().stream()
                        .filter(Problem::isError)
                        .count());
    }

    @Test
    void reverseOrdersSetTheUnit() throws IOException {
        Case gasCase = reactions("2N=N2 1 0 0\nREV/3E6 0 1/ RORD/N2 2/ UNITS/EVOLTS/");
        Table.assertClose(3 * Math.exp(-11604.518 / 1500), value(gasCase, "kb_1"), 1e-6, "1 eV is 11604.518 K");
    }

    /** A chain of isomers, whose names hold digits and signs, written with blanks at random. */
    @Property(tries = 20, seed = "7")
    void generatedMechanismsReadAsWritten(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> names = new ArrayList<>();
        StringBuilder thermo = new StringBuilder("THERMO\n");
        StringBuilder lines = new StringBuilder("REACTIONS\n");
        for (int k = 0; k < 30; k++) {
            names.add(List.of("C%dH", "1-C%d", "A%d(S)", "B%d+", "X,%d*")
                    .get(random.nextInt(5))
                    .formatted(k));
            thermo.append(entry(names.get(k), "N   2", 3.5));
            if (k > 1) {
                lines.append("2~%s~=>~%s~+~%s %d.0E6 0 0\n"
                        .formatted(names.get(k), names.get(k - 1), names.get(k - 2), k)
                        .replace("~", random.nextBoolean() ? " " : ""));
            }
        }
        Case made = read("ELEM N END\nSPEC " + String.join(" ", names) + " END\n" + thermo + "END\n" + lines + "END\n");
        for (int k = 2; k < names.size(); k++) {
            Reaction reaction = made.reactions().get(k - 2);
            assertEquals(Map.of(names.get(k), 2.0), reaction.reactants());
            assertEquals(Map.of(names.get(k - 1), 1.0, names.get(k - 2), 1.0), reaction.products());
        }
        Table.assertClose(29, value(made, "kf_28"), 1e-13, "kf");
    }
}
