package org.hotgas.export.internal.mechanism;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hotgas.export.internal.Range;

/**
 * A program evaluates a potential only at 50 evenly spaced temperatures, over the range in which all species have
 * thermodynamics, and then uses a polynomial in ln T. Over a wide range that is several per cent off at the cold end.
 */
enum TransportPolynomial {
    /** A quartic for sqrt(mu/sqrt T), or for the conductivity over sqrt T, fitted in relative terms. */
    CANTERA,

    /** A cubic for the logarithm. */
    CHEMKIN;

    private static final int POINTS = 50;

    static double[] nodes(Range range) {
        return IntStream.range(0, POINTS)
                .mapToDouble(i -> range.from() + (range.to() - range.from()) * i / (POINTS - 1))
                .toArray();
    }

    /** What the program gives at the temperatures t, from the values at its nodes. */
    double[] at(double[] t, double[] nodes, double[] values, boolean isViscosity) {
        boolean logs = this == CHEMKIN;
        double power = isViscosity ? 2 : 1;
        double[][] rows = new double[nodes.length][logs ? 4 : 5];
        double[] right = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            double x = StrictMath.log(nodes[i] / nodes[0]);
            right[i] = logs ? StrictMath.log(values[i]) : 1;
            rows[i][0] = logs ? 1 : StrictMath.pow(values[i] / Math.sqrt(nodes[i]), -1 / power);
            for (int k = 1; k < rows[i].length; k++) {
                rows[i][k] = x * rows[i][k - 1];
            }
        }
        double[] c = Samples.solve(rows, right);
        return Arrays.stream(t)
                .map(each -> {
                    double x = StrictMath.log(each / nodes[0]);
                    double sum = 0;
                    for (int k = c.length - 1; k >= 0; k--) {
                        sum = sum * x + c[k];
                    }
                    return logs ? StrictMath.exp(sum) : Math.sqrt(each) * (isViscosity ? sum * sum : sum);
                })
                .toArray();
    }
}
