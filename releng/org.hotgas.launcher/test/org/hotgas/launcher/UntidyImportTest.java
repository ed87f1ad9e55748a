package org.hotgas.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Validation: small files with the flaws of published ones. The values are Cantera 3.2's, or from a formula. */
class UntidyImportTest {
    private static final Path HOME =
            Run.ROOT.resolve("releng/org.hotgas.launcher/test/org/hotgas/launcher/imports/untidy");

    @TempDir
    Path folder = Path.of("");

    private Path changed(String file, String old, String other) throws IOException {
        String text = Files.readString(HOME.resolve(file));
        assertTrue(text.contains(old), old);
        return Files.writeString(folder.resolve("chem.inp"), text.replace(old, other));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cea-after-end | --T 300 --p 1bar --X N2:1 | cp | 1038.81 | in no entry
            cea-five-powers | --T 300 --p 1bar --X N2:1 | cp | 1038.81 | ''
            cea-last | --T 300 --p 1bar --X N2:1 | viscosity | 1.79944e-5 | ''
            collider-before-last-reactant | --T 1000 --p 1atm --X H:0.01,O2:0.2,N2:0.79 | production_HO2 | 442.425 | ''
            emitted-photon | --T 1500 --p 1atm --X OH*:1e-6,N2:1 | production_OH | 0.276343 | the photon
            falloff-with-M-and-named-collider | --T 1000 --p 1atm --X H:0.01,O2:0.2,H2O:0.1,N2:0.69 | production_HO2 | 800.638 | repeats reaction 1
            lumped-reaction-rounded-coefficients | --T 1300 --p 1atm --X FUEL:0.01,N2:0.99 | production_C2H4 | 14.9617 | only to 1.4e-08
            one-poor-fit-refuses-mechanism | --T 2000 --p 1bar --X H2:0.3,N2:0.7 | cp | 1538.3 | to 314 to 3500 K
            stray-letter-after-join-temperature | --T 1500 --p 1bar --X H2:1 | cp | 14847.3 | stray "G"
            unselected-entry-blocks-database | --elements H,O --T 1000 --p 1bar --X H2O:1 | cp | 2307.65 | ''
            """)
    void isRead(String name, String state, String property, double expected, String warning) throws IOException {
        Path[] files;
        try (Stream<Path> listed = Files.list(HOME.resolve(name))) {
            files = listed.sorted().toArray(Path[]::new);
        }
        String all = "@" + " --with @".repeat(files.length - 1);
        Run run = Run.of("eval " + all + " " + state + " --format csv --properties " + property, files)
                .succeeded();
        assertEquals(expected, run.number(property), 1e-5 * expected);
        if (!warning.isEmpty()) {
            String told = Run.of("check " + all, files).succeeded().err();
            assertTrue(told.contains(warning), told);
        }
    }

    /** The reaction loses 7e-5 of its carbon. */
    @Test
    void aReactorKeepsItsElementsWithARoundedReaction() throws IOException {
        Path file = changed("lumped-reaction-rounded-coefficients/chem.inp", "3.3333333C2H4", "3.3331C2H4");
        Run end = Run.of(
                        "relax @ --T 1600 --p 1atm --X FUEL:0.01,N2:0.99 --time 10 --at 10 --format csv --properties Y",
                        file)
                .succeeded();
        double sum = 0;
        for (String name : List.of("FUEL", "C2H4", "CH3", "H", "N2")) {
            double y = Double.parseDouble(
                    end.column("Y_" + name).get(end.column("t").size() - 1));
            assertTrue(y >= 0 && (y < 1e-9 || !name.equals("FUEL")), name + " " + y);
            sum += y;
        }
        assertEquals(1, sum, 1e-12);
    }

    @Test
    void aReactionThatLosesMoreThanRoundingIsRefused() throws IOException {
        Run.of("check @", changed("lumped-reaction-rounded-coefficients/chem.inp", "3.3333333C2H4", "3.332C2H4"))
                .refused("does not balance in C");
    }

    /** The hot row has cp/R = 6.5 + 0.001 T - 1e-6 T^2, which is 1 at 2898 K. */
    @Test
    void aFitThatFailsAtBothEndsIsFlaggedBeyondThem() throws IOException {
        Path file = changed(
                "one-poor-fit-refuses-mechanism/chem.inp",
                " 6.50000000E+00 0.00000000E+00 0.00000000E+00",
                " 6.50000000E+00 1.00000000E-03-1.00000000E-06");
        Run run = Run.of("eval @ --T 300,320,2880,2900 --p 1bar --X MINOR:1 --format csv --properties cv", file);
        assertEquals(List.of("extrapolated", "ok", "ok", "extrapolated"), run.column("status"));
        assertTrue(run.column("cv").stream().allMatch(cv -> Double.parseDouble(cv) > 0), run.out());
    }

    @Test
    void aPoorFitInYamlIsNarrowedToo() throws IOException {
        Path file = Files.writeString(folder.resolve("gas.yaml"), """
                phases: [{name: gas, thermo: ideal-gas}]
                species:
                - name: A
                  composition: {N: 2}
                  thermo: {model: NASA9, temperature-ranges: [100, 2660], data: [[0, -500, 3.5, 0, 0, 0, 0, 0, 0]]}
                """);
        String told = Run.of("check @", file).succeeded().err();
        assertTrue(told.contains("to 210 to 2660 K"), told);
    }

    @Test
    void sootMayWeighManyKilogramsAMole() throws IOException {
        Path file = changed(
                "one-poor-fit-refuses-mechanism/chem.inp",
                "C   2H   4O   2     G    300.00   3500.00 1000.00      1",
                "                    G    300.00   3500.00 1000.00      1&\nC 320000.0 H 48000");
        Run run = Run.of("eval @ --T 1500 --p 1bar --X MINOR:1 --format csv --properties molar_mass", file)
                .succeeded();
        assertEquals(320 * 12.011 + 48 * 1.008, run.number("molar_mass"), 1e-9);
        assertFalse(run.err().contains("g/mol"), run.err());
    }
}
