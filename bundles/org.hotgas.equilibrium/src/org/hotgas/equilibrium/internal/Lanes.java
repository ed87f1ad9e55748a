package org.hotgas.equilibrium.internal;

import java.util.Arrays;
import org.hotgas.api.Status;
import org.hotgas.engine.Elementary;
import org.hotgas.engine.Executable;
import org.hotgas.engine.Machine;

/**
 * Solves the ordinary cells of a block together, by {@link Potentials}. It leaves to the {@link Search} each cell
 * that lacks an element, has a charge or a lowering, is slow to converge, or whose balances are too near dependent to
 * fix its traces, as in a cold stoichiometric gas.
 */
final class Lanes {
    private static final int MOST_STEPS = 25;

    /** Below this, a pivot would magnify the balances' rounding beyond 1e-12. */
    private static final double LEAST_PIVOT = 0.02;

    /** The error of the balances below which T may move, and below which one more step is the last. */
    private static final double LOOSE = 0.5;

    private static final double TIGHT = 4e-7;

    /** In ln T. */
    private static final double LONGEST_STEP = 0.7;

    private static final double LAST_STEP = 1e-7;

    private final Potentials method;
    private final double lowest;
    private final double highest;

    /** The programs' inputs, and then the last step in ln T, the limit of the next, and the cell's index. */
    private final double[][] state;

    private final double[] lastStep;
    private final double[] limit;
    private final double[] cell;
    private final double[][] solved;
    private final double[][] found;
    private final double[][] amounts;
    private final int[] status;
    private final Machine start;
    private final Machine step;
    private final Machine finish;

    Lanes(Potentials method, Problem problem, boolean vectors, int capacity) {
        this.method = method;
        lowest = problem.lowest(problem.all());
        highest = problem.highest(problem.all());
        int inputs = method.firstUnknown() + method.unknowns;
        state = new double[inputs + 3][capacity];
        lastStep = state[inputs];
        limit = state[inputs + 1];
        cell = state[inputs + 2];
        solved = new double[inputs + 3][capacity];
        found = new double[method.step.program().outputs()][capacity];
        amounts = new double[method.charges.length][capacity];
        status = new int[capacity];
        start = machine(method.start, vectors, state, Arrays.copyOfRange(state, method.firstUnknown(), inputs));
        step = machine(method.step, vectors, state, found);
        finish = machine(method.finish, vectors, solved, amounts);
    }

    private Machine machine(Executable code, boolean vectors, double[][] inputs, double[][] outputs) {
        return new Machine(code, vectors, status.length, inputs, outputs, Status.UNDEFINED);
    }

    /** Fills the results of the cells that it solves, and marks those. */
    void run(double[][] arguments, double[][] results, int cells, boolean[] done) {
        int busy = 0;
        for (int c = 0; c < cells; c++) {
            busy += take(arguments, c, busy) ? 1 : 0;
        }
        start.run(busy, status);
        int count = 0;
        for (int pass = 0; pass < MOST_STEPS && busy > 0; pass++) {
            step.run(busy, status);
            for (int lane = busy - 1; lane >= 0; lane--) {
                double error = found[Potentials.ERROR][lane];
                boolean lost = !(error < Double.POSITIVE_INFINITY) || error < LOOSE && !isSound(lane);
                boolean converged = !lost && advance(lane, error);
                if (converged) {
                    copy(lane, solved, count++);
                }
                if (lost || converged) {
                    copy(--busy, state, lane);
                }
            }
        }
        finish.run(count, status);
        for (int lane = 0; lane < count; lane++) {
            int c = (int) solved[solved.length - 1][lane];
            done[c] = true;
            results[0][c] = solved[Potentials.T][lane];
            results[1][c] = 0;
            for (int j = 0; j < amounts.length; j++) {
                results[Solver.LEADING_RESULTS + j][c] = amounts[j][lane];
            }
        }
    }

    private boolean take(double[][] arguments, int c, int lane) {
        double moles = 0;
        double charge = 0;
        double charges = 0;
        for (int j = 0; j < amounts.length; j++) {
            double amount = arguments[Solver.LEADING_ARGUMENTS + j][c];
            moles += amount;
            charge += method.charges[j] * amount;
            charges += Math.abs(method.charges[j] * amount);
        }
        boolean ordinary = arguments[3][c] == 0 && Math.abs(charge) <= Totals.ROUNDING * charges;
        for (int k = 0; k < method.atoms.length; k++) {
            double total = 0;
            for (int j = 0; j < amounts.length; j++) {
                total += method.atoms[k][j] * arguments[Solver.LEADING_ARGUMENTS + j][c];
            }
            state[Potentials.TOTALS + k][lane] = total;
            // The rest of a charge is dropped only beside elements that it cannot change.
            ordinary &= total > 1e-100 && Math.abs(charge) < Totals.HARMLESS * total;
        }
        state[Potentials.T][lane] =
                method.searching ? Search.firstTemperature(arguments[2][c], lowest, highest) : arguments[1][c];
        state[Potentials.GIVEN][lane] = arguments[0][c];
        state[Potentials.TARGET][lane] = arguments[1][c];
        state[Potentials.MOLES][lane] = moles;
        lastStep[lane] = 0;
        limit[lane] = LONGEST_STEP;
        cell[lane] = c;
        return ordinary;
    }

    private boolean isSound(int lane) {
        double t = state[Potentials.T][lane];
        return found[Potentials.LEAST_PIVOT][lane] > LEAST_PIVOT
                && (!method.searching
                        || lowest < t && t < highest && !Double.isNaN(found[Potentials.STEP_OF_LOG_T][lane]));
    }

    /** Takes the step, and says whether it was the last. */
    private boolean advance(int lane, double error) {
        int first = method.firstUnknown();
        for (int k = 0; k < method.unknowns; k++) {
            state[first + k][lane] += found[Potentials.CHANGES + k][lane];
        }
        double newton = found[Potentials.STEP_OF_LOG_T][lane];
        if (method.searching && error < LOOSE) {
            // The energy rises by stages, between which Newton's method would swing.
            double last = lastStep[lane];
            limit[lane] = newton * last < 0 ? 0.6 * Math.abs(last) + 10 * error * error : limit[lane];
            double taken = Math.copySign(Math.min(Math.abs(newton), Math.min(limit[lane], LONGEST_STEP)), newton);
            double ratio = Elementary.exp(taken);
            lastStep[lane] = taken;
            limit[lane] *= 1.3;
            state[Potentials.T][lane] *= ratio;
            for (int k = 0; k < method.unknowns; k++) {
                // Potentials are nearly linear in 1/T.
                state[first + k][lane] += (1 - 1 / ratio) * found[Potentials.CHANGES + method.unknowns + k][lane];
            }
            return error < TIGHT && Math.abs(newton) < LAST_STEP && taken == newton;
        }
        return error < TIGHT;
    }

    private void copy(int lane, double[][] to, int index) {
        for (int k = 0; k < state.length; k++) {
            to[k][index] = state[k][lane];
        }
    }
}
