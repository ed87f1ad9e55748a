package org.hotgas.formats.internal.chemkin;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;
import org.hotgas.formats.internal.Fortran;
import org.hotgas.formats.internal.TextFile;
import org.hotgas.formats.internal.TextFile.Line;

/**
 * A line that holds data.
 *
 * @param text without its comment, in its columns, with tabs expanded
 * @param above the comment lines between it and the card before
 * @param comment what follows its {@code !}
 */
record Card(String text, String above, String comment, Location location) {

    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern NUMBERED = Pattern.compile(".{78}\\s[1-4]");
    private static final Pattern OPEN_EXPONENT = Pattern.compile("[+-]?\\d*\\.\\d*[eEdD][+-]?");

    static List<Card> of(List<Line> lines) {
        List<Card> cards = new ArrayList<>();
        List<String> above = new ArrayList<>();
        for (Line line : lines) {
            String[] parts = line.text().split("!", 2);
            String comment = parts.length > 1 ? parts[1].strip() : "";
            if (parts[0].isBlank()) {
                above.add(comment);
            } else {
                cards.add(new Card(inColumns(parts[0]), joined(above.stream()), comment, line.location()));
                above.clear();
            }
        }
        return cards;
    }

    /** A line of a thermodynamic entry whose number is its 80th character has each tab in place of one blank. */
    private static String inColumns(String line) {
        String text = line.stripTrailing();
        return TextFile.inColumns(NUMBERED.matcher(text).matches() ? text.replace('\t', ' ') : text);
    }

    static String joined(Stream<String> lines) {
        return lines.filter(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
    }

    /** All the comments of some cards. */
    static String notes(List<Card> cards) {
        return joined(cards.stream().flatMap(card -> Stream.of(card.above, card.comment)));
    }

    static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    /** The words of free-format text. A number with a blank in its exponent is one word. */
    static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (String word : BLANKS.split(text.strip())) {
            int last = words.size() - 1;
            if (last >= 0 && OPEN_EXPONENT.matcher(words.get(last)).matches() && word.matches("[+-]?\\d{1,3}")) {
                words.set(last, words.get(last) + word);
            } else if (!word.isEmpty()) {
                words.add(word);
            }
        }
        return words;
    }

    List<String> words() {
        return words(text);
    }

    String firstWord() {
        return BLANKS.split(text.strip(), 2)[0];
    }

    Card with(String other) {
        return new Card(other, above, comment, location);
    }

    /** The text between two columns, counted from 0, without blanks at its ends. */
    String field(int from, int to) {
        return TextFile.field(text, from, to);
    }

    /** A number that has columns of its own. */
    double number(String field) {
        return checked(() -> Fortran.field(field));
    }

    /** Numbers in free format. */
    double[] numbers(List<String> words) {
        return words.stream()
                .mapToDouble(word -> checked(() -> Fortran.number(word)))
                .toArray();
    }

    private double checked(DoubleSupplier reading) {
        try {
            return reading.getAsDouble();
        } catch (IllegalArgumentException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    /** The name of the file without its folders, which serves as the source of its data. */
    String source() {
        return TextFile.name(location.file());
    }

    HotGasException error(String message) {
        return new HotGasException(location, message);
    }

    Problem warning(String message) {
        return Problem.warning(location, message);
    }
}
