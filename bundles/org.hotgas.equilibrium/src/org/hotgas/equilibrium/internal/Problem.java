package org.hotgas.equilibrium.internal;

/**
 * What all cells of a request share.
 *
 * @param all the tableau of the case's species, which is not to be changed
 * @param pressureGiven whether the constraint is beside the pressure, and not the density
 * @param standardPressure Pa
 * @param lowest K, where a search for the temperature ends
 * @param highest likewise
 */
record Problem(
        Tableau all,
        Constraint constraint,
        boolean pressureGiven,
        double standardPressure,
        double lowest,
        double highest) {}
