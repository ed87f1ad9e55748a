package org.hotgas.api.cases;

import java.util.Map;

/**
 * The M of a reaction: its concentration is the sum of each species' concentration times its efficiency.
 *
 * @param defaultEfficiency that of every species that is not named
 */
public record ThirdBody(double defaultEfficiency, Map<String, Double> efficiencies) {
    /** Copies the efficiencies. */
    public ThirdBody {
        efficiencies = Ordered.copy(efficiencies);
    }

    /** The efficiency of a species. */
    public double efficiency(String species) {
        return efficiencies.getOrDefault(species, defaultEfficiency);
    }
}
