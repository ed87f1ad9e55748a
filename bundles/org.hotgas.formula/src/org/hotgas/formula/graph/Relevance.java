package org.hotgas.formula.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hotgas.formula.Flag.Effect;

/**
 * Finds, from the shape of the formulas, which {@linkplain Share shares} a cell must hold for a guarded value to affect
 * a result. One pass finds where each node can differ from zero. A second goes back from the results, and adds that
 * condition of each factor to what the other factor needs.
 *
 * <p>A trace counts, since a result may be proportional to it, except inside a sum that cannot vanish.
 */
final class Relevance {
    /** Past so many groups in all, testing them would slow a cell by more than a few per cent. */
    private static final int MOST_GROUPS = 100;

    private final GuardedGraph graph;
    private final BitSet majors = new BitSet();
    private final Map<Node, Condition> nonZero = new HashMap<>();
    private final Map<List<Object>, Condition> results = new HashMap<>();
    private final Set<Node> weights = new HashSet<>();
    private final Set<Node> bulkSums = new HashSet<>();
    private final Set<Node> guarded = new HashSet<>();
    private final Set<Node> tracesCount = new HashSet<>();
    private final Map<Node, List<Condition>> uses = new HashMap<>();

    private Relevance(GuardedGraph graph, List<Share> shares) {
        this.graph = graph;
        for (int k = 0; k < shares.size(); k++) {
            nonZero.put(Node.of(shares.get(k).weight()), Condition.of(k, false));
            nonZero.put(Node.of(shares.get(k).amount()), Condition.of(k, true));
            weights.add(Node.of(shares.get(k).weight()));
            noteResult(Node.of(shares.get(k).weight()), Condition.of(k, false));
            majors.set(k, shares.get(k).major());
        }
    }

    /** A weight may be a multiple of a call's result, of which a derivative has nodes of its own. */
    private void noteResult(Node weight, Condition condition) {
        Node node = weight;
        while (node.kind() == Kind.GUARD
                || node.kind() == Kind.SUM && node.args().size() == 1 && node.number(0) == 0) {
            node = node.arg(0);
        }
        if (node.kind() == Kind.RESULT) {
            results.put(List.of(node.arg(0), node.count()), condition);
        }
    }

    /** The guards of warnings that can count, each with its condition. */
    static List<Guard> warnings(GuardedGraph graph, List<Share> shares) {
        Relevance relevance = new Relevance(graph, shares);
        graph.order().forEach(relevance::forward);
        graph.tops().forEach(top -> relevance.use(top, Condition.ALWAYS, true));
        List<Guard> guards = new ArrayList<>();
        for (int k = graph.order().size() - 1; k >= 0; k--) {
            relevance.backward(graph.order().get(k), guards);
        }
        long groups = guards.stream()
                .flatMap(guard -> guard.when().groups().stream())
                .distinct()
                .count();
        if (groups > MOST_GROUPS) {
            dropGroups(guards, shares.size());
        }
        return guards;
    }

    /** Where a species raises a flag with most others, that species is tested, and not each of its partners. */
    private static void dropGroups(List<Guard> guards, int shares) {
        Map<List<Object>, BitSet> partners = new HashMap<>();
        for (Guard guard : guards) {
            for (BitSet group : guard.when().groups()) {
                group.stream().forEach(test -> {
                    BitSet others = partners.computeIfAbsent(suspect(guard, test), key -> new BitSet());
                    group.stream().forEach(other -> others.set(other / 2));
                });
            }
        }
        guards.replaceAll(guard -> guard.onlyWhen(guard.when().withoutGroups(test -> {
            int count =
                    partners.getOrDefault(suspect(guard, test), new BitSet()).cardinality();
            return 2 * count > shares ? count : 0;
        })));
    }

    private static List<Object> suspect(Guard guard, int test) {
        return List.of(guard.flag().bit(), guard.low(), guard.high(), test / 2);
    }

