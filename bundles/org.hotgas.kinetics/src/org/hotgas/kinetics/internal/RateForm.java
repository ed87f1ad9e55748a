package org.hotgas.kinetics.internal;

import java.util.List;
import java.util.function.BiFunction;
import org.hotgas.api.HotGasException;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Curve;
import org.hotgas.api.spi.CurveForm;
import org.hotgas.formula.Expr;

/** A form that only a reaction's rate coefficient can have. */
abstract class RateForm implements CurveForm {
    abstract Curve rate(CoefficientSet set, String unit, Reaction reaction);

    @Override
    public final Curve read(CoefficientSet set, String unit, List<Species> species) {
        throw misplaced(set);
    }

    @Override
    public final Curve readRate(CoefficientSet set, String unit, Reaction reaction) {
        if (set.kind().equals(MassAction.KEQ.id())) {
            throw misplaced(set);
        }
        return rate(set, unit, reaction);
    }

    private HotGasException misplaced(CoefficientSet set) {
        return set.parameters().error(id() + " is a form of rate coefficients; choose another for " + set.kind());
    }

    /** The curve A exp(exponent) of a set that has no rows. */
    static Curve timesA(CoefficientSet set, String unit, BiFunction<Expr, Cell, Expr> exponent) {
        Parameters given = set.parameters();
        if (!set.rows().isEmpty()) {
            throw given.error("a " + set.form() + " set has no rows; give its constants as attributes");
        }
        double a = given.quantityWithUnit("A", unit);
        boolean mayBeNegative = given.oneOf("negative", "false", "true").equals("true");
        if (a < 0 && !mayBeNegative) {
            throw given.error("A is negative; that is right only as a term of a sum of reactions with one equation,"
                    + " where negative=\"true\" says so");
        }
        return new Scaled(a, exponent);
    }

    private record Scaled(double a, BiFunction<Expr, Cell, Expr> exponent) implements Curve {
        @Override
        public Expr at(Expr t, Cell cell) {
            return timesExp(t, cell, Expr.of(0));
        }

        @Override
        public Expr timesExp(Expr t, Cell cell, Expr other) {
            return exponent.apply(t, cell).plus(other).exp().times(a);
        }

        @Override
        public Expr log(Expr t, Cell cell) {
            return exponent.apply(t, cell).plus(StrictMath.log(Math.max(Math.abs(a), Falloff.LEAST)));
        }
    }
}
