package org.hotgas.formula.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hotgas.formula.Expr;
import org.hotgas.formula.Flag;

/** An immutable node of a formula. Two nodes are the same only if they are one object. */
public final class Node implements Expr {
    private static final double[] NO_NUMBERS = {};
    private static final Object NO_DETAIL = "";
    private static final int LARGEST_WHOLE_POWER = 64;
    private static final AtomicInteger UNKNOWNS = new AtomicInteger();
    private static final AtomicInteger SERIALS = new AtomicInteger();

    private final Kind kind;
    private final List<Node> args;
    private final double[] numbers;
    private final Object detail;

    /** A bit for each unknown of a root below this node. Unknowns share bits, so only a missing one proves anything. */
    private final long unknowns;

    /** Its hash. Nodes made together get neighbouring places in a table, and so stay in the cache. */
    private final int serial = SERIALS.getAndIncrement();

    private @Nullable Node slopeAtRoot;

    /** Where a root is sought, and the bits of the flags that it raises. */
    public record Bracket(double low, double high, int noSolution, int notConverged) {}

    Node(Kind kind, List<Node> args, double[] numbers, Object detail) {
        this(kind, args, numbers, detail, 0);
    }

    private Node(Kind kind, List<Node> args, double[] numbers, Object detail, long ownBit) {
        long bits = ownBit;
        for (Node arg : args) {
            bits |= arg.unknowns;
        }
        this.unknowns = bits;
        this.kind = kind;
        this.args = List.copyOf(args);
        this.numbers = numbers;
        this.detail = detail;
    }

    static Node make(Kind kind, List<Node> args) {
        return new Node(kind, args, NO_NUMBERS, NO_DETAIL);
    }

    static Node make(Kind kind, List<Node> args, Object detail) {
        return new Node(kind, args, NO_NUMBERS, detail);
    }

    /** The node behind an expression. */
    public static Node of(Expr expr) {
        return (Node) expr;
    }

    /** The nodes behind expressions. */
    public static List<Node> all(List<? extends Expr> exprs) {
        List<Node> nodes = new ArrayList<>(exprs.size());
        for (Expr expr : exprs) {
            nodes.add(of(expr));
        }
        return nodes;
    }

    /** A constant. */
    public static Node constant(double value) {
        return new Node(Kind.CONSTANT, List.of(), new double[] {value}, NO_DETAIL);
    }

    /** A new variable. */
    public static Node variable() {
        return make(Kind.VARIABLE, List.of());
    }

    /** A new variable for a root to solve for. */
    public static Node unknown() {
        return new Node(Kind.VARIABLE, List.of(), NO_NUMBERS, NO_DETAIL, 1L << UNKNOWNS.getAndIncrement());
    }

    /** False if this node surely does not depend on the variable. */
    boolean mayHold(Node variable) {
        return (unknowns & variable.unknowns) == variable.unknowns && !binds(variable);
    }

    /** A constant plus a weighted sum. */
    public static Node sum(double constant, double[] weights, List<Node> terms) {
        double[] numbers = new double[weights.length + 1];
        numbers[0] = constant;
        System.arraycopy(weights, 0, numbers, 1, weights.length);
        return new Node(Kind.SUM, terms, numbers, NO_DETAIL);
    }

    /** Zero in a cell where all the values are finite, and NaN in any other. */
    public static Node probe(List<Node> values) {
        return make(Kind.PROBE, values);
    }

    /** The x at which the function of x is zero. */
    public static Node root(Node x, Node function, Node guess, Bracket bracket) {
        return make(Kind.ROOT, List.of(x, function, guess), bracket);
    }

    /** The values of a call. */
    static List<Expr> results(Node call, int count) {
        return IntStream.range(0, count)
                .<Expr>mapToObj(index -> make(Kind.RESULT, List.of(call), index))
                .toList();
    }

    /** What the node computes. */
    public Kind kind() {
        return kind;
    }

    /** The arguments, in the order that the kind describes. */
    public List<Node> args() {
        return args;
    }

