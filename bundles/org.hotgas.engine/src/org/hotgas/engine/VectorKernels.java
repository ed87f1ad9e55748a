package org.hotgas.engine;

import java.util.Arrays;
import org.hotgas.formula.program.Step;
import org.hotgas.formula.program.Terms;

/** The back end on SIMD lanes. All columns lie in one array, so that they share one alignment. */
final class VectorKernels implements Kernels {
    /** The alignment is found again after this many cells, in case the array has moved. */
    private static final int CELLS_PER_ALIGNMENT = 1 << 15;

    private final double[] work;
    private final int stride;
    /** Where in each column the block starts. */
    private int shift;

    private int cellsSinceAlignment;

    VectorKernels(int columnCount, int blockSize) {
        // The extra line leaves room for the shift, and keeps the columns from all falling in the same cache sets.
        stride = blockSize + Alignment.LINE;
        work = new double[Alignment.SCRATCH + columnCount * stride];
    }

    private int at(int column) {
        return Alignment.SCRATCH + column * stride;
    }

    private int[] at(int[] columns) {
        return Arrays.stream(columns).map(this::at).toArray();
    }

    @Override
    public int granule() {
        return VectorSums.GRANULE;
    }

    @Override
    public void fill(int column, double value) {
        Arrays.fill(work, at(column), at(column) + stride, value);
    }

    @Override
    public void prepare(Block block) {
        cellsSinceAlignment += block.padded;
        if (cellsSinceAlignment >= CELLS_PER_ALIGNMENT) {
            cellsSinceAlignment = 0;
            shift = Alignment.find(work);
        }
    }

    @Override
    public double get(int column, int cell) {
        return work[at(column) + shift + cell];
    }

    @Override
    public void set(int column, int cell, double value) {
        work[at(column) + shift + cell] = value;
    }

    @Override
    public int countAbove(int column, double limit, int cells) {
        return VectorLoops.countAbove(work, at(column), limit, shift, shift + cells);
    }

    @Override
    public void write(int column, double[] source, int start, Block block) {
        int first = at(column) + shift;
        System.arraycopy(source, start, work, first, block.cells);
        Arrays.fill(work, first + block.cells, first + block.padded, work[first + block.cells - 1]);
    }

    @Override
    public void read(int column, double[] destination, int start, Block block) {
        System.arraycopy(work, at(column) + shift, destination, start, block.cells);
    }

    @Override
    public boolean anyNotFinite(int column, int cells) {
        return VectorLoops.anyNotFinite(work, at(column), shift, shift + cells);
    }

    @Override
    public Op sum(int target, Terms terms) {
        int out = at(target);
        Terms placed = placed(terms);
        int columns = terms.weights().length;
        int products = terms.productWeights().length;
        if (columns == 1 && products == 0) {
            return block -> VectorShortSums.one(work, out, placed, shift, shift + block.padded);
        } else if (columns == 2 && products == 0) {
            return block -> VectorShortSums.two(work, out, placed, shift, shift + block.padded);
        } else if (columns == 0 && products == 1) {
            return block -> VectorShortSums.product(work, out, placed, shift, shift + block.padded);
        }
        return block -> VectorSums.sum(work, out, placed, shift, shift + block.padded);
    }

    @Override
    public Op sumAbove(int target, Terms terms, int selector, double limit, int spare) {
        int out = at(target);
        int x = at(selector);
        Terms placed = placed(terms);
        return block -> VectorSums.sumAbove(work, out, placed, x, limit, shift, shift + block.padded);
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
            case RECIPROCAL -> block -> VectorLoops.reciprocal(work, out, x, shift, shift + block.padded);
            case SQRT -> block -> VectorLoops.sqrt(work, out, x, shift, shift + block.padded);
            case EXP -> block -> VectorElementary.exp(work, out, x, shift, shift + block.padded);
            case LOG -> block -> VectorElementary.log(work, out, x, shift, shift + block.padded);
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
        return block -> VectorLoops.select(work, out, value, limit, then, otherwise, shift, shift + block.padded);
    }
}
