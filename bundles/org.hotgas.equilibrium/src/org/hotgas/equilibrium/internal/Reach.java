package org.hotgas.equilibrium.internal;

/**
 * Finds the species that can form from those of a feed. The others are exactly zero in equilibrium, where a solver in
 * logarithms would never arrive: those of an absent element, ions with no electron to go with them, or CO from CO2 in a
 * gas with nothing to take the oxygen.
 */
final class Reach {
    private static final double LEAST_GAIN = 1e-9;

    private final Tableau all;
    private final Tableau tableau;
    private final boolean[] fed;
    private final boolean[] reached;

    Reach(Tableau all) {
        this.all = all;
        tableau = new Tableau(all);
        fed = new boolean[all.columns];
        reached = new boolean[all.columns];
    }

    /** The tableau of the species that can form; it holds until the next call. At least one amount is above zero. */
    Tableau of(double[] amounts) {
        boolean same = true;
        for (int j = 0; j < fed.length; j++) {
            same &= fed[j] == amounts[j] > 0;
            fed[j] = amounts[j] > 0;
        }
        if (!same) {
            tableau.copy(all);
            System.arraycopy(fed, 0, reached, 0, fed.length);
            do {
                takeReachedAsBasis();
            } while (reachMore());
            tableau.keep(reached);
        }
        return tableau;
    }

    /** Afterwards the reached species have no entry in the open rows: those whose basis species is not reached. */
    private void takeReachedAsBasis() {
        for (int j = 0; j < tableau.columns; j++) {
            for (int k = 0; k < tableau.rows; k++) {
                if (reached[j] && isOpen(k) && tableau.nu[k][j] != 0) {
                    tableau.pivot(k, j);
                }
            }
        }
    }

    /**
     * Looks for species that can form together because their entries in the open rows cancel. That is the simplex
     * method, maximising their sum from zero, by Bland's rule so that it ends: the sum is unbounded if there are any.
     */
    private boolean reachMore() {
        for (int j = entering(); j >= 0; j = entering()) {
            int leaving = -1;
            for (int k = 0; k < tableau.rows; k++) {
                if (isOpen(k) && tableau.nu[k][j] > 0 && (leaving < 0 || tableau.basis[k] < tableau.basis[leaving])) {
                    leaving = k;
                }
            }
            if (leaving < 0) {
                reached[j] = true;
                for (int k = 0; k < tableau.rows; k++) {
                    reached[tableau.basis[k]] |= tableau.nu[k][j] < 0;
                }
                return true;
            }
            tableau.pivot(leaving, j);
        }
        return false;
    }

    private int entering() {
        for (int j = 0; j < tableau.columns; j++) {
            double gain = reached[j] ? 0 : 1;
            for (int k = 0; k < tableau.rows; k++) {
                gain -= isOpen(k) ? tableau.nu[k][j] : 0;
            }
            if (gain > LEAST_GAIN) {
                return j;
            }
        }
        return -1;
    }

    private boolean isOpen(int row) {
        return !reached[tableau.basis[row]];
    }
}
