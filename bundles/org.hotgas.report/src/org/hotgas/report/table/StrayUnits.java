package org.hotgas.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hotgas.api.HotGasException;

/** Finds units in a title or a comment that the header has not taken. Its columns would be read as SI. */
final class StrayUnits {
    private static final int LONGEST_LINE = 1000;
    private static final int MOST_COLUMNS = 20;
    private static final Pattern BREAK = Pattern.compile("[\\s,;:=|\"\\[\\]()]+");
    private static final Pattern DEGREES = Pattern.compile("(?i)deg(?:rees?)?[. ]{1,3}C\\b");
    private static final Pattern ALL_BRACKETS =
            Pattern.compile("(?:[\\s,;]*+[\\[(][^\\])]{1,12}+[\\])]){2,}+[\\s,;]*+");

    private record Found(String message, boolean isMostlyUnits) {}

    private final List<Title> bare = new ArrayList<>();
    private final Vocabulary vocabulary;

    StrayUnits(Header header, Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        List<String> units = new ArrayList<>();
        for (int index : header.known()) {
            Title title = header.titles().get(index);
            if (title.unit().isEmpty() && !units.contains(si(title)) && bare.size() < MOST_COLUMNS) {
                units.add(si(title));
                bare.add(title);
            }
        }
    }

    /** A line that is mostly such units is refused, and a sentence that holds one gets a note. */
    void examine(Line line, Consumer<String> notes) {
        find((line.isComment() ? line.uncommented() : line).text()).ifPresent(found -> {
            if (found.isMostlyUnits) {
                throw new HotGasException(line.location(), found.message + ", or remove the line");
            }
            notes.accept(line.location() + ": " + found.message);
        });
    }

    /** For a text that may be any name, such as the title of a zone. */
    void note(String text, Consumer<String> notes) {
        find(text).map(Found::message).ifPresent(notes);
    }

    private Optional<Found> find(String text) {
        if (text.length() > LONGEST_LINE) {
            return Optional.empty();
        }
        List<String> words = BREAK.splitAsStream(DEGREES.matcher(text).replaceAll("degC"))
                .filter(word -> !word.isEmpty() && !word.equals("-"))
                .toList();
        boolean bracketed = ALL_BRACKETS.matcher(text).matches()
                && bare.stream().anyMatch(title -> !si(title).isEmpty());
        int units = 0;
        String stray = "";
        for (int k = 0; k < words.size(); k++) {
            String word = words.get(k);
            // "At 1 atm" gives a value, and not the unit of a column.
            if (isNumber(word) || k > 0 && isNumber(words.get(k - 1))) {
                continue;
            }
            List<Title> fitting = bare.stream()
                    .map(title -> title.withUnit(word))
                    .filter(title -> title.hasFittingUnit(vocabulary))
                    .toList();
            units += fitting.isEmpty() && !bracketed ? 0 : 1;
            boolean changes = fitting.isEmpty()
                    ? bracketed && word.matches("\\p{L}+")
                    : fitting.get(0).converter(si(fitting.get(0))).applyAsDouble(1) != 1;
            stray = stray.isEmpty() && changes ? word : stray;
        }
        if (stray.isEmpty()) {
            return Optional.empty();
        }
        String message = "\"" + stray + "\" looks like a unit, but this line is not a row with a unit for each column,"
                + " so the numbers count as SI; write each unit in the header, as in p [bar]";
        return Optional.of(new Found(message, 2 * units >= words.size()));
    }

    private static boolean isNumber(String word) {
        return Character.isDigit(word.charAt(0));
    }

    private String si(Title title) {
        return vocabulary.unitOf(title.name()).orElse("");
    }
}
