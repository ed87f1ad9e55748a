package org.hotgas.equilibrium.internal;

import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Constants.ELEMENTARY_CHARGE;

import java.util.stream.IntStream;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Equilibrium;
import org.hotgas.formula.Expr;

/**
 * The form of an ionisation potential depression. That of the first ionisation, over kT, is c (S/T^3)^(1/root), where S
 * is the sum of each species' number density times its strength.
 */
enum Screening {
    /** Unsold's: S counts the electrons, and the step to the charge z has z^(2/3) times the first depression. */
    NEAREST_ION(3) {
        @Override
        double strength(Species species) {
            return species.isElectron() ? 1 : 0;
        }

        @Override
        double weight(Species species) {
            return IntStream.rangeClosed(1, species.charge())
                    .mapToDouble(z -> StrictMath.pow(z, 2.0 / 3))
                    .sum();
        }
    },

    /** Debye and Hueckel's: S counts each charge squared, and the step to the charge z has z times the first. */
    DEBYE(2) {
        @Override
        double strength(Species species) {
            return species.charge() * species.charge();
        }

        @Override
        double weight(Species species) {
            return species.charge() * (species.charge() + 1) / 2.0;
        }
    };

    /** In K: 2 eV, about twice the most in Yos's tables. Beyond it the gas is too dense to be ideal. */
    private static final double LARGEST = 2 * ELEMENTARY_CHARGE / BOLTZMANN;

    final int root;

    Screening(int root) {
        this.root = root;
    }

    /** That of the case's model. */
    static Screening of(Cell cell) {
        return cell.definition().models().stream()
                        .anyMatch(model -> model.slot().equals(Equilibrium.LOWERING_SLOT)
                                && model.id().equals(DebyeLowering.ID))
                ? DEBYE
                : NEAREST_ION;
    }

    /** What one particle adds to S. */
    abstract double strength(Species species);

    /** The depression of all steps up to a species' charge, over that of the first. */
    abstract double weight(Species species);

    /** The depression of the first step over k, in K, for S in 1/m3. Its slope is finite with no charges. */
    Expr first(Expr coefficient, Expr sum, Expr t) {
        return coefficient.times(
                sum.times(t.pow(root - 3)).max(Double.MIN_NORMAL).pow(1.0 / root));
    }

    /** A value, flagged where the first depression, in K, is too large for either model. */
    static Expr flagged(Expr value, Expr first) {
        return value.flagOutside(
                first,
                0,
                LARGEST,
                Status.EXTRAPOLATED.because(() -> "the ionisation potential depression exceeds 2 eV"));
    }
}
