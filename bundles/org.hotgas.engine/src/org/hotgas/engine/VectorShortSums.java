package org.hotgas.engine;

import static org.hotgas.engine.VectorLoops.LANES;
import static org.hotgas.engine.VectorLoops.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.hotgas.formula.program.Terms;

/** Sums of one or two terms. They are half of all steps, and too short to pay for a loop over their terms. */
final class VectorShortSums {
    private VectorShortSums() {}

    static void one(double[] w, int out, Terms terms, int from, int to) {
        DoubleVector constant = DoubleVector.broadcast(SPECIES, terms.constant());
        DoubleVector weight = DoubleVector.broadcast(SPECIES, terms.weights()[0]);
        int a = terms.columns()[0];
        for (int c = from; c < to; c += LANES) {
            DoubleVector.fromArray(SPECIES, w, a + c).fma(weight, constant).intoArray(w, out + c);
        }
    }

    static void two(double[] w, int out, Terms terms, int from, int to) {
        DoubleVector constant = DoubleVector.broadcast(SPECIES, terms.constant());
        DoubleVector first = DoubleVector.broadcast(SPECIES, terms.weights()[0]);
        DoubleVector second = DoubleVector.broadcast(SPECIES, terms.weights()[1]);
        int a = terms.columns()[0];
        int b = terms.columns()[1];
        for (int c = from; c < to; c += LANES) {
            DoubleVector sum = DoubleVector.fromArray(SPECIES, w, a + c).fma(first, constant);
            DoubleVector.fromArray(SPECIES, w, b + c).fma(second, sum).intoArray(w, out + c);
        }
    }

    static void product(double[] w, int out, Terms terms, int from, int to) {
        DoubleVector constant = DoubleVector.broadcast(SPECIES, terms.constant());
        DoubleVector weight = DoubleVector.broadcast(SPECIES, terms.productWeights()[0]);
        int a = terms.productColumns()[0];
        int b = terms.productColumns()[1];
        for (int c = from; c < to; c += LANES) {
            DoubleVector.fromArray(SPECIES, w, a + c)
                    .mul(weight)
                    .fma(DoubleVector.fromArray(SPECIES, w, b + c), constant)
                    .intoArray(w, out + c);
        }
    }
}
