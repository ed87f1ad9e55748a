package org.hotgas.formula.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A view of a piecewise node: where its selector, joins, basis and coefficients are kept. */
public record Pieces(Node node) {
    static Node node(Node selector, double[] joins, List<Node> basis, double[][] coefficients) {
        if (coefficients.length != joins.length + 1) {
            throw new IllegalArgumentException(joins.length + " joins need " + (joins.length + 1) + " ranges");
        }
        for (int r = 1; r < joins.length; r++) {
            if (!(joins[r - 1] < joins[r])) {
                throw new IllegalArgumentException("joins must increase: " + Arrays.toString(joins));
            }
        }
        double[] numbers = Arrays.copyOf(joins, joins.length + coefficients.length * basis.size());
        for (int r = 0; r < coefficients.length; r++) {
            if (coefficients[r].length != basis.size()) {
                throw new IllegalArgumentException("each range needs " + basis.size() + " coefficients");
            }
            System.arraycopy(coefficients[r], 0, numbers, joins.length + r * basis.size(), basis.size());
        }
        List<Node> args = new ArrayList<>(basis);
        args.add(0, selector);
        return new Node(Kind.PIECEWISE, args, numbers, coefficients.length);
    }

    static Node varying(Node selector, double[] joins, List<Node> basis, List<List<Node>> coefficients) {
        List<Node> args = new ArrayList<>(basis);
        args.add(0, selector);
        coefficients.forEach(args::addAll);
        return new Node(Kind.PIECEWISE_VARYING, args, joins, coefficients.size());
    }

    /** The value that picks the range. */
    public Node selector() {
        return node.arg(0);
    }

    /** The number of ranges. */
    public int ranges() {
        return node.count();
    }

    /** Where the ranges meet. */
    public double[] joins() {
        return node.numbers(0, ranges() - 1);
    }

    /** The functions that the coefficients multiply. */
    public List<Node> basis() {
        return node.args().subList(1, 1 + width());
    }

    /** A coefficient of a {@link Kind#PIECEWISE} node. */
    public double coefficient(int range, int k) {
        return node.number(ranges() - 1 + range * width() + k);
    }

    /** A coefficient of a {@link Kind#PIECEWISE_VARYING} node. */
    public Node varyingCoefficient(int range, int k) {
        return node.arg(1 + (range + 1) * width() + k);
    }

    private int width() {
        int others = node.args().size() - 1;
        return node.kind() == Kind.PIECEWISE ? others : others / (ranges() + 1);
    }
}
