package org.hotgas.tests;

import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Constants.ELEMENTARY_CHARGE;
import static org.hotgas.api.Constants.GAS_CONSTANT;
import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.cases.Species;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Identities of diffusive fluxes. */
class FluxesTest {
    @TempDir
    Path folder;

    @Property(tries = 3, seed = "41")
    void fluxesCarryNoMassAndNoCurrent(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (String name : Gases.names()) {
            for (String flux : Gases.choices("flux")) {
                Gas gas = Gases.of(name, flux);
                if (!gas.supports("mass_flux")) {
                    continue;
                }
                Table states = Table.random(gas, seed, 40, 1000, 30_000);
                // Nearly neutral, as an ambipolar plasma is: in a gas of one charge, the field moves all and stops
                // nothing.
                List<Species> species = gas.definition().species();
                species.stream()
                        .filter(Species::isElectron)
                        .forEach(e -> states.put(
                                "Y_" + e.name(),
                                c -> random.nextDouble(0.9, 1.1)
                                        * e.molarMass()
                                        * species.stream()
                                                .filter(i -> i != e)
                                                .mapToDouble(i ->
                                                        i.charge() * states.get("Y_" + i.name())[c] / i.molarMass())
                                                .sum()));
                double[] sums = IntStream.range(0, states.cells)
                        .mapToDouble(c -> species.stream()
                                .mapToDouble(i -> states.get("Y_" + i.name())[c])
                                .sum())
                        .toArray();
                species.forEach(i -> states.put("Y_" + i.name(), c -> states.get("Y_" + i.name())[c] / sums[c]));
                Table x = states.evaluate(gas, "T,p,Y", "X");
                x.ids().forEach(id -> states.put("grad_" + id, c -> x.get(id)[c] * random.nextDouble(-100, 100)));
                Table fluxes = states.evaluate(gas, "T,p,Y,grad_X", "mass_flux,diffusion");
                for (int c = 0; c < states.cells; c++) {
                    double[] net = new double[2];
                    // The fluxes, and what the gradients would drive one by one, since those may cancel to nothing.
                    double gross = 0;
                    for (Species i : gas.definition().species()) {
                        double moles = fluxes.get("mass_flux_" + i.name())[c] / i.molarMass();
                        net[0] += moles * i.molarMass() / 0.03;
                        net[1] += moles * i.charge();
                        gross += Math.abs(moles)
                                + Math.abs(states.get("grad_X_" + i.name())[c])
                                        * fluxes.get("diffusion_" + i.name())[c]
                                        * states.get("p")[c]
                                        / (GAS_CONSTANT * states.get("T")[c]);
                    }
                    assertArrayEquals(
                            new double[2], net, 1e-12 * gross, name + " " + flux + " cell " + c + " of " + gross);
                }
            }
        }
    }

