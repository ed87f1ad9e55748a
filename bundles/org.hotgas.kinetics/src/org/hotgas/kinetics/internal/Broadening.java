package org.hotgas.kinetics.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.text.Names;
import org.hotgas.formula.Expr;
import org.hotgas.formula.Flag;

/** The factor F of a fall-off reaction. */
@FunctionalInterface
interface Broadening {
    String KIND = "broadening";

    /** F at a temperature and log10 Pr, with a flag where its fit has turned negative. */
    Expr at(Expr t, Expr logReduced, Flag negative);

    static Broadening read(CoefficientSet set) {
        Parameters given = set.parameters();
        if (!set.rows().isEmpty()) {
            throw given.error("a broadening set has no rows; give its constants as attributes");
        }
        return switch (set.form()) {
            case "troe" -> troe(given);
            case "sri" -> sri(given);
            case "tsang" -> tsang(given);
            default ->
                throw given.error(Names.unknown("form of broadening", set.form(), List.of("troe", "sri", "tsang")));
        };
    }

    private static Broadening troe(Parameters given) {
        given.allowOnly("alpha", "T3", "T1", "T2");
        return troe(
                given.number("alpha"),
                given.quantity("T3", "K"),
                given.quantity("T1", "K"),
                given.has("T2") ? OptionalDouble.of(given.quantity("T2", "K")) : OptionalDouble.empty());
    }

    static Broadening troe(double alpha, double t3, double t1, OptionalDouble t2) {
        return centred(
                alpha < 0 || alpha > 1,
                t -> Expr.sum(List.of(
                        decay(t, t3).times(1 - alpha),
                        decay(t, t1).times(alpha),
                        t2.isPresent() ? t.reciprocal().times(-t2.getAsDouble()).exp() : Expr.of(0))));
    }

    /** Tsang and Herron, J. Phys. Chem. Ref. Data 20, 609 (1991). */
    private static Broadening tsang(Parameters given) {
        given.allowOnly("A", "B");
        double a = given.number("A");
        double b = given.has("B") ? given.quantity("B", "1/K") : 0;
        return centred(a <= 0 || b < 0, t -> t.polynomial(a, b));
    }

    /** Gilbert, Luther and Troe, Ber. Bunsenges. Phys. Chem. 87, 169 (1983). */
    private static Broadening centred(boolean canBeNegative, UnaryOperator<Expr> centre) {
        return (t, logReduced, negative) -> {
            Expr lnCentre = logarithm(centre.apply(t), canBeNegative, negative);
            Expr logCentre = lnCentre.over(Math.log(10));
            Expr x = logReduced.minus(logCentre.times(0.67)).minus(0.4);
            Expr width = logCentre.times(-1.27).plus(0.75).minus(x.times(0.14)).pow(2);
            return lnCentre.times(width).over(width.plus(x.pow(2))).exp();
        };
    }

    /** Stewart, Larson and Golden, Combust. Flame 75, 25 (1989), with CHEMKIN's d and e. */
    private static Broadening sri(Parameters given) {
        given.allowOnly("a", "b", "c", "d", "e");
        double a = given.number("a");
        double b = given.quantity("b", "K");
        double c = given.quantity("c", "K");
        double d = given.has("d") ? given.number("d") : 1;
        double e = given.has("e") ? given.number("e") : 0;
        return (t, logReduced, negative) -> logarithm(
                        t.reciprocal().times(-b).exp().times(a).plus(decay(t, c)), a < 0, negative)
                .over(logReduced.pow(2).plus(1))
                .plus(t.log().times(e))
                .exp()
                .times(d);
    }

    /** A fit that has turned negative counts as next to zero, as in Cantera, and is flagged. */
    private static Expr logarithm(Expr fit, boolean canBeNegative, Flag negative) {
        Expr logarithm = fit.max(Falloff.LEAST).log();
        return canBeNegative
                ? logarithm.flagOutside(fit, Falloff.LEAST, Double.POSITIVE_INFINITY, negative)
                : logarithm;
    }

    /** exp(-T/scale); a scale of zero leaves the term out. */
    private static Expr decay(Expr t, double scale) {
        return scale == 0 ? Expr.of(0) : t.over(-scale).exp();
    }
}
