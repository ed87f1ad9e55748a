package org.hotgas.formats.internal.chemkin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.api.Location;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Row;
import org.hotgas.formats.internal.Conventions;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.Fortran;
import org.hotgas.formats.internal.Parts;

/** Reads CHEMKIN's four-line entries of NASA 7-coefficient polynomials. */
final class Nasa7 {
    private static final int WIDTH = 15;
    private static final int CARD = 80;
    private static final Pattern NUMBERS =
            Pattern.compile("\\s*+[-+]?\\d*+\\.\\d++(?:[eEdD][-+ ]?\\d|[-+]\\d*+[.\\s-]|\\s|$)|\\s*+\\d++\\.?(?:\\s|$)"
                    + "|\\s*+[-+]?\\d++,\\d++(?:[eEdD][-+ ]?\\d|\\s|$)");
    private static final Pattern WITH_EXPONENT = Pattern.compile(".*[eEdD][-+ ]\\d\\d+");
    private static final Pattern LOST_EXPONENT = Pattern.compile("[eEdD][-+] \\d\\.");
    private static final Pattern COEFFICIENT =
            Pattern.compile("\\G\\s*+([-+]?\\d*+\\.\\d*+(?:[eEdD][-+ ]?\\d{1,3}+(?!\\.)|[eEdD][-+ ]\\d\\d)?+)");
    private static final Pattern FIRST_LINE = Pattern.compile(".{44}[GLSCgslc ][ \\d.,]{20}.{0,13} 1&?.*");

    private Nasa7() {}

    static boolean isFirstLine(Card card) {
        return FIRST_LINE.matcher(card.text()).matches() && !isNumbers(card) && !TransportData.isEntry(card);
    }

    private static boolean isNumbers(Card card) {
        return NUMBERS.matcher(card.text()).lookingAt();
    }

    /** The entries among some lines. Any other text comes as an entry that is not whole. */
    static List<ThermoEntry> entries(List<Card> cards, Predicate<String> isDeclared) {
        List<ThermoEntry> entries = new ArrayList<>();
        int start = 0;
        List<String> usual = List.of();
        for (int end = 1; end <= cards.size(); end++) {
            if (end == cards.size()
                    || !isNumbers(cards.get(end)) && !cards.get(end - 1).text().endsWith("&")) {
                List<Card> own = cards.subList(start, end);
                if (start == 0 && isNumbers(own.get(0))) {
                    usual = own.get(0).words();
                    own = own.subList(1, own.size());
                }
                if (!own.isEmpty()) {
                    entries.add(entry(unindented(own), usual, isDeclared));
                }
                start = end;
            }
        }
        return entries;
    }

    private static ThermoEntry entry(List<Card> cards, List<String> usual, Predicate<String> isDeclared) {
        FirstLine first = new FirstLine(cards.get(0));
        String name = first.name(isDeclared);
        int next = 1;
        while (next < cards.size() && cards.get(next - 1).text().endsWith("&")) {
            next++;
        }
        List<Card> continued = cards.subList(1, next);
        List<Card> numbers = cards.subList(next, cards.size());
        // An entry whose first line was made a comment leaves its other lines behind.
        boolean isWhole = numbers.size() == 3
                || numbers.size() > 3
                        && IntStream.range(0, 3)
                                .allMatch(k -> mark(numbers.get(k)).equals(Integer.toString(k + 2)));
        Function<Faults, Map<String, Double>> formula = faults -> {
            if (!isWhole) {
                throw first.card()
                        .error("the entry of " + name + " has " + numbers.size()
                                + " lines of coefficients, and needs 3; restore it, or put ! before a comment");
            }
            Map<String, Double> elements = first.formula(continued, faults);
            if (elements.isEmpty()) {
                throw first.card().error("the entry of " + name + " has no elements; they belong in columns 25 to 44");
            }
            return elements;
        };
        String note = Card.joined(Stream.of(first.date(name), Card.notes(cards)));
        return new ThermoEntry(
                name,
                first.card(),
                first.isGas(),
                isWhole,
                formula,
                faults -> thermo(first, coefficients(name, numbers, faults), usual, note, faults));
    }

    /** The number of a line, near column 80. */
    private static String mark(Card card) {
        return card.field(CARD - 2, CARD + 1);
    }