    private Gas part(String species, String flux) throws IOException {
        String text = "<case version='1'><include gas='air11' species='%s'/><model slot='flux' id='%s'/></case>"
                .formatted(species, flux);
        return Gases.HOT_GAS.gas(
                Files.writeString(folder.resolve("part.xml"), text).toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"stefan-maxwell", "mixture-averaged"})
    void twoSpeciesFollowFicksLawEvenWhereOneIsAbsent(String flux) throws IOException {
        Table cells = new Table(3)
                .put("T", 5000)
                .put("p", 1e4)
                .put("X_N", 0.3, 0, 1)
                .put("X_O2", 0.7, 1, 0)
                .put("grad_X_N", 2)
                .put("grad_X_O2", -2);
        Table at = cells.evaluate(
                part("N O2", flux), "T,p,X,grad_X", "mass_flux,electric_field,rho,molar_mass,binary_diffusion");
        for (int c = 0; c < cells.cells; c++) {
            double gradientOfY = 2 * 0.0140067 * 0.0319988 / Math.pow(at.get("molar_mass")[c], 2);
            assertClose(
                    -at.get("rho")[c] * at.get("binary_diffusion_N_O2")[c] * gradientOfY,
                    at.get("mass_flux_N")[c],
                    1e-12,
                    flux);
            assertEquals(0, at.get("electric_field")[c]);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"stefan-maxwell", "mixture-averaged"})
    void ionsDiffuseTwiceAsFastInTheFieldOfTheirElectrons(String flux) throws IOException {
        double[] ions = {1e-8, 0.01, 0.3};
        Table cells = new Table(3)
                .put("T", 12_000)
                .put("p", 1e5)
                .put("X_N+", ions)
                .put("X_e-", ions)
                .put("X_N", c -> 1 - 2 * ions[c])
                .put("grad_X_N+", ions)
                .put("grad_X_e-", ions)
                .put("grad_X_N", c -> -2 * ions[c]);
        Table at = cells.evaluate(
                part("N N+ e-", flux),
                "T,p,X,grad_X",
                "mass_flux,electric_field,rho,molar_mass,binary_diffusion,diffusion_ambipolar");
        for (int c = 0; c < cells.cells; c++) {
            double twice = 2 * at.get("binary_diffusion_N_N+")[c];
            assertClose(twice, at.get("diffusion_ambipolar_N+")[c], 1e-12, "ions");
            assertClose(twice, at.get("diffusion_ambipolar_e-")[c], 1e-12, "electrons");
            // These closed forms leave out the electrons' friction with atoms, which is a thousandth of the ions'.
            double gradientOfY = ions[c] * Math.pow(0.0140067 / at.get("molar_mass")[c], 2);
            assertClose(-at.get("rho")[c] * twice * gradientOfY, at.get("mass_flux_N+")[c], 2e-3, flux);
            assertClose(-BOLTZMANN * 12_000 / ELEMENTARY_CHARGE, at.get("electric_field")[c], 2e-3, flux);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"flux=stefan-maxwell", "flux=mixture-averaged"})
    void aGasWithNoIonsHasNoFieldAndABadGradientHasAStatus(String flux) {
        Table cells = new Table(3)
                .put("T", 300)
                .put("p", 1e5)
                .put("grad_X_N2", 1, Double.NaN, 1)
                .put("grad_X_O2", -1)
                .put("grad_X_e-", 0, 0, 1)
                .put("grad_X_N+", 0, 0, 1);
        Table at = cells.evaluate(Gases.of("air11", flux), "T,p,grad_X", "mass_flux,electric_field");
        assertEquals(List.of("ok", "invalid-input", "undefined"), at.statuses());
        assertEquals(0, at.get("electric_field")[0], 1e-100);
    }

    @Test
    void theEdgeOfAPlasmaIsTheLimitOfAFaintOne() {
        Table cells = new Table(2)
                .put("T", 8000)
                .put("p", 1e5)
                .put("X_N2", 1)
                .put("X_N+", 0, 1e-30)
                .put("X_e-", 0, 1e-30)
                .put("grad_X_N2", -2e-3)
                .put("grad_X_N+", 1e-3)
                .put("grad_X_e-", 1e-3);
        Table at = cells.evaluate(Gases.of("air11"), "T,p,X,grad_X", "mass_flux");
        at.ids().forEach(id -> assertClose(at.get(id)[1], at.get(id)[0], 1e-9, id));
        assertEquals(0, at.get("mass_flux_O+")[0], 0);
    }

    @Test
    void aPlasmaWithoutItsElectronsIsFlagged() {
        Table cells = new Table(3)
                .put("T", 14_000)
                .put("p", 1e5)
                .put("X_N", 0.4, 0.4, 0.7)
                .put("X_N+", 0.3)
                .put("X_e-", 0.3, 0.3, 0)
                .put("grad_X_N", -2, -1, -2)
                .put("grad_X_N+", 1)
                .put("grad_X_e-", 1, 0, 1);
        assertEquals(
                List.of("ok", "extrapolated", "extrapolated"),
                cells.evaluate(Gases.of("air11"), "T,p,X,grad_X", "mass_flux").statuses());
    }

    @Test
    void aFluxNeedsGradients() {
        String message = assertThrows(
                        HotGasException.class, () -> Gases.of("air5").newBatch(1, Table.request("T,p", "mass_flux")))
                .getMessage();
        assertTrue(message.contains("grad_X_N2"), message);
    }
}
