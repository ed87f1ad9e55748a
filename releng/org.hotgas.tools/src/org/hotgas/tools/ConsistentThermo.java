package org.hotgas.tools;

import java.util.ArrayList;
import java.util.List;
import org.hotgas.api.Constants;

/**
 * Makes seven-term polynomials whose cp, h and s are continuous, from ones that jump at their joins. The logarithms
 * are StrictMath's, so that every machine derives the same bits.
 */
final class ConsistentThermo {
    private static final double REFERENCE_TEMPERATURE = 298.15;
    private static final int TERMS = 5;
    private static final int ENTHALPY = 5;
    private static final int ENTROPY = 6;
    /** The coefficients of (1 - x)^4. */
    private static final int[] BINOMIAL = {1, -4, 6, -4, 1};

    private ConsistentThermo() {}

    /**
     * The mended ranges, with one of constant cp at each end.
     *
     * @param lowest where the range below the printed ones starts, K
     * @param heatOfFormation h at 298.15 K, which must lie in that range, J/mol
     */
    static List<Piece> derive(List<Piece> printed, double lowest, double heatOfFormation) {
        Piece first = printed.get(0);
        double[] cold = constant(cp(first.numbers(), first.from()));
        cold[ENTHALPY] = heatOfFormation / Constants.GAS_CONSTANT - h(cold, REFERENCE_TEMPERATURE);
        cold[ENTROPY] = s(first.numbers(), first.from()) - s(cold, first.from());
        List<Piece> pieces = new ArrayList<>(List.of(new Piece(lowest, first.from(), cold)));
        double[] below = cold;
        for (Piece range : printed) {
            below = continued(below, withStepSpread(below, range), range.from());
            pieces.add(new Piece(range.from(), range.to(), below));
        }
        double top = printed.get(printed.size() - 1).to();
        pieces.add(new Piece(top, Piece.FAR, continued(below, constant(cp(below, top)), top)));
        return pieces;
    }

    /** Adds step ((hi - T)/(hi - lo))^4 to cp: the whole step at the lower join, and nothing at the upper. */
    private static double[] withStepSpread(double[] below, Piece range) {
        double[] a = range.numbers().clone();
        double step = cp(below, range.from()) - cp(a, range.from());
        double term = step * StrictMath.pow(range.to() / (range.to() - range.from()), TERMS - 1);
        for (int k = 0; k < TERMS; k++) {
            a[k] += BINOMIAL[k] * term;
            term /= range.to();
        }
        return a;
    }

    /** Sets the two constants of integration so that h and s meet those of the range below. */
    private static double[] continued(double[] below, double[] above, double join) {
        double[] a = above.clone();
        a[ENTHALPY] = 0;
        a[ENTROPY] = 0;
        a[ENTHALPY] = h(below, join) - h(a, join);
        a[ENTROPY] = s(below, join) - s(a, join);
        return a;
    }

    private static double[] constant(double cp) {
        return new double[] {cp, 0, 0, 0, 0, 0, 0};
    }

    /** cp/R. */
    private static double cp(double[] a, double t) {
        return a[0] + t * (a[1] + t * (a[2] + t * (a[3] + t * a[4])));
    }

    /** h/R, in K. */
    private static double h(double[] a, double t) {
        return a[ENTHALPY] + t * (a[0] + t * (a[1] / 2 + t * (a[2] / 3 + t * (a[3] / 4 + t * a[4] / 5))));
    }

    /** s/R. */
    private static double s(double[] a, double t) {
        return a[ENTROPY] + a[0] * StrictMath.log(t) + t * (a[1] + t * (a[2] / 2 + t * (a[3] / 3 + t * a[4] / 4)));
    }
}
