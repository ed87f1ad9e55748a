package org.hotgas.tests;

import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hotgas.api.Batch;
import org.hotgas.api.Cause;
import org.hotgas.api.Gas;
import org.hotgas.api.State;
import org.hotgas.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Data out of range raise a flag where they affect the result, and only there. Those of H2 are out of range here. */
class WarningRelevanceTest {
    private static final List<String> NAMES = List.of("N2", "N", "O2", "H2", "H");
    private static final List<String> OF_THE_MIXTURE = List.of(
            "T",
            "h",
            "s",
            "cp",
            "sound_speed",
            "viscosity",
            "conductivity",
            "conductivity_total",
            "prandtl",
            "production");
    private static final List<String> OF_SPECIES = List.of(
            "conductivity_reactive",
            "diffusion_N2",
            "diffusion_H2",
            "species_h_H2",
            "production_H",
            "binary_diffusion_N2_H2");

    @TempDir
    Path folder;

    static Stream<String> models() {
        return Stream.concat(Gases.choices("mixing").stream(), Gases.choices("diffusion").stream());
    }

    /** The factor changes every number of the sets that are out of range. */
    private Gas gas(String model, double factor) throws IOException {
        return Potentials.gas(
                folder,
                Potentials.model(model.split("=")[0], model.split("=")[1]),
                species("N2", "N:2", 28, 1, "50000"),
                species("N", "N:1", 14, 1, "50000"),
                species("O2", "O:2", 32, 1, "50000"),
                species("H2", "H:2", 2, factor, "500"),
                species("H", "H:1", 1, 1, "50000"),
                reaction("a", "N2 + M = 2 N + M", 1, "50000"),
                reaction("b", "H2 + M = 2 H + M", factor, "500"));
    }

    private static String species(String name, String elements, int grams, double factor, String to) {
        String range = " source='a test' from='200 K' to='" + to + " K'";
        return "<species name='" + name + "' elements='" + elements + "' molar-mass='" + grams + " g/mol'>"
                + "<set for='thermo' form='nasa7'" + range + "><row>" + 3.6 * factor + " 0 0 0 0 0 0</row></set>"
                + "<set for='potential' form='lennard-jones'" + range + " sigma='" + 3 * factor
                + " angstrom' epsilon='" + 80 * factor + " K'/></species>";
    }

    private static String reaction(String id, String equation, double factor, String to) {
        return "<reaction id='" + id + "' equation='" + equation + "'><set for='forward' form='arrhenius'"
                + " source='a test' from='200 K' to='" + to + " K' A='" + factor
                + " m3/(mol s)' b='0' Ta='0 K'/></reaction>";
    }

    private static Table cells() {
        SplittableRandom random = new SplittableRandom(8);
        double[][] x = new double[400][NAMES.size()];
        Table table = new Table(x.length).put("T", 1000).put("p", 1e5);
        for (double[] cell : x) {
            cell[random.nextInt(cell.length)] = 1;
            for (int k = 0; k < cell.length; k++) {
                cell[k] += random.nextBoolean() ? 0 : Math.pow(10, random.nextDouble(-14, -3));
            }
        }
        NAMES.forEach(name -> table.put("X_" + name, c -> x[c][NAMES.indexOf(name)]));
        return table;
    }

    @ParameterizedTest
    @MethodSource("models")
    void aCellIsFlaggedWhereTheDataChangeItsResult(String model) throws IOException {
        Gas gas = gas(model, 1);
        Gas other = gas(model, 1.3);
        Table cells = cells().and(cells().evaluate(gas, "T,p,X", "h"));
        for (String id :
                Stream.concat(OF_THE_MIXTURE.stream(), OF_SPECIES.stream()).toList()) {
            String inputs = id.equals("T") ? "p,h,X" : "T,p,X";
            Batch batch = gas.newBatch(cells.cells, Table.request(inputs, id));
            Table one = cells.evaluate(batch);
            Table two = cells.evaluate(other, inputs, id);
            for (int c = 0; c < cells.cells; c++) {
                String where = id + " in cell " + c;
                boolean flagged = Status.EXTRAPOLATED.in(one.status[c]);
                for (String column : flagged ? List.<String>of() : one.ids()) {
                    // A reactive conductivity of 1e-200 is the floor that stands for zero.
                    double value = one.get(column)[c];
                    assertEquals(value, two.get(column)[c], 1e-5 * Math.abs(value) + 1e-190, where);
                }
                assertEquals(flagged, !batch.causes(c).isEmpty(), where);
                boolean rate = id.startsWith("production");
                double x = cells.get("X_H2")[c] + (rate ? cells.get("X_H")[c] : 0);
                if (OF_THE_MIXTURE.contains(id) && (rate ? x == 0 : x < 1e-7)) {
                    assertEquals(0, one.status[c], where);
                }
            }
        }
    }

    @Test
    void theCauseIsTheSetAndItsRange() throws IOException {
        State state = gas("mixing=wilke", 1).at(TEMPERATURE, 1000, PRESSURE, 1e5);
        assertEquals(
                List.of(new Cause(Status.EXTRAPOLATED, "the thermo set \"default\" of H2 is valid from 200 to 500 K")),
                state.withMoleFractions(Map.of("N2", 1.0, "H2", 1.0)).causes("h"));
        assertEquals(List.of(), state.withMoleFractions(Map.of("N2", 1.0)).causes("h"));
    }

    @Test
    void inEquilibriumATraceFlagsItsOwnFractionAlone() {
        State oxygen = NasaDatabase.ofElements("O,E")
                .at(TEMPERATURE, 9000, PRESSURE, 1e5)
                .withMoleFractions(Map.of("O2", 1.0))
                .atEquilibrium();
        for (String id : List.of("h", "X_O", "cp_eq", "sound_speed_eq", "d(h)/d(T)")) {
            assertEquals(0, oxygen.status(id), id);
        }
        assertTrue(
                oxygen.causes("X_O3").toString().contains("of O3 is valid from 300 to 6000 K"),
                oxygen.causes("X_O3")::toString);
    }
}
