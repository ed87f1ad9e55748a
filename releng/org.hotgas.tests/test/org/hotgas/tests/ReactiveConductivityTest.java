package org.hotgas.tests;

import static org.hotgas.api.Constants.GAS_CONSTANT;
import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.hotgas.api.Gas;
import org.hotgas.api.Property;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Species;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Identities of the reactive conductivity and the Lewis number. */
class ReactiveConductivityTest {
    private static final double[] TEMPERATURES = {200, 300, 700, 1500, 3000, 5200, 7000, 10_000, 14_000, 20_500, 29_000
    };

    @TempDir
    Path folder;

    private static List<Gas> gases(String... models) {
        return Gases.consistent().stream()
                .map(name -> Gases.of(name, models))
                .filter(gas -> gas.supports("conductivity_total"))
                .toList();
    }

    private static Table states() {
        return new Table(TEMPERATURES.length).put("T", TEMPERATURES).put("p", 1e5, 1e3, 1e7);
    }

    @Test
    void theOrderOfSpeciesChangesNothing() throws IOException {
        for (Gas gas : gases()) {
            List<String> names = new ArrayList<>(gas.definition().speciesNames());
            Table states = EquilibriumSweepTest.states(gas, 1, 100);
            Table composed = states.and(states.equilibrate(gas, "T,p,X", "X"));
            double[] expected =
                    composed.evaluate(gas, "T,p,X", "conductivity_reactive").get("conductivity_reactive");
            for (int seed = 0; seed < 2; seed++) {
                Collections.shuffle(names, new Random(seed));
                String text = "<case version='1'><include gas='%s' species='%s'/></case>"
                        .formatted(gas.definition().name(), String.join(" ", names));
                Gas shuffled = Gases.HOT_GAS.gas(
                        Files.writeString(folder.resolve("shuffled.xml"), text).toString());
                double[] actual = composed.evaluate(shuffled, "T,p,X", "conductivity_reactive")
                        .get("conductivity_reactive");
                for (int c = 0; c < states.cells; c++) {
                    assertTrue(expected[c] > 0, names + " cell " + c + ": " + expected[c]);
                    assertClose(expected[c], actual[c], 1e-8, names + " cell " + c);
                }
            }
        }
    }

    @Test
    void itIsTheHeatThatStefanMaxwellFluxesCarryWhenNoElementFlows() {
        for (Gas given : gases()) {
            // The identity is that of the ideal gas.
            Gas gas = Gases.HOT_GAS.compile(given.definition().withModel("lowering", "none"));
            if (gas.definition().species().stream()
                    .anyMatch(i -> i.elements().containsKey("C") || i.elements().containsKey("He"))) {
                // The fluxes below balance two elements at most, N and O.
                continue;
            }
            Table states = states().pick(4, 5, 6, 7, 8, 9, 10);
            Table at = states.and(states.equilibrate(gas, "T,p", "X,species_h,conductivity_reactive"));
            double[] t = at.get("T");
            Table byT = fluxes(gas, at, step -> at.and(new Table(at.cells).put("T", c -> t[c] + step * 1000)));
            // In air the elements separate until neither flows: that adds a gradient of their ratio.
            boolean air = gas.definition().speciesNames().contains("NO");
            Table byRatio = !air
                    ? byT
                    : fluxes(
                            gas,
                            at,
                            step -> states.and(
                                    new Table(at.cells).put("X_N2", 0.79 + step).put("X_O2", 0.21 - step)));
            for (int c = 0; c < at.cells; c++) {
                int cell = c;
                ToDoubleFunction<Species> oxygen = i -> i.elements().getOrDefault("O", 0.0) / i.molarMass();
                ToDoubleFunction<Species> heat = i -> at.get("species_h_" + i.name())[cell];
                double share = air ? -carried(gas, byT, c, oxygen) / carried(gas, byRatio, c, oxygen) : 0;
                double flux = carried(gas, byT, c, heat) + share * carried(gas, byRatio, c, heat);
                assertClose(
                        at.get("conductivity_reactive")[c],
                        -flux / 1000,
                        1e-6,
                        gas.definition().name() + " at " + t[c]);
            }
        }
    }

