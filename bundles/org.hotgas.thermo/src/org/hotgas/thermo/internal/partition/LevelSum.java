package org.hotgas.thermo.internal.partition;

import java.util.ArrayList;
import java.util.List;

/**
 * Q = the sum of weight exp(-energy/T) over many levels.
 *
 * <p>A molecule has tens of thousands, and a fit asks for hundreds of temperatures. So levels within 1/32 of each
 * other's energy form a band, which costs one exponential and a Taylor series in its levels' offsets. What the series
 * leaves out is below 1e-12 of a band that lies within 40 kT of the ground, and higher bands hardly count.
 */
final class LevelSum {
    /** A band is the numbers that share an exponent and five leading bits. */
    private static final int BITS_WITHIN_BAND = 47;

    private static final int TERMS = 18;
    /** In kT; no weight that the forms accept makes up for a factor of exp(-200). */
    private static final double FARTHEST = 200;
    /** A part of a sum that a double cannot show, even when it is multiplied by (E/kT)^2 for cp. */
    private static final double NEGLIGIBLE = 1e-19;

    /** The bands by rising energy. */
    private final List<Band> bands = new ArrayList<>();

    /** The sums of weight (energy - origin)^n over its levels, by n. Its origin is its first level. */
    private static final class Band {
        private final double[] moments = new double[TERMS + 2];
        private double origin;
        private double reach;
    }

    /** Adds a level, of positive weight and of an energy that is finite and not negative. */
    void add(double weight, double energy) {
        int index = (int) ((Double.doubleToLongBits(1 + energy) - Double.doubleToLongBits(1)) >>> BITS_WITHIN_BAND);
        while (bands.size() <= index) {
            bands.add(new Band());
        }
        Band band = bands.get(index);
        double[] moments = band.moments;
        if (moments[0] == 0) {
            band.origin = energy;
        }
        double offset = energy - band.origin;
        band.reach = Math.max(band.reach, Math.abs(offset));
        double term = weight;
        for (int n = 0; n < moments.length; n++) {
            moments[n] += term;
            term *= offset;
        }
    }

    /** The sum, once all levels are added. One of them must be at zero. */
    PartitionFunction total() {
        Band[] filled = bands.stream().filter(band -> band.moments[0] > 0).toArray(Band[]::new);
        return t -> at(filled, t);
    }

    private static LogQ at(Band[] bands, double t) {
        double b = 1 / t;
        double q = 0;
        double energy = 0;
        double square = 0;
        for (int k = 0; k < bands.length && bands[k].origin * b < FARTHEST; k++) {
            Band band = bands[k];
            double[] moments = band.moments;
            double factor = StrictMath.exp(-band.origin * b);
            double bound = factor * moments[0];
            double s0 = 0;
            double s1 = 0;
            double s2 = 0;
            for (int n = 0; n < TERMS && bound > NEGLIGIBLE * q; n++) {
                s0 += factor * moments[n];
                s1 += factor * moments[n + 1];
                s2 += factor * moments[n + 2];
                double step = b / (n + 1);
                factor *= -step;
                bound *= step * band.reach;
            }
            q += s0;
            energy += band.origin * s0 + s1;
            square += band.origin * (band.origin * s0 + 2 * s1) + s2;
        }
        double mean = b * energy / q;
        return new LogQ(StrictMath.log(q), mean, b * b * square / q - mean * mean - mean);
    }
}
