package org.hotgas.formula.program;

import java.util.List;
import java.util.Map;
import org.hotgas.formula.Expr;
import org.hotgas.formula.graph.Lowering;
import org.hotgas.formula.graph.Node;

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
        List<Node> tops = Node.all(outputs);
        tops.add(Node.of(Expr.sum(checks).times(0)));
        List<Node> lowered = Lowering.lower(tops);
        lowered.remove(outputs.size());
        return new Scheduler(Node.all(inputs), lowered).program();
    }
}
