package org.hotgas.formula.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hotgas.formula.Expr;
import org.hotgas.formula.Flag;

/** Differentiates formulas by one node. Formulas differentiated by the same instance share their work. */
final class Derivative {
    private static final Node ZERO = Node.constant(0);

    private final Map<Node, Node> known = new HashMap<>();

    private final Map<Node, List<Expr>> resultSlopes = new HashMap<>();
    private final Node variable;
    private final List<Node> held;

    Derivative(Node variable) {
        this(variable, List.of());
    }

    /** A partial derivative, in which some nodes are held whatever they depend on. */
    Derivative(Node variable, List<Node> held) {
        this.variable = variable;
        this.held = held;
        held.forEach(node -> known.put(node, ZERO));
        known.put(variable, Node.constant(1));
    }

    Node of(Node top) {
        for (Node node :
                Walk.order(List.of(top), n -> known.containsKey(n) || !n.mayHold(variable) ? List.of() : n.args())) {
            if (!known.containsKey(node)) {
                boolean constant = !node.mayHold(variable) || allConstant(carriers(node));
                known.put(node, constant ? ZERO : Node.of(rule(node)));
            }
        }
        return slope(top);
    }

    private boolean allConstant(List<Node> nodes) {
        for (Node node : nodes) {
            if (slope(node) != ZERO) {
                return false;
            }
        }
        return true;
    }

    /** Whether a result of {@link #of} is zero because the formula does not depend on the variable. */
    static boolean vanishes(Node slope) {
        return slope == ZERO;
    }

    /** The arguments through which a node can change smoothly. */
    private static List<Node> carriers(Node node) {
        return switch (node.kind()) {
            case SELECT -> node.args().subList(2, 4);
            case GUARD -> node.args().subList(0, 1);
            default -> node.args();
        };
    }

    private Node slope(Node node) {
        Node slope = known.get(node);
        return slope == null ? ZERO : slope;
    }

    private Expr rule(Node node) {
        Node a = node.arg(0);
        return switch (node.kind()) {
            case SUM -> Node.sum(0, node.numbers(1, node.args().size() + 1), slopes(node.args()));
            case PRODUCT -> slope(a).times(node.arg(1)).plus(a.times(slope(node.arg(1))));
            case RECIPROCAL -> slope(a).times(node).times(node).negate();
            case SQRT -> slope(a).over(node).times(0.5);
            case EXP -> slope(a).times(node);
            case LOG -> logarithmic(a);
            case SELECT -> a.ifBelow(node.arg(1), slope(node.arg(2)), slope(node.arg(3)));
            case PIECEWISE, PIECEWISE_VARYING -> piecewise(node);
            case GUARD -> node.detail() == Guard.Link.AS_WELL ? slope(a) : node.with(List.of(slope(a), node.arg(1)));
            case SLOPE_GUARD -> slope(a).guarded(slope(node.arg(1)), 0, 0, (Flag) node.detail());
            case ROOT -> implicit(node);
            case CALL -> call(node);
            case RESULT -> resultSlopes.getOrDefault(a, List.of()).get(node.count());
            default -> throw new IllegalStateException("no derivative of " + node.kind());
        };
    }

    private List<Node> slopes(List<Node> nodes) {
        List<Node> slopes = new ArrayList<>(nodes.size());
        nodes.forEach(node -> slopes.add(slope(node)));
        return slopes;
    }

    /** The slope of ln a. It looks through exponentials, whose own value may be out of range. */
    private Expr logarithmic(Node a) {
        if (a == variable || held.contains(a)) {
            return slope(a).over(a);
        }
        if (a.kind() == Kind.EXP) {
            return slope(a.arg(0));
        }
        boolean multiple = a.kind() == Kind.SUM && a.args().size() == 1 && a.number(0) == 0;
        return multiple || a.kind() == Kind.GUARD ? logarithmic(a.arg(0)) : slope(a).over(a);
    }

    /** Coefficients that are formulas come from {@link Invariants}, and do not depend on the variable. */
    private Node piecewise(Node node) {
        List<Node> args = new ArrayList<>(node.args());
        for (int k = 1; k <= new Pieces(node).basis().size(); k++) {
            args.set(k, slope(args.get(k)));
        }
        return node.with(args);
    }

    /** A call has no value, and so no slope of its own: it stands for those of its results. */
    private Node call(Node call) {
        Routine routine = (Routine) call.detail();
        resultSlopes.put(
                call,
                routine.slopes(
                        List.copyOf(call.args()),
                        Node.results(call, routine.results()),
                        List.copyOf(slopes(call.args()))));
        return call;
    }

    /** From f(x, p) = 0: dx/dp = -(df/dp) / (df/dx), at the root. */
    private Expr implicit(Node root) {
        Node x = root.arg(0);
        Node function = root.arg(1);
        if (slope(function) == ZERO) {
            return ZERO;
        }
        return Walk.substitute(slope(function), x, root)
                .over(root.slopeAtRoot())
                .negate();
    }
}
