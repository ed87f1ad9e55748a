package org.hotgas.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.api.HotGas;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Selection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Validation: each gas of each of PATO's mixtures against the textbook formulas, with numbers that this test takes from
 * the files by itself. Only rounding separates the polynomials. Partition functions are fitted, to 1e-5 in cp/R
 * and 1e-6 in h/RT and g/RT.
 */
class PatoMixturesTest {
    private static final HotGas HOT_GAS = HotGas.load();
    private static final double BOLTZMANN = 1.380649e-23;
    private static final double PLANCK = 6.62607015e-34;
    private static final double AVOGADRO = 6.02214076e23;
    private static final double PRESSURE = 20_000;
    private static final double[] TEMPERATURES = {400, 1500, 2900};

    /** cp/R, h/R in K, and s/R at the test's pressure, with the molar mass in kg/mol. */
    private record Values(double cp, double h, double s, double mass) {}

    private static String file(String name) throws IOException {
        return Files.readString(Shared.file("imports/published/pato/" + name), ISO_8859_1)
                .replaceAll("(?s)<!--.*?-->|\r", "");
    }

    private static List<String> all(String pattern, String text) {
        return Pattern.compile(pattern, Pattern.DOTALL)
                .matcher(text)
                .results()
                .map(found -> found.group(1).strip())
                .toList();
    }

