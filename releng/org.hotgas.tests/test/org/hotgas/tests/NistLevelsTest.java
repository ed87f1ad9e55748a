package org.hotgas.tests;

import static org.hotgas.api.Constants.GAS_CONSTANT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.hotgas.api.Gas;
import org.hotgas.api.cases.Species;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Validation of the sets {@code nist} against the whole lists of levels, and against NASA's own sums. */
class NistLevelsTest {
    private static final double KELVIN_PER_WAVENUMBER = 1.438776877;
    private static final double KELVIN_PER_EV = 11_604.518;

    private static Gas gas(String species) {
        return Gases.of(species.equals("H") ? "plasma-hydrogen" : "plasma-air");
    }

    private static Species species(String name) {
        return gas(name).definition().species().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The molar cp, h and s over R, at 1 bar. */
    private static double[] overR(String name, double t) {
        Table at = new Table(1).put("T", t).put("p", 1e5).put("X_" + name, 1).evaluate(gas(name), "T,p,X", "cp,h,s");
        double factor = species(name).molarMass() / GAS_CONSTANT;
        return new double[] {at.get("cp")[0] * factor, at.get("h")[0] * factor, at.get("s")[0] * factor};
    }

    private static List<String[]> rows(String file, String species) throws IOException {
        return Files.readAllLines(Shared.file("data/modern/levels/" + file)).stream()
                .map(line -> line.split(","))
                .filter(row -> row[0].equals(species))
                .toList();
    }

    /** Merging levels within 1 % in energy changes a term by (0.003 E/kT)^2/2 or so. */
    @ParameterizedTest
    @ValueSource(strings = {"H", "N", "N+", "N++", "N+++", "O", "O+", "O++", "O+++", "Ar", "Ar+", "Ar++", "Ar+++"})
    void mergedLevelsKeepTheHeatCapacityAndEnthalpy(String name) throws IOException {
        double limit = Double.parseDouble(rows("ionisation.csv", name).get(0)[2]);
        double top = (limit - 0.25 * (species(name).charge() + 1)) * KELVIN_PER_EV;
        List<String[]> levels = rows("levels.csv", name);
        double ground = Double.NaN;
        for (double t = 200; t <= 30_000; t *= 1.284) {
            double[] sums = new double[3];
            for (String[] level : levels) {
                double u = Double.parseDouble(level[3]) * KELVIN_PER_WAVENUMBER / t;
                for (int k = 0; k < 3 && u * t < top; k++) {
                    sums[k] += Double.parseDouble(level[2]) * Math.exp(-u) * Math.pow(u, k);
                }
            }
            double mean = sums[1] / sums[0];
            double[] ours = overR(name, t);
            ground = Double.isNaN(ground) ? ours[1] - t * (2.5 + mean) : ground;
            Table.assertClose(2.5 + sums[2] / sums[0] - mean * mean, ours[0], 2e-4, "cp at " + t);
            Table.assertClose(2.5 + mean, (ours[1] - ground) / t, 2e-4, "h at " + t);
        }
    }

    /** NASA TP-2002-211556 at 298.15 K. Its ionisation energies are older, by up to 0.2 meV, which is 20 J/mol. */
    @ParameterizedTest
    @CsvSource({
        "H, 217998.828, 114.718",
        "N, 472680.000, 153.302",
        "O, 249175.003, 161.060",
        "Ar, 0, 154.847",
        "N+, 1882127.624, 159.799",
        "O+, 1568787.228, 154.961",
        "Ar+, 1526778.407, 166.406"
    })
    void theStandardStateIsNasas(String name, double enthalpy, double entropy) {
        double[] ours = overR(name, 298.15);
        assertEquals(enthalpy, ours[1] * GAS_CONSTANT, name.endsWith("+") ? 20 : 0.1);
        assertEquals(entropy, ours[2] * GAS_CONSTANT, 0.005);
    }
}
