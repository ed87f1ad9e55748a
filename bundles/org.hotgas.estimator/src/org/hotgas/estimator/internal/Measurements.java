package org.hotgas.estimator.internal;

import static org.hotgas.estimator.internal.Plausibility.require;
import static org.hotgas.estimator.internal.Text.given;

import java.util.Map;
import java.util.TreeMap;

/**
 * Viscosities of a dilute gas that are fit to be fitted.
 *
 * @param temperatures K, rising
 * @param viscosities Pa s
 */
record Measurements(double[] temperatures, double[] viscosities) {
    /** Two parameters go through almost any two points, which would leave nothing to judge the fit by. */
    private static final int FEWEST = 3;

    static Measurements of(double[] temperatures, double[] viscosities) {
        require(temperatures.length == viscosities.length, "give one viscosity for each temperature");
        Map<Double, Double> points = new TreeMap<>();
        for (int k = 0; k < temperatures.length; k++) {
            double T = temperatures[k];
            double mu = viscosities[k];
            require(T > 0 && Double.isFinite(T), "a temperature of " + given(T) + " K is impossible; check its unit");
            require(
                    mu >= 1e-7 && mu <= 1e-3,
                    "a viscosity of " + given(mu) + " Pa s, at " + given(T) + " K, is not that of a dilute gas;"
                            + " its unit may be forgotten or wrong: head the column as in viscosity [uPa s]");
            double earlier = points.getOrDefault(T, mu);
            require(
                    earlier == mu,
                    "the temperature " + given(T) + " K is repeated with two viscosities, " + given(earlier) + " and "
                            + given(mu) + " Pa s; keep one, or their mean");
            points.put(T, mu);
        }
        require(
                points.size() >= FEWEST,
                "too few points: a fit needs " + FEWEST + " different temperatures, and has " + points.size());
        Measurements sorted = new Measurements(
                points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                points.values().stream().mapToDouble(Double::doubleValue).toArray());
        require(
                sorted.viscosities[sorted.count() - 1] > sorted.viscosities[0],
                "these viscosities do not rise with temperature, as those of a dilute gas do;"
                        + " they may be of a liquid or a dense gas");
        return sorted;
    }

    int count() {
        return temperatures.length;
    }

    double coldest() {
        return temperatures[0];
    }

    double hottest() {
        return temperatures[count() - 1];
    }
}
