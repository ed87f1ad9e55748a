package org.hotgas.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Validation of global mechanisms whose fuel runs out: Cantera 3.2 and the balance of energy give 2961.129 K. */
class BurnoutTest {
    private static final String SPECIES = """
            ELEMENTS C H O N END
            SPECIES CH4 O2 CO CO2 H2O N2 END
            THERMO
               200.000  1000.000  6000.000
            CH4                     C   1H   4          G    200.00   6000.00 1000.00      1
             7.50000000E+00 0.00000000E+00 0.00000000E+00 0.00000000E+00 0.00000000E+00    2
            -1.12565516E+04-2.03613173E+01 7.50000000E+00 0.00000000E+00 0.00000000E+00    3
             0.00000000E+00 0.00000000E+00-1.12565516E+04-2.03613173E+01                   4
            O2                      O   2               G    200.00   6000.00 1000.00      1
             4.00000000E+00 0.00000000E+00 0.00000000E+00 0.00000000E+00 0.00000000E+00    2
            -1.19260000E+03 1.86544592E+00 4.00000000E+00 0.00000000E+00 0.00000000E+00    3
             0.00000000E+00 0.00000000E+00-1.19260000E+03 1.86544592E+00                   4
            CO2                     C   1O   2          G    200.00   6000.00 1000.00      1
             6.30000000E+00 0.00000000E+00 0.00000000E+00 0.00000000E+00 0.00000000E+00    2
            -4.92656529E+04-1.01565753E+01 6.30000000E+00 0.00000000E+00 0.00000000E+00    3
             0.00000000E+00 0.00000000E+00-4.92656529E+04-1.01565753E+01                   4
            H2O                     H   2O   1          G    200.00   6000.00 1000.00      1
             5.00000000E+00 0.00000000E+00 0.00000000E+00 0.00000000E+00 0.00000000E+00    2
            -3.05966599E+04-5.75650847E+00 5.00000000E+00 0.00000000E+00 0.00000000E+00    3
             0.00000000E+00 0.00000000E+00-3.05966599E+04-5.75650847E+00                   4
            CO                      C   1O   1          G    200.00   6000.00 1000.00      1
             3.80000000E+00 0.00000000E+00 0.00000000E+00 0.00000000E+00 0.00000000E+00    2
            -1.44270000E+04 2.12000000E+00 3.80000000E+00 0.00000000E+00 0.00000000E+00    3
             0.00000000E+00 0.00000000E+00-1.44270000E+04 2.12000000E+00                   4
            N2                      N   2               G    200.00   6000.00 1000.00      1
             3.80000000E+00 0.00000000E+00 0.00000000E+00 0.00000000E+00 0.00000000E+00    2
            -1.13297000E+03 1.44142465E+00 3.80000000E+00 0.00000000E+00 0.00000000E+00    3
             0.00000000E+00 0.00000000E+00-1.13297000E+03 1.44142465E+00                   4
            END
            """;

    private static Run burn(Path folder, String reactions, double tolerance) throws IOException {
        Path file = Files.writeString(folder.resolve("chem.inp"), SPECIES + "REACTIONS\n" + reactions + "END\n");
        return Run.of(
                "relax @ --T 1400 --p 1atm --X CH4:0.05,O2:0.2,N2:0.75 --time 1 --at 1 --format csv --tolerance "
                        + tolerance,
                file);
    }

    private static String oneStep(double order) {
        return "CH4+2O2=>CO2+2H2O 2E12 0 48000\nFORD/CH4 " + order + "/\nFORD/O2 1.3/\n";
    }

    private static void assertBurnt(Run run) {
        assertEquals(2961.129, run.succeeded().number("T"), 1e-3);
        assertEquals(0, run.number("X_CH4"), 1e-20);
        assertEquals(0.1, run.number("X_O2"), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"0.2,1e-6", "0.2,1e-11", "0.2,0.01", "0.01,1e-6", "0.7,1e-6", "-0.3,1e-6", "-0.3,1e-9"})
    void aFuelOfLowOrderBurnsOut(double order, double tolerance, @TempDir Path folder) throws IOException {
        assertBurnt(burn(folder, oneStep(order), tolerance));
    }

    /** The fuel goes on making CO, which burns as fast as it forms. */
    @ParameterizedTest
    @CsvSource({"1,0.25", "0.5,0.25", "0.2,0.1"})
    void soDoesAnIntermediate(double fuelOrder, double order, @TempDir Path folder) throws IOException {
        assertBurnt(burn(
                folder,
                "CH4+1.5O2=>CO+2H2O 2E14 0 48000\nFORD/CH4 " + fuelOrder + "/\nFORD/O2 0.8/\n"
                        + "CO+0.5O2=>CO2 1E14 0 40000\nFORD/CO " + order + "/\nFORD/O2 1/\n",
                1e-6));
    }

    @Test
    void aRateThatOutlastsItsFuelStallsAndSaysSo(@TempDir Path folder) throws IOException {
        Run run = burn(folder, oneStep(0), 1e-6);
        assertEquals(1, run.exit());
        assertTrue(run.err().contains("CH4 has run out, and a reaction of order 0"), run.err());
    }
}
