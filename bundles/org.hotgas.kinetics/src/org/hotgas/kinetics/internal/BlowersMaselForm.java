package org.hotgas.kinetics.internal;

import java.util.List;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Curve;
import org.hotgas.api.spi.CurveForm;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * k = A (T/K)^b exp(-Ea/RT), with a barrier that follows the enthalpy of reaction dH at T: Blowers and Masel, AIChE J.
 * 46, 2041 (2000). From the intrinsic barrier Ea0, the bond energy w and Vp = 2 w (w + Ea0)/(w - Ea0),
 *
 * <pre>Ea = (w + dH/2) (Vp - 2 w + dH)^2 / (Vp^2 - 4 w^2 + dH^2)</pre>
 *
 * <p>Below dH = -4 Ea0 the barrier is 0, and above 4 Ea0 it is dH.
 */
@Component(service = CurveForm.class, property = "hotgas.id=blowers-masel")
public final class BlowersMaselForm extends RateForm implements CurveForm {
    @Override
    public String id() {
        return "blowers-masel";
    }

    @Override
    public String description() {
        return "A T^b exp(-Ea/RT), with Ea from the enthalpy of reaction";
    }

    @Override
    Curve rate(CoefficientSet set, String unit, Reaction reaction) {
        Parameters given = set.parameters();
        given.allowOnly("A", "b", "Ea0", "w", "negative");
        double b = given.has("b") ? given.number("b") : 0;
        double intrinsic = ArrheniusTerm.activation(given, "Ea0");
        double w = ArrheniusTerm.activation(given, "w");
        if (intrinsic > 0 && w <= intrinsic) {
            throw given.error("the bond energy w must exceed the intrinsic barrier Ea0; correct one of them");
        }
        boolean isBackward =
                List.of(MassAction.BACKWARD.id(), MassAction.REVERSE.id()).contains(set.kind());
        return timesA(set, unit, (t, cell) -> {
            Expr heat = enthalpyOverR(reaction, t, cell).times(isBackward ? -1 : 1);
            return t.log().times(b).minus(barrier(heat, intrinsic, w).over(t));
        });
    }

    private static Expr enthalpyOverR(Reaction reaction, Expr t, Cell cell) {
        return Expr.sum(reaction.species().stream()
                .map(name -> cell.thermo(cell.species(name)).enthalpyOverR(t).times(MassAction.gain(reaction, name)))
                .toList());
    }

    /** All in K. */
    private static Expr barrier(Expr heat, double intrinsic, double w) {
        Expr between = heat;
        if (intrinsic > 0) {
            // Vp - 2 w, in a form that keeps its digits where w is far above Ea0.
            double excess = 4 * w * intrinsic / (w - intrinsic);
            between = heat.times(0.5)
                    .plus(w)
                    .times(heat.plus(excess).pow(2))
                    .over(heat.pow(2).plus(excess * (excess + 4 * w)));
        }
        return Expr.of(-4 * intrinsic).ifBelow(heat, Expr.of(4 * intrinsic).ifBelow(heat, heat, between), Expr.of(0));
    }
}
