package org.hotgas.tests;

import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.ENERGY;
import static org.hotgas.api.Property.MASS_FRACTION;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.api.Property.VISCOSITY;
import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.hotgas.api.Backend;
import org.hotgas.api.Batch;
import org.hotgas.api.Column;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Property;
import org.hotgas.api.Request;
import org.hotgas.api.State;
import org.hotgas.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The API as a solver's author meets it. */
class ApiTest {
    private final Gas air = Gases.of("air5");

    @Test
    void oneStateTakesThreeLines() {
        Gas gas = HotGas.load().gas("air11");
        State state = gas.at(TEMPERATURE, 300, PRESSURE, 101_325);
        // Validation: Lemmon and Jacobsen (2004) give 18.54e-6 Pa s for air, which has argon too.
        assertClose(18.54e-6, state.get(VISCOSITY), 0.01, "viscosity");
    }

    @Test
    void aStateScalesItsFractions() {
        State state = air.at(TEMPERATURE, 300, PRESSURE, 1e5);
        assertEquals(0.25, state.withMoleFractions(Map.of("N2", 3.0, "O", 1.0)).get("X_O"), 1e-15);
        assertEquals(0.25, state.withMassFractions(Map.of("N2", 3.0, "O", 1.0)).get("Y_O"), 1e-15);
        assertEquals(
                Status.EXTRAPOLATED.bit(),
                air.at(TEMPERATURE, 65, PRESSURE, 1e5).status("cp"));
    }

    @Test
    void everyHostLayoutCopiesInAndOut() {
        Batch batch = air.newBatch(4, List.of(TEMPERATURE, PRESSURE, MASS_FRACTION), List.of(MASS_FRACTION));
        batch.setByCell(TEMPERATURE, new double[] {300, 1e5, 400, 2e5}, 0, 2, 2);
        batch.setByCell(PRESSURE, new double[] {300, 1e5, 400, 2e5}, 1, 2, 2);
        assertArrayEquals(new double[] {1e5, 2e5, 0, 0}, batch.input(PRESSURE));
        double[] byCell = {0, .1, .2, .3, .4, 0, 0, .5, 0, 0, 0, .5};
        double[] bySpecies = {0, .1, .5, 0, .2, 0, 0, .3, 0, 0, .4, 0, 0, 0, .5};
        double[][] arrays = {{0, .1, .5}, {0, .2, 0}, {0, .3, 0}, {0, .4, 0}, {0, 0, .5}};
        for (Runnable copyIn : List.<Runnable>of(
                () -> batch.setByCell(MASS_FRACTION, byCell, 1, 6, 2),
                () -> batch.setBySpecies(MASS_FRACTION, bySpecies, 1, 3, 2),
                () -> batch.setBySpecies(MASS_FRACTION, arrays, 1, 2))) {
            batch.setBySpecies(MASS_FRACTION, new double[5][2], 0, 2);
            copyIn.run();
            assertEquals(0, batch.evaluate(2));
            double[] cells = new double[12];
            double[] species = new double[15];
            double[][] apart = new double[5][3];
            batch.getByCell(MASS_FRACTION, cells, 1, 6, 2);
            batch.getBySpecies(MASS_FRACTION, species, 1, 3, 2);
            batch.getBySpecies(MASS_FRACTION, apart, 1, 2);
            assertArrayEquals(byCell, cells);
            assertArrayEquals(bySpecies, species);
            assertArrayEquals(arrays, apart);
        }
        assertThrows(IllegalArgumentException.class, () -> batch.setByCell(MASS_FRACTION, byCell, 0, 4, 2));
    }

    @Test
    void aSmallBatchRunsOnThePlainBackEnd() {
        Request request = Table.request("T,p", "h");
        assertEquals(Backend.PLAIN, air.newBatch(1, request).backend());
        assertEquals(Backend.VECTOR, air.newBatch(1024, request).backend());
    }

    @Test
    void everyListedPropertyHasColumnsAndIsFiniteInHotAir() {
        Gas gas = Gases.of("air11");
        for (Property property : Gases.HOT_GAS.properties()) {
            Table values = Table.random(gas, 1, 8, 10_000, 12_000).equilibrate(gas, "T,p,grad_X", property.id());
            assertEquals(gas.columns(property.id()).stream().map(Column::id).toList(), List.copyOf(values.ids()));
            assertArrayEquals(new int[8], values.status, property.id());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "T,p|viscocity|did you mean \"viscosity\"",
                "T,p|production_n2|did you mean \"production_N2\"",
                "T,p|omega11_N2_0|did you mean \"omega11_N2_O\"",
                "T,p|kf_7|unknown property \"kf_7\"",
                "T,p|T_guess|T_guess",
                "T|h|do not fix a state",
                "T,e,rho|h|T_guess",
                "T,p,X,Y|h|composition twice",
                "T,P|h|did you mean \"p\""
            })
    void aFaultyRequestSaysWhatIsWrong(String inputs, String outputs, String hint) {
        String message = assertThrows(HotGasException.class, () -> air.newBatch(1, Table.request(inputs, outputs)))
                .getMessage();
        assertTrue(message.contains(hint), message);
    }

    @Test
    void aStateThatCannotExistThrows() {
        State state = air.at(DENSITY, 1, ENERGY, -1e9);
        assertTrue(assertThrows(HotGasException.class, () -> state.get(TEMPERATURE))
                .getMessage()
                .endsWith("no-solution"));
    }
}
