package org.hotgas.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The row that names a table's columns.
 *
 * @param known the indices of the titles that are in the vocabulary
 * @param width the number of cells, the empty ones at the end included
 */
record Header(Line line, char separator, List<Title> titles, List<Integer> known, int width) {
    /** In order of preference. A header with one cell gets the semicolon, which leaves a decimal comma whole. */
    private static final char[] SEPARATORS = {';', '\t', ',', '|', Cells.BLANKS};

    /** The line as a header, with the separator that shows the most known names, if it shows any. */
    static Optional<Header> of(Line line, Vocabulary vocabulary) {
        Header best = null;
        for (char separator : SEPARATORS) {
            List<String> cells = cells(line.isComment() ? line.uncommented() : line, separator);
            int filled = cells.size();
            while (filled > 0 && cells.get(filled - 1).isBlank()) {
                filled--;
            }
            Header named = of(line, separator, cells.subList(0, filled), vocabulary);
            Header header = new Header(line, separator, named.titles, named.known, cells.size());
            if (!header.known.isEmpty() && !header.isAlignedByTabs() && (best == null || header.isBetterThan(best))) {
                best = header;
            }
        }
        return best == null ? Optional.empty() : Optional.of(best);
    }

    /** The header with these names. */
    static Header of(Line line, char separator, List<String> names, Vocabulary vocabulary) {
        List<Title> titles =
                names.stream().map(cell -> Title.parse(cell, vocabulary)).toList();
        List<Integer> known = IntStream.range(0, titles.size())
                .filter(k -> vocabulary.unitOf(titles.get(k).name()).isPresent())
                .boxed()
                .toList();
        return new Header(line, separator, titles, known, names.size());
    }

    Header withSeparator(char other) {
        return new Header(line, other, titles, known, width);
    }

    /** Whether a line has a number below one of the known names. */
    boolean isAbove(Line row) {
        List<String> cells = cells(row, separator);
        NumberReader numbers = new NumberReader(Optional.empty());
        return known.stream().anyMatch(k -> k < cells.size() && numbers.isNumber(cells.get(k)));
    }

    /** Whether a line has such a number, and a cell for each title. */
    boolean fits(Line row) {
        return isAbove(row) && cells(row, separator).size() == titles.size();
    }

    /** Any sentence may hold one of the names. */
    boolean mayBeTitle() {
        return known.size() == 1;
    }

    /** Whether its known names are all ordinary words between blanks, as in a sentence on the temperature. */
    boolean mayBeProse(Vocabulary vocabulary) {
        return separator == Cells.BLANKS
                && known.size() < titles.size()
                && known.stream().allMatch(k -> vocabulary.isWord(titles.get(k).name()));
    }

    /** Whether it can be taken for the header before a row has shown that it is. */
    boolean isEvident() {
        return known.size() == titles.size() || separator != Cells.BLANKS && !mayBeTitle() && !line.isComment();
    }

    /** Whether it has several names and gives one a unit, as no row of units does. */
    boolean hasUnits(Vocabulary vocabulary) {
        return !mayBeTitle() && known.stream().anyMatch(k -> titles.get(k).hasFittingUnit(vocabulary));
    }

    /** This header with the units in the row below it, if that is a row of units. */
    Optional<Header> withUnits(Line row, Vocabulary vocabulary) {
        List<String> cells = cells(row.isComment() ? row.uncommented() : row, separator, false);
        if (cells.size() < titles.size() || isAbove(row)) {
            return Optional.empty();
        }
        List<Title> merged = IntStream.range(0, titles.size())
                .mapToObj(k -> titles.get(k).unit().isEmpty() ? titles.get(k).withUnit(cells.get(k)) : titles.get(k))
                .toList();
        boolean units = known.stream()
                .anyMatch(k -> titles.get(k).unit().isEmpty() && merged.get(k).hasFittingUnit(vocabulary));
        // In a comment, units that are not known would otherwise be passed over, and the numbers taken for SI.
        boolean bracketed = known.stream().map(cells::get).allMatch(cell -> cell.startsWith("[") && cell.endsWith("]"));
        boolean dashes = cells.stream().allMatch("-"::equals);
        return units || bracketed || dashes
                ? Optional.of(new Header(line, separator, merged, known, width))
                : Optional.empty();
    }

    /** With equal names, more columns win: {@code p (atm),x (m)} is not one cell with a long unit. */
    private boolean isBetterThan(Header other) {
        if (separator == Cells.BLANKS && !other.mayBeTitle()) {
            // Its known names are words of longer ones, such as "Wall Pressure Coefficient", unless they fill the line.
            return known.size() > other.known.size() && 2 * known.size() > titles.size();
        }
        return known.size() > other.known.size() || known.size() == other.known.size() && other.width == 1 && width > 1;
    }

    /** Runs of tabs are for the eye, and their number differs from row to row. */
    private boolean isAlignedByTabs() {
        return separator == '\t'
                && titles.stream().skip(1).anyMatch(title -> title.text().isEmpty());
    }

    private static List<String> cells(Line line, char separator) {
        return cells(line, separator, true);
    }

    /** Between blanks, a bracket is one cell whatever it holds, and in a header it belongs to the name before it. */
    private static List<String> cells(Line line, char separator, boolean attachBrackets) {
        Cells cells = new Cells(separator);
        if (!cells.split(line)) {
            return List.of();
        }
        List<StringBuilder> joined = new ArrayList<>();
        int depth = 0;
        for (String cell : cells.texts()) {
            boolean opens = cell.startsWith("[") || cell.startsWith("(");
            if (separator == Cells.BLANKS && !joined.isEmpty() && (depth > 0 || opens && attachBrackets)) {
                joined.get(joined.size() - 1).append(' ').append(cell);
            } else {
                joined.add(new StringBuilder(cell));
            }
            depth += cell.chars()
                    .map(c -> ("[(".indexOf(c) >= 0 ? 1 : 0) - ("])".indexOf(c) >= 0 ? 1 : 0))
                    .sum();
        }
        return joined.stream().map(StringBuilder::toString).toList();
    }
}
