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
 * one name alone may be a title, such as "T sweep" above a date, and gives way to a line with more.
 */
final class HeaderSearch {
    private static final int MOST_LINES = 1000;
    private static final int MOST_BYTES = 4 << 20;
    private static final int MOST_ROWS_IN_TITLE = 2;
    private static final int LONGEST_SHOWN = 60;
    private static final Pattern RULE = Pattern.compile("[\\s|+:]*+(?:---|===)[-=\\s|+:]*+");

    private static final Pattern TECPLOT = Pattern.compile("(?i)( *+#*+)\\s*+VARIABLES\\s*+=\\s*+");

    private final Vocabulary vocabulary;
    private final List<Line> below = new ArrayList<>();
    private final Consumer<String> notes;
    private @Nullable Header header;
    /** A plain line that has given way to a comment, until a row decides between them. */
    private @Nullable Header displaced;
    /** How many lines of numbers the search has met. */
    private int rows;
    /** Whether the header is Tecplot's list of variables, and no row has come yet. */
    private boolean isTecplot;

    HeaderSearch(Vocabulary vocabulary, Consumer<String> notes) {
        this.vocabulary = vocabulary;
        this.notes = notes;
    }

    Header find(String file, LineReader reader) throws IOException {
        Line first = null;
        int bytes = 0;
        int n = 0;
        List<Line> top = new ArrayList<>();
        for (; n < MOST_LINES && bytes < MOST_BYTES; n++) {
            Line line = reader.next();
            if (line == null || !consider(withoutTecplotKeyword(line))) {
                break;
            }
            top.add(line);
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
            below.stream().takeWhile(Line::isComment).forEach(line -> stray.examine(line, notes));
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

    /** Zones may hold their values by variable, and the list may go on below, so only plain rows may follow it. */
    private Line withoutTecplotKeyword(Line line) {
        String text = line.text();
        if (isTecplot && !line.isComment()) {
            isTecplot = false;
            if (text.matches("(?is)\\s*+(?!nan|inf)[a-z\",].*")) {
                throw new HotGasException(
                        line.location(),
                        "of Tecplot's format, only one VARIABLES line above plain rows is read; name all columns on that"
                                + " line, remove the ZONE lines, and give each point a row with the separator of the names");
            }
        }
        Matcher keyword = TECPLOT.matcher(text);
        if (!keyword.lookingAt()) {
            return line;
        }
        isTecplot = !line.isComment();
        return new Line((keyword.group(1) + text.substring(keyword.end())).getBytes(UTF_8), line.location());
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
        if (earlier.mayBeTitle() && !later.mayBeTitle()) {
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
    private static boolean replaces(Header later, Header earlier) {
        return !later.line().isComment()
                || earlier.line().isComment()
                        && later.known().size() >= earlier.known().size();
    }

    private void noteTitles(Header chosen) {
        notes.accept(chosen.line().location() + ": this is the header; the lines above it are skipped as titles");
    }
}
