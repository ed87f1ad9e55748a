package org.hotgas.api;

import java.util.OptionalDouble;

/**
 * What an {@link Estimator} may know of a gas that has no measured viscosity. Each method needs only some of it.
 *
 * @param temperature the critical temperature, K
 * @param pressure the critical pressure, Pa
 * @param volume the critical volume, m3/mol
 * @param acentricFactor Pitzer's
 * @param dipole the dipole moment, C m; 0 for a non-polar gas
 * @param association Chung's factor for hydrogen bonds; 0 for a gas that has none
 */
public record CriticalConstants(
        double temperature,
        OptionalDouble pressure,
        OptionalDouble volume,
        OptionalDouble acentricFactor,
        double dipole,
        double association) {}
