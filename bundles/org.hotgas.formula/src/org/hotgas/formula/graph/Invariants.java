package org.hotgas.formula.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hotgas.formula.Expr;

/**
 * Regroups a function that an iteration will evaluate many times, so that what does not depend on its unknown is
 * done once. Above all, a weighted sum of piecewise polynomials becomes one whose coefficients are weighted sums.
 */
final class Invariants {
    private final Set<Node> varying;
    private final Map<Node, List<Expr>> weights = new HashMap<>();
    private final List<Expr> terms = new ArrayList<>();
    private final Map<Ranges, List<Weighted>> groups = new LinkedHashMap<>();

    private record Ranges(Node selector, List<Double> joins) {}

    private record Weighted(Expr weight, Pieces pieces) {}

    private Invariants(Node function, Node unknown) {
        varying = Walk.dependents(List.of(function), List.of(unknown));
    }

    /** The same function, regrouped. It must be simplified, so that equal parts are one node. */
    static Node hoist(Node function, Node unknown) {
        return new Invariants(function, unknown).regroup(function);
    }

    private Node regroup(Node function) {
        List<Node> order = Walk.order(List.of(function), node -> varying.contains(node) ? node.args() : List.of());
        Collections.reverse(order);
        List<Expr> fixed = new ArrayList<>();
        weigh(function, Expr.of(1));
        for (Node node : order) {
            if (weights.containsKey(node)) {
                Expr weight = Expr.sum(weights.getOrDefault(node, List.of()));
                fixed.add(varying.contains(node) ? distribute(node, weight) : weight.times(node));
            }
        }
        groups.values().forEach(group -> terms.add(merge(group)));
        terms.addAll(fixed);
        return Node.of(Expr.sum(terms));
    }

    /** Passes a weight down through sums and through products with an invariant; returns the part that is fixed. */
    private Expr distribute(Node node, Expr weight) {
        if (node.kind() == Kind.SUM) {
            for (int k = 0; k < node.args().size(); k++) {
                weigh(node.arg(k), weight.times(node.number(k + 1)));
            }
            return weight.times(node.number(0));
        }
        if (node.kind() == Kind.PRODUCT && !varying.containsAll(node.args())) {
            int moving = varying.contains(node.arg(0)) ? 0 : 1;
            weigh(node.arg(moving), weight.times(node.arg(1 - moving)));
        } else if (node.kind() == Kind.PIECEWISE) {
            Pieces pieces = new Pieces(node);
            Ranges ranges = new Ranges(
                    pieces.selector(), Arrays.stream(pieces.joins()).boxed().toList());
            groups.computeIfAbsent(ranges, key -> new ArrayList<>()).add(new Weighted(weight, pieces));
        } else {
            terms.add(weight.times(node));
        }
        return Expr.of(0);
    }

    private void weigh(Node node, Expr weight) {
        weights.computeIfAbsent(node, key -> new ArrayList<>()).add(weight);
    }

    private static Expr merge(List<Weighted> group) {
        Pieces first = group.get(0).pieces();
        if (group.size() == 1) {
            return group.get(0).weight().times(first.node());
        }
        List<Node> basis = group.stream()
                .flatMap(member -> member.pieces().basis().stream())
                .distinct()
                .toList();
        List<List<Node>> rows = new ArrayList<>();
        for (int r = 0; r < first.ranges(); r++) {
            List<Node> row = new ArrayList<>();
            for (Node function : basis) {
                List<Expr> parts = new ArrayList<>();
                for (Weighted member : group) {
                    int k = member.pieces().basis().indexOf(function);
                    parts.add(member.weight().times(k < 0 ? 0 : member.pieces().coefficient(r, k)));
                }
                row.add(Node.of(Expr.sum(parts)));
            }
            rows.add(row);
        }
        return Pieces.varying(first.selector(), first.joins(), basis, rows);
    }
}
