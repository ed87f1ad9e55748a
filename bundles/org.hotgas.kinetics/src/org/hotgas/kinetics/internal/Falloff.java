package org.hotgas.kinetics.internal;

import org.hotgas.api.Shape;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.SetKind;
import org.hotgas.formula.Expr;

/**
 * Lindemann's passage between the limits of low and high pressure, with Pr = k0 [M]/k_inf. A fall-off reaction has
 * k = k_inf F Pr/(1 + Pr), and a chemically activated one k = k0 F/(1 + Pr): Kee et al., SAND96-8216.
 */
final class Falloff {
    static final SetKind LOW = new SetKind("low", Shape.REACTION, "s-1", r -> -MassAction.forwardOrder(r));
    static final SetKind HIGH = new SetKind("high", Shape.REACTION, "s-1", r -> 2 - MassAction.forwardOrder(r));

    /** Stands for zero under a logarithm. */
    static final double LEAST = 1e-300;

    /** Keeps Pr finite where one limit vanishes. */
    private static final double LARGEST_LOG_RATIO = 600;

    private Falloff() {}

    static void declare(Definitions define) {
        define.reads(LOW);
        define.reads(HIGH);
        define.readsReactionConstants(Broadening.KIND, (set, reaction) -> Broadening.read(set));
    }

    /** The rate coefficient over the reaction's forward set, at a temperature; 1 unless it has (+M). */
    static Expr factor(Cell cell, Reaction r, Expr t) {
        if (!r.options().isFalloff()) {
            return Expr.of(1);
        }
        boolean activated = MassAction.has(r, HIGH);
        Expr logRatio = cell.curve(activated ? MassAction.FORWARD : LOW, r)
                .log(t, cell)
                .minus(cell.curve(activated ? HIGH : MassAction.FORWARD, r).log(t, cell));
        Expr m = MassAction.thirdBody(cell, r);
        Expr lindemann = lindemann(logRatio, m, activated);
        return r.sets()
                .chosen(Broadening.KIND)
                .map(set -> lindemann.times(cell.flagged(
                        broadening(Broadening.read(set), t, logRatio, m, new SetLimits(cell.definition(), set)),
                        set,
                        t)))
                .orElse(lindemann);
    }

    /** Pr/(1 + Pr), or 1/(1 + Pr) if the reaction is chemically activated, from ln(k0/k_inf) and [M]. */
    static Expr lindemann(Expr logRatio, Expr m, boolean activated) {
        Expr reduced = m.max(0).times(logRatio.min(LARGEST_LOG_RATIO).exp());
        return (activated ? Expr.of(1) : reduced).over(reduced.plus(1));
    }

    /** F, likewise. */
    static Expr broadening(Broadening form, Expr t, Expr logRatio, Expr m, SetLimits limits) {
        Expr logReduced =
                m.max(LEAST).log().plus(logRatio.min(LARGEST_LOG_RATIO).max(-LARGEST_LOG_RATIO));
        return form.at(
                t, logReduced.over(Math.log(10)), limits.extrapolated(() -> "has turned negative at this temperature"));
    }
}