    private static String inside(String tag, String text) {
        return String.join(" ", all("<" + tag + "(?: [^>]*)?>(.*?)</" + tag + ">", text));
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace('D', 'E'));
    }

    static List<Path> mixtures() throws IOException {
        try (Stream<Path> files = Files.list(Shared.file("imports/published/pato/mixtures"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("mixtures")
    void everyGasHasItsThermodynamics(Path path) throws IOException {
        String mixture = file("mixtures/" + path.getFileName());
        List<String> names = new ArrayList<>(List.of(inside("species", mixture).split("\\s+")));
        boolean graphite = names.remove("C(gr)");
        List<Problem> warnings = new ArrayList<>();
        Case gas = HOT_GAS.read(List.of(path), Selection.ALL, warnings::add);
        assertEquals(names, gas.speciesNames());
        assertEquals(graphite, warnings.toString().contains("left out the condensed C(gr)"));

        int n = names.size();
        Table cells = new Table(n * TEMPERATURES.length)
                .put("T", c -> TEMPERATURES[c / n])
                .put("p", PRESSURE);
        names.forEach(name -> cells.put("X_" + name, c -> names.get(c % n).equals(name) ? 1 : 0));
        Table ours = cells.evaluate(HOT_GAS.compile(gas), "T,p,X", "cp,h,s");
        String kind = String.join("", all("thermo_db=\"NASA-(.)\"", mixture));
        String database = file("thermo/" + (kind.isEmpty() ? "species.xml" : "nasa" + kind + ".dat"));
        String elements = file("thermo/elements.xml");
        for (int c = 0; c < n * TEMPERATURES.length; c++) {
            String name = names.get(c % n);
            double t = TEMPERATURES[c / n];
            Values expected =
                    switch (kind) {
                        case "7" -> nasa7(lines(name, database), elements, t);
                        case "9" -> nasa9(lines(name, database), t);
                        default -> rrho(name, database, elements, t);
                    };
            double gasConstant = BOLTZMANN * AVOGADRO / expected.mass;
            String what = name + " at " + t + " K";
            double error = kind.isEmpty() ? 1e-6 : 1e-10;
            assertEquals(expected.cp, ours.get("cp")[c] / gasConstant, 10 * error, "cp/R of " + what);
            assertEquals(expected.h / t, ours.get("h")[c] / gasConstant / t, error, "h/RT of " + what);
            assertEquals(expected.s, ours.get("s")[c] / gasConstant, 2 * error, "s/R of " + what);
        }
    }

    private static List<String> lines(String name, String database) {
        int start = database.indexOf("\n" + name + " ") + 1;
        return database.substring(start, Math.min(database.length(), start + 1000))
                .lines()
                .toList();
    }

    private static double weight(String symbol, String elements) {
        return 1e-3
                * number(all("name=\"" + symbol + "\".*?<mw[^>]*>(.*?)<", elements)
                        .get(0));
    }

    private static double[] fields(String line, int width, int... indices) {
        return Arrays.stream(indices)
                .mapToDouble(k -> number(line.substring(k * width, (k + 1) * width)))
                .toArray();
    }

    private static Values nasa7(List<String> entry, String elements, double t) {
        double mass = 0;
        for (int at = 24; at < 44; at += 5) {
            String symbol = entry.get(0).substring(at, at + 2).strip();
            mass += symbol.matches("0*")
                    ? 0
                    : number(entry.get(0).substring(at + 2, at + 5)) * weight(symbol, elements);
        }
        String numbers = entry.get(1).substring(0, 75) + entry.get(2).substring(0, 75) + entry.get(3);
        int first = t > number(entry.get(0).substring(65, 75)) ? 0 : 7;
        return polynomial(
                0, 0, fields(numbers, 15, IntStream.range(first, first + 7).toArray()), t, 101_325, mass);
    }

    private static Values nasa9(List<String> entry, double t) {
        int range = 2;
        while (t > number(entry.get(range).substring(11, 22))) {
            range += 3;
        }
        String numbers = entry.get(range + 1).substring(0, 80) + entry.get(range + 2);
        double[] inverse = fields(numbers, 16, 0, 1);
        double mass = 1e-3 * number(entry.get(1).substring(52, 65));
        return polynomial(inverse[0], inverse[1], fields(numbers, 16, 2, 3, 4, 5, 6, 8, 9), t, 1e5, mass);
    }

    private static Values polynomial(double overT2, double overT, double[] a, double t, double standard, double mass) {
        double cp = overT2 / (t * t) + overT / t;
        double h = a[5] - overT2 / t + overT * Math.log(t);
        double s = a[6] - overT2 / (2 * t * t) - overT / t - Math.log(PRESSURE / standard);
        for (int k = 0; k < 5; k++) {
            cp += a[k] * Math.pow(t, k);
            h += a[k] * Math.pow(t, k + 1) / (k + 1);
            s += a[k] * (k == 0 ? Math.log(t) : Math.pow(t, k) / k);
        }
        return new Values(cp, h, s, mass);
    }

    private static Values rrho(String name, String database, String elements, double t) {
        String entry = all("<species name=\"" + Pattern.quote(name) + "\"(.*?)</species>", database)
                .get(0);
        String[] formula = inside("stoichiometry", entry).split("[\\s:,]+");
        double mass = 0;
        for (int k = 0; k < formula.length; k += 2) {
            mass += number(formula[k + 1]) * weight(formula[k], elements);
        }
        Values hot = partitionFunction(name, entry, mass, t);
        double formation = number(inside("formation_enthalpy", entry)) / (BOLTZMANN * AVOGADRO);
        return new Values(hot.cp, hot.h - partitionFunction(name, entry, mass, 298.15).h + formation, hot.s, mass);
    }

    /** The enthalpy counts from the ground level. */
    private static Values partitionFunction(String name, String entry, double mass, double t) {
        double states = Math.pow(2 * Math.PI * mass / AVOGADRO * BOLTZMANN * t / (PLANCK * PLANCK), 1.5);
        double logQ = Math.log(states * BOLTZMANN * t / PRESSURE * (name.equals("e-") ? 2 : 1));
        double cp = 2.5;
        if (entry.contains("<linear>")) {
            double power = inside("linear", entry).equals("yes") ? 1 : 1.5;
            cp += power;
            logQ += power * Math.log(t / number(inside("rotational_temperature", entry)))
                    - Math.log(number(inside("steric_factor", entry)));
        }
        double h = cp * t;
        for (String mode : all("(\\S+)", inside("vibrational_temperatures", entry))) {
            double x = number(mode) / t;
            logQ -= Math.log(1 - Math.exp(-x));
            h += t * x / Math.expm1(x);
            cp += Math.pow(x / 2 / Math.sinh(x / 2), 2);
        }
        List<String> degeneracies = all("degeneracy=\"(.*?)\"", entry);
        List<String> energies = all("energy=\"(.*?)\"", entry);
        double[] moments = {energies.isEmpty() ? 1 : 0, 0, 0};
        for (int level = 0; level < energies.size(); level++) {
            double x = number(energies.get(level)) * 100 * PLANCK * 299_792_458 / (BOLTZMANN * t);
            for (int k = 0; k < moments.length; k++) {
                moments[k] += number(degeneracies.get(level)) * Math.pow(x, k) * Math.exp(-x);
            }
        }
        double mean = moments[1] / moments[0];
        h += t * mean;
        return new Values(cp + moments[2] / moments[0] - mean * mean, h, logQ + Math.log(moments[0]) + h / t, mass);
    }
}
