package org.hotgas.equilibrium.internal;

import static org.hotgas.api.Constants.GAS_CONSTANT;
import static org.hotgas.api.Property.CP_EQUILIBRIUM;
import static org.hotgas.api.Property.CV;
import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.GAMMA_EQUILIBRIUM;
import static org.hotgas.api.Property.MOLAR_MASS;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.SOUND_SPEED_EQUILIBRIUM;
import static org.hotgas.api.Property.TEMPERATURE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Property;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * The heat capacity, isentropic exponent and speed of sound of a gas that stays in equilibrium.
 *
 * <p>With r_j = d ln n_j / d ln T at constant density, cv_eq = cv + R sum of n_j r_j^2. With a = d ln p / d ln T at
 * constant density and b = d ln p / d ln rho at constant temperature, cp_eq = cv_eq + R n a^2/b, and
 * gamma_eq = b cp_eq/cv_eq.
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
        species.forEach(i -> arguments.add(cell.x(i)));
        species.forEach(
                i -> arguments.add(cell.thermo(i).enthalpyOverR(t).over(t).minus(1)));
        species.forEach(i -> arguments.add(Expr.of(-1)));
        List<Expr> changes = new Shift(Tableau.of(species), 2).call(arguments);
        Function<Species, Expr> byT = i -> changes.get(species.indexOf(i));
        Function<Species, Expr> byRho = i -> changes.get(species.size() + species.indexOf(i));

        Expr gasConstant = cell.get(MOLAR_MASS).reciprocal().times(GAS_CONSTANT);
        Expr cv = cell.get(CV).plus(gasConstant.times(cell.sum(i -> cell.x(i)
                .times(byT.apply(i).pow(2)))));
        Expr a = cell.sum(i -> cell.x(i).times(byT.apply(i))).plus(1);
        Expr b = cell.sum(i -> cell.x(i).times(byRho.apply(i))).plus(1);
        Expr cp = cv.plus(gasConstant.times(a.pow(2)).over(b));
        return List.of(cp, b.times(cp).over(cv));
    }
}
