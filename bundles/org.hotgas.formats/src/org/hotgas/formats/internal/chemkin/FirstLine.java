package org.hotgas.formats.internal.chemkin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.formats.internal.Elements;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.Fortran;

/** The line of a 7-coefficient entry that has its name, elements, phase and temperatures. Columns count from 0. */
record FirstLine(Card card) {
    private static final int NAME = 18;
    private static final int ELEMENTS = 24;
    private static final int PHASE = 44;
    private static final int FIFTH = 73;
    private static final int CARD = 80;
    private static final double USUAL_BREAKPOINT = 1000;

    /** An element with a count above zero. */
    private static final String ELEMENT = "(?= ?[A-Za-z])(?=.{2,4}[1-9]).{4}\\d";

    /** A digit touches it, and does not start the {@code 0   0} that fills a spare field in older files. */
    private static final Pattern RUNS_ON = Pattern.compile(ELEMENT + "(?:[1-9].{4}|0.{3} )");

    private static final Pattern ENDS_LATE = Pattern.compile(ELEMENT + "0");

    /** A long name may run into the date, and that into the elements, so the declared names tell where it ends. */
    String name(Predicate<String> isDeclared) {
        String word = card.firstWord();
        return word.length() <= NAME
                ? word
                : Stream.of(ELEMENTS, NAME)
                        .map(end -> word.substring(0, Math.min(end, word.length())))
                        .filter(isDeclared)
                        .findFirst()
                        .orElse(word.length() > ELEMENTS ? word.substring(0, NAME) : word);
    }

    /** What stands between the name and the elements. */
    String date(String name) {
        String both = card.field(0, ELEMENTS);
        return both.substring(Math.min(name.length(), both.length())).strip();
    }

    boolean isGas() {
        int at = phaseColumn();
        return !card.field(at, at + 1).matches("[LSClsc]");
    }

    /** The letter of the phase may have slipped by a column. */
    private int phaseColumn() {
        String text = card.text();
        if (text.length() > PHASE + 2) {
            String around = text.substring(PHASE - 2, PHASE + 3);
            if (around.matches("[ 0.][GLSCglsc] ..")) {
                return PHASE - 1;
            }
            if (around.matches("..[ 0][GLSCglsc].")) {
                return PHASE + 1;
            }
        }
        return PHASE;
    }

    /** The elements, of which those that follow column 80 or an ampersand replace those in the usual columns. */
    Map<String, Double> formula(List<Card> continued, Faults faults) {
        if (isShifted()) {
            throw card.error("this line is out of its columns; the elements belong in 25 to 44, and the phase in 45");
        }
        Map<String, Double> elements = new LinkedHashMap<>();
        List<String> strays = new ArrayList<>();
        for (int at = ELEMENTS; at < PHASE; at += 5) {
            add(elements, card.field(at, at + 2), card.field(at + 2, Math.min(at + 5, phaseColumn())), card, strays);
        }
        if (hasFifthElement()) {
            String count = card.field(FIFTH + 2, FIFTH + 5);
            add(elements, card.field(FIFTH, FIFTH + 2), Fortran.isNumber(count) ? count : "", card, strays);
        }
        Map<String, Double> further = new LinkedHashMap<>();
        for (int at = CARD; card.field(at, at + 10).matches("[A-Za-z]{1,2} *-?[\\d.]+"); at += 10) {
            add(further, card.field(at, at + 2), card.field(at + 2, at + 10), card, strays);
        }
        for (Card more : continued) {
            List<String> words = Card.words(more.text().replace('&', ' '));
            if (words.size() % 2 != 0) {
                throw more.error("each element on this line needs its count, like C 778 H 264");
            }
            for (int k = 0; k < words.size(); k += 2) {
                add(further, words.get(k), words.get(k + 1), more, strays);
            }
        }
        elements.putAll(further);
        for (String stray : strays) {
            String what = "\"" + stray + "\" among the elements of " + card.firstWord();
            // G is the letter of the phase, and no element.
            if (stray.matches("(?i)(?!G0*$)[A-Z]++0*") && !Elements.spells(card.firstWord(), elements)) {
                throw card.error(what + " has no count; give it one, or remove it");
            }
            faults.report(card.warning("left out the stray " + what));
        }
        return elements;
    }

