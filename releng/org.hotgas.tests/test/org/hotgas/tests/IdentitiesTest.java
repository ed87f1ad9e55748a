package org.hotgas.tests;

import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hotgas.api.Gas;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;
import org.junit.jupiter.api.Test;

/** Identities, at seeded states, for every built-in gas that claims them. */
class IdentitiesTest {
    private static final int CELLS = 60;

    private static Table states(Gas gas, long seed) {
        return Table.random(gas, seed, CELLS, 200, 30_000);
    }

    @Property(tries = 8, seed = "11")
    void cpIsTheSlopeOfEnthalpyAndEntropy(@ForAll long seed) {
        for (String name : Gases.consistent()) {
            Gas gas = Gases.of(name);
            Table states = states(gas, seed);
            double[] t = states.get("T");
            double[] cp = states.evaluate(gas, "T,p,Y", "cp").get("cp");
            Table above = states.put("T", c -> t[c] * (1 + 1e-5)).evaluate(gas, "T,p,Y", "h,s");
            Table below = states.put("T", c -> t[c] * (1 - 1e-5)).evaluate(gas, "T,p,Y", "h,s");
            for (int c = 0; c < CELLS; c++) {
                assertClose(cp[c], (above.get("h")[c] - below.get("h")[c]) / (2e-5 * t[c]), 1e-7, name + " at " + t[c]);
                assertClose(cp[c], (above.get("s")[c] - below.get("s")[c]) / 2e-5, 1e-7, name + " at " + t[c]);
            }
        }
    }

    @Property(tries = 5, seed = "12")
    void everyPairOfInputsGivesTheStateBack(@ForAll long seed) {
        for (String name : Gases.names()) {
            Gas gas = Gases.of(name);
            Table states = states(gas, seed);
            SplittableRandom random = new SplittableRandom(seed);
            Table all = states.and(states.evaluate(gas, "T,p,Y", "rho,e,h,s,X,partial_density"))
                    .put("T_guess", c -> random.nextDouble(-5000, 50_000));
            for (String inputs : List.of(
                    "rho,e,Y",
                    "rho,e,Y,T_guess",
                    "p,h,X",
                    "p,s,Y",
                    "rho,s,X,T_guess",
                    "T,rho,X",
                    "p,rho,Y",
                    "e,partial_density")) {
                Table back = all.evaluate(gas, inputs, "T,p");
                if (inputs.contains(",s,") && !Gases.consistent().contains(name)) {
                    // The printed entropy of O falls across 15,000 K, so two temperatures may share an entropy.
                    double[] s = all.and(back).evaluate(gas, "T,p,Y", "s").get("s");
                    for (int c = 0; c < CELLS; c++) {
                        assertClose(all.get("s")[c], s[c], 1e-10, name + " from " + inputs);
                    }
                    continue;
                }
                for (int c = 0; c < CELLS; c++) {
                    assertClose(all.get("T")[c], back.get("T")[c], 1e-9, name + " from " + inputs);
                    assertClose(all.get("p")[c], back.get("p")[c], 1e-9, name + " from " + inputs);
                }
            }
        }
    }

    /** The slope of these data jumps at their joins, where a last Newton step leaves more than its square. */
    @Property(tries = 1)
    void aGuessAcrossAJoinGivesTheTemperatureBack() {
        Gas gas = Gases.of("gupta-air11");
        for (Map.Entry<String, Integer> join : Map.of("Y_O", 1200, "Y_O2", 800).entrySet()) {
            Table states = new Table(200)
                    .put("T", c -> join.getValue() * (1 + (c - 100) * 1e-9))
                    .put("T_guess", join.getValue())
                    .put("rho", 0.01)
                    .put(join.getKey(), 1.0);
            Table back = states.and(states.evaluate(gas, "T,rho,Y", "e")).evaluate(gas, "rho,e,Y,T_guess", "T");
            for (int c = 0; c < states.cells; c++) {
                assertClose(states.get("T")[c], back.get("T")[c], 2e-9, join.getKey());
            }
        }
    }

