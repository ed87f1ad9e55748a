package org.hotgas.transport.internal;

/** Polynomials as their coefficients, lowest power first. */
final class Polynomials {
    private Polynomials() {}

    /** The coefficients of p(x + offset). */
    static double[] shifted(double[] p, double offset) {
        double[] c = p.clone();
        for (int from = 0; from < c.length - 1; from++) {
            for (int k = c.length - 2; k >= from; k--) {
                c[k] += offset * c[k + 1];
            }
        }
        return c;
    }

    /** Least squares, by polynomials that are orthogonal on the points: the normal equations would lose the digits. */
    static double[] fit(double[] x, double[] y, int terms) {
        double[] sum = new double[terms];
        double[] previous = new double[terms + 1];
        double[] current = new double[terms + 1];
        current[0] = 1;
        double previousNorm = 1;
        for (int degree = 0; degree < terms; degree++) {
            double norm = 0;
            double moment = 0;
            double projection = 0;
            for (int n = 0; n < x.length; n++) {
                double p = value(current, x[n]);
                norm += p * p;
                moment += x[n] * p * p;
                projection += (y[n] - value(sum, x[n])) * p;
            }
            double[] next = new double[terms + 1];
            for (int k = 0; k <= degree; k++) {
                sum[k] += projection / norm * current[k];
                next[k] -= moment / norm * current[k] + norm / previousNorm * previous[k];
                next[k + 1] += current[k];
            }
            previous = current;
            current = next;
            previousNorm = norm;
        }
        return sum;
    }

    static double value(double[] p, double x) {
        double sum = 0;
        for (int k = p.length - 1; k >= 0; k--) {
            sum = sum * x + p[k];
        }
        return sum;
    }
}
