package org.hotgas.formats.internal;

import java.util.List;

/**
 * One row of a {@code nasa7} or {@code nasa9} set, for readers that need a value before the case is compiled.
 *
 * @param values the terms of cp/R up to T^4, from T^0 or from T^-2, and then the two constants of integration
 */
public record NasaPolynomial(List<Double> values) {
    private static final int HIGHEST_POWER = 4;

    /** At a temperature in K. */
    public double cpOverR(double t) {
        double sum = 0;
        for (int k = terms() - 1; k >= 0; k--) {
            sum = sum * t + values.get(k);
        }
        return lowestPower() == 0 ? sum : sum / (t * t);
    }

    /** In K, at a temperature in K. */
    public double enthalpyOverR(double t) {
        double sum = values.get(terms());
        for (int k = 0; k < terms(); k++) {
            int power = lowestPower() + k + 1;
            sum += values.get(k) * (power == 0 ? StrictMath.log(t) : StrictMath.pow(t, power) / power);
        }
        return sum;
    }

    private int terms() {
        return values.size() - 2;
    }

    private int lowestPower() {
        return HIGHEST_POWER + 1 - terms();
    }
}
