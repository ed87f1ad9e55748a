package org.hotgas.export.internal.gupta;

import java.math.BigDecimal;
import java.math.MathContext;

/** The text of Fortran 77. */
final class FixedForm {
    private static final int COLUMNS = 72;

    /** Few enough to hide the rounding of a change of unit. */
    private static final MathContext DIGITS = new MathContext(15);

    private FixedForm() {}

    /** Continued at its blanks where it is too long for a line. */
    static String statement(String text) {
        StringBuilder lines = new StringBuilder();
        StringBuilder line = new StringBuilder("     ");
        for (String word : text.split(" ")) {
            if (line.length() + 1 + word.length() > COLUMNS) {
                lines.append(line).append('\n');
                line = new StringBuilder("     &  ");
            }
            line.append(' ').append(word);
        }
        return lines.append(line).append('\n').toString();
    }

    /** A constant of double precision. */
    static String number(double value) {
        String text = Double.toString(new BigDecimal(value, DIGITS).doubleValue());
        return text.contains("E") ? text.replace('E', 'D') : text + "D0";
    }
}
