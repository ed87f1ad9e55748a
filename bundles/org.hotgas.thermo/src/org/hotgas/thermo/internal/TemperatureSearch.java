package org.hotgas.thermo.internal;

import java.util.function.UnaryOperator;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.formula.Expr;

/**
 * The temperature at which an increasing function of state has a given value. The search stays where the cv of every
 * species that is present is positive, so only data that jump down can give two answers.
 */
final class TemperatureSearch {
    /** A mole fraction this small cannot turn the mixture's energy over, even with a fit that has run wild. */
    private static final double ABSENT = 1e-14;

    /** Outweighs any energy, and so turns Newton's method back. */
    private static final double WALL = 1e30;

    /** A root this close to a wall is the wall itself. */
    private static final double BESIDE = 1 + 1e-11;

    private TemperatureSearch() {}

    static Expr solve(Cell cell, UnaryOperator<Expr> excess, Expr guess) {
        double lowest = cell.lowestTemperature();
        double highest = cell.highestTemperature();
        Expr zero = Expr.of(0);
        Expr low = zero;
        Expr high = Expr.of(Double.MAX_VALUE);
        boolean walled = false;
        for (Species i : cell.species()) {
            double from = cell.thermo(i).lowestTemperature();
            double to = cell.thermo(i).highestTemperature();
            if (from > lowest || to < highest) {
                walled = true;
                low = Expr.of(ABSENT).ifBelow(cell.x(i), low.max(from), low);
                high = Expr.of(ABSENT).ifBelow(cell.x(i), high.min(to), high);
            }
        }
        if (!walled) {
            return Expr.root(excess, guess, lowest, highest, Status.NO_SOLUTION, Status.NOT_CONVERGED);
        }
        Expr from = low.over(BESIDE * BESIDE);
        Expr to = high.min(2 * highest).times(BESIDE * BESIDE);
        Expr t = Expr.root(
                x -> excess.apply(x).plus(x.ifBelow(from, Expr.of(-WALL), to.ifBelow(x, Expr.of(WALL), zero))),
                guess,
                lowest,
                highest,
                Status.NO_SOLUTION,
                Status.NOT_CONVERGED);
        Expr beyond = t.ifBelow(from.times(BESIDE), Expr.of(1), to.over(BESIDE).ifBelow(t, Expr.of(1), zero));
        return t.flagOutside(beyond, 0, 0, Status.NO_SOLUTION);
    }
}
