package org.hotgas.equilibrium.internal;

import java.util.Arrays;
import org.hotgas.engine.Elementary;

/**
 * Brings a mixture to equilibrium at its temperature, by Newton's method on the {@linkplain Balance balances} in the
 * basis of its largest species.
 *
 * <p>In place of a wild step, and of all steps once there have been too many, it takes {@link SafeSteps}, and Newton's
 * method takes over again near the end.
 */
final class Iteration {
    /** After a Newton step from balances this close, the error is about its square. */
    static final double TIGHT = 4e-6;

    private static final int MOST_STEPS = 5000;
    /** A step this many times as long as the error comes from a system that is nearly singular. */
    private static final double WILD = 100;
    /** The fallback hands back to Newton's method once the balances are this close. */
    private static final double NEAR = 0.01;
    /** After a step this short, the amounts have not changed enough to call for another basis. */
    private static final double SETTLED = 0.1;
    /** A species joins the basis once its ln n is this far above a basis species', so two equals do not take turns. */
    private static final double BASIS_MARGIN = 0.5;

    private final int mostBoldSteps;
    private final Balance balance;
    private final SafeSteps safeSteps;
    private final double[] direction;
    private final double[] amounts;
    private final double[] ones;
    /** The slopes of each ln n by v and by ln T, with the basis species held. */
    private final double[] byVolume;

    private final double[] byTemperature;
    private final double[] sources;
    /** A row for each balance: its slopes by the unknowns, by ln T if that is wanted, and its excess. */
    private final double[][] system;
    /** The slopes of each ln n by those same variables. */
    private final double[][] directions;

    /** The fallback begins after so many steps. */
    Iteration(Tableau all, int mostBoldSteps) {
        this.mostBoldSteps = mostBoldSteps;
        balance = new Balance(all.columns);
        safeSteps = new SafeSteps(all.columns);
        direction = new double[all.rows];
        amounts = new double[all.columns];
        ones = new double[all.columns];
        Arrays.fill(ones, 1);
        byVolume = new double[all.columns];
        byTemperature = new double[all.columns];
        sources = new double[all.columns];
        directions = new double[all.rows + 2][];
        system = new double[all.rows + 1][all.rows + 3];
    }

    /**
     * Iterates until a Newton step has been taken from balances within the tolerance.
     *
     * @param withSlopes whether to find the mixture's slopes by ln T too
     * @return whether it converged
     */
    boolean converge(Mixture mixture, double tolerance, boolean withSlopes) {
        Tableau tableau = mixture.tableau;
        int unknowns = tableau.rows + (mixture.pressureGiven ? 1 : 0);
        double length = Double.NaN;
        for (int step = 0; step < MOST_STEPS; step++) {
            boolean rebased = !(length < SETTLED) && tableau.preferLargest(mixture.logs, BASIS_MARGIN);
            if (rebased) {
                mixture.findTotals();
            }
            if (rebased || step == 0) {
                findHeldSlopes(mixture, withSlopes);
            }
            double error = linearise(mixture, unknowns, withSlopes);
            if (Double.isNaN(error)) {
                return false;
            }
            boolean bold = step < mostBoldSteps || error < NEAR;
            length = bold ? stepBoldly(mixture, unknowns, withSlopes, error) : Double.NaN;
            if (Double.isNaN(length)) {
                stepSafely(mixture);
            } else if (error < tolerance && length < 2 * tolerance) {
                if (withSlopes) {
                    findSlopes(mixture, unknowns);
                }
                return true;
            }
        }
        return false;
    }

    private void findHeldSlopes(Mixture mixture, boolean withSlopes) {
        Tableau tableau = mixture.tableau;
        System.arraycopy(tableau.nu, 0, directions, 0, tableau.rows);
        if (mixture.pressureGiven) {
            tableau.lessBasis(ones, byVolume);
            directions[tableau.rows] = byVolume;
        }
        if (withSlopes) {
            directions[tableau.rows + (mixture.pressureGiven ? 1 : 0)] = byTemperature;
            for (int j = 0; j < tableau.columns; j++) {
                sources[j] = (mixture.pressureGiven ? 0 : mixture.heldVolumeSlope) - mixture.gibbsSlopes[j];
            }
            tableau.lessBasis(sources, byTemperature);
        }
    }

    /** Fills the system, and returns the sum of the excesses. */
    private double linearise(Mixture mixture, int unknowns, boolean withSlopes) {
        Tableau tableau = mixture.tableau;
        mixture.findAmounts(amounts);
        int columns = unknowns + (withSlopes ? 1 : 0);
        double error = 0;
        for (int k = 0; k < unknowns; k++) {
            double[] row = system[k];
            double excess = excess(mixture, k);
            tableau.dots(balance.slopes, directions, columns, row);
            row[columns] = excess;
            error += Math.abs(excess);
        }
        if (unknowns > tableau.rows) {
            system[tableau.rows][tableau.rows] -= 1;
        }
        return error;
    }

    /** The excess in the balance of a basis species or, after the last of those, in ln p. */
    private double excess(Mixture mixture, int row) {
        Tableau tableau = mixture.tableau;
        if (row < tableau.rows) {
            return balance.excess(tableau.nu[row], mixture.totals[row], amounts, mixture.logs, tableau.columns);
        }
        // The moles that the pressure calls for; what would overflow stays a logarithm.
        double wanted = mixture.v + mixture.logPressure;
        double within = Math.abs(wanted) < 100 ? wanted : Math.copySign(100, wanted);
        return balance.excess(ones, Elementary.exp(within), amounts, mixture.logs, tableau.columns) + within - wanted;
    }

    /** Takes Newton's step, unless it is wild, and returns its length or else NaN. */
    private double stepBoldly(Mixture mixture, int unknowns, boolean withSlopes, double error) {
        Tableau tableau = mixture.tableau;
        int solution = unknowns + (withSlopes ? 1 : 0);
        Gauss.solve(system, unknowns, withSlopes ? 2 : 1);
        double length = 0;
        for (int k = 0; k < unknowns; k++) {
            length += Math.abs(system[k][solution]);
        }
        if (!(length < Math.max(WILD * error, 1))) {
            return Double.NaN;
        }
        for (int k = 0; k < tableau.rows; k++) {
            mixture.logs[tableau.basis[k]] -= system[k][solution];
        }
        if (mixture.pressureGiven) {
            mixture.v -= system[tableau.rows][solution];
        }
        mixture.applyMassAction();
        return length;
    }

    private void stepSafely(Mixture mixture) {
        int rows = mixture.tableau.rows;
        double error = linearise(mixture, rows, false);
        // The volume waits for the balances. The moles then grow more slowly than it, so this cannot overshoot.
        if (mixture.pressureGiven && error < NEAR / 2) {
            mixture.v += excess(mixture, rows);
            mixture.applyMassAction();
        }
        Gauss.solve(system, rows, 1);
        for (int k = 0; k < rows; k++) {
            direction[k] = system[k][rows];
        }
        safeSteps.take(mixture, direction);
    }

    private void findSlopes(Mixture mixture, int unknowns) {
        Tableau tableau = mixture.tableau;
        double vSlope = mixture.pressureGiven ? -system[tableau.rows][unknowns] : 0;
        for (int j = 0; j < tableau.columns; j++) {
            mixture.slopes[j] = byTemperature[j] + vSlope * byVolume[j];
        }
        for (int k = 0; k < tableau.rows; k++) {
            tableau.addRow(k, -system[k][unknowns], mixture.slopes);
        }
        mixture.vSlope = mixture.pressureGiven ? vSlope : mixture.heldVolumeSlope;
    }
}
