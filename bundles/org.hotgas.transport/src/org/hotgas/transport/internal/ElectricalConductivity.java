package org.hotgas.transport.internal;

import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Constants.ELEMENTARY_CHARGE;
import static org.hotgas.api.Property.ELECTRICAL_CONDUCTIVITY;
import static org.hotgas.api.Property.TEMPERATURE;

import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/** sigma = (e^2/kT) x_e over the sum of x_j Delta1_ej for heavy j, in S/m: Yos, AVCO RAD-TM-63-7 (1963), eq. 7. */
@Component
public final class ElectricalConductivity implements Model {
    @Override
    public String id() {
        return "electrical-conductivity";
    }

    @Override
    public void define(Definitions define) {
        define.mixture(ELECTRICAL_CONDUCTIVITY, cell -> cell.sum(Species::isElectron, e -> firstOrder(cell, e)));
    }

    private static Expr firstOrder(Cell cell, Species e) {
        Expr friction = cell.sum(Collisions::isHeavy, j -> cell.x(j).times(cell.get(Collisions.DELTA1, e, j)));
        return cell.x(e)
                .times(ELEMENTARY_CHARGE * ELEMENTARY_CHARGE / BOLTZMANN)
                .over(cell.get(TEMPERATURE).times(friction));
    }
}
