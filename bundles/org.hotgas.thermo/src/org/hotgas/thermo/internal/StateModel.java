package org.hotgas.thermo.internal;

import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.ENERGY;
import static org.hotgas.api.Property.ENTHALPY;
import static org.hotgas.api.Property.ENTROPY;
import static org.hotgas.api.Property.PARTIAL_DENSITY;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.api.Property.TEMPERATURE_GUESS;

import java.util.function.UnaryOperator;
import org.hotgas.api.Status;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/** The temperature, pressure and density, from whichever two values fix the state. */
@Component
public final class StateModel implements Model {
    /** K; from here Newton's method needs the fewest steps to cold and to ionised states alike. */
    private static final double DEFAULT_GUESS = 3000;

    @Override
    public String id() {
        return "state";
    }

    @Override
    public void define(Definitions define) {
        define.mixture(TEMPERATURE, StateModel::temperature);
        define.mixture(PRESSURE, cell -> pressure(cell, cell.get(TEMPERATURE)));
        define.mixture(
                DENSITY,
                cell -> cell.isInput(PARTIAL_DENSITY)
                        ? cell.sum(i -> cell.input(PARTIAL_DENSITY, i))
                        : cell.get(PRESSURE)
                                .over(new IdealMixture(cell).gasConstant().times(cell.get(TEMPERATURE))));
    }

    private static Expr pressure(Cell cell, Expr t) {
        return cell.isInput(PRESSURE)
                ? cell.get(PRESSURE)
                : cell.get(DENSITY).times(new IdealMixture(cell).gasConstant()).times(t);
    }

    private static Expr temperature(Cell cell) {
        IdealMixture mixture = new IdealMixture(cell);
        if (cell.isInput(ENERGY)) {
            return solve(cell, t -> mixture.energy(t).minus(cell.get(ENERGY)));
        }
        if (cell.isInput(ENTHALPY)) {
            return solve(cell, t -> mixture.enthalpy(t).minus(cell.get(ENTHALPY)));
        }
        if (cell.isInput(ENTROPY)) {
            return solve(cell, t -> mixture.entropy(t, pressure(cell, t)).minus(cell.get(ENTROPY)));
        }
        return cell.get(PRESSURE).over(cell.get(DENSITY).times(mixture.gasConstant()));
    }

    /** The search stays where every species' cv is positive, so only data that jump down can give two answers. */
    private static Expr solve(Cell cell, UnaryOperator<Expr> excess) {
        Expr guess = cell.isInput(TEMPERATURE_GUESS) ? cell.get(TEMPERATURE_GUESS) : Expr.of(DEFAULT_GUESS);
        return Expr.root(
                excess,
                guess,
                cell.lowestTemperature(),
                cell.highestTemperature(),
                Status.NO_SOLUTION,
                Status.NOT_CONVERGED);
    }
}
