package org.hotgas.core.internal;

import java.util.List;
import org.hotgas.api.Backend;
import org.hotgas.api.Batch;
import org.hotgas.api.Cause;
import org.hotgas.api.Column;
import org.hotgas.api.Property;
import org.hotgas.api.Status;
import org.hotgas.engine.Machine;
import org.hotgas.formula.program.Program;
import org.hotgas.formula.program.Programmed;

/** A batch: an array for each column, and a machine that runs the plan between them. */
final class ArrayBatch implements Batch, Programmed {
    /** A failure explains those after it, and what a failed cell was flagged for on the way means nothing. */
    private static final Status[] FAILURES = {Status.INVALID_INPUT, Status.NO_SOLUTION, Status.NOT_CONVERGED};

    private final Plan plan;
    private final Backend backend;
    private final ColumnArrays inputs;
    private final ColumnArrays outputs;
    private final int[] status;
    private final Machine machine;

    ArrayBatch(Plan plan, ColumnIds ids, int capacity, Backend backend) {
        this.plan = plan;
        this.backend = backend;
        inputs = new ColumnArrays("input", plan.inputs(), ids, capacity);
        outputs = new ColumnArrays("output", plan.outputs(), ids, capacity);
        status = new int[capacity];
        machine = new Machine(
                plan.code(), backend == Backend.VECTOR, capacity, inputs.all(), outputs.all(), Status.UNDEFINED);
    }

    @Override
    public Program program() {
        return plan.code().program();
    }

    @Override
    public int capacity() {
        return status.length;
    }

    @Override
    public Backend backend() {
        return backend;
    }

    @Override
    public List<Column> inputs() {
        return plan.inputs();
    }

    @Override
    public List<Column> outputs() {
        return plan.outputs();
    }

    @Override
    public double[] input(String id) {
        return inputs.of(id);
    }

    @Override
    public double[] output(String id) {
        return outputs.of(id);
    }

    @Override
    public void setByCell(Property property, double[] host, int offset, int stride, int cells) {
        double[][] columns = inputs.of(property);
        checkStride(stride, columns.length, cells);
        for (int k = 0; k < columns.length; k++) {
            double[] column = columns[k];
            for (int c = 0; c < cells; c++) {
                column[c] = host[offset + c * stride + k];
            }
        }
    }

    @Override
    public void setBySpecies(Property property, double[] host, int offset, int stride, int cells) {
        double[][] columns = inputs.of(property);
        checkStride(stride, cells, columns.length);
        for (int k = 0; k < columns.length; k++) {
            System.arraycopy(host, offset + k * stride, columns[k], 0, cells);
        }
    }

    @Override
    public void setBySpecies(Property property, double[][] host, int offset, int cells) {
        double[][] columns = matching(inputs.of(property), host);
        for (int k = 0; k < columns.length; k++) {
            System.arraycopy(host[k], offset, columns[k], 0, cells);
        }
    }

    @Override
    public void getByCell(Property property, double[] host, int offset, int stride, int cells) {
        double[][] columns = outputs.of(property);
        checkStride(stride, columns.length, cells);
        for (int k = 0; k < columns.length; k++) {
            double[] column = columns[k];
            for (int c = 0; c < cells; c++) {
                host[offset + c * stride + k] = column[c];
            }
        }
    }

    @Override
    public void getBySpecies(Property property, double[] host, int offset, int stride, int cells) {
        double[][] columns = outputs.of(property);
        checkStride(stride, cells, columns.length);
        for (int k = 0; k < columns.length; k++) {
            System.arraycopy(columns[k], 0, host, offset + k * stride, cells);
        }
    }

    @Override
    public void getBySpecies(Property property, double[][] host, int offset, int cells) {
        double[][] columns = matching(outputs.of(property), host);
        for (int k = 0; k < columns.length; k++) {
            System.arraycopy(columns[k], 0, host[k], offset, cells);
        }
    }

    /** Runs that overlap would give wrong numbers, and no other sign. */
    private static void checkStride(int stride, int run, int runs) {
        if (runs > 1 && stride < run) {
            throw new IllegalArgumentException("a stride of " + stride + " is too short for " + run + " values");
        }
    }

    private static double[][] matching(double[][] columns, double[][] host) {
        if (host.length != columns.length) {
            throw new IllegalArgumentException(
                    "the host has " + host.length + " arrays for " + columns.length + " columns");
        }
        return columns;
    }

    @Override
    public int evaluate(int cells) {
        if (cells < 0 || cells > status.length) {
            throw new IllegalArgumentException("this batch holds " + status.length + " cells, not " + cells);
        }
        machine.run(cells, status);
        int flagged = 0;
        for (int c = 0; c < cells; c++) {
            if (status[c] != 0) {
                flagged++;
                settleFailure(c);
            }
        }
        return flagged;
    }

    private void settleFailure(int cell) {
        for (Status failure : FAILURES) {
            if (failure.in(status[cell])) {
                status[cell] = failure.bit();
                for (double[] output : outputs.all()) {
                    output[cell] = Double.NaN;
                }
                return;
            }
        }
        if (Status.UNDEFINED.in(status[cell])) {
            for (double[] output : outputs.all()) {
                output[cell] = Double.isFinite(output[cell]) ? output[cell] : Double.NaN;
            }
        }
    }

    @Override
    public int status(int cell) {
        return status[cell];
    }

    @Override
    public List<Cause> causes(int cell) {
        return status[cell] == 0 ? List.of() : plan.diagnosis().causes(inputs.all(), cell, status[cell]);
    }
}
