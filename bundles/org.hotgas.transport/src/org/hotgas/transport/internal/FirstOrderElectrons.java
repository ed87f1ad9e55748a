package org.hotgas.transport.internal;

import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Constants.ELEMENTARY_CHARGE;
import static org.hotgas.api.Property.ELECTRICAL_CONDUCTIVITY;
import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE;

import java.util.List;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.api.spi.Neutrality;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * sigma = (e^2/kT) x_e over the sum of x_j Delta1_ej for heavy j, in S/m: Yos, AVCO RAD-TM-63-7 (1963), eq. 7.
 * The electrons' thermal conductivity is left to the mixing rule.
 */
@Component(property = {"hotgas.id=1", "hotgas.slot=electrons"})
public final class FirstOrderElectrons implements Model {
    static final String ID = "1";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String slot() {
        return ElectronTransport.SLOT;
    }

    @Override
    public String description() {
        return "the first approximation: right for coulomb=gupta and yos, whose cross sections make up for it";
    }

    @Override
    public List<Problem> warnings(Case gasCase) {
        if (!CoulombModel.screensElectrons(gasCase)
                || gasCase.species().stream().noneMatch(Species::isElectron)) {
            return List.of();
        }
        return List.of(
                Problem.warning(
                        gasCase.location(),
                        "with coulomb=debye, electrons=1 gives as little as half the conductivities of an ionised gas; leave the order to its default, which is then 3"));
    }

    @Override
    public void define(Definitions define) {
        define.mixture(ELECTRICAL_CONDUCTIVITY, FirstOrderElectrons::electrical);
    }

    static Expr electrical(Cell cell) {
        return Neutrality.byElectrons(
                cell,
                Conductivities.notNegative(
                        "electrical_conductivity", cell.sum(Species::isElectron, e -> firstOrder(cell, e))),
                Neutrality.TRACE);
    }

    private static Expr firstOrder(Cell cell, Species e) {
        Expr friction = cell.sum(Collisions::isHeavy, j -> cell.x(j).times(cell.get(Collisions.DELTA1, e, j)));
        return cell.x(e)
                .times(ELEMENTARY_CHARGE * ELEMENTARY_CHARGE / BOLTZMANN)
                .over(cell.get(VIBRATIONAL_TEMPERATURE).times(friction));
    }
}
