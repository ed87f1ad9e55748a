package org.hotgas.formula.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hotgas.formula.Expr;
import org.hotgas.formula.Flag.Effect;

/**
 * Makes an output NaN where a guard of {@link Effect#NO_VALUE} below it is raised. That is done at the output, since a
 * NaN from further down could be lost in a maximum or a choice on its way up.
 */
final class MissingValues {
    private final List<Expr> marks = new ArrayList<>();
    private final Map<Node, BitSet> below = new HashMap<>();

    private MissingValues(GuardedGraph graph) {
        for (Node node : graph.order()) {
            List<Node> next = graph.next(node);
            BitSet found = new BitSet(0);
            for (int k = 0; k < next.size(); k++) {
                if (node.kind() != Kind.SUM || node.number(k + 1) != 0) {
                    found = union(found, next.get(k));
                }
            }
            if (Guard.has(node, Effect.NO_VALUE)) {
                found = (BitSet) found.clone();
                found.set(marks.size());
                marks.add(Guard.of(node).ifWithin(Expr.of(0), Expr.of(Double.NaN)));
            }
            if (!found.isEmpty()) {
                below.put(node, found);
            }
        }
    }

    /** The first tops of the graph, marked. The guards of its other tops count for them all. */
    static List<Node> mark(GuardedGraph graph, int outputs) {
        MissingValues missing = new MissingValues(graph);
        BitSet common = new BitSet(0);
        for (Node check : graph.tops().subList(outputs, graph.tops().size())) {
            common = missing.union(common, check);
        }
        Map<BitSet, Expr> sums = new HashMap<>();
        List<Node> marked = new ArrayList<>();
        for (Node output : graph.tops().subList(0, outputs)) {
            BitSet guards = missing.union(common, output);
            marked.add(guards.isEmpty() ? output : Node.of(output.plus(sums.computeIfAbsent(guards, missing::sum))));
        }
        return marked;
    }

    private Expr sum(BitSet guards) {
        return Expr.sum(guards.stream().mapToObj(marks::get).toList());
    }

    /** The sets are shared between nodes, so neither is changed. */
    private BitSet union(BitSet guards, Node node) {
        BitSet more = below.getOrDefault(node, guards);
        if (more == guards || guards.isEmpty()) {
            return more;
        }
        BitSet both = (BitSet) guards.clone();
        both.or(more);
        return both;
    }
}
