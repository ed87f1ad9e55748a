package org.hotgas.equilibrium.internal;

import static org.hotgas.api.Constants.GAS_CONSTANT;
import static org.hotgas.api.Property.CP_EQUILIBRIUM;
import static org.hotgas.api.Property.CV;
import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.ELECTRON_DENSITY;
import static org.hotgas.api.Property.GAMMA_EQUILIBRIUM;
import static org.hotgas.api.Property.MOLAR_MASS;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.SOUND_SPEED_EQUILIBRIUM;
import static org.hotgas.api.Property.TEMPERATURE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Property;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * The heat capacity, isentropic exponent and speed of sound of a gas that stays in equilibrium.
 *
 * <p>Let a = d ln p / d ln T at constant density, b = d ln p / d ln rho at constant temperature, and u = de / d ln rho
 * over RT/M likewise. Then cp_eq = cv_eq + (R/M) a (1 - u)/b, and gamma_eq = b + (R/M) a (1 - u)/cv_eq, which is
 * d ln p / d ln rho in an adiabatic compression. Without lowering, 1 - u is a.
 */
@Component
public final class EquilibriumSlopes implements Model {
    @Override
    public String id() {
        return "equilibrium-slopes";
    }

    @Override
    public void define(Definitions define) {
        define.mixture(CP_EQUILIBRIUM, cell -> slopes(cell, CP_EQUILIBRIUM).get(0));
        define.mixture(
                GAMMA_EQUILIBRIUM, cell -> slopes(cell, GAMMA_EQUILIBRIUM).get(1));
        define.mixture(SOUND_SPEED_EQUILIBRIUM, cell -> slopes(cell, SOUND_SPEED_EQUILIBRIUM)
                .get(1)
                .times(cell.get(PRESSURE))
                .over(cell.get(DENSITY))
                .sqrt());
    }

    private static List<Expr> slopes(Cell cell, Property wanted) {
        if (!cell.isEquilibrium()) {
            throw new HotGasException(wanted + " is a property of an equilibrium state; add --equilibrium, or in Java"
                    + " atEquilibrium()");
        }
        return cell.once(EquilibriumSlopes.class, () -> cpAndGamma(cell));
    }

    private static List<Expr> cpAndGamma(Cell cell) {
        List<Species> species = cell.species();
        Expr t = cell.get(TEMPERATURE);
        List<Expr> arguments = new ArrayList<>();
        Function<Species, Expr> energy =
                i -> cell.thermo(i).enthalpyOverR(t).over(t).minus(1);
        species.forEach(i -> arguments.add(cell.x(i)));
        species.forEach(i -> arguments.add(energy.apply(i)));
        species.forEach(i -> arguments.add(Expr.of(-1)));
        Expr first = cell.get(Lowering.COEFFICIENT)
                .times(cell.get(ELECTRON_DENSITY).pow(1.0 / 3))
                .over(t);
        species.forEach(i -> arguments.add(first.times(Lowering.weight(i))));
        List<Expr> changes = new Shift(Tableau.of(species), 3).call(arguments);
        BiFunction<Integer, Species, Expr> change =
                (push, i) -> changes.get(push * species.size() + species.indexOf(i));
        IntFunction<Expr> electrons = push -> cell.sum(Species::isElectron, e -> change.apply(push, e));

        // The lowering over kT goes as the cube root of the electron density, over T.
        Expr feedback = Expr.of(3).minus(electrons.apply(2));
        Expr loweringByT = electrons.apply(0).minus(3).over(feedback);
        Expr loweringByRho = electrons.apply(1).plus(1).over(feedback);
        Function<Species, Expr> byT =
                i -> cell.x(i).times(change.apply(0, i).plus(change.apply(2, i).times(loweringByT)));
        Function<Species, Expr> byRho =
                i -> cell.x(i).times(change.apply(1, i).plus(change.apply(2, i).times(loweringByRho)));

        Expr gasConstant = cell.get(MOLAR_MASS).reciprocal().times(GAS_CONSTANT);
        Expr cv = cell.get(CV)
                .plus(gasConstant.times(cell.sum(i -> energy.apply(i).times(byT.apply(i)))));
        Expr a = cell.sum(byT).plus(1);
        Expr b = cell.sum(byRho).plus(1);
        Expr u = cell.sum(i -> energy.apply(i).times(byRho.apply(i)));
        Expr work = gasConstant.times(a).times(Expr.of(1).minus(u));
        // A large lowering can make the gas unstable.
        Expr stable = work.flagOutside(cv.min(b), 0, Double.POSITIVE_INFINITY, Status.UNDEFINED);
        return List.of(cv.plus(stable.over(b)), b.plus(stable.over(cv)));
    }
}
