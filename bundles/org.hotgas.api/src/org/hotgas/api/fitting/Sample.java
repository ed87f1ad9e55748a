package org.hotgas.api.fitting;

import org.hotgas.api.Location;

/**
 * One value of a property.
 *
 * @param temperature K
 * @param value Pa s, W/(m K) or, for cp, J/(mol K)
 * @param location for messages
 */
public record Sample(double temperature, double value, Location location) {}
