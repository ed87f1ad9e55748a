package org.hotgas.transport.internal;

import static org.hotgas.api.Constants.ATMOSPHERE;
import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Property.ELECTRON_DENSITY;
import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE;

import java.util.List;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.api.spi.Neutrality;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * The Coulomb logarithm of Gupta et al., NASA RP-1232, eq. 23f. As printed it is infinite with no electrons and
 * negative with many, so the electron pressure has a floor and the logarithm is at least one. Eq. 23g forbids
 * the states in which it is less, so those are flagged.
 */
@Component(property = {"hotgas.id=gupta", "hotgas.slot=coulomb"})
public final class GuptaCoulomb implements Model {
    static final String ID = "gupta";

    /** Pa. */
    private static final double LEAST_ELECTRON_PRESSURE = 1e-20;

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String slot() {
        return CoulombModel.SLOT;
    }

    @Override
    public String description() {
        return "Gupta's Coulomb logarithm, with a charged pair's own sets or else his cross sections";
    }

    @Override
    public void define(Definitions define) {
        // The sets of charged pairs ask for the logarithm themselves.
    }

    /** Q11, Q22 or B* of two charged species: eqs. 23 and 43, with the B* of table X. */
    static Expr integral(Integral integral, Cell cell, Species i, Species j) {
        if (integral == Integral.B_STAR) {
            return Expr.of(1.5625);
        }
        Expr t = cell.temperature(i, j);
        double q22 = i.isElectron() || j.isElectron() ? 1.29 : 1.36;
        return CoulombModel.closestApproach(t)
                .times(i.charge() * j.charge())
                .pow(2)
                .times(logarithm(cell, t))
                .times(integral == Integral.Q11 ? 0.795 : q22);
    }

    /** ln Lambda of a pair that collides at this temperature. The electrons' pressure is at Tv. */
    static Expr logarithm(Cell cell, Expr t) {
        return cell.once(List.of(GuptaCoulomb.class, t), () -> {
                    Expr atmospheres = cell.get(ELECTRON_DENSITY)
                            .times(cell.get(VIBRATIONAL_TEMPERATURE))
                            .times(BOLTZMANN)
                            .max(LEAST_ELECTRON_PRESSURE)
                            .over(ATMOSPHERE);
                    Expr u = t.over(1000).pow(4).over(atmospheres);
                    Expr logarithm = u.times(2.09e-2)
                            .plus(u.pow(2.0 / 3).times(1.52))
                            .log()
                            .times(0.5);
                    return List.of(
                            Neutrality.byElectrons(cell, logarithm.max(1), Neutrality.SLIGHT)
                                    .flagOutside(
                                            logarithm,
                                            1,
                                            Double.POSITIVE_INFINITY,
                                            Status.EXTRAPOLATED.because(
                                                    () ->
                                                            "the electron pressure is too high for Gupta's Coulomb logarithm (RP-1232, eq. 23g), which is held at 1")));
                })
                .get(0);
    }
}
