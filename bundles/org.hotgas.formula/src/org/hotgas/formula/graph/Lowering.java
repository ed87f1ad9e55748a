package org.hotgas.formula.graph;

import java.util.ArrayList;
import java.util.List;

/** Brings formulas to the form that is scheduled: simplified, with loops for roots and one formula for all flags. */
public final class Lowering {
    private Lowering() {}

    /** The lowered outputs, followed by the sum of the flags' bits. */
    public static List<Node> lower(List<Node> outputs) {
        int count = outputs.size();
        List<Guard> guards = Guard.below(outputs);
        List<Node> tops = new ArrayList<>(outputs);
        guards.forEach(guard -> tops.add(guard.watched()));
        List<Node> looped = Walk.rewrite(
                Simplifier.simplify(tops),
                (node, args) -> node.kind() == Kind.ROOT ? Newton.lower(node.with(args)) : node.with(args));

        List<Guard> all = Guard.below(looped);
        for (int k = 0; k < guards.size(); k++) {
            all.add(guards.get(k).watching(looped.get(count + k)));
        }
        List<Node> result = new ArrayList<>(looped.subList(0, count));
        result.add(Guard.status(all));
        return Simplifier.simplify(result);
    }
}
