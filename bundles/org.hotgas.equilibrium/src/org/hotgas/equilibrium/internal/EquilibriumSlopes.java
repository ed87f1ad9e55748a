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

import java.util.List;
import java.util.function.Function;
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
@Component(property = "hotgas.id=equilibrium-slopes")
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
        // The fractions carry the flags of the species' sets.
        Function<Species, Expr> energy =
                i -> cell.thermo(i).unflagged().enthalpyOverR(t).over(t).minus(1);
        Screening screening = Screening.of(cell);
        Expr sum = cell.sum(i -> cell.x(i).times(screening.strength(i))).times(cell.numberDensity());
        Response response = new Response(
                species,
                Tableau.of(species),
                species.stream().map(cell::x).toList(),
                energy,
                screening,
                screening.first(cell.get(Lowering.COEFFICIENT), sum, t).over(t));
        List<Expr> byT = response.byTemperature();
        List<Expr> byRho = response.byDensity();

        Expr gasConstant = cell.get(MOLAR_MASS).reciprocal().times(GAS_CONSTANT);
        Expr cv = cell.get(CV).plus(gasConstant.times(response.sum(energy, byT)));
        Expr a = response.sum(i -> Expr.of(1), byT).plus(1);
        Expr b = response.sum(i -> Expr.of(1), byRho).plus(1);
        Expr u = response.sum(energy, byRho);
        Expr work = gasConstant.times(a).times(Expr.of(1).minus(u));
        // A large lowering can make the gas unstable.
        Expr stable = work.flagOutside(
                cv.min(b),
                0,
                Double.POSITIVE_INFINITY,
                Status.UNDEFINED.because(() -> "the lowered ionisation energies make the gas unstable"));
        return List.of(cv.plus(stable.over(b)), b.plus(stable.over(cv)));
    }
}
