package org.hotgas.equilibrium.internal;

import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Equilibrium;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/** Ionisation energies as they are for a lone atom. */
@Component(property = {"hotgas.id=none", "hotgas.slot=lowering"})
public final class NoLowering implements Model {
    @Override
    public String id() {
        return "none";
    }

    @Override
    public String slot() {
        return Equilibrium.LOWERING_SLOT;
    }

    @Override
    public boolean isDefault() {
        return true;
    }

    @Override
    public String description() {
        return "ionisation energies of lone atoms";
    }

    @Override
    public void define(Definitions define) {
        define.mixture(Lowering.COEFFICIENT, cell -> Expr.of(0));
        define.mixture(Equilibrium.DEPRESSION, cell -> Expr.of(0));
    }
}
