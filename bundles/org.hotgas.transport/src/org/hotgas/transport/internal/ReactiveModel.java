package org.hotgas.transport.internal;

import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Constants.GAS_CONSTANT;
import static org.hotgas.api.Property.CONDUCTIVITY;
import static org.hotgas.api.Property.CONDUCTIVITY_REACTIVE;
import static org.hotgas.api.Property.CONDUCTIVITY_TOTAL;
import static org.hotgas.api.Property.CP;
import static org.hotgas.api.Property.LEWIS;
import static org.hotgas.api.Property.MOLAR_MASS;
import static org.hotgas.api.Property.MOLE_FRACTION;
import static org.hotgas.api.Property.PARTIAL_DENSITY;
import static org.hotgas.api.Property.TEMPERATURE;

import org.hotgas.api.HotGasException;
import org.hotgas.api.Property;
import org.hotgas.api.Shape;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.api.spi.Neutrality;
import org.hotgas.formula.Expr;

/** A way to get the conductivity that diffusion adds in a gas in local equilibrium, and what follows from it. */
abstract class ReactiveModel implements Model {
    /** Each species counts as at least this plentiful, so that ratios of mole fractions stay finite. */
    private static final double LEAST_FRACTION = 1e-200;

    /** In J/(kg K); a reactive heat capacity below this comes from that floor, and nothing can react. */
    private static final double LEAST_REACTIVE_CP = 1e-180;

    /** In W/(m K); a negative conductivity this small is the rounding of a zero. */
    private static final double ROUNDING = 1e-12;

    private static final Property REACTIVE = Property.intermediate("reactive-conductivity", Shape.MIXTURE);

    /** The reactive conductivity over Boltzmann's constant, in 1/(m s). */
    abstract Expr conductivityOverK(Cell cell);

    @Override
    public final String slot() {
        return "reactive";
    }

    @Override
    public final void define(Definitions define) {
        define.mixture(REACTIVE, cell -> {
            Expr value = conductivityOverK(atOneTemperature(cell)).times(BOLTZMANN);
            return value.max(0)
                    .flagOutside(
                            value,
                            -ROUNDING,
                            Double.POSITIVE_INFINITY,
                            Conductivities.negative("conductivity_reactive"));
        });
        // Alone it may rest on traces; beside the frozen conductivity, those are negligible.
        define.mixture(CONDUCTIVITY_REACTIVE, cell -> flagged(cell, cell.get(REACTIVE), PARTIAL_DENSITY));
        define.mixture(CONDUCTIVITY_TOTAL, cell -> cell.get(CONDUCTIVITY)
                .plus(flagged(cell, cell.get(REACTIVE), MOLE_FRACTION)));
        define.mixture(LEWIS, cell -> {
            // With one friction for all pairs, the Butler-Brokaw matrix gives the reactive heat capacity.
            Expr reactiveCp = ButlerBrokaw.solve(cell, (i, j) -> Expr.of(1), Expr.of(1))
                    .times(GAS_CONSTANT)
                    .over(cell.get(MOLAR_MASS))
                    .withWarningsOnlyOf(Expr.of(0));
            return cell.get(CONDUCTIVITY_REACTIVE)
                    .flagOutside(
                            reactiveCp,
                            LEAST_REACTIVE_CP,
                            Double.POSITIVE_INFINITY,
                            Status.UNDEFINED.because(
                                    () -> "lewis has no value, since no reaction has all its species present"))
                    .over(reactiveCp)
                    .times(cell.get(CP))
                    .over(cell.get(CONDUCTIVITY));
        });
    }

    /** With the warnings of the data of the species that are present, which the floor on fractions would hide. */
    private static Expr flagged(Cell cell, Expr value, Property amount) {
        Expr data = cell.sum(i -> cell.get(amount, i)
                .times(enthalpyOverRt(cell, i).plus(cell.sum(j -> j != i, j -> cell.get(amount, j)
                        .times(cell.get(BinaryDiffusion.FRICTION, i, j))))));
        return Neutrality.assumed(cell, value.withWarningsOnlyOf(data), Neutrality.SLIGHT);
    }

    private static Cell atOneTemperature(Cell cell) {
        if (cell.hasTwoTemperatures()) {
            throw new HotGasException(
                    "conductivity_reactive, conductivity_total and lewis are for a gas in local equilibrium, which has one temperature; leave out Tv and ev, or ask for conductivity_tr, conductivity_ve and diffusion");
        }
        return cell;
    }

    static Expr fraction(Cell cell, Species i) {
        return cell.x(i).max(LEAST_FRACTION);
    }

    static Expr enthalpyOverRt(Cell cell, Species i) {
        return cell.thermo(i).enthalpyOverR(cell.get(TEMPERATURE)).over(cell.get(TEMPERATURE));
    }
}
