package org.hotgas.thermo.internal.partition;

/**
 * The thermodynamics in one range of temperature, all from g/RT = enthalpy/T - P(u), where u = (ln T - centre)/scale.
 * The other functions are its exact derivatives, so cp = dh/dT = T ds/dT whatever P is.
 *
 * @param enthalpy K
 */
record Piece(double centre, double scale, Polynomial p, double enthalpy) {
    /** The piece of constant cp that has this ln Q, and so this cp, h and s, at one temperature. */
    static Piece beyond(double t, LogQ end) {
        Polynomial line = new Polynomial(end.value() - end.curvature(), end.slope() + end.curvature());
        return new Piece(StrictMath.log(t), 1, line, -t * end.curvature());
    }

    /** With Q multiplied by exp(logFactor) T^power, and all energies raised. */
    Piece times(double logFactor, double power, double energy) {
        Polynomial line = new Polynomial(logFactor + power * centre, power * scale);
        return new Piece(centre, scale, p.plus(line), enthalpy + energy);
    }

    /** The derivative of P by ln T: h/R is enthalpy + T times this. */
    Polynomial slope() {
        return p.derivative().times(1 / scale);
    }

    Polynomial entropyOverR() {
        return p.plus(slope());
    }

    Polynomial cpOverR() {
        return slope().plus(slope().derivative().times(1 / scale));
    }
}
