package org.hotgas.tests;

import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hotgas.api.Gas;
import org.junit.jupiter.api.Test;

/** Identities: a Coulomb model replaces every set of a charged pair, and no other. */
class CoulombSetsTest {
    private static final List<String> MODELS = List.of("coulomb=yos", "coulomb=debye");

    @Test
    void fitsMadeWithGuptasLogarithmGiveWayToTheModel() {
        String charged = "species_viscosity_N+,species_viscosity_e-,species_conductivity_e-,binary_diffusion_N+_e-";
        String neutral = "species_viscosity_N2,binary_diffusion_N2_e-,omega11_N_N+";
        Table cells = Table.random(Gases.of("air11"), 5, 40, 1000, 30_000);
        for (String model : MODELS) {
            Gas printed = Gases.of("gupta-air11", model);
            Table fromIntegrals = cells.evaluate(Gases.of("air11", model), "T,p,Y", charged);
            Table actual = cells.evaluate(printed, "T,p,Y", charged);
            for (String id : actual.ids()) {
                for (int c = 0; c < cells.cells; c++) {
                    assertClose(fromIntegrals.get(id)[c], actual.get(id)[c], 1e-10, model + " " + id);
                }
            }
            cells.evaluate(Gases.of("gupta-air11"), "T,p,Y", neutral)
                    .assertSameBits(cells.evaluate(printed, "T,p,Y", neutral), model);
        }
    }

    @Test
    void aGasWithNoElectronsConductsNoCurrent() {
        Table cells = new Table(2).put("T", 300, 9000).put("p", 1e5).put("Y_N2", 1);
        assertEquals(
                0,
                cells.evaluate(Gases.of("air5"), "T,p,Y", "electrical_conductivity")
                        .get("electrical_conductivity")[1]);
        for (String model : Gases.choices("coulomb")) {
            Table result = cells.evaluate(
                    Gases.of("air11", model), "T,p,Y", "electrical_conductivity,conductivity,omega22_N+_e-");
            assertEquals(List.of("ok", "ok"), result.statuses(), model);
            assertEquals(0, result.get("electrical_conductivity")[1], model);
            assertTrue(result.get("conductivity")[0] > 0, model);
        }
    }
}
