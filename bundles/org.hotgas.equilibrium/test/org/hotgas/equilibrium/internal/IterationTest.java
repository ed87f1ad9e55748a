package org.hotgas.equilibrium.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hotgas.api.Location;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;

/** Identity: the iteration balances made-up gases far worse than real ones, with and without its bold steps. */
class IterationTest {
    private static List<Species> madeUp(SplittableRandom random) {
        List<Species> species = new ArrayList<>();
        int elements = random.nextInt(1, 6);
        for (int j = random.nextInt(1, 25); j > 0; j--) {
            Map<String, Double> atoms = new TreeMap<>();
            for (int k = random.nextInt(1, 4); k > 0; k--) {
                atoms.put("E" + random.nextInt(elements), (double) random.nextInt(1, random.nextInt(4) == 0 ? 13 : 4));
            }
            int charge = random.nextInt(4) == 0 ? random.nextInt(-1, 3) : 0;
            species.add(new Species("S" + j, atoms, charge, 1, Optional.empty(), Sets.NONE, "", Location.NONE));
        }
        return species;
    }

    @Property(tries = 3000, seed = "31")
    void balancesHold(@ForAll long seed, @ForAll boolean bold, @ForAll boolean pressureGiven) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Species> species = madeUp(random);
        double[] feed = new double[species.size()];
        random.ints(random.nextInt(1, 5), 0, feed.length)
                .forEach(j -> feed[j] = random.nextBoolean() ? 30 : Math.pow(10, random.nextDouble(-12, 2)));
        Tableau all = Tableau.of(species);
        Mixture mixture = new Mixture(all);
        mixture.take(feed, new Reach(all).of(feed));
        double spread = Math.pow(10, random.nextDouble(0, 3));
        Arrays.setAll(mixture.gibbs, j -> random.nextDouble(-spread, spread));
        mixture.pressureGiven = pressureGiven;
        mixture.logPressure = random.nextDouble(-16, 9);
        mixture.v = random.nextDouble(-6, 20);

        new FirstGuess(feed.length).start(mixture);
        assertTrue(new Iteration(all, bold ? 30 : 0).converge(mixture, Iteration.TIGHT, false));

        double[] amounts = new double[feed.length];
        for (int j = 0; j < mixture.tableau.columns; j++) {
            amounts[mixture.tableau.species[j]] = Math.exp(mixture.logs[j]);
        }
        for (int k = 0; k <= 5; k++) {
            double net = 0;
            double gross = 1e-280;
            for (int j = 0; j < feed.length; j++) {
                double count = k == 5
                        ? species.get(j).charge()
                        : species.get(j).elements().getOrDefault("E" + k, 0.0);
                net += count * (amounts[j] - feed[j]);
                gross += Math.abs(count) * (amounts[j] + feed[j]);
            }
            assertEquals(0, net / gross, 1e-10);
        }
        if (pressureGiven) {
            assertEquals(
                    mixture.v + mixture.logPressure,
                    Math.log(Arrays.stream(amounts).sum()),
                    1e-10);
        }
    }
}
