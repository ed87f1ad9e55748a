package org.hotgas.formula.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hotgas.formula.graph.Kind;
import org.hotgas.formula.graph.Node;
import org.hotgas.formula.graph.Pieces;
import org.hotgas.formula.graph.Scaled;
import org.hotgas.formula.graph.Walk;

/** What each node of a lowered graph reads once it is a step, which is not always its arguments. */
final class Operands {
    /** A product with more users than this is cheaper to keep in a column than to form in each of them. */
    private static final int MOST_USES_OF_FOLDED_PRODUCT = 3;

    private final Map<Node, Integer> uses;
    private final Set<Node> needColumn;
    private final Map<Node, List<Node>> known = new HashMap<>();

    /** A weight times no, one or two nodes. */
    record Term(double weight, List<Node> factors) {}

    Operands(List<Node> tops) {
        uses = Walk.uses(tops);
        needColumn = new HashSet<>(tops);
        for (Node node : Walk.order(tops)) {
            if (node.kind() != Kind.SUM) {
                needColumn.addAll(node.args());
            }
        }
    }

    /** The nodes that must be in columns before this one runs. For a loop, those are from outside its body. */
    List<Node> of(Node node) {
        if (!known.containsKey(node)) {
            known.put(node, find(node).stream().distinct().toList());
        }
        return known.getOrDefault(node, List.of());
    }

    private List<Node> find(Node node) {
        if (node.kind() == Kind.LOOP) {
            return outsideLoop(node);
        }
        List<List<Term>> sums = sums(node);
        if (sums.isEmpty()) {
            return node.args();
        }
        List<Node> operands = new ArrayList<>();
        if (node.kind() == Kind.PIECEWISE || node.kind() == Kind.PIECEWISE_VARYING) {
            operands.add(node.arg(0));
        }
        sums.forEach(sum -> sum.forEach(term -> operands.addAll(term.factors())));
        return operands;
    }

    /** The node as one sum of terms, or one for each range; empty if it is no sum. */
    List<List<Term>> sums(Node node) {
        return switch (node.kind()) {
            case SUM -> List.of(sum(node));
            case PRODUCT -> List.of(List.of(new Term(1, node.args())));
            case PROBE ->
                List.of(node.args().stream()
                        .map(arg -> new Term(0, List.of(arg)))
                        .toList());
            case PIECEWISE, PIECEWISE_VARYING -> ranges(new Pieces(node));
            default -> List.of();
        };
    }

    private List<Term> sum(Node node) {
        List<Term> terms = new ArrayList<>();
        terms.add(new Term(node.number(0), List.of()));
        for (int k = 0; k < node.args().size(); k++) {
            Node arg = node.arg(k);
            boolean folded = arg.kind() == Kind.PRODUCT
                    && !needColumn.contains(arg)
                    && uses.getOrDefault(arg, 1) <= MOST_USES_OF_FOLDED_PRODUCT;
            terms.add(new Term(node.number(k + 1), folded ? arg.args() : List.of(arg)));
        }
        return terms;
    }

    private static List<List<Term>> ranges(Pieces pieces) {
        List<List<Term>> ranges = new ArrayList<>();
        List<Node> basis = pieces.basis();
        for (int r = 0; r < pieces.ranges(); r++) {
            List<Term> terms = new ArrayList<>();
            for (int k = 0; k < basis.size(); k++) {
                Scaled function = Scaled.of(basis.get(k));
                Scaled coefficient = Scaled.of(
                        pieces.node().kind() == Kind.PIECEWISE
                                ? Node.constant(pieces.coefficient(r, k))
                                : pieces.varyingCoefficient(r, k));
                List<Node> factors = new ArrayList<>(List.of(coefficient.node(), function.node()));
                factors.removeIf(factor -> factor.kind() == Kind.CONSTANT);
                terms.add(new Term(coefficient.factor() * function.factor(), factors));
            }
            terms.removeIf(term -> term.weight() == 0);
            ranges.add(terms);
        }
        return ranges;
    }

    /** A loop's variables (0), their first values (1) or their next values (2). */
    static List<Node> part(Node loop, int which) {
        int count = loop.args().size() / 3;
        return loop.args().subList(which * count, (which + 1) * count);
    }

    private List<Node> outsideLoop(Node loop) {
        List<Node> outside = new ArrayList<>(part(loop, 1));
        Set<Node> inside = new HashSet<>(part(loop, 0));
        for (Node node : Walk.order(part(loop, 2), this::of)) {
            if (!Collections.disjoint(inside, of(node))) {
                inside.add(node);
                outside.addAll(of(node));
            }
        }
        outside.addAll(part(loop, 2));
        outside.removeAll(inside);
        return outside;
    }
}
