package org.hotgas.report.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.report.table.TecplotWords.Entry;
import org.hotgas.report.table.TecplotWords.Word;

/** A file in Tecplot's ASCII format as a table: a row for each point or cell, one zone after another. */
final class Tecplot implements LineSource {
    private static final int MOST_VARIABLES = 100_000;
    private static final int MOST_NOTES = 8;
    private static final Pattern VARIABLES =
            Pattern.compile("(?i)(?:\\s*+(?:TITLE|FILETYPE)\\s*+=\\s*+(?:\"[^\"]*+\"|\\w++)[\\s,]*+){0,2}"
                    + "\\s*+VARIABLES\\s*+(?:=|$)");
    private static final Pattern ZONE = Pattern.compile("(?i)\\s*+ZONE\\b");

    private final LineSource lines;
    private final Vocabulary vocabulary;
    private final Consumer<String> notes;
    private final Deque<Line> unread = new ArrayDeque<>();
    private final TecplotWords words = new TecplotWords();
    private final TecplotValues values = new TecplotValues();
    private final Deque<Entry> entries = new ArrayDeque<>();
    private final Spool spool = new Spool();
    private final List<TecplotRows.Stored[]> zones = new ArrayList<>();
    private final Set<String> noted = new HashSet<>();
    private final Header header;
    private @Nullable TecplotRows zone;
    private boolean isGeometry;
    private boolean hasEnded;

    /**
     * Reads as far as the first number.
     *
     * @param top the lines that have been read, of which the last {@link #begins} the format
     */
    Tecplot(List<Line> top, LineSource lines, Vocabulary vocabulary, Consumer<String> notes) throws IOException {
        this.lines = lines;
        this.vocabulary = vocabulary;
        this.notes = notes;
        Line last = top.get(top.size() - 1);
        top.stream()
                .dropWhile(line -> line != last && !ZONE.matcher(line.text()).lookingAt())
                .forEach(unread::add);
        readOn();
        Entry variables = entries.stream()
                .filter(entry -> entry.keyword().is("VARIABLES"))
                .findFirst()
                .orElseThrow(() -> new HotGasException(last.location(), "VARIABLES must come before the first ZONE"));
        header = Header.of(new Line(last.bytes(), variables.keyword().location()), ',', names(variables), vocabulary);
        if (header.known().isEmpty()) {
            throw new HotGasException(
                    header.line().location(),
                    "the variables are " + String.join(", ", names(variables)) + "; they must name "
                            + vocabulary.expected());
        }
    }

    /** Whether a line opens Tecplot's list of variables. */
    static boolean begins(Line line) {
        return VARIABLES.matcher(line.text()).lookingAt();
    }

    Header header() {
        return header;
    }

    @Override
    public @Nullable Line next() throws IOException {
        while (true) {
            TecplotRows current = zone;
            Line row = current == null ? null : current.ready();
            if (row != null) {
                return row;
            } else if (!entries.isEmpty()) {
                follow(entries.remove());
            } else if (values.repeats() > 0 && current != null) {
                row = current.take(values);
                if (row != null) {
                    return row;
                }
            } else if (values.repeats() > 0) {
                takeOutsideZone();
            } else if (hasEnded) {
                endZone();
                spool.close();
                return null;
            } else {
                readOn();
            }
        }
    }

    /** Reads the next line of values, and the records before it. */
    private void readOn() throws IOException {
        Line line;
        while ((line = unread.isEmpty() ? lines.next() : unread.remove()) != null) {
            if (!words.isOpen() && TecplotValues.begins(line)) {
                break;
            }
            if (!line.isComment()) {
                words.add(line);
            }
        }
        entries.addAll(words.take());
        hasEnded = line == null;
        if (line != null) {
            values.start(line);
        }
    }

    private void follow(Entry entry) {
        Word keyword = entry.keyword();
        isGeometry = keyword.is("GEOMETRY");
        if (keyword.is("ZONE")) {
            beginZone(keyword.location(), entry.words());
        } else if (isGeometry) {
            endZone();
        } else if (keyword.is("VARIABLES")
                && !Header.of(header.line(), ',', names(entry), vocabulary).equals(header)) {
            throw new HotGasException(
                    keyword.location(),
                    "these variables differ from those on line "
                            + header.line().location().line() + "; put each data set in a file of its own");
        }
    }

    /** Plain rows may follow the variables with no ZONE. The numbers of a geometry are a drawing. */
    private void takeOutsideZone() {
        if (isGeometry) {
            values.use(values.repeats());
        } else {
            beginZone(values.location(), List.of());
        }
    }

    private void beginZone(Location location, List<Word> parameters) {
        endZone();
        TecplotZone next = new TecplotZone(location, parameters, zones.size() + 1, header.width());
        TecplotRows rows = new TecplotRows(next, header, spool, zones, note -> {
            if (noted.size() < MOST_NOTES && noted.add(note)) {
                notes.accept(location + ": " + note);
            }
        });
        zones.add(rows.stored());
        zone = rows;
    }

    private void endZone() {
        TecplotRows current = zone;
        if (current != null) {
            current.end();
        }
        zone = null;
    }

    private static List<String> names(Entry variables) {
        List<String> names = new ArrayList<>();
        List<Word> list = variables.words();
        for (Word word : list.subList(!list.isEmpty() && list.get(0).is("=") ? 1 : 0, list.size())) {
            if (word.is("=") || !word.isQuoted() && word.text().contains(";") || names.size() == MOST_VARIABLES) {
                throw new HotGasException(
                        word.location(),
                        "VARIABLES takes up to 100,000 names, separated by blanks or commas, and then comes a ZONE");
            }
            if (!word.isQuoted() && !names.isEmpty() && "[(".indexOf(word.text().charAt(0)) >= 0) {
                names.add(names.remove(names.size() - 1) + " " + word.text());
            } else {
                names.add(withoutMarkup(word.text()));
            }
        }
        return names;
    }

    /** Tecplot typesets a subscript or a Greek letter from tags in the name. */
    private static String withoutMarkup(String name) {
        return name.replaceAll("(?i)<greek>r</greek>", "rho")
                .replaceFirst("(?i)(?<!_)<sub>", "_")
                .replaceAll("(?i)</?su[bp]>", "");
    }
}
