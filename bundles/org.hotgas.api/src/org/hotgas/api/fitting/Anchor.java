package org.hotgas.api.fitting;

import org.hotgas.api.cases.StandardState;

/**
 * The two constants that a heat capacity leaves open.
 *
 * @param temperature K
 * @param enthalpy J/mol at that temperature, counted from the elements at the standard state's zero of enthalpy
 * @param entropy J/(mol K) at that temperature and the standard state's pressure
 */
public record Anchor(double temperature, double enthalpy, double entropy, StandardState standardState) {}
