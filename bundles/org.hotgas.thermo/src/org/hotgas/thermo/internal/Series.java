package org.hotgas.thermo.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hotgas.formula.Expr;

/** A sum of terms c T^k and c T^k ln T: the shape that cp, h, s and g have in every polynomial form. Immutable. */
final class Series {
    private static final int LOWEST = -3;
    private static final int POWERS = 10;

    /** Those of the powers from the lowest, and then those of the same powers times ln T. */
    private final double[] coefficients = new double[2 * POWERS];

    private Series() {}

    /** The sum of {@code c[k] T^(lowest + k)}. */
    static Series powers(int lowest, double... c) {
        Series series = new Series();
        System.arraycopy(c, 0, series.coefficients, lowest - LOWEST, c.length);
        return series;
    }

    Series plus(Series other) {
        Series sum = new Series();
        Arrays.setAll(sum.coefficients, k -> coefficients[k] + other.coefficients[k]);
        return sum;
    }

    /** This times {@code factor T^power}. */
    Series times(double factor, int power) {
        Series product = new Series();
        terms().forEach(k -> product.coefficients[k + power] = factor * coefficients[k]);
        return product;
    }

    /** The integral over T, with no constant, of a series that has no logarithm. */
    Series integral() {
        Series integral = new Series();
        terms().forEach(k -> {
            boolean logarithm = power(k) == -1;
            integral.coefficients[k + 1 + (logarithm ? POWERS : 0)] = coefficients[k] / (logarithm ? 1 : power(k) + 1);
        });
        return integral;
    }

    boolean isConstant() {
        return terms().allMatch(k -> k == -LOWEST);
    }

    double at(double t) {
        double sum = 0;
        for (int k = 0; k < coefficients.length; k++) {
            if (coefficients[k] != 0) {
                double value = coefficients[k] * (k < POWERS ? 1 : StrictMath.log(t));
                // Products, since every set is scanned at start-up, when pow is still slow.
                for (int n = Math.abs(power(k)); n > 0; n--) {
                    value = power(k) > 0 ? value * t : value / t;
                }
                sum += value;
            }
        }
        return sum;
    }

    /** The formula that is one series in each range of the temperature. */
    static Expr piecewise(Expr t, double[] joins, List<Series> ranges) {
        int[] terms = IntStream.range(0, 2 * POWERS)
                .filter(k -> ranges.stream().anyMatch(series -> series.coefficients[k] != 0))
                .toArray();
        double[][] rows = new double[ranges.size()][];
        Arrays.setAll(rows, r -> Arrays.stream(terms)
                .mapToDouble(k -> ranges.get(r).coefficients[k])
                .toArray());
        List<Expr> basis = Arrays.stream(terms)
                .mapToObj(k -> k < POWERS ? t.pow(power(k)) : t.pow(power(k)).times(t.log()))
                .toList();
        return t.piecewise(joins, basis, rows);
    }

    private IntStream terms() {
        return IntStream.range(0, coefficients.length).filter(k -> coefficients[k] != 0);
    }

    private static int power(int term) {
        return LOWEST + term % POWERS;
    }
}
