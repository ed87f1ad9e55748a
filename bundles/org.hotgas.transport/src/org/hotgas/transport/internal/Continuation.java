package org.hotgas.transport.internal;

import java.util.function.UnaryOperator;
import org.hotgas.api.cases.Provenance;
import org.hotgas.formula.Expr;

/**
 * How a transport fit goes on beyond its range: as the power law with the value and the slope that it has at that end,
 * with a bounded exponent. So it stays continuous and keeps its sign. A ratio such as B* stays constant.
 */
final class Continuation {
    /** Kinetic theory gives nothing steeper than a Coulomb gas's T^(5/2); the end of a fit can be. */
    static final double STEEPEST = 2.5;

    /** The step in ln T of a central difference, which is then good to about 1e-9. */
    private static final double STEP = 1e-5;

    private Continuation() {}

    static double bounded(double slope, double steepest) {
        return Math.max(-steepest, Math.min(slope, steepest));
    }

    /** A formula of temperature, continued beyond its set's valid range. It costs one exponential more. */
    static UnaryOperator<Expr> of(UnaryOperator<Expr> formula, Provenance valid) {
        return t -> formula.apply(inside(t, valid))
                .times(growth(u -> formula.apply(u).log(), t, valid).exp());
    }

    /** The same for a formula that is given by its logarithm, which has its exponential already. */
    static UnaryOperator<Expr> ofLogarithm(UnaryOperator<Expr> logarithm, Provenance valid) {
        return t -> logarithm
                .apply(inside(t, valid))
                .plus(growth(logarithm, t, valid))
                .exp();
    }

    private static Expr inside(Expr t, Provenance valid) {
        return t.max(valid.validFrom()).min(valid.validTo());
    }

    /** ln of the value over that at the nearest end; zero within the range. */
    private static Expr growth(UnaryOperator<Expr> logarithm, Expr t, Provenance valid) {
        Expr inside = inside(t, valid);
        return t.ifBelow(inside, exponent(logarithm, valid.validFrom()), exponent(logarithm, valid.validTo()))
                .times(t.log().minus(inside.log()));
    }

    /** A formula of constants, which the compiler folds. It is finite even where the fit has no logarithm. */
    private static Expr exponent(UnaryOperator<Expr> logarithm, double end) {
        Expr slope = logarithm
                .apply(Expr.of(end * StrictMath.exp(STEP)))
                .minus(logarithm.apply(Expr.of(end * StrictMath.exp(-STEP))))
                .over(2 * STEP);
        return slope.ifBelow(Expr.of(STEEPEST), slope.max(-STEEPEST), Expr.of(STEEPEST));
    }
}
