package org.hotgas.kinetics.internal;

import static org.hotgas.api.Constants.GAS_CONSTANT;

import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Row;
import org.hotgas.formula.Expr;

/** A T^b exp(-activation/T), in SI, as a row {@code A b Ea} of a set gives it. */
record ArrheniusTerm(double a, double b, double activation) {
    /**
     * @param size that of the unit of A
     * @param set has the unit of Ea, which may be K, as {@code Ea-unit}
     */
    static ArrheniusTerm of(Row row, double size, Parameters set) {
        double kelvins = set.text("Ea-unit").strip().equals("K") ? 1 : set.unitSize("Ea-unit", "J/mol") / GAS_CONSTANT;
        double[] numbers = row.numbers(3, 3);
        return new ArrheniusTerm(numbers[0] * size, numbers[1], numbers[2] * kelvins);
    }

    /** An attribute that is a molar energy or a temperature, in K. */
    static double activation(Parameters given, String name) {
        return given.text(name).strip().matches(".*[\\d.\\s]K")
                ? given.quantity(name, "K")
                : given.quantityWithUnit(name, "J/mol") / GAS_CONSTANT;
    }

    Expr exponent(Expr t) {
        return t.log().times(b).minus(t.reciprocal().times(activation));
    }

    double exponent(double t) {
        return b * StrictMath.log(t) - activation / t;
    }

    Expr at(Expr t) {
        return exponent(t).exp().times(a);
    }

    /** The logarithm of a term that is not negative. */
    Expr log(Expr t) {
        return exponent(t).plus(StrictMath.log(Math.max(a, Falloff.LEAST)));
    }
}