    /** Text that is pasted from a page is often shifted as a whole. */
    private static List<Card> unindented(List<Card> cards) {
        String first = cards.get(0).text();
        int shift = Math.min(first.length() - first.stripLeading().length(), first.length() - CARD);
        return shift > 0 && cards.stream().allMatch(card -> card.field(0, shift).isEmpty())
                ? cards.stream()
                        .map(card -> card.with(card.text().substring(shift)))
                        .toList()
                : cards;
    }

    private static CoefficientSet thermo(
            FirstLine first, List<Double> a, List<String> usual, String note, Faults faults) {
        List<Double> hot = a.subList(0, 7);
        List<Double> cold = a.subList(7, 14);
        double[] t = first.temperatures(usual, hot.equals(cold) || isZero(hot) || isZero(cold), faults);
        Location at = first.card().location();
        List<Row> rows = new ArrayList<>();
        if (t[2] <= t[0]) {
            rows.add(Parts.range(t[0], t[1], isZero(hot) ? cold : hot, at));
        } else if (t[2] >= t[1]) {
            rows.add(Parts.range(t[0], t[1], isZero(cold) ? hot : cold, at));
        } else {
            rows.add(Parts.range(t[0], t[2], cold, at));
            rows.add(Parts.range(t[2], t[1], hot, at));
        }
        return new CoefficientSet(
                "thermo",
                "default",
                "nasa7",
                new Provenance(first.card().source(), t[0], t[1], false, "", note),
                Optional.of(Conventions.ONE_ATMOSPHERE),
                new Parameters(Map.of(), at),
                rows);
    }

    private static boolean isZero(List<Double> coefficients) {
        return coefficients.stream().allMatch(each -> each == 0);
    }

    private static List<Double> coefficients(String name, List<Card> cards, Faults faults) {
        List<Double> a = new ArrayList<>();
        for (int k = 0; k < 3; k++) {
            Card card = cards.get(k);
            if (mark(card).matches("[234]") && !mark(card).equals(Integer.toString(k + 2))) {
                throw card.error("this is line " + (k + 2) + " of the entry of " + name + ", but is marked "
                        + mark(card) + " in column 80; put the lines in order");
            }
            a.addAll(coefficients(card, k < 2 ? 5 : 4));
        }
        if (cards.size() > 3) {
            faults.report(cards.get(3).warning("left out the numbers that follow the entry of " + name));
        }
        return a;
    }

    /** Numbers in their columns or, failing that, one after another. */
    private static List<Double> coefficients(Card card, int count) {
        List<String> fields = IntStream.range(0, count)
                .mapToObj(k -> card.field(k * WIDTH, (k + 1) * WIDTH))
                .toList();
        int end = count * WIDTH;
        boolean runsOn = card.text().length() > end
                && card.field(end - 1, end + 1).matches("\\d\\d")
                && !card.field(end, end + 2).matches("\\d\\.");
        if (!runsOn
                && !LOST_EXPONENT.matcher(card.text()).find()
                && fields.stream()
                        .allMatch(field -> field.equals("0") || field.contains(".") && Fortran.isNumber(field))) {
            String last = fields.get(count - 1);
            if (card.text().length() < end
                    && card.number(last) != 0
                    && !WITH_EXPONENT.matcher(last).matches()
                    && fields.stream().limit(count - 1L).allMatch(WITH_EXPONENT.asMatchPredicate())) {
                throw card.error("the coefficient \"" + last + "\" must end in column " + end
                        + "; the line is cut short or shifted");
            }
            return fields.stream().map(card::number).toList();
        }
        List<Double> numbers = new ArrayList<>();
        Matcher number = COEFFICIENT.matcher(card.text());
        int read = 0;
        while (number.find()) {
            numbers.add(card.number(String.valueOf(number.group(1))));
            read = number.end();
        }
        if (numbers.size() < count
                || numbers.size() > 5
                || !card.text().substring(read).matches("(\\s+[234])?")) {
            throw card.error("this line needs " + count + " coefficients, like -1.23456789E+03, in 15 columns each"
                    + Fortran.commaHint(card.text()));
        }
        return numbers.subList(0, count);
    }
}
