package org.hotgas.api.spi;

import java.util.function.Predicate;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;
import org.hotgas.formula.Expr;
import org.hotgas.formula.Flag;

/** Flags for the formulas of a plasma, which take it to be electrically neutral. */
public final class Neutrality {
    /** A net charge per particle that matters only to what is proportional to the charges, such as a current. */
    public static final double TRACE = 1e-12;

    /** A net charge per particle that starts to matter to a property of the whole gas. */
    public static final double SLIGHT = 1e-6;

    /** Ions are some hundred times less mobile than electrons, so from this ratio on they carry the current. */
    private static final double MOST_IONS_PER_ELECTRON = 100;

    private static final Flag UNBALANCED = Status.EXTRAPOLATED.because(
            () -> "the model is of a neutral plasma, but the ions have no electrons, or far too few or too many");

    private static final Flag WITHOUT_ELECTRONS = Status.EXTRAPOLATED.because(
            () -> "the model has electrons conduct and screen, but negative ions have taken their place");

    private Neutrality() {}

    /**
     * The same value, flagged as extrapolated where the net charge is more than half the gross, as when a table leaves
     * the electrons out.
     *
     * @param negligible the excess, in elementary charges per particle, up to which there is no flag
     */
    public static Expr assumed(Cell cell, Expr value, double negligible) {
        Expr excess = cell.sum(i -> cell.x(i).times(i.charge())).abs().minus(cell.sum(i -> cell.x(i)
                .times(Math.abs(i.charge()) / 2.0)));
        return value.flagOutside(excess, Double.NEGATIVE_INFINITY, negligible, UNBALANCED);
    }

    /** Likewise where electrons alone conduct or screen, which is also flagged where anions replace them. */
    public static Expr byElectrons(Cell cell, Expr value, double negligible) {
        Predicate<Species> isAnion = i -> i.charge() < 0 && !i.isElectron();
        Expr neutral = assumed(cell, value, negligible);
        if (cell.species().stream().noneMatch(isAnion)) {
            return neutral;
        }
        Expr excess = cell.sum(isAnion, cell::x)
                .minus(cell.sum(Species::isElectron, cell::x).times(MOST_IONS_PER_ELECTRON));
        return neutral.flagOutside(excess, Double.NEGATIVE_INFINITY, negligible, WITHOUT_ELECTRONS);
    }
}
