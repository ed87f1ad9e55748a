package org.hotgas.tests;

import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.hotgas.api.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The forms table, yos-charge-exchange and yos-electron-hydrogen, against their definitions and on bad input. */
class CollisionFormsTest {
    private static final String RANGE = " from='1000 K' to='4000 K' ";

    private final Path folder;

    CollisionFormsTest(@TempDir Path folder) {
        this.folder = folder;
    }

    /** Hydrogen with one more set, on line 2, whose rows start on line 3. */
    private String write(String pair, String set, String... rows) throws IOException {
        StringBuilder text = new StringBuilder("<case version='1'><include gas='yos-hydrogen'/>");
        text.append("<pair species='%s'>\n<set name='mine' source='a test' %s>\n".formatted(pair, set));
        for (String row : rows) {
            text.append("<row>").append(row).append("</row>\n");
        }
        return Files.writeString(Files.createTempFile(folder, "case", ".xml"), text + "</set></pair></case>")
                .toString();
    }

    private static Table values(String file, String id, double... t) {
        return new Table(t.length)
                .put("T", t)
                .put("p", 1e5)
                .put("X_H", 1)
                .evaluate(Gases.HOT_GAS.gas(file), "T,p,X", id);
    }

    private static void assertValues(double[] expected, double[] actual, double scale) {
        for (int c = 0; c < expected.length; c++) {
            assertClose(expected[c] * scale, actual[c], 1e-13, "cell " + c);
        }
    }

    @Test
    void aTableIsAPowerLawBetweenItsPointsAndBeyondItsEnds() throws IOException {
        String file = write("H H", "for='omega22' form='table' unit='cm2'" + RANGE, "1000 36  2000 9", "4000 18");
        Table table = values(file, "omega22_H_H", 500, 1000, 1500, 2000, 3000, 4000, 8000);
        assertValues(new double[] {144, 36, 16, 9, 13.5, 18, 36}, table.get("omega22_H_H"), 1e-4);
        assertEquals(List.of("extrapolated", "ok", "ok", "ok", "ok", "ok", "extrapolated"), table.statuses());
    }

    @Test
    void aSteepEndIsContinuedWithABoundedExponent() throws IOException {
        String file = write("H H", "for='bstar' form='table'" + RANGE, "1000 2  1001 1  3999 1  4000 3");
        assertValues(
                new double[] {2 * 32, 3 * 32},
                values(file, "bstar_H_H", 250, 16_000).get("bstar_H_H"),
                1);
    }

    @Test
    void aTableMayBeInCelsius() throws IOException {
        String file = write("H H", "for='bstar' form='table' T-unit='degC'" + RANGE, "726.85 1  3726.85 4");
        assertValues(new double[] {2.5}, values(file, "bstar_H_H", 2500).get("bstar_H_H"), 1);
    }

    /** The mean of f(E/kT) with the weight of Omega(s,s), by Simpson's rule in u = (E/kT)^(1/4). */
    private static double thermalMean(int s, DoubleUnaryOperator f) {
        int steps = 6000;
        double sum = 0;
        double weights = 0;
        for (int k = 1; k < steps; k++) {
            double u = 3.0 * k / steps;
            double x = Math.pow(u, 4);
            double weight = (k % 2 + 1) * Math.pow(x, s + 2) / u * Math.exp(-x);
            sum += weight * f.applyAsDouble(x);
            weights += weight;
        }
        return sum / weights;
    }

    /** The list has both sides of each change of method, at 82.5 and 1100 K. */
    @ParameterizedTest
    @CsvSource({"1, omega11_H_e-", "2, omega22_H_e-"})
    void theElectronHydrogenFormIsTheIntegralOfItsCrossSection(int s, String id) {
        double[] t = {1e-3, 1, 30, 82.4, 82.6, 200, 500, 1099, 1101, 2000, 3300, 10_000, 30_000, 1e6};
        double[] values = values("yos-hydrogen", id, t).get(id);
        for (int c = 0; c < t.length; c++) {
            double y = 3300 / t[c];
            assertClose(thermalMean(s, x -> 5.28e-19 / Math.sqrt(1 + x / y)), values[c], 1e-10, id + " at " + t[c]);
        }
    }

