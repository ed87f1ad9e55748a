package org.hotgas.tests;

import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.tests.Gases.HOT_GAS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.hotgas.api.Constants;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.flow.GasState;
import org.hotgas.api.flow.Reactor;
import org.hotgas.api.flow.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Validation: random mechanisms go through each export, and follow our reactor in Cantera and in chemFoam, or are
 * refused. The reactor has constant pressure, so that a refit at that pressure holds. {@code -Dhotgas.seeds} sets their
 * number.
 */
class RandomExportsTest {
    private static final int SEEDS = Integer.getInteger("hotgas.seeds", 6);
    private static final double T = 1500;
    private static final double TIME = 1e-4;

    private static final String SCRIPT = """
            import os, warnings
            from cantera import ck2yaml
            warnings.simplefilter('ignore')
            for n, path in enumerate(sys.argv[1:]):
                if os.path.isdir(path):
                    ck2yaml.convert(path + '/chem.inp', path + '/therm.dat', out_name=path + '.yaml', quiet=True)
                    path += '.yaml'
                g = ct.Solution(path)
                g.TPX = 1500, ct.one_atm, [1] * g.n_species
                reactor = ct.IdealGasConstPressureReactor(g, clone=False)
                net = ct.ReactorNet([reactor])
                net.rtol = 1e-11
                net.advance(1e-4)
                for k, y in enumerate(g.Y):
                    print(f'{n}_{k}', y)
            """;

    /** What is known to be beyond a format. */
    private static final String REFUSALS = ".*(negative order|species on a side|efficiencies|cannot mark).*";

    private final Path folder;

    RandomExportsTest(@TempDir Path folder) {
        this.folder = folder;
    }

    /** An export, with the sum of the errors of rates that it reported. */
    private record Exported(Gas gas, Path path, List<String> report) {
        double error() {
            return report.stream()
                    .filter(line -> line.contains("reaction"))
                    .flatMap(line -> Pattern.compile("(\\S+e[-+]\\d+) (of|in pure)")
                            .matcher(line)
                            .results())
                    .mapToDouble(found -> Double.parseDouble(String.valueOf(found.group(1))))
                    .sum();
        }
    }

    @ParameterizedTest
    @CsvSource({"cantera,", "chemkin,later", "chemkin,chemkin-ii"})
    void canteraFollowsOurReactor(String format, @Nullable String dialect) throws IOException, InterruptedException {
        List<Exported> all = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Path out = folder.resolve(seed + (dialect == null ? ".yaml" : ""));
            Optional<Exported> done =
                    export(seed, format, dialect == null ? Map.of() : Map.of("dialect", dialect), out);
            if (!"chemkin-ii".equals(dialect)) {
                assertTrue(done.isPresent());
            } else if (done.isPresent()) {
                ChemkinRules.check(out);
            }
            done.ifPresent(all::add);
        }
        assertTrue(2 * all.size() >= SEEDS, "too many are refused");
        Map<String, Double> peer = Cantera.run(
                SCRIPT, all.stream().map(each -> each.path.toString()).toArray(String[]::new));
        for (int n = 0; n < all.size(); n++) {
            String prefix = n + "_";
            // CHEMKIN's polynomials have 9 digits, and its rates as few as 7.
            assertFollows(all.get(n), k -> peer.getOrDefault(prefix + k, Double.NaN), 1e-5);
        }
    }

    @Test
    void chemFoamFollowsOurReactor() throws IOException, InterruptedException {
        int count = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            ChemFoam foam = ChemFoam.in(folder.resolve("case" + seed));
            Optional<Exported> done = export(seed, "openfoam", Map.of(), foam.gas());
            if (done.isPresent()) {
                count++;
                List<String> names = done.get().gas.definition().speciesNames();
                foam.start(T, equalParts(names));
                foam.hurry();
                foam.replace("constant/initialConditions", "volume;", "pressure;");
                foam.run();
                double[] y = new double[names.size()];
                for (int k = 0; k < y.length; k++) {
                    y[k] = foam.massFraction(names.get(k));
                }
                // chemFoam holds the density over each of its 200 steps.
                assertFollows(done.get(), k -> y[k], 0.01);
            }
        }
        assertTrue(2 * count >= SEEDS, "too many are refused");
    }

    /** Gives --p only where the export asks for it. */
    private Optional<Exported> export(int seed, String format, Map<String, String> given, Path out) throws IOException {
        Gas gas = HOT_GAS.gas(Files.writeString(folder.resolve(seed + ".xml"), RandomMechanism.xml(seed))
                .toString());
        Map<String, String> options = new HashMap<>(given);
        if (given.containsValue("chemkin-ii")) {
            options.put("p", "1atm");
        }
        while (true) {
            List<String> report = new ArrayList<>();
            try {
                HOT_GAS.export(gas, format, options, out, report::add);
                return Optional.of(new Exported(gas, out, report));
            } catch (HotGasException refusal) {
                String message = String.valueOf(refusal.getMessage());
                if (!message.contains("give --p") || options.put("p", "1atm") != null) {
                    assertTrue(message.matches(REFUSALS), message);
                    System.out.println("seed " + seed + ", " + format + ": " + message);
                    return Optional.empty();
                }
            }
        }
    }

    private static Map<String, Double> equalParts(List<String> names) {
        return names.stream().collect(Collectors.toMap(name -> name, name -> 1.0 / names.size()));
    }

    /** The final mass fractions agree to the tolerance and the reported errors, as a share of the largest change. */
    private static void assertFollows(Exported exported, IntToDoubleFunction theirs, double tolerance) {
        Gas gas = exported.gas;
        List<String> names = gas.definition().speciesNames();
        GasState start = GasState.of(
                gas, gas.at(TEMPERATURE, T, PRESSURE, Constants.ATMOSPHERE).withMoleFractions(equalParts(names)));
        GasState end = Reactor.load()
                .relax(gas, start, Reactor.Fixed.PRESSURE, Reactor.Walls.ADIABATIC, new Span(TIME, List.of(TIME), 1e-9))
                .points()
                .get(0)
                .state();
        double change = 0;
        double worst = 0;
        for (int k = 0; k < names.size(); k++) {
            double ours = end.get(gas, "Y_" + names.get(k));
            change = Math.max(change, Math.abs(ours - start.get(gas, "Y_" + names.get(k))));
            worst = Math.max(worst, Math.abs(ours - theirs.applyAsDouble(k)));
        }
        assertTrue(change > 1e-3, "too little happens");
        assertEquals(0, worst / change, tolerance + exported.error(), exported.path + " " + exported.report);
    }
}
