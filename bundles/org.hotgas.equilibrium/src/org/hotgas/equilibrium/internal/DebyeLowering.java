package org.hotgas.equilibrium.internal;

import static org.hotgas.api.Constants.AVOGADRO;
import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Constants.ELEMENTARY_CHARGE;
import static org.hotgas.api.Constants.VACUUM_PERMITTIVITY;
import static org.hotgas.api.Property.PARTIAL_DENSITY;

import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Equilibrium;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * The Debye-Hueckel depression of the ionisation potential of a species of charge z, (z + 1) e^2/(4 pi eps0 lambda),
 * where 1/lambda^2 is the sum of n z^2 e^2/(eps0 k T) over the electrons and the ions, each at its own temperature.
 */
@Component(property = {"hotgas.id=debye", "hotgas.slot=lowering"})
public final class DebyeLowering implements Model {
    static final String ID = "debye";

    /** e^2/(eps0 k), in K m. */
    private static final double COUPLING = ELEMENTARY_CHARGE * ELEMENTARY_CHARGE / (VACUUM_PERMITTIVITY * BOLTZMANN);

    private static final double COEFFICIENT = COUPLING * Math.sqrt(COUPLING) / (4 * Math.PI);

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String slot() {
        return Equilibrium.LOWERING_SLOT;
    }

    @Override
    public String description() {
        return "Debye-Hueckel ionisation potential depression, in equilibrium and in the backward rates";
    }

    @Override
    public void define(Definitions define) {
        define.mixture(Lowering.COEFFICIENT, cell -> Expr.of(COEFFICIENT));
        define.mixture(Equilibrium.DEPRESSION, DebyeLowering::first);
    }

    private static Expr first(Cell cell) {
        Expr sum = cell.sum(i -> i.charge() != 0, i -> cell.get(PARTIAL_DENSITY, i)
                .times(Screening.DEBYE.strength(i) * AVOGADRO / i.molarMass())
                .over(cell.temperature(i)));
        Expr first = sum.max(Double.MIN_NORMAL).sqrt().times(COEFFICIENT);
        return Screening.flagged(first, first);
    }
}
