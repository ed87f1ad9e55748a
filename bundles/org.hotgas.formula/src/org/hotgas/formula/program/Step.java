package org.hotgas.formula.program;

import java.util.List;
import org.hotgas.formula.graph.Kind;
import org.hotgas.formula.graph.Routine;

/** One operation on whole columns. Unless its kind says otherwise, its target is none of the columns it reads. */
public sealed interface Step {
    /** Copies an input of the program into a column. */
    record Load(int target, int input) implements Step {}

    /** Copies a column to an output of the program. */
    record Store(int output, int column) implements Step {}

    /** A sum of terms. */
    record Sum(int target, Terms terms) implements Step {}

    /** A reciprocal, square root, exponential or logarithm. */
    record Unary(int target, Kind kind, int argument) implements Step {}

    /** {@code value < limit ? then : otherwise}. The target may be one of the four. */
    record Select(int target, int value, int limit, int then, int otherwise) implements Step {}

    /**
     * Finds the lowest and highest range that the selector reaches in the block, and keeps them in a numbered slot.
     * A cell's range is the number of joins below its selector.
     */
    record Locate(int slot, int selector, double[] joins) implements Step {}

    /** For each cell, the sum of its range. It may overwrite the spare column. */
    record Piecewise(int target, int spare, Locate located, List<Terms> ranges) implements Step {}

    /** Runs ordinary code. A result that nothing reads has the target -1. */
    record Call(Routine routine, int[] arguments, int[] targets) implements Step {}

    /** Runs the body while any cell of the column {@code active} is above zero, but no more than so many times. */
    record Loop(List<Step> body, int active, int mostPasses) implements Step {}
}