    @Property(tries = 5, seed = "13")
    void reactionsConserveMassElementsAndCharge(@ForAll long seed) {
        for (String name : Gases.names()) {
            List<Species> species = Gases.of(name).definition().species();
            Map<String, ToDoubleFunction<Species>> conserved =
                    new TreeMap<>(Map.of("mass", Species::molarMass, "charge", Species::charge));
            species.forEach(any -> any.elements()
                    .keySet()
                    .forEach(element ->
                            conserved.put(element, each -> each.elements().getOrDefault(element, 0.0))));
            for (String backward : Gases.choices("backward")) {
                // Most sources give forward rates alone.
                if (!backward.equals("backward=gibbs")
                        && Gases.of(name).definition().reactions().stream()
                                .allMatch(r -> r.sets().chosen("backward").isEmpty())) {
                    continue;
                }
                Gas gas = Gases.of(name, backward);
                Table rates = Table.random(gas, seed, CELLS, 1000, 30_000).evaluate(gas, "T,p,Y", "production");
                conserved.forEach((what, amount) -> {
                    for (int c = 0; c < CELLS; c++) {
                        double net = 0;
                        double gross = 0;
                        for (Species each : species) {
                            double moles = rates.get("production_" + each.name())[c] / each.molarMass();
                            net += moles * amount.applyAsDouble(each);
                            gross += Math.abs(moles) * (what.equals("mass") ? each.molarMass() : 1);
                        }
                        assertTrue(
                                Math.abs(net) <= 1e-12 * gross,
                                name + " " + backward + " " + what + ": " + net / gross);
                    }
                });
            }
        }
    }

    @Property(tries = 3, seed = "14")
    void thePoolsAddUpToTheWhole(@ForAll long seed) {
        for (String mixing : Gases.choices("mixing")) {
            Gas gas = Gases.of("air11", mixing);
            Table states = states(gas, seed);
            Table at = states.evaluate(gas, "T,p,Y", "conductivity,conductivity_tr,conductivity_ve,cv_ve");
            double[] t = states.get("T");
            double[] above = states.put("T", c -> t[c] + 0.01)
                    .evaluate(gas, "T,p,Y", "ev")
                    .get("ev");
            double[] below = states.put("T", c -> t[c] - 0.01)
                    .evaluate(gas, "T,p,Y", "ev")
                    .get("ev");
            for (int c = 0; c < CELLS; c++) {
                assertClose(
                        at.get("conductivity")[c],
                        at.get("conductivity_tr")[c] + at.get("conductivity_ve")[c],
                        1e-12,
                        mixing);
                assertEquals(at.get("cv_ve")[c], (above[c] - below[c]) / 0.02, 1e-3);
            }
        }
    }

    @Test
    void everyMixingRuleGivesAPureGasItsOwnViscosity() {
        for (String mixing : Gases.choices("mixing")) {
            Gas gas = Gases.of("air11", mixing);
            for (String name : gas.definition().speciesNames()) {
                Table pure =
                        new Table(3).put("T", 300, 5000, 15_000).put("p", 1e4).put("X_" + name, 1);
                Table values = pure.evaluate(
                        gas, "T,p,X", "viscosity,conductivity,diffusion,species_viscosity,binary_diffusion");
                // Charges of one sign are no plasma.
                int status = gas.definition().species().stream()
                                .anyMatch(i -> i.name().equals(name) && i.charge() != 0)
                        ? Status.EXTRAPOLATED.bit()
                        : 0;
                assertArrayEquals(new int[] {status, status, status}, values.status, mixing + " " + name);
                for (int c = 0; c < pure.cells; c++) {
                    assertClose(
                            values.get("species_viscosity_" + name)[c],
                            values.get("viscosity")[c],
                            1e-12,
                            mixing + " " + name);
                    assertClose(
                            values.get("binary_diffusion_" + name + "_" + name)[c],
                            values.get("diffusion_" + name)[c],
                            1e-12,
                            name);
                }
            }
        }
    }
}
