package org.hotgas.engine;

import static org.hotgas.engine.VectorLoops.LANES;
import static org.hotgas.engine.VectorLoops.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * Finds the element at which vectors in an array stop straddling cache lines, which is worth a quarter of the run
 * time. Java does not tell an array's address, and the collector may move it, so the only way is to time some stores
 * at each offset. A wrong answer costs speed and changes no result.
 */
final class Alignment {
    /** The doubles in a cache line. */
    static final int LINE = 8;
    /** How many elements at the start of the array the timing overwrites. */
    static final int SCRATCH = 32 * LINE + LINE;

    private static final int ROUNDS = 3;
    private static final int PASSES = 4;

    private Alignment() {}

    static int find(double[] w) {
        int best = 0;
        long least = Long.MAX_VALUE;
        for (int trial = 0; trial < ROUNDS * LANES; trial++) {
            int offset = trial % LANES;
            long start = System.nanoTime();
            for (int pass = 0; pass < PASSES; pass++) {
                touch(w, offset);
            }
            long time = System.nanoTime() - start;
            if (time < least) {
                least = time;
                best = offset;
            }
        }
        return best;
    }

    private static void touch(double[] w, int offset) {
        for (int c = offset; c < offset + SCRATCH - LINE; c += LANES) {
            DoubleVector.fromArray(SPECIES, w, c).neg().intoArray(w, c);
        }
    }
}
