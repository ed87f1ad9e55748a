package org.hotgas.transport.internal;

import org.hotgas.formula.Expr;

/** F(y) = (sqrt(pi y)/2) exp(y) erfc(sqrt y), for y above zero, to 1e-13. It rises from 0 to 1/2. */
final class ScaledErfc {
    /** The series loses digits as y grows, and the continued fraction converges faster. */
    private static final double JOIN = 3;

    private static final int TERMS = 28;

    private ScaledErfc() {}

    static Expr of(Expr y) {
        return y.ifBelow(Expr.of(JOIN), series(y), fraction(y));
    }

    /** From exp(y) erf(sqrt y) = 2 sqrt(y/pi) times the sum over k of (2y)^k/(2k + 1)!!. */
    private static Expr series(Expr y) {
        double[] coefficients = new double[TERMS];
        coefficients[0] = 1;
        for (int k = 1; k < TERMS; k++) {
            coefficients[k] = coefficients[k - 1] * 2 / (2 * k + 1);
        }
        return y.sqrt().times(y.exp()).times(Math.sqrt(Math.PI) / 2).minus(y.times(y.polynomial(coefficients)));
    }

    /** The even part of Laplace's fraction: y/(2y + 1 - 1*2/(2y + 5 - 3*4/(2y + 9 - ...))). */
    private static Expr fraction(Expr y) {
        Expr tail = Expr.of(0);
        for (int k = TERMS; k > 0; k--) {
            tail = Expr.of(2 * k * (2 * k - 1)).over(y.times(2).plus(4 * k + 1).minus(tail));
        }
        return y.over(y.times(2).plus(1).minus(tail));
    }
}
