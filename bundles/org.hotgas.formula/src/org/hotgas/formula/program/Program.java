package org.hotgas.formula.program;

import java.util.List;
import java.util.Map;
import org.hotgas.formula.Expr;
import org.hotgas.formula.graph.Lowering;
import org.hotgas.formula.graph.Node;
import org.hotgas.formula.graph.Share;

/**
 * Compiled formulas. Immutable, and shared by all that run it.
 *
 * @param outputs the number of outputs; the one after them is each cell's sum of flags
 * @param columns the number of working columns
 * @param slots the number of slots that {@link Step.Locate} fills
 * @param constants the columns that no step writes, with their values
 */
public record Program(int outputs, int columns, int slots, Map<Integer, Double> constants, List<Step> steps) {
    /**
     * Compiles formulas.
     *
     * @param inputs the variables that they are built from
     * @param checks formulas whose flags count, and whose values are not wanted
     */
    public static Program compile(List<Expr> inputs, List<Expr> outputs, List<Expr> checks) {
        return compile(inputs, outputs, checks, List.of());
    }

    /** Compiles the formulas of a mixture, in which a warning counts only if the shares that it concerns are there. */
    public static Program compile(List<Expr> inputs, List<Expr> outputs, List<Expr> checks, List<Share> shares) {
        return new Scheduler(Node.all(inputs), Lowering.lower(Node.all(outputs), Node.all(checks), shares)).program();
    }
}
