package org.hotgas.api.cases;

import java.util.List;
import java.util.Map;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.text.Names;
import org.hotgas.api.text.Numbers;
import org.hotgas.api.text.Units;

/**
 * Named values, kept as they were written, such as {@code Ta="59400 K"}. The getters throw a {@link HotGasException}
 * with the location if a value is missing or unfit.
 */
public record Parameters(Map<String, String> values, Location location) {
    /** Copies the values. */
    public Parameters {
        values = Ordered.copy(values);
    }

    /** Whether the value is given. */
    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** A value as written. */
    public String text(String name) {
        if (!has(name)) {
            throw error(name + " is missing; add " + name + "=\"...\"");
        }
        return values.getOrDefault(name, "");
    }

    /** A value that must be one of the given words; the first of them if it is not given. */
    public String oneOf(String name, String... words) {
        String word = values.getOrDefault(name, words[0]);
        if (!List.of(words).contains(word)) {
            throw error(Names.unknown("value of " + name, word, List.of(words)));
        }
        return word;
    }

    /** A value with no unit. */
    public double number(String name) {
        return quantity(name, "");
    }

    /** A value converted to the given SI unit. One written without a unit is taken as SI. */
    public double quantity(String name, String unit) {
        String text = text(name);
        try {
            return Units.quantity(text, unit);
        } catch (IllegalArgumentException e) {
            throw error(name + ": " + e.getMessage());
        }
    }

    /** Like {@link #quantity}, for a value that tables seldom give in SI: one written without a unit is refused. */
    public double quantityWithUnit(String name, String unit) {
        double value = quantity(name, unit);
        if (value != 0 && !unit.isEmpty() && Numbers.isBare(text(name))) {
            throw error(name + " has no unit; write the one that its source uses, which must convert to " + unit);
        }
        return value;
    }

    /** The size, in the given SI unit, of a value that is a unit alone, as in {@code unit="g/(cm s)"}. */
    public double unitSize(String name, String unit) {
        String text = text(name);
        try {
            return Units.factor(text, unit);
        } catch (IllegalArgumentException e) {
            throw error(name + ": " + e.getMessage());
        }
    }

    /** Refuses every name but these, so that a misspelt one is not passed over. */
    public void allowOnly(String... names) {
        for (String name : values.keySet()) {
            if (!List.of(names).contains(name)) {
                throw error(Names.unknown("attribute", name, List.of(names)));
            }
        }
    }

    /** An error at this location, to throw. */
    public HotGasException error(String message) {
        return new HotGasException(location, message);
    }
}
