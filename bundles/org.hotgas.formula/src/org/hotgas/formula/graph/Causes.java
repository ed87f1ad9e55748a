package org.hotgas.formula.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hotgas.formula.Expr;
import org.hotgas.formula.Flag;
import org.hotgas.formula.Flag.Effect;

/**
 * Tells which guards of some formulas a cell has raised. A program keeps only the sum of their bits, so this asks for
 * the values that they watch, from a program of its own. Immutable.
 */
public final class Causes {
    private final List<Guard> guards;
    private final int shares;
    private final Map<Node, Integer> places = new LinkedHashMap<>();
    private final List<Expr> formulas = new ArrayList<>();

    /** The causes in the outputs and checks of a program. */
    public Causes(List<Expr> tops, List<Share> shares) {
        GuardedGraph graph = new GuardedGraph(Node.all(tops));
        guards = new ArrayList<>(Relevance.warnings(graph, shares));
        Collections.reverse(guards);
        graph.order().stream()
                .filter(node -> Guard.has(node, Effect.NO_VALUE) || Guard.has(node, Effect.FAILURE))
                .forEach(node -> guards.add(Guard.of(node)));
        this.shares = shares.size();
        shares.forEach(share -> formulas.add(share.fraction()));
        guards.forEach(guard -> places.putIfAbsent(guard.watched(), places.size()));
        formulas.addAll(places.keySet());
    }

    /** The formulas whose values {@link #raised} takes. */
    public List<Expr> formulas() {
        return List.copyOf(formulas);
    }

    /** The flags that a cell with these values has raised: those of the larger shares first. */
    public List<Flag> raised(double[] values) {
        record Raised(Flag flag, double weight, double fraction) {}
        List<Raised> raised = new ArrayList<>();
        for (Guard guard : guards) {
            double value = values[shares + places.getOrDefault(guard.watched(), 0)];
            if (!(guard.low() <= value && value <= guard.high())) {
                raised.add(new Raised(
                        guard.flag(), weight(guard.when(), values, true), weight(guard.when(), values, false)));
            }
        }
        // Several traces together may pass the limit that none of them does.
        Map<Integer, Double> largest = new LinkedHashMap<>();
        raised.forEach(each -> largest.merge(each.flag.bit(), each.weight, Math::max));
        return raised.stream()
                .filter(each -> each.weight > Math.min(1, largest.getOrDefault(each.flag.bit(), 0.0) / 2))
                .sorted(Comparator.comparingDouble(each -> -each.fraction))
                .map(Raised::flag)
                .toList();
    }

    private static double weight(Condition when, double[] fractions, boolean scaled) {
        return when.always()
                ? 2
                : when.terms().stream()
                        .mapToDouble(term -> term.stream()
                                .mapToDouble(test -> fractions[test / 2] * (scaled ? StatusFormula.scale(test) : 1))
                                .min()
                                .orElseThrow())
                        .sum();
    }
}