    /** The tolerance is half a unit in the last digit of each of the factors 17.8, 39.8 and 8.92 of eq. 13. */
    @Test
    void theChargeExchangeFormIsTwiceTheMeanOfItsCrossSection() throws IOException {
        String file = write("H H+", "for='omega11' form='yos-charge-exchange' A='21 angstrom' B='2.2e-8 cm'" + RANGE);
        double[] t = {1000, 5000, 30_000};
        double[] values = values(file, "omega11_H_H+", t).get("omega11_H_H+");
        for (int c = 0; c < t.length; c++) {
            double centimetresPerSecond = 100 * Math.sqrt(4 * 8.314462618 * t[c] / 1.008e-3);
            double mean = thermalMean(
                    1, x -> Math.pow(21e-10 - 2.2e-10 * Math.log10(centimetresPerSecond * Math.sqrt(x)), 2));
            double rounding = 0.05 * 21 * 2.2 + (0.05 + 0.005 * Math.log10(t[c] / 1.008)) * 2.2 * 2.2;
            assertEquals(2 * mean, values[c], rounding * 1e-20, "at " + t[c]);
        }
        // As printed, where log10(T/M) is 3.
        assertValues(new double[] {126.3704}, values(file, "omega11_H_H+", 1008).get("omega11_H_H+"), 1e-20);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            H H  | omega11 | table | unit='m2'            | 1000 1;4000        | 4 | each T followed by its value
            H H  | omega11 | table | unit='m2'            | 1000 1;1000 2      | 4 | not above the T before it
            H H  | omega11 | table | unit='m2'            | 0 1;4000 2         | 3 | not above 0 K
            H H  | omega11 | table | unit='m2'            | 1000 1;4000 0      | 4 | must be positive
            H H  | omega11 | table | unit='m2'            | 1000 1             | 2 | at least 2 points
            H H  | omega11 | table | unit='m2'            | 1000 1;3000 1      | 2 | from 1000 to 3000 K
            H H  | omega11 | table | unit='m2'            | 2000 1;4000 1      | 2 | from 2000 to 4000 K
            H H  | omega11 | table | T-unit='K'           | 1000 1;4000 1      | 2 | unit is missing
            H H  | omega11 | table | unit='m2' T-unit='m' | 1000 1;4000 1      | 2 | T-unit
            H H  | omega11 | table | unit='m2' units='K'  | 1000 1;4000 1      | 2 | units
            H H+ | omega22 | yos-charge-exchange   | A='2 nm' B='0.2 nm'   |   | 2 | omega11 alone
            H H2 | omega11 | yos-charge-exchange   | A='2 nm' B='0.2 nm'   |   | 2 | the same atoms
            H H+ | omega11 | yos-charge-exchange   | A='21' B='0.2 nm'     |   | 2 | A has no unit
            H H+ | omega11 | yos-charge-exchange   | A='2 nm' B='-0.2 nm'  |   | 2 | B not negative
            H H+ | omega11 | yos-charge-exchange   | A='0.2 nm' B='2 nm'   |   | 2 | falls to zero
            H H+ | omega11 | yos-charge-exchange   | A='2 nm' B='0.2 nm'   | 1 | 2 | has no rows
            H e- | bstar   | yos-electron-hydrogen | sigma='1 m2' T0='1 K' |   | 2 | omega11 or omega22
            H e- | omega11 | yos-electron-hydrogen | sigma='5' T0='1 K'    |   | 2 | sigma has no unit
            H e- | omega11 | yos-electron-hydrogen | sigma='1 m2' T0='0 K' |   | 2 | must be positive
            H e- | omega11 | yos-electron-hydrogen | sigma='1 m2' T0='1 K' | 1 | 2 | has no rows
            """)
    void aFaultySetIsRefusedAtItsLine(
            String pair, String kind, String form, String attributes, @Nullable String rows, int line, String words)
            throws IOException {
        String file = write(
                pair,
                "for='%s' form='%s'%s%s".formatted(kind, form, RANGE, attributes),
                rows == null ? new String[0] : rows.split(";"));
        List<Problem> problems = Gases.HOT_GAS.check(file);
        assertEquals(1, problems.size(), problems::toString);
        String problem = problems.get(0).toString();
        assertTrue(problem.contains(".xml:" + line + ":") && problem.contains(words), problem);
    }
}
