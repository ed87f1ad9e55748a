package org.hotgas.transport.internal;

import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE;

import org.hotgas.api.HotGasException;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * Multiples of Qc = b^2 ln Lambda, with Lambda^2 = 9/(4 pi b^3 n_e) + 16/(b^2 n_e^(2/3)): Yos, AVCO RAD-TM-63-7 (1963),
 * eq. 16. The multiples make the first approximation meet Spitzer's conductivities, so they are no true integrals.
 */
@Component(
        service = Model.class,
        property = {"hotgas.id=yos", "hotgas.slot=coulomb"})
public final class YosCoulomb extends CoulombModel implements Model {
    static final String ID = "yos";

    /** The logarithm would turn negative in a dense plasma. In Yos's tables it is above three. */
    private static final double LEAST_LOGARITHM = 1;

    /** Q11/Qc and Q22/Qc. */
    private record Multiples(double q11, double q22) {}

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String description() {
        return "Yos's multiples of one Coulomb cross section; the ionised gas's viscosity is about 3 times too high";
    }

    @Override
    Expr integral(Integral integral, Cell cell, Species i, Species j) {
        Multiples multiples = multiples(i, j);
        return switch (integral) {
            case Q11 -> crossSection(cell, cell.temperature(i, j)).times(multiples.q11());
            case Q22 -> crossSection(cell, cell.temperature(i, j)).times(multiples.q22());
            case B_STAR -> Expr.of(bStar(multiples, i, j));
            default -> throw new IllegalArgumentException("coulomb=yos has no " + integral);
        };
    }

    private static Expr crossSection(Cell cell, Expr t) {
        Expr u = closestApproach(t).pow(3).times(screeningDensity(cell)).reciprocal();
        // The electrons screen at their own temperature.
        Expr tv = cell.get(VIBRATIONAL_TEMPERATURE);
        Expr logarithm = (t == tv ? u : u.times(tv).over(t))
                .times(9 / (4 * Math.PI))
                .plus(u.pow(2.0 / 3).times(16))
                .log()
                .times(0.5);
        return closestApproach(t)
                .pow(2)
                .times(logarithm.max(LEAST_LOGARITHM))
                .flagOutside(
                        logarithm,
                        LEAST_LOGARITHM,
                        Double.POSITIVE_INFINITY,
                        Status.EXTRAPOLATED.because(
                                () -> "the plasma is too dense for Yos's Coulomb logarithm, which is held at 1"));
    }

    private static Multiples multiples(Species i, Species j) {
        int product = size(i) * size(j);
        if (i.isElectron() || j.isElectron()) {
            return product == 1 ? new Multiples(0.8, 0.75) : new Multiples(2.7, 2.1);
        }
        return switch (product) {
            case 1 -> new Multiples(0.8, 0.3);
            case 2 -> new Multiples(2.7, 0.84);
            default -> new Multiples(12.8, 4.8);
        };
    }

    /** Rutherford's cross section does not depend on the sign of a charge. */
    private static int size(Species species) {
        int size = Math.abs(species.charge());
        if (size > 2) {
            throw new HotGasException(
                    species.location(),
                    "coulomb=yos knows charges of 1 and 2 alone, and " + species.name() + " has " + species.charge()
                            + "; choose coulomb=debye");
        }
        return size;
    }

    /**
     * Yos has no B*. For an electron and an ion, this one makes the matrix element, (25 - 12 B*) Q11/8, equal to the
     * 1.45 Q22 of his eq. 4, so that every mixing rule keeps his electron conductivity. One is Rutherford's value.
     */
    private static double bStar(Multiples multiples, Species i, Species j) {
        return i.isElectron() == j.isElectron() ? 1 : (25 - 8 * 1.45 * multiples.q22() / multiples.q11()) / 12;
    }
}
