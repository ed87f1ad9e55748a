package org.hotgas.tests;

import static org.hotgas.tests.HostCalls.CELLS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hotgas.api.Batch;
import org.hotgas.api.Column;
import org.hotgas.api.Gas;
import org.hotgas.api.Request;
import org.hotgas.api.Status;

/** The cells that the hosts of {@link HostCalls} read, and what Java gives for them. */
final class HostCells {
    private final List<Batch> batches = new ArrayList<>();

    /** Evaluates each call in Java, and writes the inputs to a file. */
    HostCells(Gas gas, List<HostCalls> calls, double hottest, Path file) throws IOException {
        ByteBuffer in = ByteBuffer.allocate(1 << 20).order(ByteOrder.nativeOrder());
        for (HostCalls call : calls) {
            Batch batch = gas.newBatch(CELLS, Request.ofIds(call.inputs(), call.outputs()));
            cells(gas, call.name().endsWith("_2t"), hottest).evaluate(batch);
            assertEquals(Status.INVALID_INPUT.bit(), batch.status(3));
            assertFalse(Status.failed(batch.status(4)));
            batch.inputs()
                    .forEach(column -> Arrays.stream(batch.input(column.id())).forEach(in::putDouble));
            batches.add(batch);
        }
        Files.write(file, Arrays.copyOf(in.array(), in.position()));
    }

    /** Seeded states, and among them those that raise floating-point exceptions, and some that are no state. */
    private static Table cells(Gas gas, boolean two, double hottest) {
        Table states = Table.random(gas, 10, CELLS, 250, hottest);
        List<String> species = gas.definition().speciesNames();
        // A pure gas, which is also on a boundary of its ranges.
        species.forEach(name -> states.get("Y_" + name)[5] = name.equals(species.get(0)) ? 1 : 0);
        states.get("T")[5] = 300;
        states.get("T")[6] = 60;
        states.put("Tv", c -> 0.6 * states.get("T")[c] + 700).put("T_guess", 0).put("Tv_guess", states.get("Tv"));
        Table cells = states.and(
                states.evaluate(gas, two ? "T,Tv,p,Y" : "T,p,Y", two ? "partial_density,e,ev" : "partial_density,e"));
        double[] first = cells.get("rho_" + species.get(0));
        double[] second = cells.get("rho_" + species.get(1));
        first[3] = Double.NaN;
        first[7] = Double.POSITIVE_INFINITY;
        second[8] = -1e-9 * first[8];
        second[9] = 1e-310;
        species.forEach(name -> cells.get("rho_" + name)[10] = 0);
        first[11] = 1e300;
        double[][] wrong = {{-5, -1e12}, {Double.NaN, Double.NaN}, {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}
        };
        for (int k = 0; k < wrong.length; k++) {
            cells.get("T")[CELLS - 1 - k] = wrong[k][0];
            cells.get("e")[CELLS - 1 - k] = wrong[k][1];
        }
        return cells;
    }

    static DoubleBuffer read(Path file) throws IOException {
        return ByteBuffer.wrap(Files.readAllBytes(file))
                .order(ByteOrder.nativeOrder())
                .asDoubleBuffer();
    }

    /** A host's output must have Java's statuses, and its values to 1e-10. */
    void compare(Path file) throws IOException {
        DoubleBuffer out = read(file);
        for (Batch batch : batches) {
            Map<Object, double[]> largest = new HashMap<>();
            for (Column column : batch.outputs()) {
                double[] sizes = largest.computeIfAbsent(column.property().id(), key -> new double[CELLS]);
                double[] values = batch.output(column.id());
                Arrays.setAll(sizes, c -> Math.abs(values[c]) > sizes[c] ? Math.abs(values[c]) : sizes[c]);
            }
            for (String way : List.of("batch", "cell")) {
                String where = file.getFileName() + ", " + way + ": ";
                for (Column column : batch.outputs()) {
                    for (int c = 0; c < CELLS; c++) {
                        double expected = batch.output(column.id())[c];
                        // Without fused multiply-add, a sum that cancels rounds as the largest of its kind does.
                        double tolerance = 1e-10 * Math.abs(expected)
                                + 1e-13 * largest.get(column.property().id())[c];
                        assertEquals(
                                expected,
                                out.get(),
                                Double.isNaN(expected) ? 0 : tolerance,
                                where + column.id() + " of cell " + c);
                    }
                }
                for (int c = 0; c < CELLS; c++) {
                    assertEquals(batch.status(c), out.get(), where + "status of cell " + c);
                }
            }
        }
        assertFalse(out.hasRemaining());
    }
}
