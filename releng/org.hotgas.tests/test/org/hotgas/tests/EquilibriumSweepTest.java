package org.hotgas.tests;

import static org.hotgas.api.Constants.GAS_CONSTANT;
import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hotgas.api.Gas;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Species;
import org.junit.jupiter.api.Test;

/**
 * Identities: equilibrium at seeded states of every built-in gas, from every pair of inputs. Run the whole million with
 * {@code -Dhotgas.states=1000000}.
 */
class EquilibriumSweepTest {
    private static final int STATES = Integer.getInteger("hotgas.states", 20_000);
    private static final int CHUNK = 500;
    private static final double SMALLEST_CHECKED = 1e-280;

    private final Map<String, Double> worst = new TreeMap<>();

    /** Up to four neutral species, in ratios down to 1e-12; so also pure elements and exact compounds. */
    static Table states(Gas gas, long seed, int cells) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Species> neutral = gas.definition().species().stream()
                .filter(each -> each.charge() == 0)
                .toList();
        Table table = new Table(cells)
                .put("T", c -> 200 * Math.pow(150, random.nextDouble()))
                .put("p", c -> Math.pow(10, random.nextDouble(-2, 9)));
        gas.definition().speciesNames().forEach(name -> table.put("X_" + name, 0));
        for (int c = 0; c < cells; c++) {
            double[] amounts = random.doubles(random.nextInt(1, 5)).toArray();
            Arrays.setAll(amounts, k -> random.nextInt(4) == 0 ? 1 : Math.pow(10, -12 * amounts[k]));
            for (double amount : amounts) {
                table.get("X_" + neutral.get(random.nextInt(neutral.size())).name())[c] +=
                        amount / Arrays.stream(amounts).sum();
            }
        }
        return table;
    }

    @Test
    void noStateFails() {
        List<String> names = Gases.names();
        for (int chunk = 0; chunk * CHUNK < STATES; chunk++) {
            Gas gas = Gases.of(names.get(chunk % names.size()));
            Table states = states(gas, chunk, CHUNK);
            Table feed = states.evaluate(gas, "T,p,X", "Y");
            Table given = states.and(states.equilibrate(gas, "T,p,X", "rho,e,h,s"));
            for (String inputs : List.of("T,p", "T,rho", "p,h", "rho,e", "p,s")) {
                Table found = given.equilibrate(gas, inputs + ",X", "T,p,X,Y,species_h,species_s");
                for (int c = 0; c < CHUNK; c++) {
                    String what = gas.definition().name() + ", chunk " + chunk + ", cell " + c + ", from " + inputs;
                    assertFalse(Status.failed(found.status[c]), what);
                    hold("T", found.get("T")[c] / given.get("T")[c] - 1, 1e-9, what);
                    hold("p", found.get("p")[c] / given.get("p")[c] - 1, 1e-9, what);
                }
                String what = gas.definition().name() + ", chunk " + chunk + ", from " + inputs;
                checkBalances(gas.definition(), feed, found, what);
                checkMassAction(gas.definition(), found, what);
            }
        }
        System.out.println("Worst errors in " + STATES + " equilibrium states: " + worst);
    }

    private void hold(String kind, double error, double tolerance, String what) {
        assertTrue(Math.abs(error) <= tolerance, () -> what + ": " + kind + " is off by " + error);
        worst.merge(kind, Math.abs(error), Math::max);
    }

    /** Each element to its own amount, however small, and the charge to that of all charged particles. */
    private void checkBalances(Case gas, Table feed, Table found, String what) {
        for (double[] counts : counts(gas)) {
            double[] net = new double[found.cells];
            double[] gross = new double[found.cells];
            for (int j = 0; j < counts.length; j++) {
                Species each = gas.species().get(j);
                double[] before = feed.get("Y_" + each.name());
                double[] after = found.get("Y_" + each.name());
                for (int c = 0; c < found.cells; c++) {
                    net[c] += counts[j] * (after[c] - before[c]) / each.molarMass();
                    gross[c] += Math.abs(counts[j]) * after[c] / each.molarMass();
                }
            }
            for (int c = 0; c < found.cells; c++) {
                hold("balance", net[c] / Math.max(gross[c], SMALLEST_CHECKED), 1e-10, what);
            }
        }
    }

    /** A row for each element, and one for the charge. */
    private static double[][] counts(Case gas) {
        Stream<ToDoubleFunction<Species>> elements = gas.species().stream()
                .flatMap(each -> each.elements().keySet().stream())
                .distinct()
                .map(element -> each -> each.elements().getOrDefault(element, 0.0));
        return Stream.<ToDoubleFunction<Species>>concat(elements, Stream.of(Species::charge))
                .map(count -> gas.species().stream().mapToDouble(count).toArray())
                .toArray(double[][]::new);
    }

    /** Eliminates the elements from the species' chemical potentials over RT. What is left must be zero. */
    private void checkMassAction(Case gas, Table found, String what) {
        double[][] counts = counts(gas);
        int m = counts.length;
        for (int c = 0; c < found.cells; c++) {
            double t = found.get("T")[c];
            double depression = DebyeLoweringTest.depression(gas, found, c) / t;
            List<double[]> pivots = new ArrayList<>();
            for (int j = 0; j < gas.species().size(); j++) {
                Species each = gas.species().get(j);
                double x = found.get("X_" + each.name())[c];
                if (x <= SMALLEST_CHECKED) {
                    continue;
                }
                double[] row = new double[m + 1];
                for (int k = 0; k < m; k++) {
                    row[k] = counts[k][j];
                }
                double gibbs = found.get("species_h_" + each.name())[c] / t - found.get("species_s_" + each.name())[c];
                row[m] = gibbs * each.molarMass() / GAS_CONSTANT
                        + Math.log(x * found.get("p")[c] / gas.standardState().pressure())
                        - depression * each.charge() * each.charge() / 2;
                for (double[] pivot : pivots) {
                    double factor = row[leading(pivot)] / pivot[leading(pivot)];
                    Arrays.setAll(row, k -> row[k] - factor * pivot[k]);
                }
                if (leading(row) < m) {
                    pivots.add(row);
                } else {
                    hold("mass action", row[m], 1e-9, what);
                }
            }
        }
    }

    private static int leading(double[] row) {
        int k = 0;
        while (k < row.length - 1 && Math.abs(row[k]) < 1e-9) {
            k++;
        }
        return k;
    }

    @Test
    void productionVanishesWithBackwardRatesFromGibbsEnergies() {
        for (String name : Gases.names()) {
            Gas gas = Gases.of(name, "backward=gibbs");
            if (gas.definition().reactions().isEmpty()) {
                continue;
            }
            SplittableRandom random = new SplittableRandom(1);
            Table states = states(gas, 1, 200).put("T", c -> random.nextDouble(1000, 30_000));
            Table at = states.equilibrate(gas, "T,p,X", "partial_density,kf,production");
            for (int c = 0; c < states.cells; c++) {
                for (Species each : gas.definition().species()) {
                    double gross = each.molarMass() * forwardRates(gas.definition(), each, at, c);
                    assertEquals(0, at.get("production_" + each.name())[c], 1e-10 * gross, name + " " + each.name());
                }
            }
        }
    }

    /** The forward rates of the reactions that a species takes part in, in mol/(m3 s). */
    private static double forwardRates(Case gas, Species species, Table at, int cell) {
        double sum = 0;
        for (Reaction reaction : gas.reactions()) {
            if (reaction.reactants().containsKey(species.name())
                    || reaction.products().containsKey(species.name())) {
                double rate = at.get("kf_" + reaction.id())[cell];
                double colliders = 0;
                for (Species each : gas.species()) {
                    double concentration = at.get("rho_" + each.name())[cell] / each.molarMass();
                    rate *= Math.pow(concentration, reaction.reactants().getOrDefault(each.name(), 0.0));
                    colliders += concentration
                            * reaction.thirdBody()
                                    .map(m -> m.efficiency(each.name()))
                                    .orElse(0.0);
                }
                sum += rate
                        * (reaction.thirdBody().isPresent()
                                        && !reaction.options().isFalloff()
                                ? colliders
                                : 1);
            }
        }
        return sum;
    }

    @Test
    void theDerivativesMatchDifferences() {
        double step = 1e-5;
        for (String name : Gases.consistent()) {
            // With a depression, an adiabatic compression does not quite keep s; DebyeLoweringTest has that case.
            Gas gas = Gases.of(name, "lowering=none");
            Table states = states(gas, 2, 300);
            Table at = states.and(states.equilibrate(gas, "T,p,X", "rho,s,cp_eq,gamma_eq,sound_speed_eq"));
            double[] t = at.get("T");
            double[] p = at.get("p");
            DoubleFunction<double[]> h = factor -> at.and(new Table(at.cells).put("T", c -> t[c] * factor))
                    .equilibrate(gas, "T,p,X", "h")
                    .get("h");
            DoubleFunction<double[]> rho = factor -> at.and(new Table(at.cells).put("p", c -> p[c] * factor))
                    .equilibrate(gas, "p,s,X", "rho")
                    .get("rho");
            double[] hotter = h.apply(1 + step);
            double[] colder = h.apply(1 - step);
            double[] denser = rho.apply(1 + 10 * step);
            double[] thinner = rho.apply(1 - 10 * step);
            for (int c = 0; c < at.cells; c++) {
                String what = name + " at " + t[c] + " K and " + p[c] + " Pa";
                double speedSquared = 20 * step * p[c] / (denser[c] - thinner[c]);
                assertClose((hotter[c] - colder[c]) / (2 * step * t[c]), at.get("cp_eq")[c], 1e-5, what);
                assertClose(speedSquared * at.get("rho")[c] / p[c], at.get("gamma_eq")[c], 1e-5, what);
                assertClose(Math.sqrt(speedSquared), at.get("sound_speed_eq")[c], 1e-5, what);
            }
        }
    }
}
