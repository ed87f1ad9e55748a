package org.hotgas.equilibrium.internal;

import static org.hotgas.api.Constants.AVOGADRO;
import static org.hotgas.api.Constants.GAS_CONSTANT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.SpeciesThermo;
import org.hotgas.formula.Expr;

/**
 * The derivatives of a {@link Solver}'s results. The composition follows ln T, ln rho and the feed by its
 * {@link Response}, and the two values that fix the state then give the changes of ln T and ln rho.
 */
final class SolutionSlopes {
    private final Solver solver;
    private final List<Expr> arguments;
    private final Expr t;
    private final List<Expr> amounts;
    private final Expr moles;
    private final Expr density;
    private final Response response;

    /** byT d ln T + byRho d ln rho = rest. */
    private record Equation(Expr byT, Expr byRho, Expr rest) {}

    SolutionSlopes(Solver solver, List<Expr> arguments, List<Expr> results) {
        this.solver = solver;
        this.arguments = arguments;
        t = results.get(0);
        amounts = results.subList(Solver.LEADING_RESULTS, results.size());
        moles = Expr.sum(amounts);
        density = solver.problem().pressureGiven()
                ? arguments.get(0).over(moles.times(t).times(GAS_CONSTANT))
                : arguments.get(0);
        Screening screening = solver.screening();
        Expr sum = weighted(i -> Expr.of(screening.strength(i) * AVOGADRO)).times(density);
        response = new Response(
                solver.species(),
                solver.problem().all(),
                amounts,
                i -> byLnT(thermo(i).gibbsOverRt(t)).negate().minus(1),
                screening,
                screening.first(arguments.get(3), sum, t).over(t));
    }

    /** The change of each result, for these changes of the arguments. */
    List<Expr> along(List<Expr> changes) {
        List<Expr> byT = response.byTemperature();
        List<Expr> byRho = response.byDensity();
        List<Expr> byFeed = response.byFeed(changes.subList(Solver.LEADING_ARGUMENTS, changes.size()));
        Linearised linearised = (ownByT, ownByRho, weight, change) -> new Equation(
                ownByT.plus(response.sum(weight, byT)),
                ownByRho.plus(response.sum(weight, byRho)),
                change.minus(response.sum(weight, byFeed)));

        Expr given = changes.get(0).over(arguments.get(0));
        Equation first = solver.problem().pressureGiven()
                ? pressure(linearised, given)
                : new Equation(Expr.of(0), Expr.of(1), given);
        Equation second = constraint(linearised, changes.get(1));
        Expr determinant = second.byT.times(first.byRho).minus(second.byRho.times(first.byT));
        Expr lnT = second.rest
                .times(first.byRho)
                .minus(second.byRho.times(first.rest))
                .over(determinant);
        Expr lnRho =
                second.byT.times(first.rest).minus(second.rest.times(first.byT)).over(determinant);

        List<Expr> slopes = new ArrayList<>(List.of(lnT.times(t), Expr.of(0)));
        for (int j = 0; j < amounts.size(); j++) {
            slopes.add(amounts.get(j)
                    .times(byT.get(j).times(lnT).plus(byRho.get(j).times(lnRho)).plus(byFeed.get(j))));
        }
        return slopes;
    }

    /** Makes the equation of a function of state from its slopes at a frozen composition and by each amount. */
    @FunctionalInterface
    private interface Linearised {
        Equation of(Expr byLnT, Expr byLnRho, Function<Species, Expr> byAmount, Expr change);
    }

    private Equation pressure(Linearised linearised, Expr relativeChange) {
        return linearised.of(moles, moles, i -> Expr.of(1), relativeChange.times(moles));
    }

    private Equation constraint(Linearised linearised, Expr change) {
        Expr overR = change.over(GAS_CONSTANT);
        return switch (solver.problem().constraint()) {
            case TEMPERATURE -> new Equation(Expr.of(1), Expr.of(0), change.over(t));
            case PRESSURE -> pressure(linearised, change.over(arguments.get(1)));
            case ENERGY -> caloric(linearised, i -> thermo(i).enthalpyOverR(t).minus(t), overR);
            case ENTHALPY -> caloric(linearised, i -> thermo(i).enthalpyOverR(t), overR);
            case ENTROPY ->
                linearised.of(
                        weighted(i -> byLnT(thermo(i).entropyOverR(t))).minus(moles),
                        moles.negate(),
                        i -> thermo(i)
                                .entropyOverR(t)
                                .minus(logPartialPressure(i))
                                .minus(1),
                        overR);
        };
    }

    private Equation caloric(Linearised linearised, Function<Species, Expr> molar, Expr change) {
        return linearised.of(weighted(i -> byLnT(molar.apply(i))), Expr.of(0), molar, change);
    }

    private Expr logPartialPressure(Species i) {
        return amount(i)
                .max(Double.MIN_NORMAL)
                .log()
                .plus(density.times(t)
                        .times(GAS_CONSTANT / solver.problem().standardPressure())
                        .log());
    }

    private Expr byLnT(Expr formula) {
        return formula.derivative(t).times(t);
    }

    private Expr weighted(Function<Species, Expr> molar) {
        return Expr.sum(solver.species().stream()
                .map(i -> amount(i).times(molar.apply(i)))
                .toList());
    }

    private Expr amount(Species i) {
        return amounts.get(solver.species().indexOf(i));
    }

    private SpeciesThermo thermo(Species i) {
        return solver.thermo().get(solver.species().indexOf(i));
    }
}
