package org.hotgas.report.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;

/** Cuts a stream into rows at LF, CRLF or CR outside quotes. It does no more, since it runs on one thread alone. */
final class LineReader implements LineSource {
    static final int LONGEST = 1 << 20;

    private final String file;
    private final InputStream in;
    private byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;
    private int number = 1;
    /** The line breaks so far in the quoted cells of this row. */
    private int breaks;

    private boolean afterCarriageReturn;
    private boolean heedsQuotes = true;

    LineReader(String file, InputStream in) throws IOException {
        this.file = file;
        this.in = Encoding.normalised(in);
    }

    /** From here on, every line break ends a row. */
    void ignoreQuotes() {
        heedsQuotes = false;
    }

    @Override
    public @Nullable Line next() throws IOException {
        Line line = read();
        while (line != null && line.isEmpty()) {
            line = read();
        }
        return line;
    }

    private @Nullable Line read() throws IOException {
        if (afterCarriageReturn && has(0) && buffer[start] == '\n') {
            start++;
        }
        afterCarriageReturn = false;
        breaks = 0;
        if (!has(0)) {
            return null;
        }
        Location location = new Location(file, number);
        int length = skipOrdinary(0);
        while (has(length) && buffer[start + length] != '\n' && buffer[start + length] != '\r') {
            length = skipOrdinary(
                    buffer[start + length] == '"' && heedsQuotes && opensCell(length)
                            ? closingQuote(length, location) + 1
                            : length + 1);
        }
        Line line = new Line(Arrays.copyOfRange(buffer, start, start + length), location);
        afterCarriageReturn = has(length) && buffer[start + length] == '\r';
        start = Math.min(end, start + length + 1);
        number = (int) Math.min(Integer.MAX_VALUE, 1L + number + breaks);
        return line;
    }

    private int skipOrdinary(int length) {
        int at = start + length;
        while (at < end && buffer[at] > '"') {
            at++;
        }
        return at - start;
    }

    /** A quote anywhere else, as in {@code 5" pipe} or in a comment, is just a character. */
    private boolean opensCell(int offset) {
        int before = offset - 1;
        while (before >= 0 && buffer[start + before] == ' ') {
            before--;
        }
        return before < 0 || buffer[start] != '#' && ",;\t|".indexOf(buffer[start + before]) >= 0;
    }

    private int closingQuote(int opening, Location location) throws IOException {
        for (int at = opening + 1; at < LONGEST - 1 && has(at); at++) {
            if (buffer[start + at] == '\n') {
                breaks++;
            } else if (buffer[start + at] == '"') {
                if (!has(at + 1) || buffer[start + at + 1] != '"') {
                    return at;
                }
                at++;
            }
        }
        throw new HotGasException(location, "a quote opens here and is never closed");
    }

    /** Whether the row has a byte at this offset, reading more if need be. */
    private boolean has(int offset) throws IOException {
        while (start + offset >= end) {
            if (offset >= LONGEST) {
                throw new HotGasException(
                        new Location(file, number), "this line is longer than 1 MB; is the file a table of text?");
            }
            if (end == buffer.length) {
                byte[] room = start == 0 ? new byte[2 * buffer.length] : buffer;
                System.arraycopy(buffer, start, room, 0, end - start);
                buffer = room;
                end -= start;
                start = 0;
            }
            int count = in.read(buffer, end, buffer.length - end);
            if (count < 0) {
                return false;
            }
            end += count;
        }
        return true;
    }
}
