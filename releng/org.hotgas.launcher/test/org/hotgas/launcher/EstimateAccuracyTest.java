package org.hotgas.launcher;

import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.api.Property.VISCOSITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotgas.api.CriticalConstants;
import org.hotgas.api.Estimate;
import org.hotgas.api.Estimator;
import org.hotgas.api.Estimator.Method;
import org.hotgas.api.Gas;
import org.hotgas.api.text.Units;
import org.junit.jupiter.api.Test;

/** Validation against CoolProp's viscosities: the manual and each estimate must state the errors that are found. */
class EstimateAccuracyTest {
    private static final Estimator ESTIMATOR = Estimator.load();
    private static final int COLUMNS = 6;
    private static final int CHUNG_POLAR = 4;
    private static final int FITTED_POINTS = 5;
    private static final List<Compared> GASES = Resource.rows("reference-viscosities.csv").stream()
            .map(Compared::of)
            .toList();

    /** A gas, with an estimate and its worst error in per cent for each column of the manual's table. */
    private record Compared(String name, String kind, double hottest, List<Estimate> estimates, double[] errors) {
        static Compared of(List<String> row) {
            double[] mu = Arrays.stream(row.get(10).split(" "))
                    .mapToDouble(text -> 1e-6 * Double.parseDouble(text))
                    .toArray();
            double[] T =
                    IntStream.range(0, mu.length).mapToDouble(k -> 300 + 50 * k).toArray();
            double M = 1e-3 * Double.parseDouble(row.get(2));
            double Tc = Double.parseDouble(row.get(3));
            OptionalDouble pc = OptionalDouble.of(Double.parseDouble(row.get(4)));
            OptionalDouble Vc = OptionalDouble.of(1e-6 * Double.parseDouble(row.get(5)));
            OptionalDouble omega = OptionalDouble.of(Double.parseDouble(row.get(6)));
            double dipole = Units.quantity(row.get(7) + " debye", "C m");
            double association = Double.parseDouble(row.get(8));
            OptionalDouble none = OptionalDouble.empty();
            CriticalConstants all = new CriticalConstants(Tc, pc, Vc, omega, 0, 0);
            int fitted = Math.min(FITTED_POINTS, T.length);
            List<Estimate> estimates = List.of(
                    ESTIMATOR.fromCriticalConstants(Method.WALKER, M, new CriticalConstants(Tc, pc, none, none, 0, 0)),
                    ESTIMATOR.fromCriticalConstants(Method.WALKER, M, all),
                    ESTIMATOR.fromCriticalConstants(Method.TEE, M, all),
                    ESTIMATOR.fromCriticalConstants(Method.CHUNG, M, all),
                    ESTIMATOR.fromCriticalConstants(
                            Method.CHUNG, M, new CriticalConstants(Tc, pc, Vc, omega, dipole, association)),
                    ESTIMATOR.fromViscosities(M, Arrays.copyOf(T, fitted), Arrays.copyOf(mu, fitted)));
            double[] errors =
                    estimates.stream().mapToDouble(each -> worst(each, T, mu)).toArray();
            return new Compared(row.get(0), row.get(1), T[T.length - 1], estimates, errors);
        }

        private static double worst(Estimate estimate, double[] T, double[] mu) {
            Gas gas = ESTIMATOR.gas(estimate);
            return IntStream.range(0, T.length)
                    .mapToDouble(
                            k -> 100 * (gas.at(TEMPERATURE, T[k], PRESSURE, 1e5).get(VISCOSITY) / mu[k] - 1))
                    .reduce(0, (a, b) -> Math.abs(a) > Math.abs(b) ? a : b);
        }
    }

    @Test
    void theManualHasTheFiguresThatAreFound() throws IOException {
        List<String> rows = new ArrayList<>();
        for (String kind : List.of("non-polar", "polar", "quantum")) {
            for (Compared gas : ofKind(kind)) {
                rows.add(row(gas.name + " | " + Math.round(gas.hottest), "%+.1f", gas.errors));
            }
            if (!kind.equals("quantum")) {
                double[] means = new double[COLUMNS];
                double[] largest = new double[COLUMNS];
                Arrays.setAll(means, column -> errors(kind, column).getAverage());
                Arrays.setAll(largest, column -> errors(kind, column).getMax());
                rows.add(row("**" + kind + ", mean** |", "**%.1f**", means));
                rows.add(row("**" + kind + ", worst** |", "**%.1f**", largest));
            }
        }
        String table = String.join("\n", rows);
        assertEquals(18, GASES.size());
        assertTrue(Files.readString(Run.ROOT.resolve("docs/estimating.md")).contains(table), "\n" + table + "\n");
    }

    @Test
    void eachEstimateStatesTheErrorOfItsMethod() {
        for (int column = 0; column < COLUMNS; column++) {
            DoubleSummaryStatistics nonPolar = errors("non-polar", column);
            DoubleSummaryStatistics polar = errors("polar", column);
            String expected = String.format(
                    Locale.ROOT,
                    "about %.1f %% in viscosity for a non-polar gas (worst seen %.1f %%) and %.1f %% for a polar one"
                            + " (worst seen %.1f %%)",
                    nonPolar.getAverage(),
                    nonPolar.getMax(),
                    polar.getAverage(),
                    polar.getMax());
            Compared gas = ofKind(column == CHUNG_POLAR ? "polar" : "non-polar").get(0);
            String stated = gas.estimates.get(column).provenance().uncertainty();
            assertTrue(stated.contains(expected), stated + " lacks " + expected);
        }
    }

    private static List<Compared> ofKind(String kind) {
        return GASES.stream().filter(gas -> gas.kind.equals(kind)).toList();
    }

    private static DoubleSummaryStatistics errors(String kind, int column) {
        return ofKind(kind).stream()
                .mapToDouble(gas -> Math.abs(gas.errors[column]))
                .summaryStatistics();
    }

    private static String row(String head, String format, double[] values) {
        return Arrays.stream(values)
                .mapToObj(value -> String.format(Locale.ROOT, format, value))
                .collect(Collectors.joining(" | ", "| " + head + " | ", " |"));
    }
}
