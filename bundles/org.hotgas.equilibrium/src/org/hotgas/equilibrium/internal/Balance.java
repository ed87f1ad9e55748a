package org.hotgas.equilibrium.internal;

import java.util.Arrays;
import org.hotgas.engine.Elementary;

/**
 * One balance as ln(the sum of its positive terms) - ln(that of its negative terms). In this form it is nearly linear
 * in the logarithms of the amounts, and keeps its relative accuracy for a trace.
 */
final class Balance {
    /** Beyond this, or below its reciprocal, a sum may have lost terms that underflowed, or a ratio may overflow. */
    private static final double SAFE = 1e150;

    /** The slope of the last balance by the logarithm of each amount. */
    final double[] slopes;

    /** One over the sum of each side, by the sign bit of its terms. */
    private final double[] perSide = new double[2];

    Balance(int species) {
        slopes = new double[species];
    }

    /** The excess in the balance {@code sum of nu[j] amounts[j] = total}, over the first n species. */
    double excess(double[] nu, double total, double[] amounts, double[] logs, int n) {
        // |t| + t and |t| - t are twice the two parts of t, with no branch.
        double plus = Math.abs(total) - total;
        double minus = Math.abs(total) + total;
        for (int j = 0; j < n; j++) {
            double term = nu[j] * amounts[j];
            slopes[j] = term;
            plus += Math.abs(term) + term;
            minus += Math.abs(term) - term;
        }
        if (!(plus > 1 / SAFE && plus < SAFE && minus > 1 / SAFE && minus < SAFE)) {
            Arrays.fill(slopes, 0);
            return side(1, nu, -total, logs, n) - side(-1, nu, total, logs, n);
        }
        perSide[0] = 2 / plus;
        perSide[1] = 2 / minus;
        for (int j = 0; j < n; j++) {
            slopes[j] *= perSide[(int) (Double.doubleToRawLongBits(slopes[j]) >>> 63)];
        }
        // Near the balance, the first terms of the logarithm's series have the same zero and slope, and come sooner.
        double s = (plus - minus) / (plus + minus);
        return Math.abs(s) < 0.2 ? s * (2 + s * s * (2.0 / 3 + s * s * (2.0 / 5))) : Elementary.log(plus / minus);
    }

    /** The logarithm of one side, from the logarithms of the amounts. */
    private double side(int sign, double[] nu, double constant, double[] logs, int n) {
        double logConstant = Elementary.log(Math.max(constant, 0));
        double largest = logConstant;
        for (int j = 0; j < n; j++) {
            largest = sign * nu[j] > 0 ? Math.max(largest, logs[j]) : largest;
        }
        double sum = Elementary.exp(logConstant - largest);
        for (int j = 0; j < n; j++) {
            if (sign * nu[j] > 0) {
                slopes[j] = nu[j] * Elementary.exp(logs[j] - largest);
                sum += sign * slopes[j];
            }
        }
        for (int j = 0; j < n; j++) {
            slopes[j] /= sign * nu[j] > 0 ? sum : 1;
        }
        return largest + Elementary.log(sum);
    }
}
