package org.hotgas.thermo.internal.partition;

import java.util.Arrays;

/** A polynomial by its coefficients, lowest power first. Immutable. */
final class Polynomial {
    private final double[] coefficients;

    Polynomial(double... coefficients) {
        this.coefficients = coefficients.clone();
    }

    int terms() {
        return coefficients.length;
    }

    double coefficient(int power) {
        return power < coefficients.length ? coefficients[power] : 0;
    }

    double at(double u) {
        double sum = 0;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            sum = sum * u + coefficients[k];
        }
        return sum;
    }

    Polynomial plus(Polynomial other) {
        double[] sum = Arrays.copyOf(coefficients, Math.max(terms(), other.terms()));
        for (int k = 0; k < other.terms(); k++) {
            sum[k] += other.coefficients[k];
        }
        return new Polynomial(sum);
    }

    Polynomial times(double factor) {
        double[] product = new double[terms()];
        for (int k = 0; k < product.length; k++) {
            product[k] = factor * coefficients[k];
        }
        return new Polynomial(product);
    }

    Polynomial timesVariable() {
        double[] product = new double[terms() + 1];
        System.arraycopy(coefficients, 0, product, 1, terms());
        return new Polynomial(product);
    }

    Polynomial derivative() {
        double[] derivative = new double[Math.max(0, terms() - 1)];
        for (int k = 0; k < derivative.length; k++) {
            derivative[k] = (k + 1) * coefficients[k + 1];
        }
        return new Polynomial(derivative);
    }

    /** The integral from zero. */
    Polynomial integral() {
        double[] integral = new double[terms() + 1];
        for (int k = 0; k < terms(); k++) {
            integral[k + 1] = coefficients[k] / (k + 1);
        }
        return new Polynomial(integral);
    }

    /** Without its highest powers, as far as their coefficients are smaller than this. */
    Polynomial trimmed(double smallest) {
        int kept = terms();
        while (kept > 0 && Math.abs(coefficients[kept - 1]) < smallest) {
            kept--;
        }
        return new Polynomial(Arrays.copyOf(coefficients, kept));
    }
}