    /** The fluxes along the gradient of the equilibrium by a parameter. */
    private static Table fluxes(Gas gas, Table at, DoubleFunction<Table> moved) {
        double step = 1e-4;
        Table above = moved.apply(step).equilibrate(gas, "T,p,X", "X");
        Table below = moved.apply(-step).equilibrate(gas, "T,p,X", "X");
        Table gradients = new Table(at.cells);
        above.ids().forEach(id -> gradients.put("grad_" + id, c -> (above.get(id)[c] - below.get(id)[c]) / (2 * step)));
        return at.and(gradients).evaluate(gas, "T,p,X,grad_X", "mass_flux");
    }

    private static double carried(Gas gas, Table fluxes, int cell, ToDoubleFunction<Species> perKilogram) {
        return gas.definition().species().stream()
                .mapToDouble(i -> fluxes.get("mass_flux_" + i.name())[cell] * perKilogram.applyAsDouble(i))
                .sum();
    }

    @Test
    void theLewisNumberIsUndefinedWhereNothingCanReact() {
        assertEquals(
                Status.UNDEFINED.bit(),
                Gases.of("air11")
                        .at(Property.TEMPERATURE, 3000, Property.PRESSURE, 1e5)
                        .status("lewis"));
    }

    @Test
    void withOneReactionTheDiagonalIsTheWholeMatrix() throws IOException {
        String text = "<case version='1'><include gas='air5' species='N2 N'/><composition X='N2:1'/></case>";
        Case nitrogen = Gases.HOT_GAS.read(Files.writeString(folder.resolve("n.xml"), text));
        Table whole = states().equilibrate(
                        Gases.HOT_GAS.compile(nitrogen),
                        "T,p",
                        "conductivity_reactive,X,species_h,binary_diffusion,rho,molar_mass");
        Table diagonal = states().equilibrate(
                        Gases.HOT_GAS.compile(nitrogen.withModel("reactive", "diagonal")),
                        "T,p",
                        "conductivity_reactive");
        for (int c = 0; c < whole.cells; c++) {
            // Butler and Brokaw's closed form for one dissociation.
            double heat = (whole.get("species_h_N")[c] - whole.get("species_h_N2")[c]) * 0.0280134 / TEMPERATURES[c];
            double atoms = whole.get("X_N")[c];
            double expected = whole.get("rho")[c]
                    / whole.get("molar_mass")[c]
                    * whole.get("binary_diffusion_N2_N")[c]
                    * heat
                    * heat
                    / GAS_CONSTANT
                    * atoms
                    * whole.get("X_N2")[c]
                    / ((2 - atoms) * (2 - atoms));
            assertClose(expected, whole.get("conductivity_reactive")[c], 1e-9, "whole at " + TEMPERATURES[c]);
            assertClose(expected, diagonal.get("conductivity_reactive")[c], 1e-9, "diagonal at " + TEMPERATURES[c]);
        }
    }

    @Test
    void theLewisNumberFollowsItsDefinitionAndStaysOfOrderOneWhenCold() {
        for (Gas given : gases()) {
            // The identity is that of the ideal gas.
            Gas gas = Gases.HOT_GAS.compile(given.definition().withModel("lowering", "none"));
            Table at = states().equilibrate(gas, "T,p", "lewis,conductivity_reactive,conductivity,cp,cp_eq");
            for (int c = 0; c < at.cells; c++) {
                String what = gas.definition().name() + " at " + TEMPERATURES[c];
                double reactiveCp = at.get("cp_eq")[c] / at.get("cp")[c] - 1;
                if (reactiveCp > 1e-6) {
                    assertClose(
                            at.get("conductivity_reactive")[c] / at.get("conductivity")[c] / reactiveCp,
                            at.get("lewis")[c],
                            1e-8,
                            what);
                } else if (TEMPERATURES[c] < 2000
                        && gas.definition().species().get(0).atoms() > 1) {
                    // Cold argon has no reaction whose products a double can hold, and so no Lewis number.
                    assertTrue(at.get("lewis")[c] > 0.3 && at.get("lewis")[c] < 3, what + ": " + at.get("lewis")[c]);
                }
            }
        }
    }
}
