package org.hotgas.formula.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Walks over graphs. Nothing here recurses, so a formula may be of any depth. */
public final class Walk {
    private Walk() {}

    /** Every node that the tops need, each once and after its arguments. */
    public static List<Node> order(List<Node> tops) {
        return order(tops, Node::args);
    }

    /** Every node reached from the tops, each once and after those that it leads to. */
    public static List<Node> order(List<Node> tops, Function<Node, List<Node>> next) {
        List<Node> order = new ArrayList<>();
        Set<Node> seen = new HashSet<>();
        Deque<Node> path = new ArrayDeque<>();
        Deque<Iterator<Node>> pending = new ArrayDeque<>();
        pending.push(tops.iterator());
        while (!pending.isEmpty()) {
            Iterator<Node> siblings = pending.element();
            if (siblings.hasNext()) {
                Node node = siblings.next();
                if (seen.add(node)) {
                    path.push(node);
                    pending.push(next.apply(node).iterator());
                }
            } else {
                pending.pop();
                if (!path.isEmpty()) {
                    order.add(path.pop());
                }
            }
        }
        return order;
    }

    /** How often each node is an argument or a top. */
    public static Map<Node, Integer> uses(List<Node> tops) {
        Map<Node, Integer> uses = new HashMap<>();
        tops.forEach(top -> uses.merge(top, 1, Integer::sum));
        for (Node node : order(tops)) {
            node.args().forEach(arg -> uses.merge(arg, 1, Integer::sum));
        }
        return uses;
    }

    /** The given variables, and the nodes below the tops that depend on one of them. */
    public static Set<Node> dependents(List<Node> tops, Collection<Node> variables) {
        Set<Node> dependents = new HashSet<>(variables);
        for (Node node : order(tops)) {
            if (!Collections.disjoint(dependents, node.args())) {
                dependents.add(node);
            }
        }
        return dependents;
    }

    /** Rebuilds a graph from the bottom up. The rule gets each old node and its new arguments. */
    static List<Node> rewrite(List<Node> tops, BiFunction<Node, List<Node>, Node> rule) {
        Map<Node, Node> images = new HashMap<>();
        for (Node node : order(tops)) {
            images.put(node, rule.apply(node, imagesOf(node.args(), images)));
        }
        return imagesOf(tops, images);
    }

    /** Puts a value for a variable, except inside a root whose unknown it is. */
    static Node substitute(Node top, Node variable, Node value) {
        return rewrite(
                        List.of(top),
                        (node, args) -> node == variable ? value : node.binds(variable) ? node : node.with(args))
                .get(0);
    }

    private static List<Node> imagesOf(List<Node> nodes, Map<Node, Node> images) {
        List<Node> result = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            result.add(images.getOrDefault(node, node));
        }
        return result;
    }
}
