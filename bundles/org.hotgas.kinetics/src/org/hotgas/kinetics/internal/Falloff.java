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
                .minus(cell.curve(activated ? HIGH : MassAction.FORWARD, r).log(t, cell))
                .min(LARGEST_LOG_RATIO);
        Expr m = MassAction.thirdBody(cell, r).max(0);
        Expr reduced = m.times(logRatio.exp());
        Expr lindemann = (activated ? Expr.of(1) : reduced).over(reduced.plus(1));
        Expr logReduced = m.max(LEAST).log().plus(logRatio.max(-LARGEST_LOG_RATIO));
        return r.sets()
                .chosen(Broadening.KIND)
                .map(set -> lindemann.times(cell.flagged(
                        Broadening.read(set)
                                .at(
                                        t,
                                        logReduced.over(Math.log(10)),
                                        new SetLimits(cell.definition(), set)
                                                .extrapolated(() -> "has turned negative at this temperature")),
                        set,
                        t)))
                .orElse(lindemann);
    }
}
