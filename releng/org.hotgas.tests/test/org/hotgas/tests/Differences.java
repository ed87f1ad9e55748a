package org.hotgas.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hotgas.api.Batch;
import org.hotgas.api.Column;
import org.hotgas.api.Gas;
import org.hotgas.api.Request;

/** Compares the derivatives of a request with its differences. */
record Differences(Gas gas, Request request, Table cells) {
    /**
     * Relative. With the fourth order, the truncation at the first is below 1e-10 for what goes as a power up to 50.
     * What is steeper, as a cold trace is in T, needs a shorter one, and rounding then limits how short.
     */
    private static final double[] STEPS = {1e-4, 1.5e-5, 2e-6};

    /** The derivatives of all the outputs by all the inputs. */
    Table derivatives() {
        List<String> ids = request.outputs().stream()
                .flatMap(output -> request.inputs().stream().map(input -> "d(" + output + ")/d(" + input + ")"))
                .toList();
        Request slopes = Request.ofIds(request.inputs(), ids);
        return cells.evaluate(gas, request.isEquilibrium() ? slopes.atEquilibrium() : slopes);
    }

    /** Each logarithmic slope is within the tolerance of a central difference, relative to it if it is above one. */
    void assertCentral(double tolerance) {
        Batch batch = gas.newBatch(cells.cells, request);
        Table values = cells.evaluate(batch);
        Table slopes = derivatives();
        for (Column input : batch.inputs()) {
            double[] x = cells.get(input.id());
            List<List<Table>> around = Arrays.stream(STEPS)
                    .mapToObj(step -> around(batch, input, step))
                    .toList();
            for (Column output : batch.outputs()) {
                String id = Column.derivative(output, input).id();
                // An ev is a small difference of enthalpies, and has their rounding.
                double[] sizes = values.get(output.id().replace("species_ev", "species_h"));
                for (int c = 0; c < cells.cells; c++) {
                    double slope = slopes.get(id)[c] * x[c];
                    double expected = Double.NaN;
                    for (int k = 0; k < STEPS.length; k++) {
                        double difference = combine(around.get(k), output, c, 1, -8, 8, -1) / (12 * STEPS[k]);
                        if (k == 0 || Math.abs(difference - slope) < Math.abs(expected - slope)) {
                            expected = difference;
                        }
                    }
                    double scale = Math.max(Math.abs(expected), Math.abs(sizes[c]));
                    assertTrue(Double.isFinite(expected), () -> where(id, values));
                    assertEquals(expected, slope, tolerance * scale, where(id, c));
                }
            }
        }
    }

    /** The slopes by these columns are those of a forward difference that is exact for a cubic rate law. */
    void assertForward(Map<String, Double> steps, double tolerance) {
        Batch batch = gas.newBatch(cells.cells, request);
        Table slopes = derivatives();
        steps.forEach((column, step) -> {
            Column input = gas.columns(column).get(0);
            double[] x = cells.get(column);
            List<Table> ahead = Stream.of(0, 1, 2, 3)
                    .map(k -> moved(batch, input, c -> x[c] + k * step * stretch(c)))
                    .toList();
            for (Column output : batch.outputs()) {
                String id = Column.derivative(output, input).id();
                for (int c = 0; c < cells.cells; c++) {
                    double expected = combine(ahead, output, c, -11, 18, -9, 2) / 6;
                    double change = Math.abs(combine(ahead, output, c, -1, 0, 0, 1));
                    double rounding = 1e-13 * Math.abs(ahead.get(0).get(output.id())[c]);
                    assertTrue(Double.isFinite(expected), () -> where(id, ahead.get(1)));
                    assertEquals(
                            expected,
                            slopes.get(id)[c] * step * stretch(c),
                            tolerance * change + rounding,
                            where(id, c));
                }
            }
        });
    }

    private List<Table> around(Batch batch, Column input, double step) {
        double[] x = cells.get(input.id());
        return Stream.of(-2, -1, 1, 2)
                .map(k -> moved(batch, input, c -> x[c] * (1 + k * step)))
                .toList();
    }

    private static double combine(List<Table> tables, Column output, int cell, double... weights) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * tables.get(k).get(output.id())[cell];
        }
        return sum;
    }

    private Table moved(Batch batch, Column input, IntToDoubleFunction value) {
        return cells.and(new Table(cells.cells).put(input.id(), value)).evaluate(batch);
    }

    private Supplier<String> where(String id, int cell) {
        return () ->
                gas.definition().name() + " from " + request.inputs() + ": " + id + " at T = " + cells.get("T")[cell];
    }

    private String where(String id, Table values) {
        return gas.definition().name() + " from " + request.inputs() + ": " + id + " " + values.statuses();
    }

    /** Above 6000 K the terms of NASA's polynomials cancel to a thousandth, so a step must outweigh more rounding. */
    private double stretch(int cell) {
        boolean nasa = gas.definition()
                .species()
                .get(0)
                .sets()
                .chosen("thermo")
                .orElseThrow()
                .form()
                .equals("nasa9");
        return nasa && cells.get("T")[cell] > 6000 ? 20 : 1;
    }
}
