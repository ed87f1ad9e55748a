package org.hotgas.formula.graph;

/** A node as a constant factor times the rest. The rest of a constant is the constant 1. */
public record Scaled(double factor, Node node) {
    private static final Node ONE = Node.constant(1);

    /** Takes the factor out of a node. */
    public static Scaled of(Node node) {
        if (node.kind() == Kind.CONSTANT) {
            return new Scaled(node.number(0), ONE);
        }
        if (node.kind() == Kind.SUM && node.args().size() == 1 && node.number(0) == 0) {
            return new Scaled(node.number(1), node.arg(0));
        }
        return new Scaled(1, node);
    }
}
