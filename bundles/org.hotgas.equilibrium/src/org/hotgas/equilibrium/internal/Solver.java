package org.hotgas.equilibrium.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.SpeciesThermo;
import org.hotgas.engine.Executable;
import org.hotgas.formula.Expr;
import org.hotgas.formula.graph.Routine;

/**
 * The equilibrium of each cell, as a routine behind a formula.
 *
 * <p>Its arguments are the pressure or density, the constraint's value, a guess of the temperature, the coefficient of
 * the lowering, and then the feed in mol/kg.
 * Its results are the temperature, the bit of a failure or 0, and then the amounts in mol/kg.
 */
record Solver(
        List<Species> species,
        Problem problem,
        Screening screening,
        List<SpeciesThermo> thermo,
        Executable table,
        Optional<Potentials> together)
        implements Routine {
    static final int LEADING_ARGUMENTS = 4;
    static final int LEADING_RESULTS = 2;

    /** So many searches go on side by side, to fill the lanes that compute their thermodynamics. */
    private static final int SIDE_BY_SIDE = 64;

    private static final int MOST_BOLD_STEPS = 30;

    @Override
    public int results() {
        return LEADING_RESULTS + problem.all().columns;
    }

    @Override
    public Worker newWorker(boolean vectors, int cells) {
        return new Pool(this, vectors, cells);
    }

    @Override
    public List<Expr> slopes(List<Expr> arguments, List<Expr> results, List<Expr> changes) {
        return new SolutionSlopes(this, arguments, results).along(changes);
    }

    /** Searches that each take a new cell when they finish. */
    private static final class Pool implements Worker {
        private final @Nullable Lanes lanes;
        private final boolean[] done;
        private final Search[] searches;
        private final ThermoTable thermo;
        private final Reach reach;
        private final FirstGuess firstGuess;
        private final Iteration iteration;
        private final Lowering lowering;
        private final double[] feed;
        private final double[] amounts;

        Pool(Solver solver, boolean vectors, int cells) {
            int size = Math.min(cells, SIDE_BY_SIDE);
            lanes = solver.together.isPresent()
                    ? new Lanes(solver.together.get(), solver.problem, vectors, cells)
                    : null;
            done = new boolean[cells];
            Tableau all = solver.problem.all();
            searches = new Search[size];
            Arrays.setAll(searches, k -> new Search(solver.problem));
            thermo = new ThermoTable(solver.table, all.columns, vectors, size);
            reach = new Reach(all);
            firstGuess = new FirstGuess(all.columns);
            iteration = new Iteration(all, MOST_BOLD_STEPS);
            lowering = new Lowering(solver.species, solver.screening);
            amounts = new double[all.columns];
            feed = new double[all.columns];
        }

        @Override
        public void run(double[][] arguments, double[][] results, int cells) {
            Arrays.fill(done, false);
            Lanes first = lanes;
            if (first != null) {
                first.run(arguments, results, cells, done);
            }
            int next = 0;
            int busy = 0;
            while (next < cells || busy > 0) {
                for (; next < cells && busy < searches.length; next++) {
                    busy += !done[next] && begin(searches[busy], arguments, results, next) ? 1 : 0;
                }
                for (int k = 0; k < busy; k++) {
                    thermo.temperatures[k] = searches[k].temperature;
                }
                thermo.compute(busy);
                for (int k = busy - 1; k >= 0; k--) {
                    Search search = searches[k];
                    if (search.advance(thermo, k, firstGuess, iteration, lowering)) {
                        finish(search, results);
                        searches[k] = searches[--busy];
                        searches[busy] = search;
                    }
                }
            }
        }

        private boolean begin(Search search, double[][] arguments, double[][] results, int cell) {
            double moles = 0;
            for (int j = 0; j < feed.length; j++) {
                feed[j] = arguments[LEADING_ARGUMENTS + j][cell];
                moles += feed[j];
                results[LEADING_RESULTS + j][cell] = 0;
            }
            double given = arguments[0][cell];
            double target = arguments[1][cell];
            if (!(moles > 0 && given > 0 && Double.isFinite(moles + given + target))) {
                results[0][cell] = Double.NaN;
                results[1][cell] = Status.NO_SOLUTION.bit();
                return false;
            }
            search.cell = cell;
            search.loweringCoefficient = arguments[3][cell];
            search.begin(feed, reach.of(feed), given, target, arguments[2][cell]);
            return true;
        }

        private void finish(Search search, double[][] results) {
            Tableau tableau = search.mixture.tableau;
            results[0][search.cell] = search.temperature;
            search.mixture.findAmounts(amounts);
            boolean wrong = search.failure == 0 && !search.mixture.keepsElements(amounts);
            results[1][search.cell] = wrong ? Status.NOT_CONVERGED.bit() : search.failure;
            for (int j = 0; j < tableau.columns; j++) {
                results[LEADING_RESULTS + tableau.species[j]][search.cell] = amounts[j];
            }
        }
    }
}
