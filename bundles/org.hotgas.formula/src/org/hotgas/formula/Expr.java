package org.hotgas.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hotgas.formula.graph.LinearSystem;
import org.hotgas.formula.graph.Node;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The formula of one number in one cell. Building it computes nothing: a request keeps the formulas that it needs,
 * merges their equal parts and runs them on many cells at once.
 *
 * <p>The compiler may reorder sums and move constant factors, so a formula must not depend on how it is rounded.
 * Expressions are immutable and safe on any thread. Only HotGas implements this interface.
 */
@ProviderType
public interface Expr {
    /** A constant. */
    static Expr of(double value) {
        return Node.constant(value);
    }

    /** The sum of the terms; zero if there are none. */
    static Expr sum(List<? extends Expr> terms) {
        double[] weights = new double[terms.size()];
        Arrays.fill(weights, 1);
        return Node.sum(0, weights, Node.all(terms));
    }

    /**
     * Solves a small linear system by elimination without pivoting. That is safe when the matrix is diagonally
     * dominant or positive definite, or is such a matrix with its rows or columns scaled.
     *
     * @param matrix square, as a list of rows
     */
    static List<Expr> solve(List<List<Expr>> matrix, List<Expr> rightSide) {
        return LinearSystem.solve(matrix, rightSide);
    }

    /**
     * The positive x at which an increasing function is zero, by bracketed Newton steps. Where the function jumps
     * across zero, the result is the place of the jump.
     *
     * @param guess where to start; a guess outside the bracket, or NaN, is replaced
     * @param noSolution raised where the function has one sign all through the bracket
     * @param notConverged raised where the steps do not settle
     */
    static Expr root(
            UnaryOperator<Expr> function, Expr guess, double low, double high, Flag noSolution, Flag notConverged) {
        if (!(0 < low && low < high)) {
            throw new IllegalArgumentException("a bracket needs 0 < low < high, not " + low + " and " + high);
        }
        Node x = Node.unknown();
        return Node.root(
                x,
                Node.of(function.apply(x)),
                Node.of(guess),
                new Node.Bracket(low, high, noSolution.bit(), notConverged.bit()));
    }

    /** The sum. */
    Expr plus(Expr other);

    /** The sum. */
    default Expr plus(double value) {
        return plus(of(value));
    }

    /** The difference. */
    default Expr minus(Expr other) {
        return plus(other.negate());
    }

    /** The difference. */
    default Expr minus(double value) {
        return plus(-value);
    }

    /** The product. A factor that is the constant zero gives zero, whatever the other one is. */
    Expr times(Expr other);

    /** The product. */
    default Expr times(double value) {
        return times(of(value));
    }

    /** The quotient. */
    default Expr over(Expr other) {
        return times(other.reciprocal());
    }

    /** The quotient. */
    default Expr over(double value) {
        return times(1 / value);
    }

    /** Minus this. */
    default Expr negate() {
        return times(-1);
    }

    /** One over this. */
    Expr reciprocal();

    /** The exponential; zero below -708. */
    Expr exp();

    /** The natural logarithm. That of an exponential is its exponent, even where the exponential would overflow. */
    Expr log();

    /** The square root. */
    Expr sqrt();

    /** A power. Whole powers are products, and so allow a negative base. */
    Expr pow(double exponent);

    /** A power of a base that is not negative. */
    default Expr pow(Expr exponent) {
        return log().times(exponent).exp();
    }

    /** The absolute value. */
    default Expr abs() {
        return ifBelow(of(0), negate(), this);
    }

    /** The smaller of the two. On a tie, or if either is NaN, it is this one, with this one's derivative. */
    default Expr min(Expr other) {
        return other.ifBelow(this, other, this);
    }

    /** The smaller of the two. */
    default Expr min(double value) {
        return min(of(value));
    }

    /** The larger of the two. On a tie, or if either is NaN, it is this one, with this one's derivative. */
    default Expr max(Expr other) {
        return ifBelow(other, other, this);
    }

    /** The larger of the two. */
    default Expr max(double value) {
        return max(of(value));
    }

    /** {@code this < limit ? then : otherwise}. The branch not taken may be NaN or infinite without harm. */
    Expr ifBelow(Expr limit, Expr then, Expr otherwise);

    /** {@code c[0] + c[1] x + c[2] x^2 + ...}, where x is this. */
    default Expr polynomial(double... coefficients) {
        List<Expr> terms = new ArrayList<>();
        for (int k = 0; k < coefficients.length; k++) {
            terms.add(pow(k).times(coefficients[k]));
        }
        return sum(terms);
    }

    /**
     * The sum over k of {@code coefficients[r][k] * basis[k]}, where r is the range that this lies in. With powers as
     * the basis it is a piecewise polynomial.
     *
     * @param joins where the ranges meet, increasing; a join belongs to the range below it, and the first and last
     *     ranges go on without end
     * @param coefficients one row for each range, so one more than there are joins
     */
    Expr piecewise(double[] joins, List<? extends Expr> basis, double[][] coefficients);

    /**
     * The same value. A request that uses it raises the flag on each cell where {@code watched} is NaN or outside
     * {@code [low, high]}. A warning is dropped where the value is multiplied by zero, as by an absent species.
     */
    Expr flagOutside(Expr watched, double low, double high, Flag flag);

    /** The same value, with the flags of another formula as well, which is not computed. */
    Expr withFlagsOf(Expr other);

    /**
     * The same value, with the warnings of another formula in place of its own. It serves where the shape of a formula
     * hides that absent species do not count, as that of a linear system can.
     */
    Expr withWarningsOnlyOf(Expr other);

    /** The same value. A request that uses it raises the flag on every cell. */
    default Expr flagAlways(Flag flag) {
        return flagOutside(of(1), 0, 0, flag);
    }

    /**
     * The same value, in a formula whose slope is infinite at some point, as that of x ln x at zero. A derivative of it
     * raises the flag on each cell where the derivative of {@code watched} is not zero.
     */
    Expr flagSlopeOf(Expr watched, Flag flag);

    /**
     * The exact derivative by a part of this formula, with everything that does not depend on that part held.
     *
     * @param variable the very object that this formula was built from
     */
    Expr derivative(Expr variable);
}
