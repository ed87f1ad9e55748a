package org.hotgas.engine;

import java.util.Arrays;
import org.hotgas.formula.program.Step;
import org.hotgas.formula.program.Terms;

/** The back end on SIMD lanes. All columns lie in one array, so that they share one alignment. */
final class VectorKernels implements Kernels {
    /** A cache line. It also pads each column, so that columns do not all fall in the same sets of the cache. */
    private static final int LINE = 8;
    /** With a header of 16 bytes, this aligns the columns in an array that starts on a cache line. */
    private static final int FIRST = 6;

    private final double[] work;
    private final int stride;

    VectorKernels(int columnCount, int blockSize) {
        stride = blockSize + LINE;
        work = new double[FIRST + columnCount * stride];
    }

    private int at(int column) {
        return FIRST + column * stride;
    }

    private int[] at(int[] columns) {
        return Arrays.stream(columns).map(this::at).toArray();
    }

    @Override
    public int granule() {
        return VectorSums.GRANULE;
    }

    @Override
    public double get(int column, int cell) {
        return work[at(column) + cell];
    }

    @Override
    public void set(int column, int cell, double value) {
        work[at(column) + cell] = value;
    }

    @Override
    public int countAbove(int column, double limit, int cells) {
        return VectorLoops.countAbove(work, at(column), limit, cells);
    }

    @Override
    public Op load(int target, double[] source) {
        int out = at(target);
        return block -> {
            System.arraycopy(source, block.start, work, out, block.cells);
            Arrays.fill(work, out + block.cells, out + block.padded, work[out + block.cells - 1]);
        };
    }

    @Override
    public Op store(int column, double[] destination) {
        int from = at(column);
        return block -> {
            System.arraycopy(work, from, destination, block.start, block.cells);
            block.notFinite |= VectorLoops.anyNotFinite(work, from, block.padded);
        };
    }

    @Override
    public Op sum(int target, Terms terms) {
        int out = at(target);
        Terms placed = placed(terms);
        return block -> VectorSums.sum(work, out, placed, block.padded);
    }

    @Override
    public Op sumAbove(int target, Terms terms, int selector, double limit, int spare) {
        int out = at(target);
        int x = at(selector);
        Terms placed = placed(terms);
        return block -> VectorSums.sumAbove(work, out, placed, x, limit, block.padded);
    }

    /** The same terms with offsets into the array in place of columns. */
    private Terms placed(Terms terms) {
        return new Terms(
                terms.constant(),
                terms.weights().clone(),
                at(terms.columns()),
                terms.productWeights().clone(),
                at(terms.productColumns()));
    }

    @Override
    public Op unary(Step.Unary step) {
        int out = at(step.target());
        int x = at(step.argument());
        return switch (step.kind()) {
            case RECIPROCAL -> block -> VectorLoops.reciprocal(work, out, x, block.padded);
            case SQRT -> block -> VectorLoops.sqrt(work, out, x, block.padded);
            case EXP -> block -> VectorElementary.exp(work, out, x, block.padded);
            case LOG -> block -> VectorElementary.log(work, out, x, block.padded);
            default -> throw new IllegalArgumentException(step.kind() + " is not unary");
        };
    }

    @Override
    public Op select(Step.Select step) {
        int out = at(step.target());
        int value = at(step.value());
        int limit = at(step.limit());
        int then = at(step.then());
        int otherwise = at(step.otherwise());
        return block -> VectorLoops.select(work, out, value, limit, then, otherwise, block.padded);
    }
}
