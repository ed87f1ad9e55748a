package org.hotgas.equilibrium.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hotgas.api.cases.Species;
import org.hotgas.formula.Expr;

/** How each ln n of an equilibrium follows ln T, ln rho and the feed, with the change of the lowering included. */
final class Response {
    /** A sum of charges below this lowers nothing, and the square of its reciprocal is still finite. */
    private static final double LEAST_SUM = 1e-100;

    private final Screening screening;
    private final Expr screeningSum;
    private final List<Species> species;
    private final Tableau tableau;
    private final List<Expr> amounts;
    private final List<Expr> shifts;

    /**
     * The response of one state.
     *
     * @param energy a species' e/RT, by which ln T pushes it
     * @param lowering that of the first ionisation, over kT
     */
    Response(
            List<Species> species,
            Tableau tableau,
            List<Expr> amounts,
            Function<Species, Expr> energy,
            Screening screening,
            Expr lowering) {
        this.screening = screening;
        screeningSum = Expr.sum(IntStream.range(0, species.size())
                        .mapToObj(j -> amounts.get(j).times(screening.strength(species.get(j))))
                        .toList())
                .max(LEAST_SUM);
        this.species = species;
        this.tableau = tableau;
        this.amounts = amounts;
        List<Expr> arguments = new ArrayList<>(amounts);
        species.forEach(i -> arguments.add(energy.apply(i)));
        species.forEach(i -> arguments.add(Expr.of(-1)));
        species.forEach(i -> arguments.add(lowering.times(screening.weight(i))));
        shifts = new Shift(tableau, 3, false).call(arguments);
    }

    /** By ln T, at constant density. */
    List<Expr> byTemperature() {
        return withLowering(shift(0), -3);
    }

    /** By ln rho, at constant temperature. */
    List<Expr> byDensity() {
        return withLowering(shift(1), 1);
    }

    /** For a change of the feed, in the unit of the amounts, at constant temperature and density. */
    List<Expr> byFeed(List<Expr> change) {
        List<Expr> arguments = new ArrayList<>(amounts);
        arguments.addAll(change);
        return withLowering(new Shift(tableau, 1, true).call(arguments), 0);
    }

    /** The sum of a weight times each species' change of amount, for these changes of ln n. */
    Expr sum(Function<Species, Expr> weight, List<Expr> changes) {
        return Expr.sum(IntStream.range(0, species.size())
                .mapToObj(j -> amounts.get(j).times(changes.get(j)).times(weight.apply(species.get(j))))
                .toList());
    }

    private List<Expr> shift(int push) {
        return shifts.subList(push * species.size(), (push + 1) * species.size());
    }

    /** A power of the lowering over kT goes as S rho/T^3; {@code direct} is the change of ln(rho/T^3). */
    private List<Expr> withLowering(List<Expr> changes, double direct) {
        Expr lowering =
                screened(changes).plus(direct).over(Expr.of(screening.root).minus(screened(shift(2))));
        return IntStream.range(0, species.size())
                .mapToObj(j -> changes.get(j).plus(shift(2).get(j).times(lowering)))
                .toList();
    }

    /** The change of ln S, for these changes of ln n. */
    private Expr screened(List<Expr> changes) {
        return sum(i -> Expr.of(screening.strength(i)), changes).over(screeningSum);
    }
}
