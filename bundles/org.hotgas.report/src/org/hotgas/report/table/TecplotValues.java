package org.hotgas.report.table;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Optional;
import java.util.regex.Pattern;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.report.Bytes;

/**
 * The values on a line of a Tecplot file, in turn. Blanks and commas separate them, and 3*1.0 stands for three. Between
 * two commas there is an empty value.
 */
final class TecplotValues {
    private static final int LONGEST = 400;
    private static final int MOST_DIGITS_OF_COUNT = 12;
    private static final Pattern NOT_FINITE = Pattern.compile("(?is)[\\s,]*+(nan[qs]?|inf(inity)?)([\\s,(].*)?");

    private final NumberReader numbers = new NumberReader(Optional.of(DecimalMark.POINT));
    private final Bytes cells = new Bytes();
    private byte[] bytes = new byte[0];
    private Location location = Location.NONE;
    private int start;
    private int end;
    private long repeats;
    /** Where the last value of the line ends. */
    private int limit;

    /** Whether a line holds values, and no record. */
    static boolean begins(Line line) {
        byte[] bytes = line.bytes();
        for (int at = 0; at < bytes.length; at++) {
            byte b = bytes[at];
            if (!isSeparator(b)) {
                boolean isDash = b == '-' && (at + 1 == bytes.length || isSeparator(bytes[at + 1]));
                return isPlain(b) && b <= '9' && !isDash
                        || b == '*'
                        || NOT_FINITE.matcher(line.text()).matches();
            }
        }
        return false;
    }

    /** Moves to the first value of a line. */
    void start(Line line) {
        bytes = line.bytes();
        location = line.location();
        end = 0;
        limit = bytes.length;
        while (limit > 0 && isSeparator(bytes[limit - 1])) {
            limit--;
        }
        refuseDecimalComma();
        advance();
    }

    /** How many times the present value is still to be used; 0 at the end of the line. */
    long repeats() {
        return repeats;
    }

    /** Uses up some of the repeats. */
    void use(long count) {
        repeats -= count;
        if (repeats == 0) {
            advance();
        }
    }

    /** The whole line as a row, where there is no zone. A comma at either end may stand beside an empty cell. */
    Line takeRow(int width) {
        int count = Math.min(1, commas(0, start));
        for (; repeats > 0 && count <= width; use(1)) {
            addTo(count++ > 0 ? cells.add(',') : cells);
        }
        for (int left = commas(limit, bytes.length); left > 0 && count < width; left--, count++) {
            cells.add(',');
        }
        if (count != width) {
            throw new HotGasException(
                    location,
                    count > width
                            ? "this row does not have one value for each of the " + width + " variables"
                            : "this row has only " + count + " of " + width
                                    + " values; rows that run over several lines need a ZONE");
        }
        return new Line(cells.take(), location);
    }

    Location location() {
        return location;
    }

    boolean isWhole() {
        for (int at = bytes[start] == '-' ? start + 1 : start; at < end; at++) {
            if (!isDigit(bytes[at])) {
                return false;
            }
        }
        return true;
    }

    void addTo(Spool spool, long count) {
        spool.add(bytes, start, end, count);
    }

    void addTo(Bytes row) {
        row.add(bytes, start, end);
    }

    private int commas(int from, int to) {
        int count = 0;
        for (int at = from; at < to; at++) {
            count += bytes[at] == ',' ? 1 : 0;
        }
        return count;
    }

    private void advance() {
        start = end;
        for (int commas = 0; start < limit && isSeparator(bytes[start]); start++) {
            if (bytes[start] == ',' && ++commas == 2) {
                break;
            }
        }
        boolean plain = true;
        for (end = start; end < bytes.length && !isSeparator(bytes[end]); end++) {
            plain &= isPlain(bytes[end]);
        }
        repeats = start < limit ? 1 : 0;
        if (!plain || end - start > LONGEST) {
            readUnusual();
        }
    }

    private void readUnusual() {
        int star = start;
        while (star < end && isDigit(bytes[star])) {
            star++;
        }
        if (star > start && star - start <= MOST_DIGITS_OF_COUNT && star + 1 < end && bytes[star] == '*') {
            long count = Long.parseLong(new String(bytes, start, star - start, US_ASCII));
            repeats = Math.max(1, count);
            start = count > 0 ? star + 1 : start;
        }
        try {
            numbers.read(bytes, start, end);
        } catch (IllegalArgumentException e) {
            throw new HotGasException(
                    location,
                    e.getMessage().replaceFirst("; write one like.*", "")
                            + "; a Tecplot file holds numbers like 0.25 or 3.6e18, separated by blanks or commas");
        }
    }

    /** In 300,5 1000,5 the commas would otherwise make four values of two. */
    private void refuseDecimalComma() {
        boolean comma = false;
        boolean blank = false;
        int last = -1;
        for (int at = 0; at < bytes.length; at++) {
            if (!isSeparator(bytes[at])) {
                if (last >= 0 && at - last > 1) {
                    boolean hasComma = false;
                    for (int k = last + 1; k < at; k++) {
                        hasComma |= bytes[k] == ',';
                    }
                    blank |= !hasComma;
                    comma |= hasComma && at - last == 2 && isDigit(bytes[last]) && isDigit(bytes[at]);
                }
                last = at;
            }
        }
        if (comma && blank) {
            throw new HotGasException(
                    location, "this line seems to have commas inside its numbers; a Tecplot file needs decimal points");
        }
    }

    private static boolean isSeparator(byte b) {
        return b == ' ' || b == ',' || b == '\t';
    }

    private static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }

    private static boolean isPlain(byte b) {
        return isDigit(b) || b == '.' || b == '-' || b == '+' || b == 'e' || b == 'E';
    }
}
