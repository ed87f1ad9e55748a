package org.hotgas.engine;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The simple loops of the vector back end. Columns are offsets into {@code w}, and cells come in whole vectors. */
final class VectorLoops {
    static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    static final int LANES = SPECIES.length();

    private VectorLoops() {}

    // These three ask a mask only anyTrue and allTrue: on NEON, JDK 17 has no intrinsic for trueCount, and allocates.
    static boolean anyAbove(double[] w, int x, double limit, int from, int to) {
        for (int c = from; c < to; c += LANES) {
            if (DoubleVector.fromArray(SPECIES, w, x + c)
                    .compare(VectorOperators.GT, limit)
                    .anyTrue()) {
                return true;
            }
        }
        return false;
    }

    static boolean allAbove(double[] w, int x, double limit, int from, int to) {
        for (int c = from; c < to; c += LANES) {
            if (!DoubleVector.fromArray(SPECIES, w, x + c)
                    .compare(VectorOperators.GT, limit)
                    .allTrue()) {
                return false;
            }
        }
        return true;
    }

    static boolean anyNotFinite(double[] w, int x, int from, int to) {
        for (int c = from; c < to; c += LANES) {
            if (!DoubleVector.fromArray(SPECIES, w, x + c)
                    .abs()
                    .compare(VectorOperators.LT, Double.POSITIVE_INFINITY)
                    .allTrue()) {
                return true;
            }
        }
        return false;
    }

    static void reciprocal(double[] w, int out, int x, int from, int to) {
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        for (int c = from; c < to; c += LANES) {
            one.div(DoubleVector.fromArray(SPECIES, w, x + c)).intoArray(w, out + c);
        }
    }

    static void sqrt(double[] w, int out, int x, int from, int to) {
        for (int c = from; c < to; c += LANES) {
            DoubleVector.fromArray(SPECIES, w, x + c).sqrt().intoArray(w, out + c);
        }
    }

    static void select(double[] w, int out, int value, int limit, int then, int otherwise, int from, int to) {
        for (int c = from; c < to; c += LANES) {
            VectorMask<Double> below =
                    DoubleVector.fromArray(SPECIES, w, value + c).lt(DoubleVector.fromArray(SPECIES, w, limit + c));
            DoubleVector.fromArray(SPECIES, w, otherwise + c)
                    .blend(DoubleVector.fromArray(SPECIES, w, then + c), below)
                    .intoArray(w, out + c);
        }
    }
}
