package org.hotgas.report.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;

/**
 * Finds the header among the titles and comments at the top of a file: it is the last line with a known name before
 * the numbers begin. It may be a comment, as numpy and gnuplot write it, unless a plain line qualifies. A line with
 * one name alone may be a title, such as "T sweep" above a date, and gives way to a line with more. Tecplot's list of
 * variables ends the search.
 */
final class HeaderSearch {
    private static final int MOST_LINES = 1000;
    private static final int MOST_BYTES = 4 << 20;
    private static final int MOST_ROWS_IN_TITLE = 2;
    private static final int LONGEST_SHOWN = 60;
    private static final Pattern RULE = Pattern.compile("[\\s|+:]*+(?:---|===)[-=\\s|+:]*+");

    private static final Pattern COMMENTED_VARIABLES = Pattern.compile("(?i) *+#++\\s*+VARIABLES\\s*+=\\s*+");
    private static final Pattern BINARY_TECPLOT = Pattern.compile("#!(TDV|SZPLT)");

    private final LineReader reader;
    private final Optional<SlowInput> slow;
    private final Vocabulary vocabulary;
    private final List<Line> below = new ArrayList<>();
    private final Consumer<String> notes;
    private @Nullable Header header;
    /** A plain line that has given way to a comment, until a row decides between them. */
    private @Nullable Header displaced;
    /** How many lines of numbers the search has met. */
    private int rows;

    private Optional<Tecplot> tecplot = Optional.empty();

    HeaderSearch(LineReader reader, Optional<SlowInput> slow, Vocabulary vocabulary, Consumer<String> notes) {
        this.reader = reader;
        this.slow = slow;
        this.vocabulary = vocabulary;
        this.notes = notes;
    }

    Header find(String file) throws IOException {
        Line first = null;
        int bytes = 0;
        int n = 0;
        List<Line> top = new ArrayList<>();
        for (; n < MOST_LINES && bytes < MOST_BYTES; n++) {
            Line line = next();
            if (line == null) {
                break;
            }
            top.add(line);
            if (n == 0 && BINARY_TECPLOT.matcher(line.text()).lookingAt()) {
                throw new HotGasException(
                        new Location(file, 0), "this is a binary Tecplot file; write it in Tecplot's ASCII format");
            }
            if (Tecplot.begins(line)) {
                header = tecplot(top);
                break;
            }
            if (!consider(withoutKeyword(line))) {
                break;
            }
            bytes += line.bytes().length;
            first = first == null && !line.isComment() ? line : first;
        }
        Header found = header;
        if (found != null) {
            StrayUnits stray = new StrayUnits(found, vocabulary);
            int headerLine = found.line().location().line();
            top.stream()
                    .filter(line -> line.location().line() < headerLine)
                    .forEach(line -> stray.examine(line, notes));
            return found;
        }
        if (first == null) {
            throw new HotGasException(
                    new Location(file, 0), "the table is empty; its header must name " + vocabulary.expected());
        }
        String text = first.text();
        if (text.chars().anyMatch(c -> c < '\t')) {
            throw new HotGasException(new Location(file, 0), "this is not a text file; unpack it, or save it as CSV");
        }
        throw new HotGasException(
                first.location(),
                "found no header in or below \"" + text.substring(0, Math.min(LONGEST_SHOWN, text.length()))
                        + (n == MOST_LINES || bytes >= MOST_BYTES ? "\", in the first 1,000 lines or 4 MB" : "\"")
                        + "; it must name " + vocabulary.expected());
    }

    /** The lines after the header that the search has read. */
    List<Line> below() {
        return below;
    }

    /** Where the lines after those come from. */
    LineSource rest() {
        return tecplot.isPresent() ? tecplot.get() : reader;
    }

    /** A program that has written a header may be waiting for ours. */
    private @Nullable Line next() throws IOException {
        Header found = header;
        boolean mayStop = found != null && (rows > 0 || found.isEvident());
        slow.ifPresent(input -> input.mayPause(mayStop));
        try {
            return reader.next();
        } catch (SlowInput.Pause e) {
            return null;
        } finally {
            slow.ifPresent(input -> input.mayPause(false));
        }
    }

    private Header tecplot(List<Line> top) throws IOException {
        reader.ignoreQuotes();
        below.clear();
        Tecplot file = new Tecplot(top, reader, vocabulary, notes);
        tecplot = Optional.of(file);
        return file.header();
    }

    /** Tecplot's keyword in a comment is no part of the first name. */
    private static Line withoutKeyword(Line line) {
        String text = line.text();
        Matcher keyword = COMMENTED_VARIABLES.matcher(text);
        return keyword.lookingAt()
                ? new Line(("#" + text.substring(keyword.end())).getBytes(UTF_8), line.location())
                : line;
    }

    /** Returns whether to go on. */
    private boolean consider(Line line) {
        if (!line.isComment()) {
            restoreIfRowOfDisplaced(line);
        }
        Header current = header;
        if (current != null && !line.isComment() && current.isAbove(line)) {
            displaced = null;
            below.add(line);
            return current.mayBeTitle() && ++rows <= MOST_ROWS_IN_TITLE;
        }
        Optional<Header> candidate = Header.of(line, vocabulary);
        if (current != null && below.isEmpty()) {
            Optional<Header> withUnits = current.withUnits(line, vocabulary)
                    .filter(any ->
                            candidate.filter(own -> own.hasUnits(vocabulary)).isEmpty());
            if (withUnits.isPresent() || RULE.matcher(line.text()).matches()) {
                header = withUnits.orElse(current);
                return true;
            }
        }
        if (candidate.isEmpty() || current != null && !takeOver(candidate.get(), current)) {
            below.add(line);
            return true;
        }
        header = candidate.get();
        below.clear();
        return true;
    }

    /** Whether a later line is the header in place of an earlier one. */
    private boolean takeOver(Header later, Header earlier) {
        if (rows > 0) {
            if (later.mayBeTitle() || later.line().isComment()) {
                return false;
            }
            noteTitles(later);
            return true;
        }
        if (replaces(later, earlier)) {
            displaced = later.line().isComment() ? displaced : null;
            return true;
        }
        if ((earlier.mayBeTitle() || earlier.mayBeProse(vocabulary))
                && !later.mayBeTitle()
                && !later.mayBeProse(vocabulary)) {
            displaced = earlier;
            return true;
        }
        return false;
    }

    /** The first row tells a header in a comment below a title from a remark below a header. */
    private void restoreIfRowOfDisplaced(Line row) {
        Header earlier = displaced;
        Header current = header;
        if (earlier != null && current != null && earlier.isAbove(row) && !current.fits(row)) {
            header = earlier;
        } else if (earlier != null && current != null && earlier.fits(row)) {
            noteTitles(current);
        }
    }

    /** A remark below a header may mention a name or two, and must not be taken for the header. */
    private boolean replaces(Header later, Header earlier) {
        return !later.line().isComment()
                || earlier.line().isComment()
                        && (later.mayBeProse(vocabulary) == earlier.mayBeProse(vocabulary)
                                ? later.known().size() >= earlier.known().size()
                                : earlier.mayBeProse(vocabulary) && !later.mayBeTitle());
    }

    private void noteTitles(Header chosen) {
        notes.accept(chosen.line().location() + ": this is the header; the lines above it are skipped as titles");
    }
}
