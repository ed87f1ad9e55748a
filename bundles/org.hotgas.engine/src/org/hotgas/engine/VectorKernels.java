package org.hotgas.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hotgas.formula.program.Step;

/** The back end on SIMD lanes. All columns lie in one array, so that they share one alignment. */
final class VectorKernels implements Kernels {
    /** The widest loops take four vectors at a time. */
    static final int GRANULE = 4 * VectorLoops.LANES;

    private static final int MOST_COLUMNS = 8;

    /** The alignment is found again after this many cells, in case the array has moved. */
    private static final int CELLS_PER_ALIGNMENT = 1 << 15;

    private final double[] work;
    private final int stride;
    private final int pack;
    /** Where in each column the block starts. */
    private int shift;

    private int cellsSinceAlignment;

    VectorKernels(int columnCount, int blockSize) {
        // The extra line leaves room for the shift, and keeps the columns from all falling in the same cache sets.
        stride = blockSize + Alignment.LINE;
        pack = at(columnCount);
        work = new double[pack + Alignment.LINE + VectorMatrix.MOST_COLUMNS * GRANULE];
    }

    private int at(int column) {
        return Alignment.SCRATCH + column * stride;
    }

    @Override
    public int granule() {
        return GRANULE;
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
        block.shift = shift;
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
    public boolean anyAbove(int column, double limit, int cells) {
        return VectorLoops.anyAbove(work, at(column), limit, shift, shift + cells);
    }

    @Override
    public boolean allAbove(int column, double limit, int cells) {
        return VectorLoops.allAbove(work, at(column), limit, shift, shift + cells);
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
    public int mostColumns() {
        return MOST_COLUMNS;
    }

    @Override
    public Op sum(Pass pass) {
        return pass.shape().copy(VectorSum.class, work, pass.placed(this::at));
    }

    @Override
    public Optional<Op> matrix(List<Pass> sums) {
        int columns = sums.get(0).terms().columns().length;
        return sums.size() > 2 && VectorMatrix.FEWEST_COLUMNS <= columns && columns <= VectorMatrix.MOST_COLUMNS
                ? Optional.of(new VectorMatrix(
                        work,
                        pack,
                        sums.stream().map(sum -> sum.placed(this::at)).toList()))
                : Optional.empty();
    }

    @Override
    public Op exps(int[] targets, int[] arguments) {
        return block -> {
            for (int k = 0; k < targets.length; k++) {
                VectorElementary.exp(work, at(targets[k]), at(arguments[k]), shift, shift + block.padded);
            }
        };
    }

    @Override
    public Op unary(Step.Unary step) {
        int out = at(step.target());
        int x = at(step.argument());
        return switch (step.kind()) {
            case RECIPROCAL -> block -> VectorLoops.reciprocal(work, out, x, shift, shift + block.padded);
            case SQRT -> block -> VectorLoops.sqrt(work, out, x, shift, shift + block.padded);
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