    /** Whether a count would lose a digit to the next field, or the first symbol a letter to the date. */
    private boolean isShifted() {
        String text = card.text() + " ".repeat(CARD);
        return card.field(PHASE, PHASE + 1).matches("[1-9]")
                || card.field(PHASE - 1, PHASE + 1).matches("[1-9]0")
                || IntStream.of(ELEMENTS, ELEMENTS + 5, ELEMENTS + 10)
                        .anyMatch(
                                at -> RUNS_ON.matcher(text).region(at, at + 10).matches())
                || IntStream.of(PHASE - 5, FIFTH)
                        .anyMatch(
                                at -> ENDS_LATE.matcher(text).region(at, at + 6).matches())
                || text.substring(ELEMENTS - 1, ELEMENTS + 5).matches("[A-Za-z]{2} +\\d+ ")
                        && Elements.weight(card.field(ELEMENTS - 1, ELEMENTS + 1))
                                .isPresent();
    }

    private boolean hasFifthElement() {
        return card.field(FIFTH, FIFTH + 2).matches("[A-Za-z]+");
    }

    private static void add(Map<String, Double> elements, String symbol, String count, Card card, List<String> strays) {
        boolean isSymbol = symbol.matches("[A-Za-z]\\w*");
        if (count.matches("[0. ]*") && symbol.matches("[0.]*") || Fortran.isNumber(count) && card.number(count) == 0) {
            return;
        }
        if (isSymbol && Fortran.isNumber(count)) {
            elements.merge(Elements.symbol(symbol), card.number(count), (a, b) -> a + b);
        } else if (symbol.matches("\\D*") && count.isEmpty() || symbol.isEmpty() && count.matches("[A-Za-z]?0*")) {
            strays.add(symbol + count);
        } else {
            throw card.error("cannot read the element \"" + symbol + "\" with the count \"" + count
                    + "\"; from column 25, each has 2 columns for its symbol and 3 for its count");
        }
    }

    /**
     * The lowest temperature, the highest, and the breakpoint.
     *
     * @param usual the words of the line below THERMO
     * @param isOneFit whether the entry has one polynomial, so that the breakpoint does not matter
     */
    double[] temperatures(List<String> usual, boolean isOneFit, Faults faults) {
        int start = Math.max(PHASE, phaseColumn()) + 1;
        int end = hasFifthElement() ? FIFTH : CARD - 2;
        List<String> fields = Card.words(card.field(start, end).replaceFirst("\\s+1$", ""));
        if (fields.size() == 4 && fields.get(2).matches("[A-F?]")) {
            // Burcat's database has a grade and the molar mass here, and joins all its ranges at 1000 K.
            fields = List.of(fields.get(0), fields.get(1), "1000");
        } else if (fields.size() < 3 || !fields.subList(0, 3).stream().allMatch(Fortran::isNumber)) {
            fields = List.of(card.field(start, 55), card.field(55, 65), card.field(65, Math.min(end, 75)));
        }
        double[] t = new double[3];
        for (int k = 0; k < 2; k++) {
            t[k] = fields.get(k).isEmpty() ? 0 : card.number(fields.get(k));
            t[k] = t[k] == 0 ? defaults(usual)[k] : t[k];
        }
        if (!(0 < t[0] && t[0] < t[1])) {
            throw card.error("the temperatures are out of order; give the lowest, the highest, then that of the join");
        }
        t[2] = breakpoint(fields.get(2), faults);
        if (t[2] != 0 && t[2] < t[0] && t[2] != USUAL_BREAKPOINT) {
            String fault = "the ranges cannot join at " + fields.get(2) + " K, below the lowest temperature";
            if (!isOneFit) {
                throw card.error(fault + "; give the lowest, the highest, then that of the join");
            }
            faults.report(card.warning(fault + "; it is left out, since the entry has only one polynomial"));
        }
        if (t[2] == 0) {
            t[2] = isOneFit && usual.isEmpty() ? t[1] : defaults(usual)[2];
        }
        return t;
    }

    /** The number without the stray characters after it; 0 if there is none. */
    private double breakpoint(String field, Faults faults) {
        String number = field.replaceFirst("(?<![^\\d.])[^\\d.]++$", "");
        if (!number.equals(field)) {
            faults.report(card.warning("left out the stray \""
                    + field.substring(number.length()).strip() + "\" after the temperatures of " + card.firstWord()));
        }
        return number.isEmpty() ? 0 : card.number(number);
    }

    /** Those of the line below THERMO, which has the breakpoint in the middle, in the order of an entry's. */
    private double[] defaults(List<String> usual) {
        double[] t = usual.stream().limit(3).mapToDouble(card::number).toArray();
        if (t.length < 3 || t[0] > t[1] || t[1] > t[2]) {
            throw card.error("a temperature is missing; give the lowest, the highest and that of the join in columns"
                    + " 46 to 73, or defaults that rise, like 300 1000 5000, on the line below THERMO");
        }
        return new double[] {t[0], t[2], t[1]};
    }
}
