package org.hotgas.engine;

import java.util.List;
import java.util.Optional;
import org.hotgas.formula.program.Step;
import org.hotgas.formula.program.Terms;

/** A back end: the working columns of one block, and the loops over them. All back ends give the same bits. */
interface Kernels {
    /** Loops run over a multiple of this many cells. */
    int granule();

    /** Gives a column one value for all blocks. */
    void fill(int column, double value);

    /** Called before each block, when only the filled columns hold anything. */
    default void prepare(Block block) {}

    double get(int column, int cell);

    void set(int column, int cell, double value);

    /** Whether one of the first cells of a column is above the limit. */
    boolean anyAbove(int column, double limit, int cells);

    /** Whether all of them are. */
    boolean allAbove(int column, double limit, int cells);

    /** Fills a column with the block's cells, which start at an index of the source. */
    void write(int column, double[] source, int start, Block block);

    /** Copies the block's cells out of a column, to an index of the destination. */
    void read(int column, double[] destination, int start, Block block);

    /** Whether one of the first cells of a column is NaN or infinite. */
    boolean anyNotFinite(int column, int cells);

    /** The most columns that one pass adds. */
    int mostColumns();

    Op sum(Pass pass);

    /** Sums of the same columns and of no products, if they are quicker together. */
    default Optional<Op> matrix(List<Pass> sums) {
        return Optional.empty();
    }

    /** A sum in one cell. */
    default double sum(Terms terms, int cell) {
        double sum = terms.constant();
        for (int k = 0; k < terms.weights().length; k++) {
            sum = Math.fma(get(terms.columns()[k], cell), terms.weights()[k], sum);
        }
        int[] factors = terms.productColumns();
        for (int k = 0; k < terms.productWeights().length; k++) {
            sum = Math.fma(get(factors[2 * k], cell) * terms.productWeights()[k], get(factors[2 * k + 1], cell), sum);
        }
        return sum;
    }

    /** The exponentials of some columns, one after the other. */
    Op exps(int[] targets, int[] arguments);

    /** Any but an exponential. */
    Op unary(Step.Unary step);

    Op select(Step.Select step);
}
