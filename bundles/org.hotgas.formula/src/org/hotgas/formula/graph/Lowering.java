package org.hotgas.formula.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Brings formulas to the form that is scheduled: simplified, with loops for roots and one formula for all flags. */
public final class Lowering {
    private Lowering() {}

    /**
     * The lowered outputs, followed by the sum of the flags' bits.
     *
     * @param checks formulas whose flags count, and whose values are not wanted
     */
    public static List<Node> lower(List<Node> outputs, List<Node> checks, List<Share> shares) {
        int count = outputs.size();
        GuardedGraph graph = new GuardedGraph(
                Stream.concat(outputs.stream(), checks.stream()).toList());
        List<Guard> guards = new ArrayList<>(Guard.failures(graph));
        guards.addAll(Relevance.warnings(graph, shares));
        List<Node> tops = MissingValues.mark(graph, count);
        shares.forEach(share -> tops.add(Node.of(share.fraction())));
        int firstWatched = tops.size();
        guards.forEach(guard -> tops.add(guard.watched()));
        // A root gets its own guards when it becomes a loop, and they count even if its value is simplified away.
        graph.order().stream().filter(node -> node.kind() == Kind.ROOT).forEach(tops::add);
        // Every slope is taken before any root becomes a loop, because one root may lie in the function of another.
        List<Node> looped = eachRoot(eachRoot(Simplifier.simplify(tops), Newton::prepare), Newton::lower);
        List<Guard> all = new ArrayList<>(Guard.failures(new GuardedGraph(looped)));
        for (int k = 0; k < guards.size(); k++) {
            all.add(guards.get(k).watching(looped.get(firstWatched + k)));
        }
        List<Node> result = new ArrayList<>(looped.subList(0, count));
        result.add(StatusFormula.of(all, looped.subList(count, firstWatched), shares));
        return new ArrayList<>(Factoring.factor(Simplifier.simplify(result)));
    }

    private static List<Node> eachRoot(List<Node> tops, UnaryOperator<Node> change) {
        return Walk.rewrite(
                tops, (node, args) -> node.kind() == Kind.ROOT ? change.apply(node.with(args)) : node.with(args));
    }
}
