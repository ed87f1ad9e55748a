package org.hotgas.kinetics.internal;

import static org.hotgas.api.Constants.GAS_CONSTANT;

import java.util.List;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Curve;
import org.hotgas.api.spi.CurveForm;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * k = A (T/K)^b exp(-Ta/T), with the activation given as a temperature {@code Ta} or a molar energy {@code Ea}. Below
 * {@code T-cold} the rate goes on with the activation temperature {@code Ta-cold}. A fit whose Ta is less than the heat
 * of its reaction needs that, or its reverse grows without bound as the gas cools.
 */
@Component(property = "hotgas.id=arrhenius")
public final class ArrheniusForm implements CurveForm {
    @Override
    public String id() {
        return "arrhenius";
    }

    @Override
    public String description() {
        return "A T^b exp(-Ta/T)";
    }

    @Override
    public Curve read(CoefficientSet set, String unit, List<Species> species) {
        Parameters given = set.parameters();
        given.allowOnly("A", "b", "Ta", "Ea", "T-cold", "Ta-cold", "negative", MassAction.BACKWARD_Q);
        if (given.has(MassAction.BACKWARD_Q)) {
            Vibration.within(given, MassAction.BACKWARD_Q, "", 0, 1);
        }
        if (!set.rows().isEmpty()) {
            throw given.error("an arrhenius set has no rows; give A, b and Ta as attributes");
        }
        if (given.has("Ta") && given.has("Ea")) {
            throw given.error("Ta and Ea say the same thing; keep one");
        }
        double ta = given.has("Ta") ? given.quantity("Ta", "K") : 0;
        double activation = given.has("Ea") ? given.quantityWithUnit("Ea", "J/mol") / GAS_CONSTANT : ta;
        boolean cold = given.has("T-cold") || given.has("Ta-cold");
        return new Arrhenius(
                given.quantityWithUnit("A", unit),
                given.has("b") ? given.number("b") : 0,
                activation,
                cold ? Vibration.within(given, "T-cold", "K", 1, 1e5) : 1,
                cold ? given.quantity("Ta-cold", "K") - activation : 0,
                given.oneOf("negative", "false", "true").equals("true"),
                set.location());
    }

    private record Arrhenius(
            double a,
            double b,
            double activation,
            double cold,
            double coldRise,
            boolean mayBeNegative,
            Location location)
            implements Curve {
        @Override
        public List<Problem> warnings() {
            return a < 0 && !mayBeNegative
                    ? List.of(
                            Problem.warning(
                                    location,
                                    "A is negative, and so is this coefficient; that is right"
                                            + " only as a term of a sum of reactions with one equation, where negative=\"true\" says so"))
                    : List.of();
        }

        @Override
        public Expr at(Expr t, Cell cell) {
            return timesExp(t, cell, Expr.of(0));
        }

        @Override
        public Expr log(Expr t, Cell cell) {
            return t.log()
                    .times(b)
                    .minus(t.reciprocal().times(activation))
                    .plus(coldTerm(t))
                    .plus(StrictMath.log(a == 0 ? Falloff.LEAST : Math.abs(a)));
        }

        @Override
        public Expr timesExp(Expr t, Cell cell, Expr exponent) {
            return Expr.sum(List.of(t.log().times(b), t.reciprocal().times(-activation), coldTerm(t), exponent))
                    .exp()
                    .times(a);
        }

        private Expr coldTerm(Expr t) {
            return coldRise == 0
                    ? Expr.of(0)
                    : t.reciprocal().minus(1 / cold).max(0).times(-coldRise);
        }
    }
}
