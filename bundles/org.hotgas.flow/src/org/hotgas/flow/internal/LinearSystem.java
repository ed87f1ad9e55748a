package org.hotgas.flow.internal;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;

/**
 * A square matrix in LU form. Each row is first scaled to a largest entry of 1: the row of a short-lived trace can be
 * 1e20 times the others, and as a pivot it would wipe them out.
 */
final class LinearSystem {
    private final double[] sizes;
    private final LUDecomposition factors;

    /** Overwrites the entries. */
    LinearSystem(double[][] entries) {
        sizes = new double[entries.length];
        for (int i = 0; i < entries.length; i++) {
            double[] row = entries[i];
            double size = Math.max(Double.MIN_NORMAL, new ArrayRealVector(row, false).getLInfNorm());
            Arrays.setAll(row, j -> row[j] / size);
            sizes[i] = size;
        }
        factors = new LUDecomposition(new Array2DRowRealMatrix(entries, false), Double.MIN_NORMAL);
    }

    boolean isSingular() {
        return !factors.getSolver().isNonSingular();
    }

    boolean hasNegativeDeterminant() {
        // A product that underflows keeps its sign.
        return Math.copySign(1, factors.getDeterminant()) < 0;
    }

    double[] solve(double[] right) {
        double[] scaled = new double[right.length];
        Arrays.setAll(scaled, i -> right[i] / sizes[i]);
        return factors.getSolver().solve(new ArrayRealVector(scaled, false)).toArray();
    }
}
