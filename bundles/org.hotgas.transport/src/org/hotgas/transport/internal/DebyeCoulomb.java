package org.hotgas.transport.internal;

import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE;

import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * The collision integrals of the Coulomb potential screened at lambda_D^2 = eps0 k T/(2 n_e e^2), as functions of
 * T* = lambda_D/(|Z_i Z_j| b): Mason, Munn and Smith, Phys. Fluids 10, 1827 (1967).
 */
@Component(
        service = Model.class,
        property = {"hotgas.id=debye", "hotgas.slot=coulomb"})
public final class DebyeCoulomb extends CoulombModel implements Model {
    static final String ID = "debye";

    /** lambda_D/b where the Debye sphere holds one charged particle. With fewer, screening is no average. */
    private static final double LEAST_SCREENING_LENGTH = 3;

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String description() {
        return "the integrals of the screened Coulomb potential, for every charged pair";
    }

    @Override
    Expr integral(Integral integral, Cell cell, Species i, Species j) {
        return screened(integral, cell, i, j);
    }

    static Expr screened(Integral integral, Cell cell, Species i, Species j) {
        int charges = i.charge() * j.charge();
        Expr t = cell.temperature(i, j);
        return switch (integral) {
            case Q11 -> screened(cell, t, charges, 1, 1);
            case Q12 -> screened(cell, t, charges, 1, 2);
            case Q13 -> screened(cell, t, charges, 1, 3);
            case Q14 -> screened(cell, t, charges, 1, 4);
            case Q15 -> screened(cell, t, charges, 1, 5);
            case Q22 -> screened(cell, t, charges, 2, 2);
            case Q23 -> screened(cell, t, charges, 2, 3);
            case Q24 -> screened(cell, t, charges, 2, 4);
            case B_STAR ->
                PairData.bStar(
                        screened(cell, t, charges, 1, 1),
                        screened(cell, t, charges, 1, 2),
                        screened(cell, t, charges, 1, 3));
        };
    }

    private static Expr screened(Cell cell, Expr t, int charges, int l, int s) {
        Expr b = closestApproach(t);
        Expr lengthSquared = closestApproach(cell.get(VIBRATIONAL_TEMPERATURE))
                .times(screeningDensity(cell))
                .times(8 * Math.PI)
                .reciprocal();
        Expr logRatio = lengthSquared.over(b.pow(2)).log().times(0.5);
        double logCharges = StrictMath.log(Math.abs(charges));
        double lowest = StrictMath.log(ScreenedTable.LOWEST);
        // Below the table, Q/lambda_D^2 keeps its last value.
        Expr x = logRatio.minus(logCharges).max(lowest);
        Expr area = b.times(charges).pow(2).min(lengthSquared.over(ScreenedTable.LOWEST * ScreenedTable.LOWEST));
        return ScreenedTable.scaled(Integer.signum(charges), l, s, x)
                .times(area)
                .times(Math.PI)
                .flagOutside(
                        logRatio,
                        Math.max(StrictMath.log(LEAST_SCREENING_LENGTH), lowest + logCharges),
                        Double.POSITIVE_INFINITY,
                        Status.EXTRAPOLATED.because(
                                () ->
                                        "the plasma is too dense for the screened Coulomb potential: its Debye length is too short"));
    }
}
