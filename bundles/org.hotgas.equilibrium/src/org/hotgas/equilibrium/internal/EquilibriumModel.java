package org.hotgas.equilibrium.internal;

import static org.hotgas.api.Constants.AVOGADRO;
import static org.hotgas.api.Constants.GAS_CONSTANT;
import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.MASS_FRACTION;
import static org.hotgas.api.Property.PARTIAL_DENSITY;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE_GUESS;

import java.util.ArrayList;
import java.util.List;
import org.hotgas.api.Property;
import org.hotgas.api.Shape;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Equilibrium;
import org.hotgas.api.spi.Model;
import org.hotgas.api.spi.SpeciesThermo;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/** The state of least Gibbs energy that has the request's two values, and the elements and charge of its feed. */
@Component(property = "hotgas.id=equilibrium")
public final class EquilibriumModel implements Model {
    /** More of a reactant-only species than this fraction is no rounding. */
    private static final double LARGEST_REST = 1e-12;

    /** Raises the flags of the solution, and is zero. */
    private static final Property FLAGS = Property.intermediate("equilibrium-flags", Shape.MIXTURE);

    @Override
    public String id() {
        return "equilibrium";
    }

    @Override
    public void define(Definitions define) {
        define.mixture(Equilibrium.TEMPERATURE, cell -> solution(cell).get(0).plus(cell.get(FLAGS)));
        define.mixture(FLAGS, EquilibriumModel::flags);
        define.species(Equilibrium.MASS_FRACTION, (cell, i) -> amount(cell, i)
                .times(i.molarMass())
                .withFlagsOf(cell.thermo(i).gibbsOverRt(solution(cell).get(0))));
        define.mixture(
                Equilibrium.DENSITY,
                cell -> isPressureGiven(cell) ? density(cell, solution(cell).get(0)) : cell.get(DENSITY));
    }

    private static Expr density(Cell cell, Expr t) {
        return cell.get(PRESSURE).over(cell.sum(i -> amount(cell, i)).times(t).times(GAS_CONSTANT));
    }

    private static Expr amount(Cell cell, Species i) {
        return solution(cell).get(Solver.LEADING_RESULTS + cell.species().indexOf(i));
    }

    private static Expr flags(Cell cell) {
        Expr t = solution(cell).get(0);
        Expr failure = solution(cell).get(1);
        Expr flags = Expr.of(0).withFlagsOf(cell.sum(i -> cell.get(Equilibrium.MASS_FRACTION, i)));
        for (Status status : List.of(Status.NO_SOLUTION, Status.NOT_CONVERGED)) {
            flags = flags.flagOutside(failure.minus(status.bit()).abs(), 0.5, Double.POSITIVE_INFINITY, status);
        }
        Screening screening = Screening.of(cell);
        Expr sum = cell.get(Equilibrium.DENSITY)
                .times(cell.sum(i -> amount(cell, i).times(screening.strength(i))))
                .times(AVOGADRO);
        flags = Screening.flagged(flags, screening.first(cell.get(Lowering.COEFFICIENT), sum, t));
        Expr moles = cell.sum(i -> amount(cell, i));
        for (Species i : cell.species()) {
            if (cell.thermo(i).isReactantOnly()) {
                flags = flags.flagOutside(
                        amount(cell, i).over(moles),
                        0,
                        LARGEST_REST,
                        Status.NO_SOLUTION.because(() -> i.name()
                                + " is only a reactant, and the case has no products for all of its elements"));
            }
        }
        Expr pressure = cell.get(Equilibrium.DENSITY).times(moles).times(t).times(GAS_CONSTANT);
        return new MissingSpecies(cell, t, pressure, i -> amount(cell, i).over(moles)).flag(flags);
    }

    private static boolean isPressureGiven(Cell cell) {
        return !cell.isInput(DENSITY) && !cell.isInput(PARTIAL_DENSITY);
    }

    private static List<Expr> solution(Cell cell) {
        return cell.once(EquilibriumModel.class, () -> {
            Constraint constraint = Constraint.of(cell);
            boolean searching = constraint != Constraint.TEMPERATURE;
            List<SpeciesThermo> thermo = cell.species().stream()
                    .map(i -> cell.thermo(i).unflagged())
                    .map(each -> each.isReactantOnly() ? new Reactant(each) : each)
                    .toList();
            Problem problem = new Problem(
                    Tableau.of(cell.species()),
                    constraint,
                    isPressureGiven(cell),
                    cell.definition().standardState().pressure(),
                    thermo.stream()
                            .mapToDouble(each -> searching ? each.lowestTemperature() : 0)
                            .toArray(),
                    thermo.stream()
                            .mapToDouble(each -> searching ? each.highestTemperature() : 0)
                            .toArray());
            List<Expr> arguments = new ArrayList<>();
            arguments.add(cell.get(problem.pressureGiven() ? PRESSURE : DENSITY));
            arguments.add(cell.get(constraint.property));
            arguments.add(cell.isInput(TEMPERATURE_GUESS) ? cell.get(TEMPERATURE_GUESS) : Expr.of(0));
            arguments.add(cell.get(Lowering.COEFFICIENT));
            cell.species().forEach(i -> arguments.add(cell.get(MASS_FRACTION, i).over(i.molarMass())));
            return new Solver(
                            cell.species(),
                            problem,
                            Screening.of(cell),
                            thermo,
                            ThermoTable.compile(thermo, searching),
                            Potentials.of(cell.species(), thermo, problem))
                    .call(arguments);
        });
    }
}
