package org.hotgas.formula.graph;

import java.util.List;
import org.hotgas.formula.Expr;
import org.hotgas.formula.Flag;
import org.hotgas.formula.Flag.Effect;

/** The rule that a flag is raised in a cell that meets a condition, where a value is NaN or outside a range. */
record Guard(Node watched, double low, double high, Flag flag, Condition when) {
    /** Marks a guard that raises nothing, and only brings in the flags of what it watches. */
    enum Link implements Flag {
        AS_WELL,
        INSTEAD;

        @Override
        public int bit() {
            return 0;
        }
    }

    static boolean has(Node node, Effect effect) {
        return node.kind() == Kind.GUARD
                && !(node.detail() instanceof Link)
                && ((Flag) node.detail()).effect() == effect;
    }

    static Guard of(Node node) {
        return new Guard(node.arg(1), node.number(0), node.number(1), (Flag) node.detail(), Condition.ALWAYS);
    }

    static List<Guard> failures(GuardedGraph graph) {
        return graph.order().stream()
                .filter(node -> has(node, Effect.FAILURE))
                .map(Guard::of)
                .toList();
    }

    Guard watching(Node node) {
        return new Guard(node, low, high, flag, when);
    }

    Guard onlyWhen(Condition condition) {
        return new Guard(watched, low, high, flag, condition);
    }

    /** The first value where the watched one is in range, and else the second. */
    Expr ifWithin(Expr then, Expr otherwise) {
        Expr result = then;
        if (low > Double.NEGATIVE_INFINITY) {
            result = Expr.of(normal(Math.nextDown(low))).ifBelow(watched, result, otherwise);
        }
        if (high < Double.POSITIVE_INFINITY) {
            result = watched.ifBelow(Expr.of(normal(Math.nextUp(high))), result, otherwise);
        }
        return result;
    }

    /** A host may set the processor to take subnormal numbers for zero, so none is used as a limit. */
    private static double normal(double limit) {
        return limit != 0 && Math.abs(limit) < Double.MIN_NORMAL ? Math.copySign(Double.MIN_NORMAL, limit) : limit;
    }
}
