package org.hotgas.equilibrium.internal;

import org.hotgas.engine.Elementary;

/** Where the iteration for a composition starts. */
final class FirstGuess {
    /** A feed is near equilibrium if mass action moves none of its species by more than this in ln n. */
    private static final double NEAR = 3;

    private static final int MOST_PIVOTS_PER_ROW = 5;

    private final double[] costs;
    private final double[] excess;

    FirstGuess(int species) {
        costs = new double[species];
        excess = new double[species];
    }

    /** Starts from the feed if it is near equilibrium, as a solver's last step is, and else from the major species. */
    void start(Mixture mixture) {
        Tableau tableau = mixture.tableau;
        tableau.preferLargest(mixture.feed, 0);
        mixture.findTotals();
        double moles = 0;
        boolean complete = true;
        for (int j = 0; j < tableau.columns; j++) {
            moles += mixture.feed[j];
            complete &= mixture.feed[j] > 0;
        }
        double logMoles = Elementary.log(moles);
        if (mixture.pressureGiven) {
            mixture.v = logMoles - mixture.logPressure;
        }
        if (!(complete && startAtFeed(mixture))) {
            findMajorSpecies(mixture, logMoles - mixture.v);
            startAtTotals(mixture);
        }
    }

    private static boolean startAtFeed(Mixture mixture) {
        Tableau tableau = mixture.tableau;
        for (int k = 0; k < tableau.rows; k++) {
            mixture.logs[tableau.basis[k]] = Elementary.log(mixture.feed[tableau.basis[k]]);
        }
        mixture.applyMassAction();
        for (int j = 0; j < tableau.columns; j++) {
            if (!(Math.abs(mixture.logs[j] - Elementary.log(mixture.feed[j])) < NEAR)) {
                return false;
            }
        }
        return true;
    }

    /** Minimises the Gibbs energy without the entropy of mixing, which is linear, by the simplex method. */
    private void findMajorSpecies(Mixture mixture, double logPressure) {
        Tableau tableau = mixture.tableau;
        for (int j = 0; j < tableau.columns; j++) {
            costs[j] = mixture.gibbs[j] + logPressure;
        }
        for (int pivots = 0; pivots < MOST_PIVOTS_PER_ROW * tableau.rows; pivots++) {
            tableau.lessBasis(costs, excess);
            int entering = 0;
            for (int j = 1; j < tableau.columns; j++) {
                entering = excess[j] < excess[entering] ? j : entering;
            }
            int leaving = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k < tableau.rows; k++) {
                double nu = tableau.nu[k][entering];
                if (nu > 0 && mixture.totals[k] < least * nu) {
                    leaving = k;
                    least = mixture.totals[k] / nu;
                }
            }
            // A gain of less than RT is within what the entropy of mixing decides.
            if (leaving < 0 || !(excess[entering] < -1)) {
                return;
            }
            tableau.pivot(leaving, entering);
            mixture.findTotals();
        }
    }

    private static void startAtTotals(Mixture mixture) {
        Tableau tableau = mixture.tableau;
        double moles = 0;
        for (int k = 0; k < tableau.rows; k++) {
            moles += Math.abs(mixture.totals[k]);
        }
        for (int k = 0; k < tableau.rows; k++) {
            mixture.logs[tableau.basis[k]] = Elementary.log(mixture.totals[k] > 0 ? mixture.totals[k] : moles / 100);
        }
        if (mixture.pressureGiven) {
            mixture.v = Elementary.log(moles) - mixture.logPressure;
        }
        mixture.applyMassAction();
    }
}
