package org.hotgas.engine;

import java.util.Arrays;
import org.hotgas.formula.program.Step;

/** The back end in plain Java. Each column is an array of its own, which lets the JIT vectorise the simpler loops. */
final class PlainKernels implements Kernels {
    /** The JIT vectorises no loop with a larger body. */
    private static final int MOST_COLUMNS = 4;

    private final double[][] columns;

    PlainKernels(int columnCount, int blockSize) {
        columns = new double[columnCount + 1][blockSize];
    }

    @Override
    public int granule() {
        return 1;
    }

    @Override
    public void fill(int column, double value) {
        Arrays.fill(columns[column], value);
    }

    @Override
    public double get(int column, int cell) {
        return columns[column][cell];
    }

    @Override
    public void set(int column, int cell, double value) {
        columns[column][cell] = value;
    }

    @Override
    public boolean anyAbove(int column, double limit, int cells) {
        double[] values = columns[column];
        for (int c = 0; c < cells; c++) {
            if (values[c] > limit) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean allAbove(int column, double limit, int cells) {
        double[] values = columns[column];
        for (int c = 0; c < cells; c++) {
            if (!(values[c] > limit)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void write(int column, double[] source, int start, Block block) {
        System.arraycopy(source, start, columns[column], 0, block.cells);
    }

    @Override
    public void read(int column, double[] destination, int start, Block block) {
        System.arraycopy(columns[column], 0, destination, start, block.cells);
    }

    @Override
    public boolean anyNotFinite(int column, int cells) {
        double[] values = columns[column];
        for (int c = 0; c < cells; c++) {
            if (!Double.isFinite(values[c])) {
                return true;
            }
        }
        return false;
    }

    @Override
    public int mostColumns() {
        return MOST_COLUMNS;
    }

    @Override
    public Op sum(Pass pass) {
        if (pass.selector() < 0) {
            return pass.shape().copy(PlainSum.class, columns, pass);
        }
        // The JIT vectorises no loop with a choice in it, so the sum has a loop of its own.
        int spare = columns.length - 1;
        Op sum = sum(new Pass(spare, pass.terms(), -1, 0));
        double[] values = columns[spare];
        double[] out = columns[pass.target()];
        double[] x = columns[pass.selector()];
        return block -> {
            sum.run(block);
            for (int c = 0; c < block.cells; c++) {
                out[c] = x[c] > pass.limit() ? values[c] : out[c];
            }
        };
    }

    @Override
    public Op exps(int[] targets, int[] arguments) {
        return block -> {
            for (int k = 0; k < targets.length; k++) {
                exp(columns[targets[k]], columns[arguments[k]], block.cells);
            }
        };
    }

    @Override
    public Op unary(Step.Unary step) {
        double[] out = columns[step.target()];
        double[] x = columns[step.argument()];
        return switch (step.kind()) {
            case RECIPROCAL -> block -> reciprocal(out, x, block.cells);
            case SQRT -> block -> sqrt(out, x, block.cells);
            case LOG -> block -> log(out, x, block.cells);
            default -> throw new IllegalArgumentException(step.kind() + " is not unary");
        };
    }

    private static void reciprocal(double[] out, double[] x, int n) {
        for (int c = 0; c < n; c++) {
            out[c] = 1 / x[c];
        }
    }

    private static void sqrt(double[] out, double[] x, int n) {
        for (int c = 0; c < n; c++) {
            out[c] = Math.sqrt(x[c]);
        }
    }

    private static void exp(double[] out, double[] x, int n) {
        for (int c = 0; c < n; c++) {
            out[c] = Elementary.exp(x[c]);
        }
    }

    private static void log(double[] out, double[] x, int n) {
        for (int c = 0; c < n; c++) {
            out[c] = Elementary.log(x[c]);
        }
    }

    @Override
    public Op select(Step.Select step) {
        double[] out = columns[step.target()];
        double[] value = columns[step.value()];
        double[] limit = columns[step.limit()];
        double[] then = columns[step.then()];
        double[] otherwise = columns[step.otherwise()];
        return block -> {
            for (int c = 0; c < block.cells; c++) {
                out[c] = value[c] < limit[c] ? then[c] : otherwise[c];
            }
        };
    }
}
