package org.hotgas.formats.internal.cea;

import java.util.List;
import java.util.regex.Pattern;
import org.hotgas.api.HotGasException;
import org.hotgas.formats.internal.Fortran;
import org.hotgas.formats.internal.TextFile;
import org.hotgas.formats.internal.TextFile.Line;

/** The fields of a line of fixed columns, which count from 0 here and from 1 in messages. */
final class Columns {
    /** The lines, comments apart, among which a file's first entry must start. */
    static final int LONGEST_TITLE = 30;

    private static final int CARD = 80;
    private static final Pattern MANTISSA = Pattern.compile("\\d?\\.\\d++");
    private static final Pattern WHOLE = Pattern.compile(".*[eEdD][-+ ]\\d\\d");

    private Columns() {}

    /** Without comments, blank lines and the indentation that pasted text has as a whole, and with spaces for tabs. */
    static List<Line> data(List<Line> lines) {
        List<Line> data = lines.stream()
                .filter(line -> !line.text().isBlank()
                        && "!#".indexOf(line.text().strip().charAt(0)) < 0)
                .map(line -> new Line(TextFile.inColumns(line.text()), line.location()))
                .toList();
        int shift = data.stream()
                .mapToInt(line ->
                        line.text().length() - line.text().stripLeading().length())
                .min()
                .orElse(0);
        return shift == 0
                ? data
                : data.stream()
                        .map(line -> new Line(line.text().substring(shift), line.location()))
                        .toList();
    }

    static String text(Line line, int from, int to) {
        return TextFile.field(line.text(), from, to);
    }

    /** Whether some columns hold a number with a decimal point, other than 0. */
    static boolean hasNonZero(Line line, int from, int to) {
        return MANTISSA.matcher(text(line, from, to)).results().anyMatch(found -> !found.group()
                .matches("[0.]*"));
    }

    static double number(Line line, int from, int to, String what) {
        String text = text(line, from, to);
        try {
            return Fortran.field(text);
        } catch (IllegalArgumentException e) {
            throw new HotGasException(
                    line.location(),
                    "columns " + (from + 1) + " to " + to + " must hold " + what + ", but "
                            + (text.isEmpty() ? "are blank" : "have \"" + text + "\"")
                            + "; correct the number or its place" + Fortran.commaHint(text));
        }
    }

    /**
     * A number that fills its field or has its exponent, which a line that was cut short would lose unseen. A blank
     * field within the line is 0, as in Fortran.
     */
    static double coefficient(Line line, int from, int to) {
        if (text(line, from, to).isEmpty() && line.text().length() > to) {
            if (hasNonZero(line, CARD, line.text().length())) {
                throw new HotGasException(
                        line.location(),
                        "columns " + (from + 1) + " to " + to + " are blank, and a coefficient stands past column "
                                + CARD + "; the line is shifted");
            }
            return 0;
        }
        double value = number(line, from, to, "a coefficient");
        String rest = text(line, to, to + 1);
        boolean runsOn = !rest.isEmpty()
                && Character.isDigit(rest.charAt(0))
                && !text(line, to + 1, to + 2).equals(".");
        boolean isCut = line.text().length() < to
                && value != 0
                && !WHOLE.matcher(text(line, from, to)).matches();
        if (isCut || runsOn) {
            throw new HotGasException(
                    line.location(),
                    "the coefficient \"" + text(line, from, to) + "\" must end in column " + to
                            + "; the line is cut short or shifted");
        }
        return value;
    }
}
