package org.hotgas.report.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.report.table.TecplotWords.Entry;
import org.hotgas.report.table.TecplotWords.Word;

/** A file in Tecplot's ASCII format as a table: a row for each point or cell, one zone after another. */
final class Tecplot implements LineSource {
    private static final int MOST_VARIABLES = 100_000;
    private static final int MOST_NOTES = 8;
    private static final int MOST_KEPT = 1000;
    private static final Pattern LIKE_UNITS = Pattern.compile("\\s*+(?:[\\[(]|-(?:[\\s,]|$))");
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
    /** The last lines of records and comments above the present values. */
    private final Deque<Line> above = new ArrayDeque<>();

    private final Header header;
    /** Its known columns are those that decide whether the rows are nodes or cells. */
    private final Header used;

    private final StrayUnits stray;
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
        header = header(new Line(last.bytes(), variables.keyword().location()), variables);
        if (header.known().isEmpty()) {
            throw new HotGasException(
                    header.line().location(),
                    "the variables are " + String.join(", ", names(variables.words())) + "; they must name "
                            + vocabulary.expected());
        }
        Set<Integer> leftOut = vocabulary.leftOut(header.titles(), header.line().location());
        List<Integer> known =
                header.known().stream().filter(k -> !leftOut.contains(k)).toList();
        used = new Header(header.line(), header.separator(), header.titles(), known, header.width());
        stray = new StrayUnits(used, vocabulary);
        above.stream()
                .filter(line ->
                        line.isComment() || LIKE_UNITS.matcher(line.text()).lookingAt())
                .forEach(line -> stray.examine(line, notes));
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
            } else if (values.repeats() > 0 && isGeometry) {
                values.use(values.repeats());
            } else if (values.repeats() > 0) {
                return values.takeRow(header.width());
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
        above.clear();
        while ((line = unread.isEmpty() ? lines.next() : unread.remove()) != null) {
            if (!words.isOpen() && TecplotValues.begins(line)) {
                break;
            }
            if (!line.isComment()) {
                words.add(line);
            }
            above.add(line);
            if (above.size() > MOST_KEPT) {
                above.remove();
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
        if (!keyword.is("VARIABLES")) {
            String quoted = entry.words().stream()
                    .filter(Word::isQuoted)
                    .map(Word::text)
                    .collect(Collectors.joining(" "));
            stray.note(quoted, note -> note(keyword.location(), note));
        }
        if (keyword.is("ZONE")) {
            beginZone(keyword.location(), entry.words());
        } else if (isGeometry) {
            endZone();
        } else if (keyword.is("VARIABLES") && !header(header.line(), entry).equals(header)) {
            throw new HotGasException(
                    keyword.location(),
                    "these variables differ from those on line "
                            + header.line().location().line() + "; put each data set in a file of its own");
        }
    }

    private void beginZone(Location location, List<Word> parameters) {
        endZone();
        TecplotZone next = new TecplotZone(location, parameters, zones.size() + 1, header.width());
        TecplotRows rows = new TecplotRows(next, used, spool, zones, note -> note(location, note));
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

    private void note(Location location, String text) {
        if (noted.size() < MOST_NOTES && noted.add(text)) {
            notes.accept(location + ": " + text);
        }
    }

    /** The variables, with the units of a row or a comment below them. */
    private Header header(Line line, Entry variables) {
        List<Word> list = variables.words();
        Location end = (list.isEmpty() ? variables.keyword() : list.get(list.size() - 1)).location();
        Header all = Header.of(line, ',', names(list), vocabulary);
        for (Line row : above) {
            Optional<Header> found = Optional.empty();
            if (row.location().equals(end)) {
                // The last line of the record may be a row of units, or just more names.
                List<Word> before = list.stream()
                        .filter(word -> !word.location().equals(end))
                        .toList();
                boolean isMarked = LIKE_UNITS.matcher(row.text()).lookingAt();
                found = withUnits(Header.of(line, ',', names(before), vocabulary), row)
                        .filter(with -> isMarked || hasOnlyUnits(with));
            } else if (row.isComment() && row.location().line() > end.line()) {
                found = withUnits(all, row);
            }
            if (found.isPresent()) {
                return found.get();
            }
        }
        return all;
    }

    private Optional<Header> withUnits(Header names, Line row) {
        return Stream.of(',', '\t', Cells.BLANKS)
                .flatMap(separator -> names.withSeparator(separator).withUnits(row, vocabulary).stream())
                .map(with -> with.withSeparator(','))
                .findFirst();
    }

    private boolean hasOnlyUnits(Header with) {
        return with.hasUnits(vocabulary)
                && with.known().stream()
                        .map(with.titles()::get)
                        .allMatch(title -> title.unit().isEmpty() || title.hasFittingUnit(vocabulary));
    }

    private static List<String> names(List<Word> list) {
        List<String> names = new ArrayList<>();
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
                .replaceAll("(?<=[CHON])(?i)<sub>(?=\\d)", "")
                .replaceFirst("(?i)(?<!_)<sub>", "_")
                .replaceAll("(?i)</?su[bp]>", "");
    }
}
