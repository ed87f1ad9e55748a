package org.hotgas.tools;

import java.util.function.DoublePredicate;

/**
 * Classical scattering at one energy by the potential V = sign exp(-r)/r. Lengths are in screening lengths, and
 * energies in the unscreened energy at that distance.
 *
 * @param sign 1 for repulsion and -1 for attraction
 */
record ScreenedOrbits(int sign, double energy) {
    /** The radius of the circular orbit of highest energy. */
    private static final double LAST_ORBIT = (1 + Math.sqrt(5)) / 2;
    /** No particle is deflected from farther out than this beyond the centrifugal barrier. */
    private static final double REACH = 40;
    /** Impact parameters come within exp(-CLOSEST) of the one that orbits. */
    private static final double CLOSEST = 14;

    private static final double IMPACT_STEP = 0.125;
    private static final double ANGLE_STEP = 0.1;
    private static final int ANGLE_STEPS = 28;

    /** The cross sections Q(1) and Q(2), over those of a hard sphere of unit diameter. */
    double[] crossSections() {
        // The deflection grows as the logarithm of the distance from the impact parameter that orbits. Both sides of
        // it are therefore summed in that logarithm, in which they are smooth.
        double barrier = barrier();
        double orbiting = sign < 0 ? Math.sqrt(impactSquared(barrier)) : Math.max(1, -StrictMath.log(energy));
        double[] sums = new double[2];
        for (double t = CLOSEST; t > -8 - StrictMath.log1p(energy); t -= IMPACT_STEP) {
            double share = 1 / (1 + StrictMath.exp(-t));
            add(sums, orbiting * share, orbiting * share * (1 - share), barrier);
        }
        for (double t = -CLOSEST; t < StrictMath.log(REACH); t += IMPACT_STEP) {
            add(sums, orbiting + StrictMath.exp(t), StrictMath.exp(t), barrier);
        }
        return sums;
    }

    private void add(double[] sums, double b, double stretch, double barrier) {
        double chi = deflection(b, barrier);
        double ring = 2 * b * stretch * IMPACT_STEP;
        sums[0] += ring * 2 * square(StrictMath.sin(chi / 2));
        sums[1] += ring * 1.5 * square(StrictMath.sin(chi));
    }

    /** The radius at which an attracted particle can orbit, or else lingers longest. */
    private double barrier() {
        return bisect(LAST_ORBIT, REACH, r -> 2 * r * energy > (r - 1) * StrictMath.exp(-r));
    }

    /** The square of the impact parameter of a path that turns at r. */
    private double impactSquared(double r) {
        return r * r - sign * r * StrictMath.exp(-r) / energy;
    }

    private double deflection(double b, double barrier) {
        // Under attraction there may be three turning points, and the particle meets the outermost.
        boolean outside = impactSquared(barrier) < b * b;
        double turn = bisect(outside ? barrier : 0, outside ? b + REACH : barrier, r -> impactSquared(r) > b * b);
        double split = outside ? 0 : StrictMath.acos(turn / barrier);
        return bend(b, turn, 0, split) + bend(b, turn, split, Math.PI / 2);
    }

    /**
     * The deflection gathered between two angles phi, where r = turn/cos(phi). The straight path is taken out of the
     * integrand, so small deflections keep their digits. The tanh-sinh rule bears the peak at either end.
     */
    private double bend(double b, double turn, double from, double to) {
        double strength = sign * turn * StrictMath.exp(-turn) / (energy * b * b);
        double sum = 0;
        for (int k = -ANGLE_STEPS; k <= ANGLE_STEPS && from < to; k++) {
            double share = 1 / (1 + StrictMath.exp(-Math.PI * StrictMath.sinh(k * ANGLE_STEP)));
            double phi = from + (to - from) * share;
            double gap = 2 * square(StrictMath.sin(phi / 2));
            double fall = -StrictMath.expm1(StrictMath.log1p(-gap) - turn * gap / (1 - gap));
            double g = strength * fall / (gap * (2 - gap));
            double root = Math.sqrt(1 + g);
            sum += g / (root * (1 + root)) * share * (1 - share) * StrictMath.cosh(k * ANGLE_STEP);
        }
        return 2 * sum * (to - from) * Math.PI * ANGLE_STEP;
    }

    /** The least value in the bracket from which the condition holds. */
    private static double bisect(double low, double high, DoublePredicate beyond) {
        double below = low;
        double above = high;
        for (double middle = (low + high) / 2; below < middle && middle < above; middle = (below + above) / 2) {
            if (beyond.test(middle)) {
                above = middle;
            } else {
                below = middle;
            }
        }
        return above;
    }

    private static double square(double x) {
        return x * x;
    }
}
