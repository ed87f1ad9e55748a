package org.hotgas.formula.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The nodes whose guards count for some formulas: those outside loops, with a root's function taken at the root. */
final class GuardedGraph {
    private final List<Node> tops;
    private final Map<Node, List<Node>> belowRoots = new HashMap<>();
    private final List<Node> order;

    GuardedGraph(List<Node> tops) {
        this.tops = List.copyOf(tops);
        order = Walk.order(tops, this::next);
    }

    List<Node> tops() {
        return tops;
    }

    /** Each node comes after those that it leads to, except that a root's function leads back to the root. */
    List<Node> order() {
        return order;
    }

    List<Node> next(Node node) {
        return switch (node.kind()) {
            case ROOT ->
                belowRoots.computeIfAbsent(
                        node, root -> List.of(Walk.substitute(root.arg(1), root.arg(0), root), root.arg(2)));
            case LOOP -> List.of();
            default -> node.args();
        };
    }
}
