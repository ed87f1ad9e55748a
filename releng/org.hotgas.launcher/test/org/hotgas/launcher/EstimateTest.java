package org.hotgas.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EstimateTest {
    private static final String OZONE = "estimate --M 48 --Tc 268 --pc 67atm --Vc 89.4cm3/mol";
    private static final String WATER =
            "--M 18.015 --Tc 647.1 --Vc 55.95cm3/mol --omega 0.344 --dipole 1.85debye --association 0.076 --method chung";
    private static final String CO2 = "--M 44.01 --Tc 304.13 --pc 7.377MPa --omega 0.224 --method tee";

    /** Walker rounds sigma to three digits and epsilon/k to four, which is worth up to 1e-3 in the viscosity. */
    @ParameterizedTest
    @CsvSource({
        "O3, --M 48 --Tc 268 --pc 67atm --Vc 89.4cm3/mol, 206.4, 3.76",
        "NO2, --M 46.008 --Tc 431 --pc 100atm, 331.8, 3.97"
    })
    void givesWalkersTablesFromTheCriticalConstants(String gas, String constants, double epsilon, double sigma) {
        Run run = meetsWalker(gas, "estimate " + constants, 1e-3);
        assertEquals("T,viscosity,sigma,epsilon_over_k,status", run.header());
        assertEquals(epsilon, run.number("epsilon_over_k"), 0.1);
        assertEquals(sigma * 1e-10, run.number("sigma"), 0.005e-10);
        assertEquals(
                List.of("estimated"), run.column("status").stream().distinct().toList());
        assertTrue(run.err().contains("method walker") && run.err().contains("expected error"), run.err());
    }

    /** The constants are those for which his rules give the printed parameters; the tables have six digits. */
    @ParameterizedTest
    @CsvSource({"O3, 48, 206.4, 3.76", "NO2, 46.008, 331.8, 3.97"})
    void givesWalkersTablesFromHisPrintedParameters(String gas, double M, double epsilon, double sigma) {
        meetsWalker(
                gas,
                "estimate --M " + M + " --Tc " + epsilon / 0.77 + " --Vc " + Math.pow(sigma / 0.841, 3) + "cm3/mol",
                2e-5);
    }

    private static Run meetsWalker(String gas, String command, double tolerance) {
        List<List<String>> rows = Resource.rows("walker-1979-estimates.csv").stream()
                .filter(row -> row.get(0).equals(gas))
                .toList();
        assertTrue(rows.size() > 40);
        String temperatures = rows.stream().map(row -> row.get(1)).collect(Collectors.joining(","));
        Run run = Run.of(command + " --format csv --T " + temperatures).succeeded();
        for (int k = 0; k < rows.size(); k++) {
            double printed = 1e-7 * Double.parseDouble(rows.get(k).get(2));
            double found = Double.parseDouble(run.column("viscosity").get(k));
            assertEquals(printed, found, tolerance * printed, rows.get(k).toString());
        }
        return run;
    }

    /** Chung's own equation, with Neufeld's three terms; its rounded factor and his fourth term are worth 1e-3. */
    @Test
    void sigmaCarriesChungsCorrectionFactor() {
        double t = 1.2593 * 800 / 647.1;
        double omega =
                1.16145 * Math.pow(t, -0.14874) + 0.52487 * Math.exp(-0.7732 * t) + 2.16178 * Math.exp(-2.43787 * t);
        double Fc = 1 - 0.2756 * 0.344 + 0.059035 * Math.pow(131.3 * 1.85 / Math.sqrt(55.95 * 647.1), 4) + 0.076;
        double expected = 40.785e-7 * Fc * Math.sqrt(18.015 * 800) / (Math.pow(55.95, 2.0 / 3) * omega);
        Run run = Run.of("estimate " + WATER + " --T 800 --format csv").succeeded();
        assertEquals(expected, run.number("viscosity"), 1e-3 * expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--M 48g/mol --Vc 8.94e-5", "--M 0.048kg/mol --Vc 0.0894L/mol"})
    void unitsChangeNothing(String options) {
        assertEquals(
                Run.of(OZONE + " --T 300").succeeded().out(),
                Run.of("estimate --Tc 268 --T 300 " + options).succeeded().out());
    }

    @Test
    void rowsBeyondTheIntegralsAreFlaggedAndImpossibleOnesFail() {
        Run run = Run.of(OZONE + " --T 61,62,20600,20700,-1 --format csv");
        assertEquals(1, run.exit());
        assertEquals(
                List.of("extrapolated+estimated", "estimated", "estimated", "extrapolated+estimated", "invalid-input"),
                run.column("status"));
        assertEquals("", run.column("sigma").get(4));
        assertTrue(run.err().contains("2 of 5 rows extrapolated"), run.err());
    }

    @Test
    void writesALongTableAndItsPlot(@TempDir Path folder) throws IOException {
        Path table = folder.resolve("o3.csv");
        Path plot = folder.resolve("o3.svg");
        Run.of(OZONE + " --T 300:3000:1 -o @ --plot @", table, plot).succeeded();
        List<String> lines = Files.readAllLines(table);
        assertEquals(2702, lines.size());
        assertTrue(Run.of(OZONE + " --T 3000 --format csv").out().contains(lines.get(2701)));
        assertTrue(Files.readString(plot).contains("method walker"));
    }

    @ParameterizedTest
    @CsvSource({
        "O3, --M 48 --Tc 268 --pc 67atm",
        "H2O, " + WATER,
        "CO2, " + CO2,
        "R744, '--elements C:1,O:2 " + CO2 + "'"
    })
    void aWrittenSpeciesGivesThePrintedViscosity(String name, String options, @TempDir Path folder) throws IOException {
        Path species = folder.resolve("species.xml");
        Run printed = Run.of("estimate " + options + " --T 700 --format csv --name " + name + " -o @", species)
                .succeeded();
        Run.of("check @", species).succeeded();
        Path gas =
                Files.writeString(folder.resolve("gas.xml"), "<case version='1'><include file='species.xml'/></case>");
        Run included = Run.of("eval @ --T 700 --p 1bar --properties viscosity --format csv --X " + name + ":1", gas)
                .succeeded();
        assertEquals(printed.number("viscosity"), included.number("viscosity"), 1e-14 * printed.number("viscosity"));
        assertEquals(List.of("estimated"), included.column("status"));
    }

    @Test
    void aFaultInThePlotLeavesNoSpecies(@TempDir Path folder) {
        Path species = folder.resolve("o3.xml");
        Run.of(OZONE + " --T 300 --name O3 -o @ --plot @", species, folder.resolve("o3.gif"))
                .refused(".svg or .png");
        assertFalse(Files.exists(species));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --M 48 --Tc 268 --pc 67 --T 300                                | critical pressure of 67 Pa
            --M 48 --Tc 268 --pc 6789 --T 300                              | unit may be forgotten
            --M 48 --Tc 268 --pc 67MPa --T 300                             | collision diameter of 1.81
            --M 48 --Tc 268 --pc 67K --T 300                               | --pc: "K" is the wrong kind
            --M 48 --Tc 268 --Vc 89.4 --T 300                              | --Vc 89.4 has no unit
            --M 48 --Tc 268 --Vc 0.00186 --T 300                           | --Vc 0.00186 has no unit
            --M 48 --Tc 268 --Vc 89.4L/mol --T 300                         | critical volume of 0.0894
            --M 0.048 --Tc 268 --pc 67atm --T 300                          | molar mass of 0.048 g/mol
            --M 48kg/mol --Tc 268 --pc 67atm --T 300                       | molar mass of 48000 g/mol
            --M 48 --Tc -5 --pc 67atm --T 300                              | for Celsius
            --M 48 --Tc 268 --pc 6.7atm --Vc 89.4cm3/mol --T 300           | compressibility pc Vc/(R Tc) is 0.0272
            --M 48 --Tc 268 --T 300                                        | walker needs the critical pressure pc or
            --M 48 --pc 67atm --T 300                                      | with --Tc
            --M 48 --Tc 268 --pc 67atm --method tee --T 300                | tee needs the acentric factor
            --M 48 --Tc 268 --pc 67atm --omega 0.2 --method chung --T 300  | chung needs the critical volume
            --M 48 --Tc 268 --pc 67atm --omega 22 --T 300                  | acentric factor of 22
            --M 48 --Tc 268 --pc 67atm --dipole 0.53 --T 300               | 1.85debye
            --M 48 --Tc 268 --pc 67atm --method chang --T 300              | chung
            --M 48 --method fit --T 300                                    | --viscosities FILE
            --M 48 --Tc 268 --viscosities - --T 300                        | the table or the constants
            --M 48 --Tc 268 --pc 67atm                                     | --T 300:2000:100
            --M 48 --Tc 268 --pc 67atm --T 300 --name O3                   | the species needs a file
            --M 48 --Tc 268 --pc 67atm --name ozone                        | give the elements
            --M 48 --Tc 268 --pc 67atm --name O2                           | 32 g/mol, not 48
            --M 48 --Tc 268 --pc 67atm --name O3+                          | neutral gases
            --M 48 --Tc 268 --pc 67atm --name ozone --elements O3          | like C:1,H:4
            --M 48 --Tc 268 --pc 67atm --name O3 --geometry atom           | does not fit a count of 3
            """)
    void badInputIsRefusedWithItsCause(String options, String cause) {
        Run.of("estimate " + options).refused(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "--M 48 --Tc 268 --pc 67atm --omega 0.2 --method walker, does not use the acentric factor",
        "--M 48 --Tc 268 --pc 67atm --dipole 0.53debye, does not use the dipole",
        "--M 48 --Tc 268 --pc 67atm --Vc 120cm3/mol, compressibility",
        "--M 4 --Tc 5.2 --pc 2.27bar, quantum gas"
    })
    void doubtfulInputGetsAWarning(String options, String doubt) {
        String err = Run.of("estimate --T 300 " + options).succeeded().err();
        assertTrue(err.contains(doubt), err);
    }

    @Test
    void aFitFindsTheParametersThatMadeItsPoints() {
        Run made = Run.of("estimate " + CO2 + " --T 900,250,400,1500,600 --format csv");
        Run fit = Run.withInput(made.out(), "estimate --M 44.01 --viscosities - --T 3000 --format csv")
                .succeeded();
        assertEquals(made.number("epsilon_over_k"), fit.number("epsilon_over_k"), 1e-4);
        assertEquals(made.number("sigma"), fit.number("sigma"), 1e-16);
        assertEquals(List.of("estimated"), fit.column("status"));
        assertFalse(fit.err().contains("warning"), fit.err());
    }

    @Test
    void pointsThatCannotFixEpsilonHoldOnlyBetweenThem() {
        Run fit = Run.withInput(
                        "T,viscosity [uPa s]\n300,17.88\n305,18.11\n310,18.33\n",
                        "estimate --M 28.01 --viscosities - --T 305,400 --format csv")
                .succeeded();
        assertTrue(fit.err().contains("cannot fix epsilon"), fit.err());
        assertEquals(18.11e-6, fit.number("viscosity"), 0.01e-6);
        assertEquals(List.of("estimated", "extrapolated+estimated"), fit.column("status"));
    }

    @Test
    void aWrongPointIsPointedOut() {
        String err = Run.withInput(
                        "T,viscosity [uPa s]\n300,17.88\n400,22.2\n500,29.06\n600,29.57\n",
                        "estimate --M 28.01 --viscosities - --T 300")
                .err();
        assertTrue(err.contains("misses a point by"), err);
    }

    @Test
    void theExampleIsWhatTheCommandWrites() throws IOException {
        assertEquals(
                Files.readString(Run.ROOT.resolve("docs/examples/ozone.xml")),
                Run.of(OZONE + " --name O3 --geometry nonlinear").succeeded().out());
    }

    @Test
    void theExampleGivesTheViscosityAndDiffusionOfAirWithOzone() {
        Path example = Run.ROOT.resolve("docs/examples/air-with-ozone.xml");
        Run mixture = Run.of("eval @ --format csv", example).succeeded();
        double air = Run.of("eval air5 --T 300 --p 1atm --format csv").number("viscosity");
        double ozone = Run.of(OZONE + " --T 300 --format csv").number("viscosity");
        assertTrue(ozone < mixture.number("viscosity") && mixture.number("viscosity") < air, mixture.out());
        // Fuller's rule gives 0.16 cm2/s for ozone in air at 300 K and 1 atm, and is itself good to about 10 %.
        assertEquals(1.6e-5, mixture.number("diffusion_O3"), 0.16e-5);
        assertEquals("estimated", mixture.column("status").get(0));

        Run pure = Run.of("eval @ --T 300 --p 1atm --X O3:1 --properties viscosity --format csv", example);
        assertEquals(ozone, pure.succeeded().number("viscosity"), 1e-12 * ozone);
    }
}
