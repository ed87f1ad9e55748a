package org.hotgas.equilibrium.internal;

import static org.hotgas.api.Constants.GAS_CONSTANT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.SpeciesThermo;
import org.hotgas.engine.Executable;
import org.hotgas.formula.Expr;
import org.hotgas.formula.graph.Node;
import org.hotgas.formula.program.Program;

/**
 * Newton's method on the elements' potentials, as formulas, so that many cells take a step at once. With a_kj the atoms
 * or charge, ln n_j = v - g_j + the sum of a_kj x_k. Each balance is the logarithm of the ratio of its two sides.
 *
 * <p>All three programs take the columns T, the pressure or density, the target, the feed's moles, its moles of each
 * element, and the unknowns: the x_k, and v if the pressure is given.
 */
final class Potentials {
    static final int T = 0;
    static final int GIVEN = 1;
    static final int TARGET = 2;
    static final int MOLES = 3;
    static final int TOTALS = 4;

    /** The outputs of a step: these, the changes of the unknowns at this T, and then their slopes by ln T. */
    static final int ERROR = 0;

    static final int LEAST_PIVOT = 1;
    static final int STEP_OF_LOG_T = 2;
    static final int CHANGES = 3;

    final double[][] atoms;
    final double[] charges;
    final int unknowns;
    final boolean searching;

    /** Gives the first unknowns, one step, and the amounts. */
    final Executable start;

    final Executable step;
    final Executable finish;

    private final Problem problem;
    private final List<SpeciesThermo> thermo;
    private final List<double[]> rows;
    private final List<Expr> inputs;

    /** Empty unless each element has a neutral species of its own, and ions, if any, come with both signs. */
    static Optional<Potentials> of(List<Species> species, List<SpeciesThermo> thermo, Problem problem) {
        double[][] atoms = problem.all().atoms;
        boolean suits = List.of(Constraint.TEMPERATURE, Constraint.ENERGY, Constraint.ENTHALPY)
                        .contains(problem.constraint())
                && species.stream().anyMatch(i -> i.charge() > 0)
                        == species.stream().anyMatch(i -> i.charge() < 0)
                && Stream.of(atoms).allMatch(row -> IntStream.range(0, row.length)
                        .anyMatch(j -> row[j] > 0 && isPlain(species.get(j))));
        return suits ? Optional.of(new Potentials(species, thermo, problem)) : Optional.empty();
    }

    private static boolean isPlain(Species species) {
        return species.charge() == 0 && species.elements().size() == 1;
    }

    private Potentials(List<Species> species, List<SpeciesThermo> thermo, Problem problem) {
        this.problem = problem;
        this.thermo = thermo;
        atoms = problem.all().atoms;
        charges = species.stream().mapToDouble(Species::charge).toArray();
        rows = new ArrayList<>(List.of(atoms));
        if (species.stream().anyMatch(i -> i.charge() != 0)) {
            rows.add(charges);
        }
        unknowns = rows.size() + (problem.pressureGiven() ? 1 : 0);
        searching = problem.constraint() != Constraint.TEMPERATURE;
        inputs = Stream.<Expr>generate(Node::variable)
                .limit(firstUnknown() + unknowns)
                .toList();
        List<Expr> x = inputs.subList(firstUnknown(), inputs.size());
        List<Expr> amounts = IntStream.range(0, charges.length)
                .mapToObj(j -> log(j, x).exp())
                .toList();
        start = compile(firstGuess(species));
        step = compile(newton(x, amounts));
        finish = compile(amounts);
    }

    int firstUnknown() {
        return TOTALS + atoms.length;
    }

    private Executable compile(List<Expr> outputs) {
        return new Executable(Program.compile(inputs, outputs, List.of()));
    }

    private Expr logPressure() {
        return inputs.get(GIVEN).over(problem.standardPressure()).log();
    }

    private Expr log(int j, List<Expr> x) {
        Expr t = inputs.get(T);
        Expr v = problem.pressureGiven()
                ? x.get(rows.size())
                : logPressure().plus(t.times(GAS_CONSTANT).log()).negate();
        return v.minus(thermo.get(j).gibbsOverRt(t))
                .plus(sum(rows.size(), k -> x.get(k).times(rows.get(k)[j])));
    }

    private static Expr sum(int count, IntFunction<Expr> term) {
        return Expr.sum(IntStream.range(0, count).mapToObj(term).toList());
    }

