package org.hotgas.transport.internal;

import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Property.SPECIES_VISCOSITY;

import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * Brokaw's rule. A species' translational conductivity, 15 k mu/(4 m), has the weight x_i over the sum of x_j psi_ij,
 * with psi_ij = phi_ij (1 + 2.41 (M_i - M_j) (M_i - 0.142 M_j)/(M_i + M_j)^2) as in NASA CEA. The rest is internal
 * energy, which diffuses, and has Wilke's weight.
 */
@Component(property = {"hotgas.id=brokaw", "hotgas.slot=conductivity"})
public final class BrokawConductivity implements Model {
    @Override
    public String id() {
        return "brokaw";
    }

    @Override
    public String slot() {
        return "conductivity";
    }

    @Override
    public String description() {
        return "under mixing=wilke, translation and internal energy are mixed apart: the nearest to kinetic theory";
    }

    @Override
    public void define(Definitions define) {
        define.species(WilkeMixing.CONDUCTIVITY_WEIGHT, (cell, i) -> {
            Expr internal = cell.get(WilkeMixing.WEIGHT, i);
            Expr translational = cell.x(i).over(WilkeMixing.denominator(cell, i, j -> factor(i, j)));
            return internal.plus(translational.minus(internal).times(translationalShare(cell, i)));
        });
    }

    private static double factor(Species i, Species j) {
        double r = i.molarMass() / j.molarMass();
        return 1 + 2.41 * (r - 1) * (r - 0.142) / ((r + 1) * (r + 1));
    }

    /** Two separate fits can make it exceed one, which would leave a negative internal part. */
    private static Expr translationalShare(Cell cell, Species i) {
        return cell.get(SPECIES_VISCOSITY, i)
                .times(15.0 / 4 * BOLTZMANN / i.mass())
                .over(cell.get(SpeciesTransport.UNCHECKED_CONDUCTIVITY, i))
                .min(1);
    }
}
