package org.hotgas.formats.internal.cantera;

import java.util.HashMap;
import java.util.Map;

/** A phase's {@code rate-multipliers}, which Cantera writes for a mechanism whose rates have been scaled. */
final class Multipliers {
    static final String KEY = "rate-multipliers";
    private static final String DEFAULT = "default";

    private final Map<String, Double> factors = new HashMap<>();

    Multipliers(Item phase) {
        phase.find(KEY).ifPresent(given -> given.fields().forEach((key, factor) -> {
            if (!key.matches(DEFAULT + "|0|[1-9]\\d*")) {
                throw factor.error(
                        "a multiplier is for \"default\" or a reaction's index from 0, not for \"" + key + "\"");
            }
            if (factor.number() < 0) {
                throw factor.error("a multiplier must not be negative; give zero or more");
            }
            factors.put(key, factor.number());
        }));
    }

    /** That of a reaction, counted from 0. */
    double of(int index) {
        return factors.getOrDefault(Integer.toString(index), factors.getOrDefault(DEFAULT, 1.0));
    }
}
