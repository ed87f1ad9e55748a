package org.hotgas.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotgas.api.Constants;
import org.hotgas.api.HotGas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.cases.Case;
import org.hotgas.tests.ThompsonSampleTest.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The export {@code gupta-fortran}, called from Fortran 77. */
class GuptaFortranTest {
    private static final HotGas HOT_GAS = HotGas.load();
    private static final String COMPILE =
            "gfortran -std=f95 -Wall -Wextra -Werror -fcheck=all -c GAS*.f && gfortran caller.f GAS*.o";
    private static final List<String> SETS =
            List.of("cp", "h", "viscosity", "conductivity", "diffusion", "omega11", "omega22", "bstar", "lnkeq");

    @TempDir
    Path folder;

    private record Key(String set, int column, double T, double n) {}

    /** Validation, to 3e-4 or the last printed digit, since the report's program summed in single precision. */
    @Test
    void meetsTheReportsSample() throws Exception {
        export(HOT_GAS.read("gupta-air11"), Map.of());
        Map<Key, Double> values = call(
                IntStream.rangeClosed(2, 60).mapToObj(k -> 500 * k + " 1e17\n").collect(Collectors.joining()));
        int count = 0;
        for (String set : SETS) {
            for (Cell cell : ThompsonSampleTest.cells(set)) {
                if (!cell.suspect()) {
                    double printed = cell.printed().doubleValue();
                    double allowed = Math.max(
                            3e-4 * (set.equals("lnkeq") ? 1 : Math.abs(printed)),
                            cell.printed().ulp().doubleValue());
                    assertEquals(printed, values.get(new Key(set, cell.column(), cell.T(), 1e17)), allowed, set + cell);
                    count++;
                }
            }
        }
        assertEquals(3266, count);
        // The report's R, and its logarithm where HotGas would hold it at 1.
        assertEquals(2.5 * 1.987, values.get(new Key("cp", 7, 1000, 1e17)), 1e-6);
        double lnLambda = 0.5 * Math.log(2.09e-2 + 1.52);
        double viscosity = Math.exp(2.5 * Math.log(1000) - 37.4475) / lnLambda;
        assertEquals(viscosity, values.get(new Key("viscosity", 7, 1000, 1e17)), 1e-6 * viscosity);
    }

    /** An identity, to the rounding of REAL: all pairs and reactions, within blends, and outside the densities. */
    @Test
    void agreesWithHotGas() throws Exception {
        export(HOT_GAS.read("gupta-air11"), Map.of("density-rule", "log"));
        Map<Key, Double> values = call("2100 1e13\n5750 3e15\n9000 1e17\n15250 7e18\n24750 1e20\n");
        assertEquals(5 * (4 * 11 + 4 * 66 + 20), values.size());
        values.forEach((key, value) -> {
            if (key.set().equals("lnkeq")) {
                assertEquals(Math.log(ThompsonSampleTest.keq(key.column(), key.T(), key.n())), value, 1e-9, "" + key);
            } else {
                double scale = List.of("cp", "h").contains(key.set()) ? 1.987 * 4.184 / Constants.GAS_CONSTANT : 1;
                double expected = scale * ThompsonSampleTest.inReportUnits(key.set(), key.column(), key.T());
                assertEquals(expected, value, 2e-7 * Math.abs(expected), "" + key);
            }
        });
    }

    @Test
    void keepsANameAsACommentAndStopsAtAnIndexWithoutAFit() throws Exception {
        Tools.require("gfortran");
        String xml = "<case version='1' name='a&#10;      CALL EVIL \\ " + "x".repeat(90)
                + "'><include gas='gupta-air5'/></case>";
        export(HOT_GAS.read(Path.of("named.xml"), xml.getBytes(StandardCharsets.UTF_8)), Map.of());
        for (String line : Files.readAllLines(folder.resolve("GAS2S.f"))) {
            assertTrue(line.length() <= 72 && (line.startsWith("C") || !line.contains("EVIL")), line);
        }
        Files.writeString(folder.resolve("main.f"), "      CALL GAS2S(6, 2000.0, X)\n      END\n");
        String said = Tools.run(folder, "sh", "-c", "gfortran main.f GAS2S.f && ! ./a.out");
        assertTrue(said.contains("GAS2S: I must be from 1 to 5"), said);
    }

    @Test
    void exportsSevenSpecies() throws IOException {
        export(HOT_GAS.read("gupta-air7"), Map.of());
        assertTrue(Files.readString(folder.resolve("GAS8A.f")).contains("NR must be from 1 to 7,"));
    }

    @ParameterizedTest
    @CsvSource({"gupta-air11-smooth, a set for", "yos-hydrogen, the first 5"})
    void refusesOtherGases(String gas, String need) {
        String message = assertThrows(HotGasException.class, () -> export(HOT_GAS.read(gas), Map.of()))
                .getMessage();
        assertTrue(message.contains("gupta-fortran needs " + need) && message.contains("--to c"), message);
        assertFalse(Files.exists(folder.resolve("GAS1A.f")));
    }

    private void export(Case gas, Map<String, String> options) {
        HOT_GAS.export(HOT_GAS.compile(gas), "gupta-fortran", options, folder, new ArrayList<String>()::add);
    }

    /** The values at each line's T and density, which the routines for arrays and for single values must share. */
    private Map<Key, Double> call(String points) throws IOException, InterruptedException {
        Tools.require("gfortran");
        try (InputStream caller = GuptaFortranTest.class.getResourceAsStream("gupta-caller.f")) {
            Files.copy(caller, folder.resolve("caller.f"));
        }
        Files.writeString(folder.resolve("points.txt"), points);
        Tools.run(folder, "sh", "-c", COMPILE);
        Map<Key, Double> values = new HashMap<>();
        for (String line : Tools.run(folder, "./a.out").lines().toList()) {
            String[] words = line.split(" +");
            assertEquals(words[4], words[5], line);
            values.put(
                    new Key(
                            words[0],
                            Integer.parseInt(words[1]),
                            Double.parseDouble(words[2]),
                            Double.parseDouble(words[3])),
                    Double.parseDouble(words[4]));
        }
        return values;
    }
}
