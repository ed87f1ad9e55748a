package org.hotgas.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hotgas.launcher.ImportSample.HOT_GAS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Selection;
import org.hotgas.cli.internal.Main;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A data tree of Mutation++ with made-up polynomials. Its mixture and its mechanism share a name, and its collision
 * integrals have a tag with brackets.
 */
class MutationTreeTest {
    private static final double GAS_CONSTANT = 8.314462618;
    private static final String MIXTURE = "mixtures/oxygen.xml";
    private static final String STATE = " --T 4000 --p 1bar --X O2:1 --format csv --properties ";

    @TempDir
    Path tree = Path.of("");

    private final List<Problem> warnings = new ArrayList<>();

    @BeforeEach
    void saveTheTree() throws IOException {
        for (String file : List.of(
                MIXTURE,
                "mechanisms/oxygen.xml",
                "thermo/elements.xml",
                "thermo/nasa7.dat",
                "thermo/nasa9.dat",
                "transport/collisions.xml")) {
            Files.createDirectories(tree.resolve(file).getParent());
            try (InputStream in = getClass().getResourceAsStream("imports/mutationpp-tree/" + file)) {
                Files.copy(Objects.requireNonNull(in, file), tree.resolve(file));
            }
        }
    }

    private void change(String file, String old, String other) throws IOException {
        String text = Files.readString(tree.resolve(file));
        assertTrue(text.contains(old), old);
        Files.writeString(tree.resolve(file), text.replace(old, other));
    }

    private Case read(String files, Selection selection) {
        return HOT_GAS.read(Stream.of(files.split(" ")).map(tree::resolve).toList(), selection, warnings::add);
    }

    private Case nasa7(String list) throws IOException {
        Files.writeString(
                tree.resolve(MIXTURE), "<mixture thermo_db='NASA-7'><species>" + list + "</species></mixture>");
        return read(MIXTURE, Selection.ALL);
    }

    private void assertWarned(String text) {
        assertTrue(warnings.toString().contains(text), warnings::toString);
    }

