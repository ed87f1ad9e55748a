package org.hotgas.transport.internal;

import static org.hotgas.api.Property.DIFFUSION;
import static org.hotgas.api.Property.MOLE_FRACTION;
import static org.hotgas.transport.internal.BinaryDiffusion.FRICTION;

import java.util.List;
import java.util.function.Predicate;
import org.hotgas.api.Property;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * D_i = sum of x_j over the sum of x_j/D_ij, both for j other than i: Gupta et al., NASA RP-1232, eq. A9. In a pure
 * gas it is D_ii. It is not ambipolar.
 */
@Component(property = {"hotgas.id=gupta", "hotgas.slot=diffusion"})
public final class GuptaDiffusion implements Model {
    /** With less than this of other species, the sums would underflow. */
    private static final double PURE = 1e-200;

    @Override
    public String id() {
        return "gupta";
    }

    @Override
    public String slot() {
        return "diffusion";
    }

    @Override
    public boolean isDefault() {
        return true;
    }

    @Override
    public String description() {
        return "(1 - x_i) / sum of x_j/D_ij, for gradients of mole fraction";
    }

    @Override
    public void define(Definitions define) {
        define.species(DIFFUSION, (cell, i) -> among(cell, i, j -> true));
    }

    /** The coefficient of a species among some of the others. */
    static Expr among(Cell cell, Species i, Predicate<Species> counted) {
        return coefficient(
                cell,
                i,
                counted,
                others(cell, i, cell.species().stream().filter(counted).toList(), MOLE_FRACTION));
    }

    /** The share of the other species over their friction. */
    static Expr coefficient(Cell cell, Species i, Predicate<Species> counted, Expr others) {
        Expr friction = cell.sum(counted.and(j -> j != i), j -> cell.x(j).times(cell.get(FRICTION, i, j)));
        Expr pure = Expr.of(PURE);
        return BinaryDiffusion.volumePerParticle(cell)
                .times(others.max(pure))
                .over(others.ifBelow(pure, cell.get(FRICTION, i, i).times(pure), friction))
                // A first trace makes the coefficient jump to that of the pair.
                .flagSlopeOf(
                        others.ifBelow(pure, others, Expr.of(0)),
                        Status.ESTIMATED.because(() -> "the diffusion coefficient of pure " + i.name()
                                + " jumps with the first trace of another species"));
    }

    /** 1 less a species' fraction, without the cancellation, from running sums that all species share. */
    static Expr others(Cell cell, Species i, List<Species> species, Property fraction) {
        Expr before = Expr.of(0);
        for (int k = 0; species.get(k) != i; k++) {
            before = before.plus(cell.get(fraction, species.get(k)));
        }
        Expr after = Expr.of(0);
        for (int k = species.size() - 1; species.get(k) != i; k--) {
            after = after.plus(cell.get(fraction, species.get(k)));
        }
        return before.plus(after);
    }
}
