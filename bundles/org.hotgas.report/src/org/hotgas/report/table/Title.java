package org.hotgas.report.table;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hotgas.api.text.Units;

/**
 * The head of a column.
 *
 * @param text as written
 * @param name the text without its unit
 * @param unit empty if none is given
 */
public record Title(String text, String name, String unit) {
    private static final Pattern BRACKETED = Pattern.compile("(?s)(.*?)[\\s/,_]{0,9}(\\[.*]|\\(.*\\))");
    private static final Pattern DIVIDED = Pattern.compile("(?s)(.*?)\\s{0,9}(?:/|,| in )(.+)");
    private static final int LONGEST_PARSED = 200;

    /** Units that a header in one letter case cannot confuse with another, as it would MPa with mPa. */
    private static final List<String> IN_ANY_CASE = List.of(
            "K",
            "degC",
            "Pa",
            "hPa",
            "kPa",
            "bar",
            "atm",
            "psi",
            "kg/m3",
            "kg/m^3",
            "g/cm3",
            "J/kg",
            "kJ/kg",
            "J/(kg K)",
            "kJ/(kg K)",
            "J/(mol K)",
            "Pa s",
            "uPa s",
            "W/(m K)");

    /** Reads {@code p}, {@code p [atm]}, {@code p (atm)} or {@code p/atm}. */
    public static Title parse(String cell, Vocabulary vocabulary) {
        String text = cell.replace('\u00a0', ' ').strip();
        if (text.length() > LONGEST_PARSED) {
            // Its unit is past the limit, and a known column must be refused for that.
            String[] parts = text.split("(?=[\\[(])", 2);
            if (parts.length == 2 && vocabulary.unitOf(parts[0].strip()).isPresent()) {
                return new Title(text, parts[0].strip(), bare(parts[1]));
            }
        } else if (vocabulary.unitOf(text).isEmpty() && !vocabulary.isWhole(text)) {
            Matcher bracketed = BRACKETED.matcher(text);
            if (bracketed.matches()) {
                return new Title(text, bracketed.group(1), bare(bracketed.group(2)));
            }
            // p/p0 is a column of its own, so here what follows must be a unit.
            Matcher divided = DIVIDED.matcher(text);
            if (divided.matches()) {
                Title title = new Title(text, divided.group(1), bare(divided.group(2)));
                if (title.hasFittingUnit(vocabulary)) {
                    return title;
                }
            }
        }
        return new Title(text, text, "");
    }

    /** The same title with the unit from a row of units. */
    Title withUnit(String cell) {
        String given = bare(cell);
        return given.isEmpty() ? this : new Title(text + " [" + given + "]", name, given);
    }

    /**
     * What converts the column's numbers to the given SI unit.
     *
     * @throws IllegalArgumentException with a message for the user, if the unit does not fit
     */
    public DoubleUnaryOperator converter(String si) {
        if (unit.isEmpty()) {
            return DoubleUnaryOperator.identity();
        }
        if (si.isEmpty() && unit.equals("%")) {
            return value -> value / 100;
        }
        return Units.converter(
                IN_ANY_CASE.stream().filter(unit::equalsIgnoreCase).findAny().orElse(unit), si);
    }

    boolean hasFittingUnit(Vocabulary vocabulary) {
        return vocabulary.unitOf(name).filter(this::hasUnitLike).isPresent();
    }

    /** Whether it has a unit that converts to this one. */
    boolean hasUnitLike(String si) {
        try {
            converter(si);
            return !unit.isEmpty();
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static String bare(String unit) {
        String text = unit.strip();
        boolean enclosed = text.startsWith("[") && text.endsWith("]") || text.startsWith("(") && text.endsWith(")");
        text = enclosed ? text.substring(1, text.length() - 1).strip() : text;
        return text.equals("-") ? "" : text;
    }
}
