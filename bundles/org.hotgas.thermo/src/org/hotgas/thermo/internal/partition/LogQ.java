package org.hotgas.thermo.internal.partition;

/**
 * L = ln Q at one temperature, with its first two derivatives by ln T. For a factor Q of a partition function, the
 * slope is its share of h/RT, and the slope plus the curvature its share of cp/R.
 */
record LogQ(double value, double slope, double curvature) {
    /** That of the product of the two partition functions. */
    LogQ plus(LogQ other) {
        return new LogQ(value + other.value, slope + other.slope, curvature + other.curvature);
    }
}
