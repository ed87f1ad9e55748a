package org.hotgas.estimator.internal.fitting;

import org.hipparchus.analysis.polynomials.PolynomialFunction;

/** Makes polynomials, and changes their variable. */
final class Polynomials {
    private Polynomials() {}

    /** Lowest power first. */
    static PolynomialFunction of(double... coefficients) {
        return new PolynomialFunction(coefficients);
    }

    /** outer(inner(x)). */
    static PolynomialFunction compose(PolynomialFunction outer, PolynomialFunction inner) {
        double[] coefficients = outer.getCoefficients();
        PolynomialFunction sum = of(0);
        for (int k = coefficients.length - 1; k >= 0; k--) {
            sum = sum.multiply(inner).add(of(coefficients[k]));
        }
        return sum;
    }
}
