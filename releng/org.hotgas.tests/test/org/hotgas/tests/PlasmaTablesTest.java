package org.hotgas.tests;

import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hotgas.api.Gas;
import org.hotgas.api.Status;
import org.hotgas.api.flow.GasState;
import org.hotgas.api.flow.Profile;
import org.hotgas.api.flow.ShockTube;
import org.hotgas.api.flow.Span;
import org.hotgas.tools.DrawShocks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Validation of the plasma gases against published tables and a measured shock. The tolerances of transport are the
 * spread between modern sets of collision data.
 */
class PlasmaTablesTest {
    private static final String TRANSPORT = "viscosity,conductivity_total,electrical_conductivity";

    /** J/kg; D'Angola's enthalpy counts from 0 K, and N2 and O2 hold 8670 and 8680 J/mol at 298.15 K. */
    private static final double AIR_AT_ROOM = (0.8 * 8670 + 0.2 * 8680) / 0.02881;

    /** Some columns of a table; an empty cell is NaN. */
    private static Table read(String name, String... columns) throws IOException {
        List<List<String>> rows = Files.readAllLines(Shared.file("data/modern/references/" + name + ".csv")).stream()
                .map(line -> List.of(line.split(",")))
                .toList();
        Table table = new Table(rows.size() - 1);
        for (String column : columns) {
            table.put(column, c -> {
                String text = rows.get(c + 1).get(rows.get(0).indexOf(column));
                return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
            });
        }
        return table;
    }

    @ParameterizedTest
    @CsvSource({
        "air, air-dangola2008, rho, 500, 30000, 0.04",
        "air, air-dangola2008, h, 500, 30000, 0.03",
        "air, air-dangola2008, viscosity, 500, 30000, 0.2",
        "air, air-dangola2008, conductivity_total, 500, 30000, 0.2",
        "air, air-dangola2008, electrical_conductivity, 3000, 30000, 0.4",
        "argon, argon-edf, rho, 500, 24000, 0.02",
        "argon, argon-edf, viscosity, 500, 12000, 0.2",
        "argon, argon-edf, conductivity_total, 500, 24000, 0.3",
        "argon, argon-edf, electrical_conductivity, 4000, 24000, 0.3",
        "hydrogen, h2-boulos2023, rho, 2000, 24000, 0.02",
        "hydrogen, h2-boulos2023, viscosity, 2000, 24000, 0.2",
        "hydrogen, h2-boulos2023, conductivity_total, 2000, 24000, 0.3",
        "hydrogen, h2-boulos2023, electrical_conductivity, 2000, 24000, 0.3"
    })
    void equilibriumMeetsTheTable(String name, String file, String id, double from, double to, double tolerance)
            throws IOException {
        Table theirs = read(file, "T_K", "p_Pa", id);
        double[] t = theirs.get("T_K");
        Table ours = new Table(theirs.cells)
                .put("T", t)
                .put("p", theirs.get("p_Pa"))
                .put("X_N2", 0.8)
                .put("X_O2", 0.2)
                .put("X_Ar", name.equals("argon") ? 1 : 0)
                .put("X_H2", 1)
                .equilibrate(Gases.of("plasma-" + name), "T,p,X", id);
        int[] rows = IntStream.range(0, theirs.cells)
                .filter(c -> from <= t[c] && t[c] <= to)
                .toArray();
        assertTrue(rows.length >= 10);
        for (int c : rows) {
            double value = ours.get(id)[c] + (id.equals("h") ? AIR_AT_ROOM : 0);
            assertClose(theirs.get(id)[c], value, tolerance, id + " at " + t[c] + " K");
        }
    }

    /** A pole of the third-order electron transport, or a jump of the data, would show in the second differences. */
    @ParameterizedTest
    @ValueSource(strings = {"plasma-air", "plasma-nitrogen", "plasma-oxygen", "plasma-argon", "plasma-hydrogen"})
    void transportIsSmoothAndWithinItsData(String name) {
        int points = 541;
        double[] atmospheres = {0.01, 1, 30, 100};
        Table at = new Table(4 * points)
                .put("T", c -> 3000 + 50 * (c % points))
                .put("p", c -> 101_325 * atmospheres[c / points])
                .equilibrate(Gases.of(name), "T,p", "T,p," + TRANSPORT);
        for (int c = 0; c < at.cells; c++) {
            String what = name + " at " + at.get("T")[c] + " K and " + at.get("p")[c] + " Pa";
            // At 100 atm a Debye sphere can hold too few charges for the screened Coulomb potential.
            int allowed = Status.ESTIMATED.bit() | (at.get("p")[c] > 1e7 ? Status.EXTRAPOLATED.bit() : 0);
            assertEquals("ok", Status.describe(at.status[c] & ~allowed), what);
            for (String id : TRANSPORT.split(",")) {
                double[] y = at.get(id);
                assertTrue(y[c] > 0, id + " of " + what);
                if (c % points >= 2) {
                    assertEquals(0, Math.log(y[c] / y[c - 1] * y[c - 2] / y[c - 1]), 0.05, id + " of " + what);
                }
            }
        }
    }

    /**
     * The measured gas radiates and has a boundary layer, which ours has not, so its peak is lower. Published rates
     * differ by 20 to 40 %, and the distance to the avalanche with them.
     */
    @Test
    void argonIonisesBehindGlassAndLiusShock() throws IOException {
        Table measured = read("argon-shock-glass-liu", "x_cm", "ionisation_fraction");
        Gas gas = Gases.of("plasma-argon");
        GasState ahead =
                GasState.of(gas, gas.at(TEMPERATURE, 296.6, PRESSURE, 682.666)).withTv(296.6);
        List<Double> stations = IntStream.range(0, 400).mapToObj(k -> k * 1e-4).toList();
        Profile zone =
                ShockTube.load().zone(gas, ahead, 16.5 * ahead.get(gas, "sound_speed"), new Span(0.04, stations, 1e-6));
        assertFalse(zone.stall().isPresent());
        int ion = gas.definition().speciesNames().indexOf("Ar+");
        double[] ours =
                zone.points().stream().mapToDouble(p -> p.state().Y().get(ion)).toArray();
        double[] theirs = measured.get("ionisation_fraction");
        assertClose(peak(theirs), peak(ours), 0.1, "the peak");
        assertClose(measured.get("x_cm")[halfWay(theirs)], 100 * stations.get(halfWay(ours)), 0.2, "the avalanche");
    }

    @Test
    void thePictureHasTheMeasuredPoints() throws IOException {
        int points = read("argon-shock-glass-liu", "x_cm").cells;
        String svg = new String(DrawShocks.argon(Shared.file("")), StandardCharsets.UTF_8);
        assertTrue(svg.contains("plasma-argon") && svg.split("<circle").length > points);
    }

    private static double peak(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }

    private static int halfWay(double[] values) {
        double half = peak(values) / 2;
        return IntStream.range(0, values.length)
                .filter(k -> values[k] > half)
                .findFirst()
                .orElseThrow();
    }
}
