package org.hotgas.formula.graph;

import java.util.ArrayList;
import java.util.List;
import org.hotgas.formula.Expr;

/** Writes a root as a loop of Newton steps that falls back on bisection, so that no back end needs a solver. */
final class Newton {
    /** A Newton step this small, relative to x, leaves about its square; across a join, a part of itself. */
    private static final double LAST_STEP = 1e-8;
    /** A bracket this narrow, relative to x, holds a jump of the function or lies against an end. */
    private static final double COLLAPSED = 1e-13;
    /** A Newton step must be at most this part of the step before, or it may be going round in a cycle. */
    private static final double LEAST_PROGRESS = 0.8;

    private static final int MOST_PASSES = 200;
    private static final Expr ZERO = Expr.of(0);
    private static final Expr ONE = Expr.of(1);

    private Newton() {}

    /** A simplified root node with two more arguments: its function as the loop will run it, and the slope of that. */
    static Node prepare(Node root) {
        Node f = Invariants.hoist(root.arg(1), root.arg(0));
        List<Node> args = new ArrayList<>(root.args());
        args.addAll(List.of(f, Node.of(f.derivative(root.arg(0)))));
        return root.with(args);
    }

    /** The value of a prepared root node, guarded by its flags. */
    static Node lower(Node root) {
        Node.Bracket bracket = (Node.Bracket) root.detail();
        Node x = root.arg(0);
        Node low = Node.variable();
        Node high = Node.variable();
        Node lastStepSquared = Node.variable();
        // 1 while searching; then 0 if Newton converged, -1 if the bracket collapsed, NaN if the function was NaN.
        Node state = Node.variable();

        Node f = root.arg(3);
        Expr newLow = f.ifBelow(ZERO, x, low);
        Expr newHigh = f.ifBelow(ZERO, high, x);
        Expr step = f.over(root.arg(4));
        Expr stepSquared = step.pow(2);
        Expr newton = x.minus(step);
        Expr middle = newLow.times(newHigh).sqrt();
        Expr steady = stepSquared.ifBelow(lastStepSquared, newton, middle);
        Expr inside = newLow.ifBelow(newton, newton.ifBelow(newHigh, steady, middle), middle);
        Expr settled = x.times(LAST_STEP).pow(2);
        Expr next = stepSquared.ifBelow(settled, newton, inside);
        Expr open = newHigh.ifBelow(newLow.times(1 + COLLAPSED), Expr.of(-1), ONE);
        Expr newState = stepSquared.ifBelow(settled, ZERO, open).plus(Node.probe(List.of(f)));

        Expr lowest = Expr.of(bracket.low());
        Expr highest = Expr.of(bracket.high());
        Expr centre = Expr.of(Math.sqrt(bracket.low() * bracket.high()));
        Node guess = root.arg(2);
        Expr start = lowest.ifBelow(guess, guess.ifBelow(highest, guess, centre), centre);
        List<Expr> args = new ArrayList<>(List.of(x, low, high, lastStepSquared, state));
        args.addAll(List.of(start, lowest, highest, Expr.of(Double.MAX_VALUE), ONE));
        args.addAll(List.of(
                next, newLow, newHigh, next.minus(x).times(LEAST_PROGRESS).pow(2), newState));
        Node loop = Node.make(Kind.LOOP, Node.all(args), MOST_PASSES);

        Node ending = result(loop, 4);
        Expr againstEnd = lowest.ifBelow(result(loop, 1), result(loop, 2).ifBelow(highest, ZERO, ONE), ONE);
        return result(loop, 0)
                .guarded(ending, Double.NEGATIVE_INFINITY, 0, bracket::notConverged)
                .guarded(
                        Node.of(ending.ifBelow(ZERO, againstEnd, ZERO)),
                        Double.NEGATIVE_INFINITY,
                        0,
                        bracket::noSolution);
    }

    private static Node result(Node loop, int variable) {
        return Node.make(Kind.RESULT, List.of(loop), variable);
    }
}