    /** Each element is all in its most stable neutral species, and the largest ions of the two signs are equal. */
    private List<Expr> firstGuess(List<Species> species) {
        List<Expr> zeros = new ArrayList<>(rows.stream().map(row -> Expr.of(0)).toList());
        zeros.add(inputs.get(MOLES).log().minus(logPressure()));
        List<Expr> x = new ArrayList<>(zeros);
        for (int k = 0; k < atoms.length; k++) {
            double[] row = atoms[k];
            Expr total = inputs.get(TOTALS + k);
            x.set(
                    k,
                    IntStream.range(0, row.length)
                            .filter(j -> row[j] > 0 && isPlain(species.get(j)))
                            .mapToObj(j -> total.over(row[j])
                                    .log()
                                    .minus(log(j, zeros))
                                    .over(row[j]))
                            .reduce(Expr::min)
                            .orElseThrow());
        }
        if (rows.size() > atoms.length) {
            x.set(atoms.length, largest(-1, x).minus(largest(1, x)).over(2));
        }
        return x.subList(0, unknowns);
    }

    private Expr largest(int sign, List<Expr> x) {
        return IntStream.range(0, charges.length)
                .filter(j -> sign * charges[j] > 0)
                .mapToObj(j -> log(j, x))
                .reduce(Expr::max)
                .orElseThrow();
    }

    private List<Expr> balances(List<Expr> x, List<Expr> n) {
        List<Expr> balances = new ArrayList<>();
        for (int k = 0; k < rows.size(); k++) {
            double[] row = rows.get(k);
            Expr other = k < atoms.length
                    ? inputs.get(TOTALS + k)
                    : sum(row.length, j -> n.get(j).times(Math.max(-row[j], 0)));
            balances.add(sum(row.length, j -> n.get(j).times(Math.max(row[j], 0)))
                    .log()
                    .minus(other.log()));
        }
        if (problem.pressureGiven()) {
            balances.add(Expr.sum(n).log().minus(x.get(rows.size())).minus(logPressure()));
        }
        return balances;
    }

    private List<Expr> newton(List<Expr> x, List<Expr> n) {
        Expr t = inputs.get(T);
        List<Expr> balances = balances(x, n);
        List<List<Expr>> system = new ArrayList<>();
        for (Expr balance : balances) {
            List<Expr> row = new ArrayList<>(x.stream().map(balance::derivative).toList());
            row.addAll(List.of(balance.negate(), balance.derivative(t).times(t).negate()));
            system.add(row);
        }
        Expr leastPivot = eliminate(system);
        List<Expr> changes = system.stream().map(row -> row.get(unknowns)).toList();
        List<Expr> slopes = system.stream().map(row -> row.get(unknowns + 1)).toList();
        Expr work = problem.constraint() == Constraint.ENERGY ? t : Expr.of(0);
        Expr excess = sum(n.size(), j -> n.get(j)
                        .times(thermo.get(j).enthalpyOverR(t).minus(work)))
                .minus(inputs.get(TARGET).over(GAS_CONSTANT));
        List<Expr> gradient = x.stream().map(excess::derivative).toList();
        Expr slope = excess.derivative(t).times(t).plus(sum(unknowns, k -> gradient.get(k)
                .times(slopes.get(k))));
        Expr newton = excess.plus(sum(unknowns, k -> gradient.get(k).times(changes.get(k))))
                .over(slope)
                .negate();
        List<Expr> outputs =
                new ArrayList<>(List.of(sum(unknowns, k -> balances.get(k).abs()), leastPivot));
        outputs.add(searching ? Expr.of(0).ifBelow(slope, newton, Expr.of(Double.NaN)) : Expr.of(0));
        outputs.addAll(changes);
        outputs.addAll(searching ? slopes : List.of());
        return outputs;
    }

    /** Gauss and Jordan's method, with no exchange of rows. It leaves the solutions, and gives the least pivot. */
    private Expr eliminate(List<List<Expr>> system) {
        Expr least = Expr.of(1);
        for (int k = 0; k < unknowns; k++) {
            List<Expr> pivotRow = system.get(k);
            Expr pivot = pivotRow.get(k);
            least = least.min(pivot.abs());
            pivotRow.replaceAll(entry -> entry.over(pivot));
            for (List<Expr> row : system) {
                Expr factor = row.get(k);
                for (int column = k + 1; row != pivotRow && column < row.size(); column++) {
                    row.set(column, row.get(column).minus(factor.times(pivotRow.get(column))));
                }
            }
        }
        return least;
    }
}
