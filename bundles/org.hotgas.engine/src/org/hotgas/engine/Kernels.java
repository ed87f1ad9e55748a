package org.hotgas.engine;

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

    /** How many of the first cells of a column are above the limit. */
    int countAbove(int column, double limit, int cells);

    Op load(int target, double[] source);

    /** Copies a column out, and notes in the block if a value is not finite. */
    Op store(int column, double[] destination);

    Op sum(int target, Terms terms);

    /** Like {@link #sum}, but only in the cells where the selector is above the limit. */
    Op sumAbove(int target, Terms terms, int selector, double limit, int spare);

    Op unary(Step.Unary step);

    Op select(Step.Select step);
}
