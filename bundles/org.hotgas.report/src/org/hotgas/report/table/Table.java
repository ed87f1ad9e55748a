package org.hotgas.report.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;

/** A table of text that is read once, from the top. One thread takes its lines; any thread may split them. */
public final class Table {
    private static final int SAMPLE_LINES = 1000;
    private static final int SAMPLE_BYTES = 1 << 20;
    private static final int WIDEST_ALIGNED = 40;

    private final Optional<SlowInput> slow;
    private final LineSource reader;
    private final StrayUnits stray;
    private final Header header;
    private final Consumer<String> notes;
    private final Deque<Line> unread = new ArrayDeque<>();
    private final List<List<String>> sample = new ArrayList<>();
    private final int usualWidth;
    private final boolean isAllSampled;
    private int sampleBytes;
    private boolean hasNotedComment;
    private boolean hasHadRow;
    private boolean hasPaused;

    /**
     * Reads as far as the header and a sample of the rows.
     *
     * @param file the name for messages
     * @param in if it is a {@link SlowInput}, the sample is what has come so far
     * @param notes takes what the user should know
     */
    public Table(String file, InputStream in, Vocabulary vocabulary, Consumer<String> notes) throws IOException {
        this.notes = notes;
        slow = in instanceof SlowInput input ? Optional.of(input) : Optional.empty();
        HeaderSearch search = new HeaderSearch(new LineReader(file, in), slow, vocabulary, notes);
        header = search.find(file);
        reader = search.rest();
        stray = new StrayUnits(header, vocabulary);
        unread.addAll(search.below());
        List<Line> first = isWaiting() ? List.of() : take(SAMPLE_LINES, SAMPLE_BYTES);
        Cells cells = newCells();
        for (int k = first.size() - 1; k >= 0; k--) {
            unread.addFirst(first.get(k));
            sampleBytes += first.get(k).bytes().length + 1;
            if (cells.split(first.get(k))) {
                sample.add(cells.texts());
            }
        }
        isAllSampled = !hasPaused && first.size() < SAMPLE_LINES && sampleBytes < SAMPLE_BYTES;
        List<Integer> widths = sample.stream().map(List::size).distinct().toList();
        usualWidth = widths.size() == 1 ? Math.max(widths.get(0), titles().size()) : header.width();
    }

    /** The heads of the columns. */
    public List<Title> titles() {
        return header.titles();
    }

    /** Where the header is. */
    public Location location() {
        return header.line().location();
    }

    /** A column's cells in the first rows, in no order. */
    public Stream<String> sample(int column) {
        return sample.stream().filter(row -> column < row.size()).map(row -> row.get(column));
    }

    /** How many characters to leave for a column in aligned output. */
    public int width(int column) {
        return Math.min(
                WIDEST_ALIGNED, sample(column).mapToInt(String::length).max().orElse(0));
    }

    /** The mean length of the first rows, in bytes. */
    public int rowBytes() {
        return Math.max(1, sampleBytes / Math.max(1, sample.size()));
    }

    /**
     * How many rows there are: counted if they are few, and else estimated.
     *
     * @param bytes the size of the file, if it has one
     */
    public OptionalLong expectedRows(OptionalLong bytes) {
        return isAllSampled
                ? OptionalLong.of(sample.size())
                : bytes.stream().map(size -> size / rowBytes()).findAny();
    }

    /** The decimal mark that the first rows of these columns show. */
    public Optional<DecimalMark> decimalMark(List<Integer> columns) {
        NumberReader numbers = new NumberReader(Optional.empty());
        List<DecimalMark> marks = columns.stream()
                .flatMap(this::sample)
                .flatMap(text -> numbers.evidence(text).stream())
                .distinct()
                .toList();
        // Semicolons come from countries where a point groups thousands.
        if (marks.isEmpty() && (header.separator() != ';' || header.width() == 1)) {
            return Optional.of(DecimalMark.POINT);
        }
        return marks.size() == 1 ? Optional.of(marks.get(0)) : Optional.empty();
    }

    /** Room for one thread to split lines in. */
    public Cells newCells() {
        return new Cells(header.separator());
    }

    /** Whether the next row has yet to be written, so that {@link #take} would wait for it. */
    public boolean isWaiting() throws IOException {
        if (slow.isEmpty() || hasPaused && unread.isEmpty()) {
            return hasPaused;
        }
        Line line = nextRow(true);
        if (line != null) {
            unread.addFirst(line);
        }
        return line == null && hasPaused;
    }

    /** The next rows, up to a count, a size or a pause of a slow input; none at the end. */
    public List<Line> take(int mostLines, int mostBytes) throws IOException {
        List<Line> lines = new ArrayList<>();
        int bytes = 0;
        while (lines.size() < mostLines && bytes < mostBytes) {
            Line line = nextRow(!lines.isEmpty());
            if (line == null) {
                break;
            }
            lines.add(line);
            bytes += line.bytes().length;
        }
        return lines;
    }

    private @Nullable Line nextRow(boolean mayPause) throws IOException {
        if (slow.isPresent()) {
            slow.get().mayPause(mayPause);
        }
        hasPaused = false;
        try {
            while (true) {
                Line line = unread.isEmpty() ? reader.next() : unread.remove();
                if (line == null || !line.isComment()) {
                    hasHadRow = true;
                    return line;
                }
                if (!hasHadRow) {
                    stray.examine(line, notes);
                }
                noteIfLikeRow(line);
            }
        } catch (SlowInput.Pause e) {
            hasPaused = true;
            return null;
        }
    }

    /**
     * Splits a row into a cell for each title.
     *
     * @throws HotGasException if it has more or fewer
     */
    public void split(Line line, Cells cells) {
        if (!cells.split(line)) {
            throw new HotGasException(
                    line.location(), "a quote is out of place; quote the whole cell, and double any quote inside it");
        }
        int wanted = titles().size();
        int count = cells.count();
        // An empty cell too many in one row alone may be the end of a row that a stray separator has shifted.
        if (count == wanted || cells.countFilled() <= wanted && (count == usualWidth || count == header.width())) {
            return;
        }
        throw new HotGasException(
                line.location(),
                "this row has " + count + (count == 1 ? " cell" : " cells") + ", but the header on line "
                        + location().line() + " has " + wanted
                        + (count > wanted && header.separator() == ','
                                ? "; write numbers without commas, and quote text that has one"
                                : ""));
    }

    /** An id such as #12 would otherwise lose its row in silence. */
    private void noteIfLikeRow(Line comment) {
        Cells cells = newCells();
        if (!hasNotedComment && cells.split(comment) && cells.count() == titles().size() && header.isAbove(comment)) {
            hasNotedComment = true;
            notes.accept(comment.location() + ": rows that start with # are skipped as comments;"
                    + " to keep one, quote its first cell");
        }
    }
}
