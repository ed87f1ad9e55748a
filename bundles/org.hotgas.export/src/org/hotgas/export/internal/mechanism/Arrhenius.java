package org.hotgas.export.internal.mechanism;

/** k = a T^b exp(-ta/T), in mol, m, s and K. */
public record Arrhenius(double a, double b, double ta) {
    static Arrhenius constant(double value) {
        return new Arrhenius(value, 0, 0);
    }

    Arrhenius times(Arrhenius other) {
        return new Arrhenius(a * other.a, b + other.b, ta + other.ta);
    }

    /** The logarithm of the magnitude at a temperature. */
    public double log(double t) {
        return StrictMath.log(Math.abs(a)) + b * StrictMath.log(t) - ta / t;
    }
}
