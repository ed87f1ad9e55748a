package org.hotgas.api.cases;

/**
 * What thermodynamic data refer to.
 *
 * @param pressure the pressure of the species' entropies, Pa
 * @param enthalpyZero the temperature at which the elements in their reference forms have no enthalpy, K
 */
public record StandardState(double pressure, double enthalpyZero) {}