    private void forward(Node node) {
        if (Guard.has(node, Effect.WARNING) || graph.next(node).stream().anyMatch(guarded::contains)) {
            guarded.add(node);
        }
        if (!nonZero.containsKey(node)) {
            Condition condition = whereNonZero(node);
            if (!condition.always()) {
                nonZero.put(node, condition);
            }
        }
    }

    private Condition whereNonZero(Node node) {
        return switch (node.kind()) {
            case CONSTANT -> node.number(0) == 0 ? Condition.NEVER : Condition.ALWAYS;
            case SUM -> whereSumIsNonZero(node);
            case PRODUCT -> nonZero(node.arg(0)).and(nonZero(node.arg(1)));
            case SQRT, GUARD, SLOPE_GUARD -> nonZero(node.arg(0));
            case RESULT -> results.getOrDefault(List.of(node.arg(0), node.count()), Condition.ALWAYS);
            case SELECT -> Condition.anyOf(List.of(taken(node).and(nonZero(node.arg(2))), nonZero(node.arg(3))));
            default -> Condition.ALWAYS;
        };
    }

    /** A constant term may be no more than a floor, so it does not make the others negligible. */
    private Condition whereSumIsNonZero(Node sum) {
        List<Condition> terms = new ArrayList<>();
        boolean constant = sum.number(0) != 0;
        for (int k = 0; k < sum.args().size(); k++) {
            if (sum.number(k + 1) != 0 && sum.arg(k).kind() == Kind.CONSTANT) {
                constant |= sum.arg(k).number(0) != 0;
            } else if (sum.number(k + 1) != 0) {
                terms.add(nonZero(sum.arg(k)));
            }
        }
        Condition any = Condition.anyOf(terms);
        boolean bulk = terms.size() > 1 && any.covers(majors);
        if (bulk) {
            bulkSums.add(sum);
        }
        return bulk || constant ? Condition.ALWAYS : any;
    }

    /** Where a choice can take its first branch: {@code c < x}, with c not negative, needs x. */
    private Condition taken(Node select) {
        Node limit = select.arg(0);
        return limit.kind() == Kind.CONSTANT && limit.number(0) >= 0 ? nonZero(select.arg(1)) : Condition.ALWAYS;
    }

    private Condition nonZero(Node node) {
        return nonZero.getOrDefault(node, Condition.ALWAYS);
    }

    private void backward(Node node, List<Guard> guards) {
        List<Condition> given = uses.remove(node);
        if (given == null) {
            return;
        }
        Condition any = Condition.anyOf(given);
        Condition when = any.covers(majors) ? Condition.ALWAYS : any;
        if (Guard.has(node, Effect.WARNING)) {
            guards.add(Guard.of(node).onlyWhen(when));
        }
        boolean traces = tracesCount.contains(node) && !bulkSums.contains(node);
        List<Node> next = graph.next(node);
        for (int k = 0; k < next.size(); k++) {
            if (guarded.contains(next.get(k))) {
                Condition needed = needed(node, k);
                use(next.get(k), when.and(traces ? needed.byTraces() : needed), traces);
            }
        }
    }

    /** Where a node depends on one of its arguments. */
    private Condition needed(Node node, int argument) {
        if (weights.contains(node)) {
            // What a computed weight rests on matters no more than its share does.
            return nonZero(node);
        }
        return switch (node.kind()) {
            case SUM -> node.number(argument + 1) == 0 ? Condition.NEVER : Condition.ALWAYS;
            case PRODUCT -> nonZero(node.arg(1 - argument));
            case GUARD -> argument == 0 && node.detail() == Guard.Link.INSTEAD ? Condition.NEVER : Condition.ALWAYS;
            case SELECT -> argument == 2 ? taken(node) : Condition.ALWAYS;
            default -> Condition.ALWAYS;
        };
    }

    private void use(Node node, Condition when, boolean traces) {
        if (when.always() || when.size() > 0) {
            uses.computeIfAbsent(node, key -> new ArrayList<>()).add(when);
            if (traces) {
                tracesCount.add(node);
            }
        }
    }
}
