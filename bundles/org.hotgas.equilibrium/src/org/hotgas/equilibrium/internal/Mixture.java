package org.hotgas.equilibrium.internal;

import org.hotgas.engine.Elementary;

/**
 * One cell's composition on its way to equilibrium. Amounts are in mol/kg, and arrays go by the tableau's columns.
 *
 * <p>The law of mass action holds at every moment: ln n_j + g_j - v is the sum of that of the basis species which j is
 * made of, where g is the standard Gibbs energy over RT and v = ln(p0/(rho R T)). So the unknowns are ln n of the basis
 * species and, at a given pressure, v.
 */
final class Mixture {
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

    /** The slope of {@link #v} at a given density: by ln T, unless the slopes are by something else. */
    double heldVolumeSlope = -1;

    /** Pa. */
    double standardPressure;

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

    /** Takes a feed by the case's species, and the tableau of those that can form from it. */
    void take(double[] amounts, Tableau reached) {
        tableau.copy(reached);
        for (int j = 0; j < reached.columns; j++) {
            feed[j] = amounts[reached.species[j]];
        }
    }

    /** Call after the basis has changed. */
    void findTotals() {
        for (int k = 0; k < tableau.rows; k++) {
            totals[k] = Totals.of(tableau, k, feed);
        }
    }

    void findAmounts(double[] amounts) {
        for (int j = 0; j < tableau.columns; j++) {
            amounts[j] = Elementary.exp(logs[j]);
        }
    }

    /** A last check that does not rest on the tableau: whether the amounts have the feed's atoms. */
    boolean keepsElements(double[] amounts) {
        for (double[] atoms : tableau.atoms) {
            double before = 0;
            double after = 0;
            for (int j = 0; j < tableau.columns; j++) {
                before += atoms[tableau.species[j]] * feed[j];
                after += atoms[tableau.species[j]] * amounts[j];
            }
            if (!(Math.abs(after - before) <= 1e-9 * before + 1e-290)) {
                return false;
            }
        }
        return true;
    }

    /** Moves the amounts and the volume along their slopes. */
    void carry(double change) {
        for (int j = 0; j < tableau.columns; j++) {
            logs[j] += change * slopes[j];
        }
        v += change * vSlope;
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
