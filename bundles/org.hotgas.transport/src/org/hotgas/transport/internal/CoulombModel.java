package org.hotgas.transport.internal;

import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Constants.ELEMENTARY_CHARGE;
import static org.hotgas.api.Property.ELECTRON_DENSITY;

import java.util.List;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.api.spi.Neutrality;
import org.hotgas.formula.Expr;

/** A model that computes the collision integrals of two charged species. */
abstract class CoulombModel implements Model {
    static final String SLOT = "coulomb";

    /** F/m, CODATA 2018. */
    private static final double VACUUM_PERMITTIVITY = 8.8541878128e-12;
    /** 1/m3. With no electrons nothing screens a charge, and its cross sections would be infinite. */
    private static final double LEAST_ELECTRON_DENSITY = 1e-30;

    /** The integral of two charged species. */
    abstract Expr integral(Integral integral, Cell cell, Species i, Species j);

    @Override
    public final String slot() {
        return SLOT;
    }

    @Override
    public final void define(Definitions define) {
        for (Integral integral : Integral.values()) {
            define.pair(
                    integral.property(),
                    (cell, i, j) -> computes(cell, i, j)
                            ? integral(integral, cell, i, j)
                            : new PairData(cell, i, j).integral(integral));
        }
    }

    /** The id of the case's Coulomb model. */
    static String chosen(Case gasCase) {
        return Slots.id(gasCase, SLOT, AutoCoulomb.ID);
    }

    /** Whether charged pairs and species that have sets use them. */
    static boolean keepsSets(Case gasCase) {
        return List.of(AutoCoulomb.ID, GuptaCoulomb.ID).contains(chosen(gasCase));
    }

    /** Whether the integrals of this pair are the model's. */
    static boolean computes(Cell cell, Species i, Species j) {
        return replacesSets(cell, i, j)
                || areCharged(i, j)
                        && chosen(cell.definition()).equals(AutoCoulomb.ID)
                        && !AutoCoulomb.hasIntegrals(cell.sets(i, j));
    }

    /** Whether electrons collide with ions by the true integrals of the screened potential, which need higher terms. */
    static boolean screensElectrons(Case gasCase) {
        return chosen(gasCase).equals(DebyeCoulomb.ID)
                || chosen(gasCase).equals(AutoCoulomb.ID) && AutoCoulomb.lacksElectronPair(gasCase);
    }

    /** Whether all the transport data of this pair are the model's: a fit made with another model would mix the two. */
    static boolean replacesSets(Cell cell, Species i, Species j) {
        return areCharged(i, j) && !keepsSets(cell.definition());
    }

    static boolean areCharged(Species i, Species j) {
        return i.charge() != 0 && j.charge() != 0;
    }

    /** b = e^2/(4 pi eps0 k T), in m: where two elementary charges have the energy kT. */
    static Expr closestApproach(Expr t) {
        return t.reciprocal()
                .times(ELEMENTARY_CHARGE * ELEMENTARY_CHARGE / (4 * Math.PI * VACUUM_PERMITTIVITY * BOLTZMANN));
    }

    /** The density of the electrons that screen, 1/m3: never zero. */
    static Expr screeningDensity(Cell cell) {
        return cell.once(
                        CoulombModel.class,
                        () -> List.of(Neutrality.byElectrons(
                                cell, cell.get(ELECTRON_DENSITY).max(LEAST_ELECTRON_DENSITY), Neutrality.SLIGHT)))
                .get(0);
    }
}
