package org.hotgas.engine;

import static org.hotgas.engine.VectorLoops.LANES;
import static org.hotgas.engine.VectorLoops.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import org.hotgas.formula.program.Terms;

/**
 * Sums of terms, four vectors at a time to hide the latency of the additions. The two loops repeat each other because
 * a vector that crosses a call which the JIT does not inline is allocated.
 */
final class VectorSums {
    static final int GRANULE = 4 * LANES;

    private VectorSums() {}

    static void sum(double[] w, int out, Terms terms, int from, int to) {
        double[] weights = terms.weights();
        int[] columns = terms.columns();
        double[] productWeights = terms.productWeights();
        int[] factors = terms.productColumns();
        for (int c = from; c < to; c += GRANULE) {
            DoubleVector s0 = DoubleVector.broadcast(SPECIES, terms.constant());
            DoubleVector s1 = s0;
            DoubleVector s2 = s0;
            DoubleVector s3 = s0;
            for (int k = 0; k < weights.length; k++) {
                DoubleVector weight = DoubleVector.broadcast(SPECIES, weights[k]);
                int a = columns[k] + c;
                s0 = DoubleVector.fromArray(SPECIES, w, a).fma(weight, s0);
                s1 = DoubleVector.fromArray(SPECIES, w, a + LANES).fma(weight, s1);
                s2 = DoubleVector.fromArray(SPECIES, w, a + 2 * LANES).fma(weight, s2);
                s3 = DoubleVector.fromArray(SPECIES, w, a + 3 * LANES).fma(weight, s3);
            }
            for (int k = 0; k < productWeights.length; k++) {
                DoubleVector weight = DoubleVector.broadcast(SPECIES, productWeights[k]);
                int a = factors[2 * k] + c;
                int b = factors[2 * k + 1] + c;
                s0 = DoubleVector.fromArray(SPECIES, w, a).mul(weight).fma(DoubleVector.fromArray(SPECIES, w, b), s0);
                s1 = DoubleVector.fromArray(SPECIES, w, a + LANES)
                        .mul(weight)
                        .fma(DoubleVector.fromArray(SPECIES, w, b + LANES), s1);
                s2 = DoubleVector.fromArray(SPECIES, w, a + 2 * LANES)
                        .mul(weight)
                        .fma(DoubleVector.fromArray(SPECIES, w, b + 2 * LANES), s2);
                s3 = DoubleVector.fromArray(SPECIES, w, a + 3 * LANES)
                        .mul(weight)
                        .fma(DoubleVector.fromArray(SPECIES, w, b + 3 * LANES), s3);
            }
            s0.intoArray(w, out + c);
            s1.intoArray(w, out + c + LANES);
            s2.intoArray(w, out + c + 2 * LANES);
            s3.intoArray(w, out + c + 3 * LANES);
        }
    }

    static void sumAbove(double[] w, int out, Terms terms, int x, double limit, int from, int to) {
        double[] weights = terms.weights();
        int[] columns = terms.columns();
        double[] productWeights = terms.productWeights();
        int[] factors = terms.productColumns();
        for (int c = from; c < to; c += GRANULE) {
            DoubleVector s0 = DoubleVector.broadcast(SPECIES, terms.constant());
            DoubleVector s1 = s0;
            DoubleVector s2 = s0;
            DoubleVector s3 = s0;
            for (int k = 0; k < weights.length; k++) {
                DoubleVector weight = DoubleVector.broadcast(SPECIES, weights[k]);
                int a = columns[k] + c;
                s0 = DoubleVector.fromArray(SPECIES, w, a).fma(weight, s0);
                s1 = DoubleVector.fromArray(SPECIES, w, a + LANES).fma(weight, s1);
                s2 = DoubleVector.fromArray(SPECIES, w, a + 2 * LANES).fma(weight, s2);
                s3 = DoubleVector.fromArray(SPECIES, w, a + 3 * LANES).fma(weight, s3);
            }
            for (int k = 0; k < productWeights.length; k++) {
                DoubleVector weight = DoubleVector.broadcast(SPECIES, productWeights[k]);
                int a = factors[2 * k] + c;
                int b = factors[2 * k + 1] + c;
                s0 = DoubleVector.fromArray(SPECIES, w, a).mul(weight).fma(DoubleVector.fromArray(SPECIES, w, b), s0);
                s1 = DoubleVector.fromArray(SPECIES, w, a + LANES)
                        .mul(weight)
                        .fma(DoubleVector.fromArray(SPECIES, w, b + LANES), s1);
                s2 = DoubleVector.fromArray(SPECIES, w, a + 2 * LANES)
                        .mul(weight)
                        .fma(DoubleVector.fromArray(SPECIES, w, b + 2 * LANES), s2);
                s3 = DoubleVector.fromArray(SPECIES, w, a + 3 * LANES)
                        .mul(weight)
                        .fma(DoubleVector.fromArray(SPECIES, w, b + 3 * LANES), s3);
            }
            DoubleVector.fromArray(SPECIES, w, out + c)
                    .blend(s0, DoubleVector.fromArray(SPECIES, w, x + c).compare(VectorOperators.GT, limit))
                    .intoArray(w, out + c);
            DoubleVector.fromArray(SPECIES, w, out + c + LANES)
                    .blend(s1, DoubleVector.fromArray(SPECIES, w, x + c + LANES).compare(VectorOperators.GT, limit))
                    .intoArray(w, out + c + LANES);
            DoubleVector.fromArray(SPECIES, w, out + c + 2 * LANES)
                    .blend(
                            s2,
                            DoubleVector.fromArray(SPECIES, w, x + c + 2 * LANES)
                                    .compare(VectorOperators.GT, limit))
                    .intoArray(w, out + c + 2 * LANES);
            DoubleVector.fromArray(SPECIES, w, out + c + 3 * LANES)
                    .blend(
                            s3,
                            DoubleVector.fromArray(SPECIES, w, x + c + 3 * LANES)
                                    .compare(VectorOperators.GT, limit))
                    .intoArray(w, out + c + 3 * LANES);
        }
    }
}