    /** One argument. */
    public Node arg(int index) {
        return args.get(index);
    }

    /** One of the numbers that the kind describes. */
    public double number(int index) {
        return numbers[index];
    }

    /** A copy of some of the numbers. */
    public double[] numbers(int from, int to) {
        return Arrays.copyOfRange(numbers, from, to);
    }

    /** The detail, for the kinds where it is a whole number. */
    public int count() {
        return (Integer) detail;
    }

    /** The detail that the kind describes. */
    public Object detail() {
        return detail;
    }

    double[] sharedNumbers() {
        return numbers;
    }

    /** Whether this is a root with the variable as its unknown, and so does not depend on it. */
    boolean binds(Node variable) {
        return kind == Kind.ROOT && arg(0) == variable;
    }

    /** For a root, the slope of its function there. Every derivative of the root needs it, so it is kept. */
    Node slopeAtRoot() {
        Node slope = slopeAtRoot;
        if (slope == null) {
            slope = Walk.substitute(of(arg(1).derivative(arg(0))), arg(0), this);
            slopeAtRoot = slope;
        }
        return slope;
    }

    /** The same operation on other arguments; this very node if they are the same. */
    Node with(List<Node> newArgs) {
        return newArgs.equals(args) ? this : new Node(kind, newArgs, numbers, detail);
    }

    @Override
    public Expr plus(Expr other) {
        return sum(0, new double[] {1, 1}, List.of(this, of(other)));
    }

    @Override
    public Expr times(Expr other) {
        Node factor = of(other);
        if (factor.kind == Kind.CONSTANT) {
            return sum(0, factor.numbers, List.of(this));
        }
        return kind == Kind.CONSTANT ? factor.times(this) : make(Kind.PRODUCT, List.of(this, factor));
    }

    @Override
    public Expr reciprocal() {
        return make(Kind.RECIPROCAL, List.of(this));
    }

    @Override
    public Expr exp() {
        return make(Kind.EXP, List.of(this));
    }

    @Override
    public Expr log() {
        return make(Kind.LOG, List.of(this));
    }

    @Override
    public Expr sqrt() {
        return make(Kind.SQRT, List.of(this));
    }

    @Override
    public Expr pow(double exponent) {
        if (2 * exponent != Math.rint(2 * exponent) || Math.abs(exponent) > LARGEST_WHOLE_POWER) {
            return pow(constant(exponent));
        }
        if (exponent < 0) {
            return reciprocal().pow(-exponent);
        }
        int whole = (int) exponent;
        if (whole != exponent) {
            return pow(whole).times(sqrt());
        }
        if (whole < 2) {
            return whole == 0 ? constant(1) : this;
        }
        return pow(whole / 2).times(pow(whole - whole / 2));
    }

    @Override
    public Expr ifBelow(Expr limit, Expr then, Expr otherwise) {
        return make(Kind.SELECT, List.of(this, of(limit), of(then), of(otherwise)));
    }

    @Override
    public Expr piecewise(double[] joins, List<? extends Expr> basis, double[][] coefficients) {
        return Pieces.node(this, joins, all(basis), coefficients);
    }

    @Override
    public Expr flagOutside(Expr watched, double low, double high, Flag flag) {
        return guarded(of(watched), low, high, flag);
    }

    @Override
    public Expr withFlagsOf(Expr other) {
        return guarded(of(other), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Guard.Link.AS_WELL);
    }

    @Override
    public Expr withWarningsOnlyOf(Expr other) {
        return guarded(of(other), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Guard.Link.INSTEAD);
    }

    @Override
    public Expr flagSlopeOf(Expr watched, Flag flag) {
        return make(Kind.SLOPE_GUARD, List.of(this, of(watched)), flag);
    }

    Node guarded(Node watched, double low, double high, Flag flag) {
        return new Node(Kind.GUARD, List.of(this, watched), new double[] {low, high}, flag);
    }

    @Override
    public Expr derivative(Expr variable) {
        return new Derivative(of(variable)).of(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return serial;
    }
}
