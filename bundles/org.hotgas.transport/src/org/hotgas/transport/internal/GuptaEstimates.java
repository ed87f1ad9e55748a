package org.hotgas.transport.internal;

import static org.hotgas.transport.internal.Integral.B_STAR;
import static org.hotgas.transport.internal.Integral.Q11;
import static org.hotgas.transport.internal.Integral.Q22;

import org.hotgas.api.cases.Species;
import org.hotgas.formula.Expr;

/** The rules of Gupta et al., NASA RP-1232, for an ion and a neutral species. Equation numbers are theirs. */
final class GuptaEstimates {
    /** m2. */
    private static final double SQUARE_ANGSTROM = 1e-20;

    private GuptaEstimates() {}

    /**
     * Eq. 44a, with the constants that tables VIII-X have for every such pair without data. The energy of polarisation
     * goes as the square of the charge, so T/Z^2 stands for T.
     */
    static Expr ionAndNeutral(Integral integral, PairData pair) {
        if (integral == B_STAR) {
            return Expr.of(1.213);
        }
        int charge = pair.i().charge() + pair.j().charge();
        Expr t = pair.cell().temperature(pair.i(), pair.j());
        Expr elastic = t.over(charge * charge).pow(-0.4).times((integral == Q11 ? 947.9 : 876.6) * SQUARE_ANGSTROM);
        if (Math.abs(charge) == 1 && pair.i().elements().equals(pair.j().elements())) {
            // Exchange turns a path through pi, which Q22 does not see.
            return integral == Q11 ? elastic.max(exchange(t, pair.i())) : elastic;
        }
        if (integral == Q11) {
            return pair.holds(Q22.kind()) ? pair.get(Q22).times(947.9 / 876.6) : elastic;
        }
        return pair.holds(Q11.kind()) ? pair.get(Q11).times(876.6 / 947.9) : elastic;
    }

    /**
     * Resonant charge exchange between an ion and its parent: Yos, AVCO RAD-TM-63-7 (1963), eq. 13, with the means of
     * his constants for H, N, O and NO.
     */
    private static Expr exchange(Expr t, Species species) {
        double a = 18.5;
        double b = 1.8;
        return t.over(1000 * species.molarMass())
                .log()
                .over(StrictMath.log(10))
                .polynomial(39.8 * b * b - 17.8 * a * b + 2 * a * a, 8.92 * b * b - 2 * a * b, b * b / 2)
                .times(SQUARE_ANGSTROM);
    }
}
