package org.hotgas.equilibrium.internal;

/**
 * One cell's composition on its way to equilibrium. Amounts are in mol/kg, and arrays go by the tableau's columns.
 *
 * <p>The law of mass action holds at every moment: ln n_j + g_j - v is the sum of that of the basis species which j is
 * made of, where g is the standard Gibbs energy over RT and v = ln(p0/(rho R T)). So the unknowns are ln n of the basis
 * species and, at a given pressure, v.
 */
final class Mixture {
    /** A total this small beside its terms is their rounding, as when the feed is neutral or stoichiometric. */
    private static final double ROUNDING = 2e-15;

    final Tableau tableau;
    final double[] feed;
    /** The feed as moles of each basis species. */
    final double[] totals;

    final double[] gibbs;
    /** The slope of {@link #gibbs} by ln T. */
    final double[] gibbsSlopes;

    final double[] logs;
    /** The slope of {@link #logs} by ln T, in equilibrium. */
    final double[] slopes;

    private final double[] potentials;

    double v;
    /** The slope of {@link #v} by ln T, in equilibrium. */
    double vSlope;

    boolean pressureGiven;
    /** ln(p/p0), if the pressure is given. */
    double logPressure;

    Mixture(Tableau all) {
        tableau = new Tableau(all);
        feed = new double[all.columns];
        totals = new double[all.rows];
        gibbs = new double[all.columns];
        gibbsSlopes = new double[all.columns];
        logs = new double[all.columns];
        slopes = new double[all.columns];
        potentials = new double[all.rows];
    }

    /** Call after the basis has changed. */
    void findTotals() {
        for (int k = 0; k < tableau.rows; k++) {
            double[] nu = tableau.nu[k];
            double sum = 0;
            double size = 0;
            for (int j = 0; j < tableau.columns; j++) {
                sum += nu[j] * feed[j];
                size += Math.abs(nu[j] * feed[j]);
            }
            totals[k] = Math.abs(sum) > ROUNDING * size ? sum : 0;
        }
    }

    /** Gives every species the amount that the basis species' amounts call for. */
    void applyMassAction() {
        for (int k = 0; k < tableau.rows; k++) {
            potentials[k] = logs[tableau.basis[k]] + gibbs[tableau.basis[k]] - v;
        }
        for (int j = 0; j < tableau.columns; j++) {
            logs[j] = v - gibbs[j];
        }
        for (int k = 0; k < tableau.rows; k++) {
            tableau.addRow(k, potentials[k], logs);
        }
    }
}
