package org.hotgas.estimator.internal.fitting;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hotgas.api.Constants;
import org.hotgas.api.fitting.Anchor;

/** Completes polynomials for cp/R with the constants that make h and s continuous and meet an anchor. */
final class Nasa7Rows {
    private static final int CP_TERMS = 5;

    private Nasa7Rows() {}

    /** A1 to A7 for each range between the edges. */
    static List<double[]> of(List<PolynomialFunction> cpOverR, double[] edges, Anchor anchor) {
        List<double[]> rows = cpOverR.stream()
                .map(piece -> Arrays.copyOf(piece.getCoefficients(), CP_TERMS + 2))
                .toList();
        int home = 0;
        while (home + 1 < rows.size() && anchor.temperature() > edges[home + 1]) {
            home++;
        }
        double r = Constants.GAS_CONSTANT;
        pin(rows.get(home), anchor.temperature(), anchor.enthalpy() / r, anchor.entropy() / r);
        for (int k = home + 1; k < rows.size(); k++) {
            join(rows.get(k), rows.get(k - 1), edges[k]);
        }
        for (int k = home - 1; k >= 0; k--) {
            join(rows.get(k), rows.get(k + 1), edges[k + 1]);
        }
        return rows;
    }

    private static void join(double[] row, double[] finished, double t) {
        pin(row, t, enthalpyOverR(finished, t), entropyOverR(finished, t));
    }

    private static void pin(double[] row, double t, double enthalpyOverR, double entropyOverR) {
        row[CP_TERMS] += enthalpyOverR - enthalpyOverR(row, t);
        row[CP_TERMS + 1] += entropyOverR - entropyOverR(row, t);
    }

    private static double enthalpyOverR(double[] a, double t) {
        return a[5] + t * (a[0] + t * (a[1] / 2 + t * (a[2] / 3 + t * (a[3] / 4 + t * a[4] / 5))));
    }

    private static double entropyOverR(double[] a, double t) {
        return a[6] + a[0] * StrictMath.log(t) + t * (a[1] + t * (a[2] / 2 + t * (a[3] / 3 + t * a[4] / 4)));
    }
}
