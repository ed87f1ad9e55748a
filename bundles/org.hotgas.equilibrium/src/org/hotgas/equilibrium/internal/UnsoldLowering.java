package org.hotgas.equilibrium.internal;

import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Constants.ELEMENTARY_CHARGE;

import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Equilibrium;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/** Unsold's lowering of the step to the charge z, by 7e-9 z^(2/3) n_e^(1/3) eV for n_e in 1/m3, as in Yos's tables. */
@Component(property = {"hotgas.id=unsold", "hotgas.slot=lowering"})
public final class UnsoldLowering implements Model {
    @Override
    public String id() {
        return "unsold";
    }

    @Override
    public String slot() {
        return Equilibrium.LOWERING_SLOT;
    }

    @Override
    public String description() {
        return "Unsold's lowering by the nearest ion, in the equilibrium composition alone";
    }

    @Override
    public void define(Definitions define) {
        define.mixture(Lowering.COEFFICIENT, cell -> Expr.of(7e-9 * ELEMENTARY_CHARGE / BOLTZMANN));
        define.mixture(Equilibrium.DEPRESSION, cell -> Expr.of(0));
    }
}
