package org.hotgas.thermo.internal;

import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.ENERGY;
import static org.hotgas.api.Property.ENTHALPY;
import static org.hotgas.api.Property.ENTROPY;
import static org.hotgas.api.Property.PARTIAL_DENSITY;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.api.Property.TEMPERATURE_GUESS;
import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE;
import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE_GUESS;

import java.util.function.UnaryOperator;
import org.hotgas.api.Status;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/** The temperatures, pressure and density, from whichever values fix the state. */
@Component(property = "hotgas.id=state")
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
        define.mixture(
                VIBRATIONAL_TEMPERATURE,
                cell -> cell.hasTwoTemperatures()
                        ? new VibrationalSearch(cell).nearest(guessOfTv(cell))
                        : cell.get(TEMPERATURE));
        define.mixture(PRESSURE, cell -> pressure(cell, cell.get(TEMPERATURE)));
        define.mixture(
                DENSITY,
                cell -> cell.isInput(PARTIAL_DENSITY)
                        ? cell.sum(i -> cell.input(PARTIAL_DENSITY, i))
                        : density(cell, cell.get(TEMPERATURE)));
    }

    private static Expr density(Cell cell, Expr t) {
        return cell.get(PRESSURE)
                .over(
                        cell.hasTwoTemperatures()
                                ? new Pools(cell).pressureOverDensity(t)
                                : new IdealMixture(cell).gasConstant().times(t));
    }

    private static Expr pressure(Cell cell, Expr t) {
        if (cell.hasTwoTemperatures()) {
            return cell.get(DENSITY).times(new Pools(cell).pressureOverDensity(t));
        }
        return cell.isInput(PRESSURE)
                ? cell.get(PRESSURE)
                : cell.get(DENSITY).times(new IdealMixture(cell).gasConstant()).times(t);
    }

    private static Expr temperature(Cell cell) {
        if (cell.hasTwoTemperatures()) {
            Expr t = heavyTemperature(cell);
            return t.flagOutside(t, Double.MIN_NORMAL, Double.MAX_VALUE, Status.NO_SOLUTION);
        }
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

    /** With Tv or ev known, all but the entropy are linear in T. */
    private static Expr heavyTemperature(Cell cell) {
        Pools pools = new Pools(cell);
        Expr zero = Expr.of(0);
        if (cell.isInput(ENERGY)) {
            return cell.get(ENERGY).minus(pools.energy(zero)).over(pools.cvTr());
        }
        if (cell.isInput(ENTHALPY)) {
            return cell.get(ENTHALPY).minus(pools.enthalpy(zero)).over(pools.cpTr());
        }
        if (cell.isInput(ENTROPY)) {
            return solve(cell, t -> pools.entropy(t, cell.isInput(PRESSURE) ? density(cell, t) : cell.get(DENSITY))
                    .minus(cell.get(ENTROPY)));
        }
        return cell.get(PRESSURE)
                .over(cell.get(DENSITY))
                .minus(pools.pressureOverDensity(zero))
                .over(pools.heavyGasConstant());
    }

    /** Tv_guess where it is a temperature, else T. */
    private static Expr guessOfTv(Cell cell) {
        Expr t = temperatureBeforeTv(cell);
        if (!cell.isInput(VIBRATIONAL_TEMPERATURE_GUESS)) {
            return t;
        }
        Expr guess = cell.get(VIBRATIONAL_TEMPERATURE_GUESS);
        return Expr.of(0).ifBelow(guess, guess, t);
    }

    /** T, with the electrons at T where it would depend on Tv. The entropy says nothing of T until Tv is known. */
    private static Expr temperatureBeforeTv(Cell cell) {
        if (cell.isInput(TEMPERATURE) || cell.isInput(ENERGY)) {
            return cell.get(TEMPERATURE);
        }
        Pools pools = new Pools(cell);
        if (cell.isInput(ENTHALPY)) {
            return cell.get(ENTHALPY)
                    .minus(pools.energy(Expr.of(0)))
                    .over(pools.cpTr().plus(pools.electronGasConstant()));
        }
        return cell.isInput(ENTROPY)
                ? guess(cell)
                : cell.get(PRESSURE).over(cell.get(DENSITY).times(new IdealMixture(cell).gasConstant()));
    }

    private static Expr guess(Cell cell) {
        return cell.isInput(TEMPERATURE_GUESS) ? cell.get(TEMPERATURE_GUESS) : Expr.of(DEFAULT_GUESS);
    }

    private static Expr solve(Cell cell, UnaryOperator<Expr> excess) {
        return TemperatureSearch.solve(cell, excess, guess(cell));
    }
}
