package org.hotgas.equilibrium.internal;

import java.util.Arrays;
import org.hotgas.engine.Elementary;

/**
 * Brings a mixture to equilibrium at its temperature, by Newton's method on the {@linkplain Balance balances} in the
 * basis of its largest species.
 *
 * <p>If that is slow, it falls back on steps in one basis species at a time that are too short to overshoot. Each of
 * those lowers the convex dual of the Gibbs energy, so they cannot cycle, and Newton's method takes over near the end.
 */
final class Iteration {
    /** After a Newton step from balances this close, the error is about its square. */
    static final double TIGHT = 1e-7;

    private static final int MOST_STEPS = 5000;
    /** The fallback hands back to Newton's method once the balances are this close. */
    private static final double NEAR = 0.01;
    /** A species joins the basis once its ln n is this far above a basis species', so two equals do not take turns. */
    private static final double BASIS_MARGIN = 0.5;

    private final int mostBoldSteps;
    private final Balance balance;
    private final double[] amounts;
    private final double[] ones;
    /** The slopes of each ln n by v and by ln T, with the basis species held. */
    private final double[] byVolume;

    private final double[] byTemperature;
    private final double[] sources;
    /** A row for each balance: its slopes by the unknowns, its excess, and its slope by ln T. */
    private final double[][] system;

    /** The fallback begins after so many steps. */
    Iteration(Tableau all, int mostBoldSteps) {
        this.mostBoldSteps = mostBoldSteps;
        balance = new Balance(all.columns);
        amounts = new double[all.columns];
        ones = new double[all.columns];
        Arrays.fill(ones, 1);
        byVolume = new double[all.columns];
        byTemperature = new double[all.columns];
        sources = new double[all.columns];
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
        for (int step = 0; step < MOST_STEPS; step++) {
            boolean rebased = tableau.preferLargest(mixture.logs, BASIS_MARGIN);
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
            if (step >= mostBoldSteps && error > NEAR) {
                stepSafely(mixture, unknowns);
                continue;
            }
            Gauss.solve(system, unknowns, withSlopes ? 2 : 1);
            if (!stepBoldly(mixture, unknowns)) {
                stepSafely(mixture, unknowns);
            } else if (error < tolerance) {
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
        tableau.lessBasis(ones, byVolume);
        if (withSlopes) {
            for (int j = 0; j < tableau.columns; j++) {
                // At a given density, v falls as ln T rises.
                sources[j] = -mixture.gibbsSlopes[j] - (mixture.pressureGiven ? 0 : 1);
            }
            tableau.lessBasis(sources, byTemperature);
        }
    }

    /** Fills the system, and returns the largest excess. */
    private double linearise(Mixture mixture, int unknowns, boolean withSlopes) {
        Tableau tableau = mixture.tableau;
        findAmounts(mixture);
        double error = 0;
        for (int k = 0; k < unknowns; k++) {
            double[] row = system[k];
            row[unknowns] = excess(mixture, k);
            error = Math.max(error, Math.abs(row[unknowns]));
            for (int l = 0; l < tableau.rows; l++) {
                row[l] = tableau.dot(balance.slopes, tableau.nu[l]);
            }
            if (mixture.pressureGiven) {
                row[tableau.rows] = tableau.dot(balance.slopes, byVolume) - (k == tableau.rows ? 1 : 0);
            }
            if (withSlopes) {
                row[unknowns + 1] = tableau.dot(balance.slopes, byTemperature);
            }
        }
        return error;
    }

    private void findAmounts(Mixture mixture) {
        for (int j = 0; j < mixture.tableau.columns; j++) {
            amounts[j] = Elementary.exp(mixture.logs[j]);
        }
    }

    /** The excess in the balance of a basis species or, after the last of those, in ln p. */
    private double excess(Mixture mixture, int row) {
        Tableau tableau = mixture.tableau;
        return row < tableau.rows
                ? balance.excess(tableau.nu[row], mixture.totals[row], amounts, mixture.logs, tableau.columns)
                : balance.excess(ones, 1, amounts, mixture.logs, tableau.columns) - mixture.v - mixture.logPressure;
    }

    /** Takes the Newton step in the solved system, unless that was singular. */
    private boolean stepBoldly(Mixture mixture, int unknowns) {
        Tableau tableau = mixture.tableau;
        for (int k = 0; k < unknowns; k++) {
            if (!(Math.abs(system[k][unknowns]) < 1e7)) {
                return false;
            }
        }
        for (int k = 0; k < tableau.rows; k++) {
            mixture.logs[tableau.basis[k]] -= system[k][unknowns];
        }
        if (mixture.pressureGiven) {
            mixture.v -= system[tableau.rows][unknowns];
        }
        mixture.applyMassAction();
        return true;
    }

    private void stepSafely(Mixture mixture, int unknowns) {
        Tableau tableau = mixture.tableau;
        double worst = 0;
        for (int k = 0; k < tableau.rows; k++) {
            // The balance's slope by its basis species is at most the largest coefficient of each side, together.
            double most = 0;
            double least = 0;
            for (int j = 0; j < tableau.columns; j++) {
                most = Math.max(most, tableau.nu[k][j]);
                least = Math.min(least, tableau.nu[k][j]);
            }
            double excess = excess(mixture, k);
            worst = Math.max(worst, Math.abs(excess));
            mixture.logs[tableau.basis[k]] -= excess / (most - least);
            mixture.applyMassAction();
            findAmounts(mixture);
        }
        // The volume waits for the balances. The moles then grow more slowly than it, so this cannot overshoot either.
        if (unknowns > tableau.rows && worst < 2 * NEAR) {
            mixture.v += excess(mixture, tableau.rows);
            mixture.applyMassAction();
        }
    }

    private void findSlopes(Mixture mixture, int unknowns) {
        Tableau tableau = mixture.tableau;
        double vSlope = mixture.pressureGiven ? -system[tableau.rows][unknowns + 1] : 0;
        for (int j = 0; j < tableau.columns; j++) {
            mixture.slopes[j] = byTemperature[j] + vSlope * byVolume[j];
        }
        for (int k = 0; k < tableau.rows; k++) {
            tableau.addRow(k, -system[k][unknowns + 1], mixture.slopes);
        }
        mixture.vSlope = mixture.pressureGiven ? vSlope : -1;
    }
}
