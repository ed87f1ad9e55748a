package org.hotgas.transport.internal;

import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE;

import org.hotgas.api.Status;
import org.hotgas.api.spi.Cell;
import org.hotgas.formula.Expr;
import org.hotgas.formula.Flag;

/**
 * The parts of a mixture's frozen conductivity as a mixing rule gives them, and the properties that they make. None of
 * those is ever negative: where the model's value is, that property alone is undefined.
 *
 * @param tr of the heavy particles' translation and rotation, W/(m K)
 * @param excitation of their vibration and electronic excitation
 */
record Conductivities(Expr tr, Expr excitation) {
    /**
     * K. Below it, a cp under that of translation and classical rotation shows that rotation is not fully excited, as
     * in H2, or that a fit undershoots. Above it, the model has failed, as in a molecule with too few levels.
     */
    private static final double COLD = 1000;

    /** A negative part this small is rounding, or the error of a fit of cp, about 0.01 R, where the truth is zero. */
    private static final double ERROR_OF_FITS = 3e-3;

    /** A value that is undefined where it is negative. */
    static Expr notNegative(String what, Expr value) {
        return value.flagOutside(value, 0, Double.POSITIVE_INFINITY, negative(what));
    }

    static Flag negative(String what) {
        return Status.UNDEFINED.because(() -> "the model gives a negative " + what);
    }

    /** {@code conductivity_tr}. It takes what the other part lacks of zero, so that the two parts keep their sum. */
    Expr translationalRotational(Cell cell) {
        Expr lack = excitation.ifBelow(Expr.of(0), excitation, Expr.of(0));
        return notNegative("conductivity_tr", tr.plus(excitation.ifBelow(least(cell), Expr.of(0), lack)));
    }

    /** {@code conductivity_ve}, given the free electrons' part. */
    Expr vibrationalElectronic(Cell cell, Expr electrons) {
        return notNegative(
                "conductivity_ve",
                excitation.ifBelow(least(cell), excitation, excitation.max(0)).plus(electrons));
    }

    /** The lowest part of excitation that stands for none. */
    private Expr least(Cell cell) {
        return tr.times(cell.get(VIBRATIONAL_TEMPERATURE).ifBelow(Expr.of(COLD), Expr.of(-1), Expr.of(-ERROR_OF_FITS)));
    }
}
