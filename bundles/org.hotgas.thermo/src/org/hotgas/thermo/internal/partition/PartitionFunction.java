package org.hotgas.thermo.internal.partition;

import java.util.List;

/** A particle's internal partition function, or a factor of it. Energies are over k, so in K, in all this package. */
@FunctionalInterface
interface PartitionFunction {
    LogQ at(double t);

    /** Q = factor T^power, as for a classical rotor. */
    static PartitionFunction power(double factor, double power) {
        return t -> new LogQ(StrictMath.log(factor) + power * StrictMath.log(t), power, 0);
    }

    /** Q = exp(-energy/T). */
    static PartitionFunction level(double energy) {
        return t -> new LogQ(-energy / t, energy / t, -energy / t);
    }

    /** Q = 1/(1 - exp(-quantum/T)): a harmonic mode, counted from its lowest level. */
    static PartitionFunction oscillator(double quantum) {
        return t -> {
            double z = quantum / t;
            double ground = -StrictMath.expm1(-z);
            double slope = z * StrictMath.exp(-z) / ground;
            return new LogQ(-StrictMath.log(ground), slope, slope * (z / ground - 1));
        };
    }

    /** The sum of several, of which one holds the ground level, so that they cannot all underflow. */
    static PartitionFunction sum(List<PartitionFunction> parts) {
        return t -> {
            double q = 0;
            double first = 0;
            double second = 0;
            for (PartitionFunction part : parts) {
                LogQ each = part.at(t);
                double weight = StrictMath.exp(each.value());
                q += weight;
                first += weight * each.slope();
                second += weight * (each.curvature() + each.slope() * each.slope());
            }
            double slope = first / q;
            return new LogQ(StrictMath.log(q), slope, second / q - slope * slope);
        };
    }

    default PartitionFunction times(PartitionFunction other) {
        return t -> at(t).plus(other.at(t));
    }
}
