package org.hotgas.equilibrium.internal;

/**
 * What all cells of a request share.
 *
 * @param all the tableau of the case's species, which is not to be changed
 * @param pressureGiven whether the constraint is beside the pressure, and not the density
 * @param standardPressure Pa
 * @param lowest K, where each species ends a search for the temperature
 * @param highest likewise
 */
record Problem(
        Tableau all,
        Constraint constraint,
        boolean pressureGiven,
        double standardPressure,
        double[] lowest,
        double[] highest) {
    /** Where a search ends if only the species of a tableau can form. */
    double lowest(Tableau tableau) {
        double t = 0;
        for (int j = 0; j < tableau.columns; j++) {
            t = Math.max(t, lowest[tableau.species[j]]);
        }
        return t;
    }

    double highest(Tableau tableau) {
        double t = Double.MAX_VALUE;
        for (int j = 0; j < tableau.columns; j++) {
            t = Math.min(t, highest[tableau.species[j]]);
        }
        return t;
    }
}
