package org.hotgas.thermo.internal.partition;

import java.util.Arrays;
import java.util.Optional;

/**
 * Fits ln Q in one range of x = ln T. The curvature is the hardest to follow, so that is what is expanded in Chebyshev
 * polynomials; it is integrated twice, and a small quintic then makes the value, slope and curvature exact at both
 * ends. Hence neighbouring ranges meet, and no error passes from one to the next.
 */
final class RangeFit {
    /** Half of what is promised, to leave room for the error between the samples. In g/RT and h/RT. */
    private static final double ENERGY_TOLERANCE = 0.5e-6;
    /** Likewise, in cp/R. */
    private static final double CP_TOLERANCE = 0.5e-5;
    /** A coefficient this small is rounding error, and not worth a term in every cell. */
    private static final double NOISE = 1e-13;

    private static final int HIGHEST_DEGREE = 18;
    /** Twice what the highest degree needs, so that no fit can pass by interpolating the samples. */
    private static final int INTERVALS = 2 * HIGHEST_DEGREE;

    private static final double[] COSINES = new double[2 * INTERVALS];

    static {
        Arrays.setAll(COSINES, k -> StrictMath.cos(Math.PI * k / INTERVALS));
    }

    private final double centre;
    private final double scale;
    /** At u = COSINES[k]: the Chebyshev-Lobatto points, from the hot end to the cold. */
    private final LogQ[] samples;

    private RangeFit(PartitionFunction q, double from, double to) {
        double middle = StrictMath.log(from * to) / 2;
        double half = StrictMath.log(to / from) / 2;
        centre = middle;
        scale = half;
        samples = Arrays.stream(COSINES, 0, INTERVALS + 1)
                .mapToObj(u -> q.at(StrictMath.exp(middle + half * u)))
                .toArray(LogQ[]::new);
    }

    /** The piece of the lowest degree that meets the tolerances at every sample; empty if the range is too wide. */
    static Optional<Piece> of(PartitionFunction q, double from, double to) {
        return new RangeFit(q, from, to).shortest();
    }

    private Optional<Piece> shortest() {
        Polynomial curvature = new Polynomial();
        Polynomial chebyshev = new Polynomial(1);
        // T(-1) = T(1) = u starts the recurrence.
        Polynomial previous = new Polynomial(0, 1);
        for (int degree = 0; degree <= HIGHEST_DEGREE; degree++) {
            curvature = curvature.plus(chebyshev.times(chebyshevCoefficient(degree)));
            Polynomial rough = curvature.integral().integral().times(scale * scale);
            Polynomial p = rough.plus(endCorrection(rough)).trimmed(NOISE);
            if (holds(p)) {
                return Optional.of(new Piece(centre, scale, p, 0));
            }
            Polynomial next = chebyshev.timesVariable().times(2).plus(previous.times(-1));
            previous = chebyshev;
            chebyshev = next;
        }
        return Optional.empty();
    }

    private double chebyshevCoefficient(int degree) {
        double sum = 0;
        for (int k = 0; k <= INTERVALS; k++) {
            double weight = k == 0 || k == INTERVALS ? 0.5 : 1;
            sum += weight * samples[k].curvature() * COSINES[degree * k % COSINES.length];
        }
        return sum * (degree == 0 ? 1 : 2) / INTERVALS;
    }

    /** The quintic with what p lacks at u = 1 and u = -1, found as an even part and an odd one. */
    private Polynomial endCorrection(Polynomial p) {
        double[] hot = shortfall(p, 0);
        double[] cold = shortfall(p, INTERVALS);
        double[] even = {(hot[0] + cold[0]) / 2, (hot[1] - cold[1]) / 2, (hot[2] + cold[2]) / 2};
        double[] odd = {(hot[0] - cold[0]) / 2, (hot[1] + cold[1]) / 2, (hot[2] - cold[2]) / 2};
        double a4 = (even[2] - even[1]) / 8;
        double a2 = even[1] / 2 - 2 * a4;
        double a5 = (odd[2] - 3 * (odd[1] - odd[0])) / 8;
        double a3 = (odd[1] - odd[0]) / 2 - 2 * a5;
        return new Polynomial(even[0] - a2 - a4, odd[0] - a3 - a5, a2, a3, a4, a5);
    }

    /** A sample less p, and the first two derivatives of that by u. */
    private double[] shortfall(Polynomial p, int k) {
        double u = COSINES[k];
        Polynomial slope = p.derivative();
        return new double[] {
            samples[k].value() - p.at(u),
            samples[k].slope() * scale - slope.at(u),
            samples[k].curvature() * scale * scale - slope.derivative().at(u)
        };
    }

    private boolean holds(Polynomial p) {
        for (int k = 0; k <= INTERVALS; k++) {
            double[] error = shortfall(p, k);
            double h = error[1] / scale;
            double cp = h + error[2] / (scale * scale);
            if (!(Math.max(Math.abs(error[0]), Math.abs(h)) < ENERGY_TOLERANCE && Math.abs(cp) < CP_TOLERANCE)) {
                return false;
            }
        }
        return true;
    }
}
