package org.hotgas.osgi.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.hotgas.api.Backend;
import org.hotgas.api.Batch;
import org.hotgas.api.Column;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGas;
import org.hotgas.api.Property;
import org.hotgas.api.Request;
import org.hotgas.api.Status;

/**
 * A solver's use of the service, told as lines of text. The same class runs on the flat class path and as a bundle,
 * whose API classes are not the test's: so it takes and gives only the JDK's types.
 */
public final class Client implements Function<Object, List<String>> {
    /** No multiple of a vector's lanes. */
    static final int CELLS = 101;

    @Override
    public List<String> apply(Object service) {
        HotGas hotGas = (HotGas) service;
        Gas air = hotGas.gas("air11");
        Request request = Request.ofIds(
                List.of("p", "h", "X"), List.of("T", "viscosity", "conductivity", "diffusion", "production"));
        Batch batch = air.newBatch(CELLS, request.on(Backend.VECTOR));
        fill(air, batch);
        batch.evaluate(CELLS);

        List<String> lines = new ArrayList<>();
        lines.add("back end " + batch.backend());
        // Providers arrive in another order in a framework, which must not show.
        lines.add("gases " + hotGas.gases());
        lines.add("properties " + hotGas.properties());
        lines.add("models " + hotGas.models());
        lines.add("forms " + hotGas.forms());
        for (int c = 0; c < CELLS; c++) {
            lines.add("cell " + c + (Status.failed(batch.status(c)) ? " failed" : " has values"));
            for (Column column : batch.outputs()) {
                lines.add(column.id() + " " + Double.toHexString(batch.output(column.id())[c]));
            }
        }
        return lines;
    }

    private static void fill(Gas air, Batch batch) {
        Random random = new Random(11);
        int species = air.definition().species().size();
        double[] fractions = new double[CELLS * species];
        Batch enthalpy = air.newBatch(CELLS, Request.ofIds(List.of("T", "p", "X"), List.of("h")));
        for (int c = 0; c < CELLS; c++) {
            enthalpy.input("T")[c] = random.nextDouble(300, 25_000);
            enthalpy.input("p")[c] = random.nextDouble(1e2, 1e6);
            double sum = 0;
            for (int k = c * species; k < (c + 1) * species; k++) {
                fractions[k] = random.nextDouble();
                sum += fractions[k];
            }
            for (int k = c * species; k < (c + 1) * species; k++) {
                fractions[k] /= sum;
            }
        }
        enthalpy.setByCell(Property.MOLE_FRACTION, fractions, 0, species, CELLS);
        enthalpy.evaluate(CELLS);
        batch.setByCell(Property.MOLE_FRACTION, fractions, 0, species, CELLS);
        System.arraycopy(enthalpy.input("p"), 0, batch.input("p"), 0, CELLS);
        System.arraycopy(enthalpy.output("h"), 0, batch.input("h"), 0, CELLS);
    }
}
