package org.hotgas.transport.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * Yos's approximation to the Chapman-Enskog matrices, with one mean coupling between the heavy species: Gupta et al.,
 * NASA RP-1232, eqs. 30-33. The electron, which couples to nothing, stands apart.
 */
@Component(
        service = Model.class,
        property = {"hotgas.id=yos", "hotgas.slot=mixing"})
public final class YosMixing extends KineticMixing implements Model {
    /** With a sum of weights below this part of their scale, the mean coupling changes the result by less than it. */
    private static final double NEARLY_PURE = 1e-10;

    @Override
    public String id() {
        return "yos";
    }

    @Override
    public boolean isDefault() {
        return true;
    }

    @Override
    public String description() {
        return "Yos's mean coupling: close to chapman-enskog in a neutral gas, and up to 16 % off in a partly ionised one";
    }

    @Override
    Parts viscosity(Cell cell) {
        return mix(cell, MatrixElements.MOMENTUM);
    }

    @Override
    Parts translationalConductivity(Cell cell) {
        return mix(cell, MatrixElements.HEAT);
    }

    /**
     * In a nearly pure gas the mean is a ratio of traces, whose slope is lost in rounding. It is left out there, and so
     * is its part in the slope toward a trace.
     */
    private static Expr meanCoupling(Expr couplings, Expr weights, Expr scale) {
        Expr least = scale.times(NEARLY_PURE);
        return weights.ifBelow(least, Expr.of(0), couplings.over(weights))
                .flagSlopeOf(
                        weights.ifBelow(least, weights, Expr.of(0)),
                        Status.ESTIMATED.because(
                                () -> "in a nearly pure gas, mixing=yos has only a rough derivative toward a trace"));
    }

    private static Parts mix(Cell cell, MatrixElements elements) {
        List<Species> heavy =
                cell.species().stream().filter(Collisions::isHeavy).toList();
        List<Expr> resistances =
                heavy.stream().map(i -> elements.resistance(cell, i)).toList();
        List<Expr> weights = new ArrayList<>();
        List<Expr> couplings = new ArrayList<>();
        for (int i = 0; i < heavy.size(); i++) {
            List<Expr> rowWeights = new ArrayList<>();
            List<Expr> rowCouplings = new ArrayList<>();
            for (int j = 0; j < i; j++) {
                Expr difference =
                        resistances.get(i).reciprocal().minus(resistances.get(j).reciprocal());
                Expr weight = cell.x(heavy.get(j)).times(difference.pow(2));
                rowWeights.add(weight);
                rowCouplings.add(weight.times(elements.coupling(cell, heavy.get(i), heavy.get(j))));
            }
            weights.add(cell.x(heavy.get(i)).times(Expr.sum(rowWeights)));
            couplings.add(cell.x(heavy.get(i)).times(Expr.sum(rowCouplings)));
        }
        Expr uncoupled = Expr.sum(IntStream.range(0, heavy.size())
                .mapToObj(i -> cell.x(heavy.get(i)).over(resistances.get(i)))
                .toList());
        Expr mean = meanCoupling(
                Expr.sum(couplings), Expr.sum(weights), uncoupled.pow(2).max(Double.MIN_NORMAL));
        Expr shift = mean.times(cell.sum(Collisions::isHeavy, cell::x));
        Expr s = Expr.sum(IntStream.range(0, heavy.size())
                .mapToObj(i -> cell.x(heavy.get(i)).over(resistances.get(i).plus(shift)))
                .toList());
        return new Parts(s.over(Expr.of(1).minus(mean.times(s))), cell.sum(Species::isElectron, e -> cell.x(e)
                .over(elements.resistance(cell, e))));
    }
}