    /** The values are those of the formulas. */
    @Test
    void theMixtureGivesItsRateAndItsHeatCapacity() {
        Run run = Run.of("eval @" + STATE + "kf_1,cp", tree.resolve(MIXTURE)).succeeded();
        assertEquals(3e15 * Math.pow(4000, -1.5) * Math.exp(-15), run.number("kf_1"), 1e-5);
        assertEquals(3.5 * GAS_CONSTANT / 0.0319988, run.number("cp"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mechanisms/oxygen.xml||O2 O|1|nasa9
            mechanisms/oxygen.xml|O|O|0|nasa9
            mechanisms/oxygen.xml thermo/nasa7.dat||O2 O|1|nasa7
            thermo/nasa9.dat||O O2|0|nasa9
            thermo/nasa7.dat|O2 O|O2 O|0|nasa7
            thermo/nasa7.dat mixtures/oxygen.xml||O O2|1|nasa7
            thermo/elements.xml|o2|O2|0|nasa9
            transport/collisions.xml||O O2|0|nasa9
            transport/collisions.xml|O O3_open|O O3_open|0|nasa7
            """)
    void anyFileFindsTheTree(String files, String chosen, String species, int reactions, String form) {
        Case gas = read(files, chosen == null ? Selection.ALL : Selection.ALL.withSpecies(List.of(chosen.split(" "))));
        assertEquals(species, String.join(" ", gas.speciesNames()));
        assertEquals(reactions, gas.reactions().size());
        assertEquals(
                form, gas.species().get(0).sets().chosen("thermo").orElseThrow().form());
        assertTrue(gas.pairs().get(0).sets().chosen("omega22").isPresent());
    }

    @Test
    void aMixtureElsewhereFindsTheTreeOfAnotherFileOrOfTheEnvironment(@TempDir Path elsewhere) throws Exception {
        Path mixture = Files.copy(
                tree.resolve(MIXTURE),
                Files.createDirectory(elsewhere.resolve("run")).resolve("oxygen.xml"));
        Run.of("eval @ --with @" + STATE + "kf_1", mixture, tree.resolve("thermo/elements.xml"))
                .succeeded();
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "import",
                mixture.toString()));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(tree.getParent().toFile());
        builder.environment().put("MPP_DATA_DIRECTORY", tree.getFileName().toString());
        Process process = builder.redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), said);
        assertTrue(said.contains("O2 + M = 2 O + M"), said);
    }

    @Test
    void nasa7HasTheTreesWeightsAndItsAuthorsStandardPressure() throws IOException {
        assertEquals(101_325, nasa7("\"O2 REF ELEMENT\"").standardState().pressure());
        change("thermo/nasa7.dat", "Made-up numbers", "As in the Third Millennium database");
        assertEquals(1e5, nasa7("O2").standardState().pressure());
        assertWarned("took O2 to mean O2_REF_ELEMENT");
        Run run = Run.of("eval @" + STATE + "s", tree.resolve(MIXTURE)).succeeded();
        assertEquals((3.75 * Math.log(4000) + 3) * GAS_CONSTANT / 0.0319988, run.number("s"), 1e-5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            O, CO, C(gr)|O CO|C(gr)
            O Si(cr)|O|Si(cr)
            CO{gases, solids with C, O}|CO O O2_REF_ELEMENT O3_open O3_cyclic|C(gr)
            O {condensed with C, O}|O|C(gr)
            """)
    void aCondensedSpeciesIsLeftOutWithAWarning(String list, String species, String condensed) throws IOException {
        assertEquals(species, String.join(" ", nasa7(list).speciesNames()));
        assertWarned("left out the condensed " + condensed);
    }

    @Test
    void aNameThatMayBeTwoEntriesIsRefused() {
        String message =
                assertThrows(HotGasException.class, () -> nasa7("O O3")).getMessage();
        assertTrue(message.contains("oxygen.xml:1: O3 may be O3_open or O3_cyclic"), message);
    }

    @Test
    void onlyASelectedPolynomialStopsAnImport() throws IOException {
        change("thermo/nasa7.dat", "3.60000000E+00", "3.6oooooooE+00");
        assertEquals(List.of("O"), nasa7("O").speciesNames());
        assertEquals(4, nasa7("{all with O}").species().size());
        assertEquals(4, read("thermo/nasa7.dat", Selection.ALL).species().size());
        assertWarned("left out CO: ");
        assertThrows(HotGasException.class, () -> nasa7("{gases with C, O} Xe"));
        assertEquals(
                4,
                read(MIXTURE, Selection.ALL.withElements(List.of("O")))
                        .species()
                        .size());
        assertThrows(HotGasException.class, () -> read(MIXTURE, Selection.ALL.withElements(List.of("C", "O"))));
        change("thermo/nasa9.dat", "3.500000000D+00", "3.5oooooooooD+0");
        assertEquals(
                List.of("O"),
                read("thermo/nasa9.dat", Selection.ALL.withSpecies(List.of("O")))
                        .speciesNames());
    }

    @Test
    void nasa9NewHasNoMolarMasses() throws IOException {
        Files.writeString(
                tree.resolve("thermo/nasa9_new.dat"),
                Files.readString(tree.resolve("thermo/nasa9.dat")).replaceAll("(?m)^ (\\d) (.{49}).*", "$1  $2"));
        Files.delete(tree.resolve("thermo/nasa9.dat"));
        change(MIXTURE, "NASA-9", "NASA-9-New");
        change("thermo/elements.xml", "15.9994", "18");
        assertEquals(0.036, read(MIXTURE, Selection.ALL).species().get(1).molarMass(), 1e-15);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <default_element_fractions>O : 2, e- : 0</default_element_fractions>|O2|1
            <element_compositions><composition>O 1</composition></element_compositions>|O2|1
            <element_compositions><composition type="Mass">O:0.25, O2:0.75</composition></element_compositions>|O|0.25
            """)
    void aCompositionIsByElementsOrBySpecies(String composition, String species, double fraction) throws IOException {
        change(MIXTURE, "</mixture>", composition + "</mixture>");
        Map<String, Double> fractions =
                read(MIXTURE, Selection.ALL).composition().orElseThrow().fractions();
        assertEquals(fraction, fractions.getOrDefault(species, 0.0));
    }
}
