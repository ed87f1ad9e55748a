package org.hotgas.report.table;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Optional;
import java.util.regex.Pattern;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.report.Bytes;

/** The values on a line of a Tecplot file, in turn. Blanks and commas separate them, and 3*1.0 stands for three. */
final class TecplotValues {
    private static final int LONGEST = 400;
    private static final int MOST_DIGITS_OF_COUNT = 12;
    private static final Pattern NOT_FINITE = Pattern.compile("(?is)[\\s,]*+(nan[qs]?|inf(inity)?)([\\s,(].*)?");

    private final NumberReader numbers = new NumberReader(Optional.of(DecimalMark.POINT));
    private byte[] bytes = new byte[0];
    private Location location = Location.NONE;
    private int start;
    private int end;
    private long repeats;

    /** Whether a line holds values, and no record. */
    static boolean begins(Line line) {
        for (byte b : line.bytes()) {
            if (!isSeparator(b)) {
                return isPlain(b) && b <= '9'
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

    private void advance() {
        start = end;
        while (start < bytes.length && isSeparator(bytes[start])) {
            start++;
        }
        boolean plain = true;
        for (end = start; end < bytes.length && !isSeparator(bytes[end]); end++) {
            plain &= isPlain(bytes[end]);
        }
        repeats = start < end ? 1 : 0;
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
