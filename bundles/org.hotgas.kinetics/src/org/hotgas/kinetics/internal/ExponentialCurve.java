package org.hotgas.kinetics.internal;

import java.util.List;
import java.util.function.BiFunction;
import org.hotgas.api.Problem;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Curve;
import org.hotgas.formula.Expr;

/** A curve that is given by its logarithm. */
record ExponentialCurve(BiFunction<Expr, Cell, Expr> exponent, List<Problem> warnings) implements Curve {
    ExponentialCurve(BiFunction<Expr, Cell, Expr> exponent) {
        this(exponent, List.of());
    }

    @Override
    public Expr log(Expr t, Cell cell) {
        return exponent.apply(t, cell);
    }

    @Override
    public Expr at(Expr t, Cell cell) {
        return log(t, cell).exp();
    }

    @Override
    public Expr timesExp(Expr t, Cell cell, Expr other) {
        return log(t, cell).plus(other).exp();
    }
}
