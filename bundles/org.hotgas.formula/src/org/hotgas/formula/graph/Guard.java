package org.hotgas.formula.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hotgas.formula.Expr;

/** The rule that a flag's bit is raised in a cell where a value is NaN or outside a range. */
record Guard(Node watched, double low, double high, int bit) {
    /** The guards below the tops and outside loops. Those inside the function of a root are applied at the root. */
    static List<Guard> below(List<Node> tops) {
        List<Guard> guards = new ArrayList<>();
        for (Node node : Walk.order(tops, Guard::reach)) {
            if (node.kind() == Kind.GUARD) {
                guards.add(new Guard(node.arg(1), node.number(0), node.number(1), node.count()));
            }
        }
        return guards;
    }

    /** The roots below the tops. One inside the function of another is taken at that other's value. */
    static List<Node> roots(List<Node> tops) {
        return Walk.order(tops, Guard::reach).stream()
                .filter(node -> node.kind() == Kind.ROOT)
                .toList();
    }

    private static List<Node> reach(Node node) {
        return switch (node.kind()) {
            case ROOT -> List.of(Walk.substitute(node.arg(1), node.arg(0), node), node.arg(2));
            case LOOP -> List.of();
            default -> node.args();
        };
    }

    /** The sum of the bits that the guards raise. Guards of one value and bit are merged into the narrowest. */
    static Node status(List<Guard> guards) {
        Map<List<Object>, Guard> merged = new LinkedHashMap<>();
        guards.forEach(guard -> merged.merge(List.of(guard.watched, guard.bit), guard, Guard::narrowed));
        Map<Integer, Expr> raised = new TreeMap<>();
        for (Guard guard : merged.values()) {
            raised.put(guard.bit, guard.raiseOr(raised.getOrDefault(guard.bit, Expr.of(0))));
        }
        return Node.of(Expr.sum(new ArrayList<>(raised.values())));
    }

    Guard watching(Node node) {
        return new Guard(node, low, high, bit);
    }

    private Guard narrowed(Guard other) {
        return new Guard(watched, Math.max(low, other.low), Math.min(high, other.high), bit);
    }

    private Expr raiseOr(Expr otherwise) {
        Expr raise = Expr.of(bit);
        Expr result = otherwise;
        if (low > Double.NEGATIVE_INFINITY) {
            result = Expr.of(Math.nextDown(low)).ifBelow(watched, result, raise);
        }
        if (high < Double.POSITIVE_INFINITY) {
            result = watched.ifBelow(Expr.of(Math.nextUp(high)), result, raise);
        }
        return result;
    }
}
