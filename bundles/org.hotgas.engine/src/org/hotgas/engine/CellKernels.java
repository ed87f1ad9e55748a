package org.hotgas.engine;

import java.util.List;
import org.hotgas.formula.program.Step;
import org.hotgas.formula.program.Terms;

/** The back end for one cell at a time. Each column is one element of an array. */
final class CellKernels implements Kernels {
    private final double[] w;

    CellKernels(int columnCount) {
        w = new double[columnCount];
    }

    @Override
    public int granule() {
        return 1;
    }

    @Override
    public void fill(int column, double value) {
        w[column] = value;
    }

    /** Runs generated code, one body after the other. */
    Op run(List<Body> code) {
        Body[] bodies = code.toArray(Body[]::new);
        return block -> {
            for (Body body : bodies) {
                body.run(w);
            }
        };
    }

    @Override
    public double get(int column, int cell) {
        return w[column];
    }

    @Override
    public void set(int column, int cell, double value) {
        w[column] = value;
    }

    @Override
    public boolean anyAbove(int column, double limit, int cells) {
        return w[column] > limit;
    }

    @Override
    public boolean allAbove(int column, double limit, int cells) {
        return w[column] > limit;
    }

    @Override
    public void write(int column, double[] source, int start, Block block) {
        w[column] = source[start];
    }

    @Override
    public void read(int column, double[] destination, int start, Block block) {
        destination[start] = w[column];
    }

    @Override
    public boolean anyNotFinite(int column, int cells) {
        return !Double.isFinite(w[column]);
    }

    @Override
    public int mostColumns() {
        return Integer.MAX_VALUE;
    }

    @Override
    public Op sum(Pass pass) {
        int target = pass.target();
        Terms terms = pass.terms();
        int selector = pass.selector();
        return block -> w[target] = selector < 0 || w[selector] > pass.limit() ? sum(terms, 0) : w[target];
    }

    @Override
    public Op exps(int[] targets, int[] arguments) {
        return block -> {
            for (int k = 0; k < targets.length; k++) {
                w[targets[k]] = Elementary.exp(w[arguments[k]]);
            }
        };
    }

    @Override
    public Op unary(Step.Unary step) {
        int out = step.target();
        int x = step.argument();
        return switch (step.kind()) {
            case RECIPROCAL -> block -> w[out] = 1 / w[x];
            case SQRT -> block -> w[out] = Math.sqrt(w[x]);
            case LOG -> block -> w[out] = Elementary.log(w[x]);
            default -> throw new IllegalArgumentException(step.kind() + " is not unary");
        };
    }

    @Override
    public Op select(Step.Select step) {
        return block -> w[step.target()] = w[w[step.value()] < w[step.limit()] ? step.then() : step.otherwise()];
    }
}
