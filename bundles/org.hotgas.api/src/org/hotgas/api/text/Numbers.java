package org.hotgas.api.text;

import java.util.regex.Pattern;

/** Reads numbers the same way in every locale. */
public final class Numbers {
    /** A decimal number, with an exponent marked by E or by Fortran's D. */
    static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eEdD][+-]?\\d++)?");

    private Numbers() {}

    /**
     * A finite decimal number.
     *
     * @throws IllegalArgumentException with a message for the user, if the text is anything else
     */
    public static double parse(String text) {
        String number = text.strip();
        if (!DECIMAL.matcher(number).matches()) {
            throw new IllegalArgumentException("\"" + number + "\" is not a number; write one like 0.25 or 3.6e18");
        }
        double value = Double.parseDouble(number.replace('d', 'e').replace('D', 'e'));
        if (Double.isInfinite(value)) {
            throw new IllegalArgumentException(number + " is too large a number");
        }
        return value;
    }

    /** Whether the text is a number and nothing more. */
    public static boolean isBare(String text) {
        return DECIMAL.matcher(text.strip()).matches();
    }

    /** Short text that reads back as the same number: {@code 300}, {@code 0.25}, {@code 3.61e18}. */
    public static String format(double value) {
        return Double.toString(value).replaceFirst("\\.0(?=E|$)", "").replace('E', 'e');
    }
}
