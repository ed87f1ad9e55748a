package org.hotgas.equilibrium.internal;

import java.util.Arrays;

/**
 * Steps that cannot go wrong, for where Newton's do. At a fixed volume, equilibrium is the minimum of a convex function
 * of the basis species' ln n, the dual of the free energy. Along any line its slope is one balance, so the least value
 * on the line can be found by a search in one unknown. Doing that along each axis in turn converges from anywhere.
 */
final class SafeSteps {
    private static final int MOST_STEPS = 60;
    private static final double CLOSE = 1e-4;
    /** A part of a direction this small is the rounding of a balance that holds, and would drown those of traces. */
    private static final double NOISE = 1e-9;

    private final Balance balance;
    private final double[] rates;
    private final double[] amounts;

    SafeSteps(int species) {
        balance = new Balance(species);
        rates = new double[species];
        amounts = new double[species];
    }

    /** Minimises along a direction, by the basis species, and then along each of those. */
    void take(Mixture mixture, double[] direction) {
        Tableau tableau = mixture.tableau;
        double length = 0;
        for (int k = 0; k < tableau.rows; k++) {
            length += Math.abs(direction[k]);
        }
        if (length > NOISE && length < Double.POSITIVE_INFINITY) {
            Arrays.fill(rates, 0);
            double total = 0;
            for (int k = 0; k < tableau.rows; k++) {
                double part = Math.abs(direction[k]) > NOISE * Math.max(length, 1) ? direction[k] / length : 0;
                tableau.addRow(k, part, rates);
                total += part * mixture.totals[k];
            }
            minimise(mixture, rates, total);
        }
        for (int k = 0; k < tableau.rows; k++) {
            minimise(mixture, tableau.nu[k], mixture.totals[k]);
        }
    }

    /** Moves each ln n_j by t line[j], to the t at which the sum of line[j] n_j is the total. */
    private void minimise(Mixture mixture, double[] line, double total) {
        int n = mixture.tableau.columns;
        double t = 0;
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            mixture.findAmounts(amounts);
            double excess = balance.excess(line, total, amounts, mixture.logs, n);
            if (!(Math.abs(excess) > CLOSE && Double.isFinite(excess))) {
                break;
            }
            low = excess < 0 ? t : low;
            high = excess < 0 ? high : t;
            double slope = 0;
            for (int j = 0; j < n; j++) {
                slope += balance.slopes[j] * line[j];
            }
            // Where the slope is nearly zero, the steps only double.
            double limit = Math.abs(t) + Math.abs(excess) + 1;
            double next = t - Math.copySign(Math.min(Math.abs(excess / slope), limit), excess);
            next = low < next && next < high ? next : (low + high) / 2;
            for (int j = 0; j < n; j++) {
                mixture.logs[j] += (next - t) * line[j];
            }
            t = next;
        }
        mixture.applyMassAction();
    }
}
