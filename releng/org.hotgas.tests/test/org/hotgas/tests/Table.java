package org.hotgas.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hotgas.api.Backend;
import org.hotgas.api.Batch;
import org.hotgas.api.Column;
import org.hotgas.api.Gas;
import org.hotgas.api.Request;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;

/** Columns of cells by id, for tests to fill, evaluate and read. */
final class Table {
    final int cells;
    final int[] status;
    private final Map<String, double[]> columns = new LinkedHashMap<>();

    Table(int cells) {
        this.cells = cells;
        status = new int[cells];
    }

    /** Seeded cells of T, p and Y, with temperatures spread evenly in their logarithm, and some species absent. */
    static Table random(Gas gas, long seed, int cells, double coldest, double hottest) {
        SplittableRandom random = new SplittableRandom(seed);
        Table table = new Table(cells);
        table.put("T", c -> coldest * Math.pow(hottest / coldest, random.nextDouble()));
        table.put("p", c -> Math.pow(10, random.nextDouble(0, 7)));
        List<Species> species = gas.definition().species();
        double[][] masses = new double[cells][];
        Arrays.setAll(masses, c -> species.stream()
                .mapToDouble(each -> each != species.get(0) && random.nextInt(5) == 0
                        ? 0
                        : each.molarMass() * Math.pow(10, random.nextDouble(-6, 0)))
                .toArray());
        for (int k = 0; k < species.size(); k++) {
            int index = k;
            table.put(
                    "Y_" + species.get(k).name(),
                    c -> masses[c][index] / Arrays.stream(masses[c]).sum());
        }
        return table;
    }

    Table put(String id, IntToDoubleFunction value) {
        columns.put(id, IntStream.range(0, cells).mapToDouble(value).toArray());
        return this;
    }

    /** Sets a column to these values, repeated to fill it. */
    Table put(String id, double... values) {
        return put(id, c -> values[c % values.length]);
    }

    double[] get(String id) {
        return Objects.requireNonNull(columns.get(id), id);
    }

    Set<String> ids() {
        return columns.keySet();
    }

    /** The cells with these indices. */
    Table pick(int... indices) {
        Table picked = new Table(indices.length);
        columns.forEach((id, values) -> picked.put(id, c -> values[indices[c]]));
        Arrays.setAll(picked.status, c -> status[indices[c]]);
        return picked;
    }

    /** These columns and, in place of any of the same id, the other's. */
    Table and(Table other) {
        Table both = new Table(cells);
        both.columns.putAll(columns);
        both.columns.putAll(other.columns);
        return both;
    }

    /** The outputs for these cells. Ids are separated by commas, and a species without a column is absent. */
    Table evaluate(Gas gas, String inputs, String outputs) {
        return evaluate(gas, request(inputs, outputs).on(Backend.PLAIN));
    }

    /** The same in chemical equilibrium. */
    Table equilibrate(Gas gas, String inputs, String outputs) {
        return evaluate(gas, request(inputs, outputs).on(Backend.PLAIN).atEquilibrium());
    }

    Table evaluate(Gas gas, Request request) {
        return evaluate(gas.newBatch(cells, request));
    }

    Table evaluate(Batch batch) {
        for (Column column : batch.inputs()) {
            double[] values = column.subjects().isEmpty()
                    ? get(column.id())
                    : columns.getOrDefault(column.id(), new double[cells]);
            System.arraycopy(values, 0, batch.input(column.id()), 0, cells);
        }
        int flagged = batch.evaluate(cells);
        Table result = new Table(cells);
        batch.outputs()
                .forEach(column -> result.columns.put(column.id(), Arrays.copyOf(batch.output(column.id()), cells)));
        Arrays.setAll(result.status, batch::status);
        assertEquals(Arrays.stream(result.status).filter(each -> each != 0).count(), flagged);
        return result;
    }

    static Request request(String inputs, String outputs) {
        return Request.ofIds(List.of(inputs.split(",")), List.of(outputs.split(",")));
    }

    List<String> statuses() {
        return Arrays.stream(status).mapToObj(Status::describe).toList();
    }

    void assertSameBits(Table other, String what) {
        assertEquals(ids(), other.ids(), what);
        ids().forEach(id -> assertArrayEquals(get(id), other.get(id), what + ": " + id));
        assertArrayEquals(status, other.status, what);
    }

    static void assertClose(double expected, double actual, double relative, String what) {
        assertTrue(Double.isFinite(expected), what);
        assertEquals(expected, actual, relative * Math.abs(expected), what);
    }
}
