package org.hotgas.formats.internal.chemkin;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.Fortran;
import org.hotgas.formats.internal.Limit;

/**
 * The equation of a reaction. Names may hold digits, + and =, so it is read by trying the declared ones.
 *
 * @param emits whether a photon is among its products, which leave it out
 */
record Equation(Side left, Side right, boolean reversible, boolean emits) {
    /** The third body. */
    static final String M = "M";

    private static final String PHOTON = "HV";

    /** The words that may follow an equation in a faulty line. */
    private static final int MOST_STRAY_WORDS = 8;

    private static final Pattern ARROW = Pattern.compile("<=>|=>|=");
    private static final Pattern BRACKET = Pattern.compile("\\(\\s*\\+");
    private static final Pattern LONE_PLUS = Pattern.compile("\\+(?=<?=|\\(\\+|$)|(?<=^|[=>])\\+");
    private static final Pattern COEFFICIENT = Pattern.compile("(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");

    /**
     * One side.
     *
     * @param thirdBodies how often + M stands in it
     * @param collider what stands in (+ ), or nothing
     */
    record Side(Map<String, Double> moles, double thirdBodies, String collider) {
        private boolean hasOneM() {
            return collider.isEmpty() ? thirdBodies == 1 : thirdBodies == 0 && collider.equals(M);
        }

        private Side withM(boolean isFalloff) {
            return new Side(moles, isFalloff ? 0 : 1, isFalloff ? M : "");
        }

        private Side without(String name) {
            Map<String, Double> rest = new LinkedHashMap<>(moles);
            rest.remove(name);
            return new Side(rest, thirdBodies, collider);
        }
    }

    private record Term(String name, double count) {}

    /**
     * Reads an equation.
     *
     * @param hasLimit whether the reaction has LOW or HIGH, which settles + M on one side and (+M) on the other
     */
    static Equation parse(String text, boolean hasLimit, Declared declared, Card card, Faults faults) {
        Limit.EQUATION_LENGTH.check(text.length(), card.location());
        // Blanks mean nothing to CHEMKIN, and Cantera ignores a + that lacks a term.
        String tight = text.replace(" ", "");
        Equation equation = split(text, declared)
                .or(() -> Stream.of(tight, LONE_PLUS.matcher(tight).replaceAll(""))
                        .flatMap(other -> split(other, declared).stream().map(read -> {
                            faults.report(card.warning(
                                    "read \"" + text + "\" as " + other + "; check for a lost + or species"));
                            return read;
                        }))
                        .findFirst())
                .orElseThrow(() -> card.error(fault(text, declared)))
                .withOneKindOfM(hasLimit, card, faults);
        return (declared.find(PHOTON).isEmpty() ? equation.withoutPhoton(card, faults) : equation).checked(card);
    }

    /** The species that an equation names, as far as they can be told even if it cannot be read; others as written. */
    static List<String> names(String text, Declared declared, Card card) {
        Limit.EQUATION_LENGTH.check(text.length(), card.location());
        return leading(Card.words(text), declared)
                .map(read -> Stream.of(read.left, read.right)
                        .flatMap(side -> Stream.concat(side.moles.keySet().stream(), Stream.of(side.collider))))
                .orElseGet(() -> pieces(text.replaceAll("<?-++>", "="))
                        .flatMap(piece -> Card.words(piece).stream())
                        .filter(word -> !Fortran.isNumber(word))
                        .map(word -> term(word, declared)
                                .or(() -> term(word + "+", declared))
                                .map(Term::name)
                                .orElse(word)))
                .filter(name -> !List.of("", M, PHOTON).contains(name))
                .toList();
    }

    /** Whether a text is an equation of declared species. */
    static boolean isReadable(String text, Declared declared, Card card) {
        return Faults.IGNORED.attempt(() -> Limit.EQUATION_LENGTH.check(text.length(), card.location()))
                && split(text, declared).isPresent();
    }

    /** The equation with which some words start. The rest may be a faulty number, but is no further term. */
    private static Optional<Equation> leading(List<String> words, Declared declared) {
        return IntStream.iterate(
                        words.size(), end -> end > Math.max(0, words.size() - MOST_STRAY_WORDS), end -> end - 1)
                .filter(end ->
                        end == words.size() || "+(".indexOf(words.get(end).charAt(0)) < 0)
                .mapToObj(end -> split(String.join(" ", words.subList(0, end)), declared))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<Equation> split(String text, Declared declared) {
        Matcher arrow = ARROW.matcher(text);
        while (arrow.find()) {
            Optional<Side> left = side(text.substring(0, arrow.start()).strip(), declared);
            Optional<Side> right = side(text.substring(arrow.end()).strip(), declared);
            if (left.isPresent() && right.isPresent()) {
                return Optional.of(
                        new Equation(left.get(), right.get(), !arrow.group().equals("=>"), false));
            }
        }
        return Optional.empty();
    }

    private Equation withOneKindOfM(boolean hasLimit, Card card, Faults faults) {
        if (!left.hasOneM() || !right.hasOneM() || left.collider.equals(right.collider)) {
            return this;
        }
        faults.report(card.warning("one side has + M and the other (+M); both are read as "
                + (hasLimit ? "(+M), since there is a second limit" : "+ M, since there is no LOW or HIGH")));
        return new Equation(left.withM(hasLimit), right.withM(hasLimit), reversible, emits);
    }

    private Equation withoutPhoton(Card card, Faults faults) {
        if (left.moles.containsKey(PHOTON)) {
            throw card.error("absorbed photons (HV) are not supported, since the rate depends on the light; give a"
                    + " rate without HV, or remove the reaction");
        }
        if (!right.moles.containsKey(PHOTON)) {
            return this;
        }
        faults.report(card.warning("the photon (HV) is left out, so its energy stays in the gas"
                + (reversible ? ", and the reaction is made irreversible" : "")));
        return new Equation(left, right.without(PHOTON), false, true);
    }

    private Equation checked(Card card) {
        if (!left.collider.equals(right.collider)) {
            throw card.error("the two sides differ in their (+M); end both with the same collider");
        }
        if (left.thirdBodies != right.thirdBodies || left.thirdBodies != 0 && (left.thirdBodies != 1 || isFalloff())) {
            throw card.error("a third body must stand once on each side, as + M or as (+M)");
        }
        if (left.moles.isEmpty() || right.moles.isEmpty()) {
            throw card.error("each side of the equation needs a species");
        }
        return this;
    }

    boolean isFalloff() {
        return !left.collider.isEmpty();
    }

    /** The collider in brackets may follow any term. A name may hold brackets too, so each closing one is tried. */
    private static Optional<Side> side(String text, Declared declared) {
        Matcher bracket = BRACKET.matcher(text);
        while (bracket.find()) {
            for (int close = text.indexOf(')', bracket.end()); close > 0; close = text.indexOf(')', close + 1)) {
                Optional<String> collider =
                        name(text.substring(bracket.end(), close).strip(), declared);
                String after = text.substring(close + 1).strip();
                if (collider.isPresent() && (after.isEmpty() || after.startsWith("+"))) {
                    return side(text.substring(0, bracket.start()) + after, collider.get(), declared);
                }
            }
        }
        return side(text, "", declared);
    }

    private static Optional<Side> side(String text, String collider, Declared declared) {
        List<Term> terms = new ArrayList<>();
        if (!terms(text, declared, terms, new HashSet<>())) {
            return Optional.empty();
        }
        Map<String, Double> moles = new LinkedHashMap<>();
        terms.stream()
                .filter(term -> term.count > 0)
                .forEach(term -> moles.merge(term.name, term.count, (a, b) -> a + b));
        double thirdBodies = moles.getOrDefault(M, 0.0);
        moles.remove(M);
        return Optional.of(new Side(moles, thirdBodies, collider));
    }

    /** Tries the longest first term first, so that an ion keeps its sign where the rest can be read too. */
    private static boolean terms(String text, Declared declared, List<Term> terms, Set<String> failed) {
        for (int end = text.length(); end > 0 && !failed.contains(text); end = text.lastIndexOf('+', end - 1)) {
            Optional<Term> term = term(text.substring(0, end).strip(), declared);
            if (term.isPresent() && (end == text.length() || terms(text.substring(end + 1), declared, terms, failed))) {
                terms.add(0, term.get());
                return true;
            }
        }
        failed.add(text);
        return false;
    }

    private static Optional<Term> term(String text, Declared declared) {
        Matcher number = COEFFICIENT.matcher(text);
        int digits = number.lookingAt() ? number.end() : 0;
        for (int split = 0; split <= digits; split++) {
            String written = text.substring(0, split);
            Optional<String> name = name(text.substring(split).strip(), declared);
            // Where E is the electron, 2E+2O has two terms.
            if (name.isPresent()
                    && (split == 0 || COEFFICIENT.matcher(written).matches())
                    && !(written.contains("+") && declared.find("E").isPresent())) {
                return Optional.of(new Term(name.get(), split == 0 ? 1 : Double.parseDouble(written)));
            }
        }
        return Optional.empty();
    }

    private static Optional<String> name(String written, Declared declared) {
        return written.length() > Math.max(declared.longest(), PHOTON.length())
                ? Optional.empty()
                : declared.find(written).or(() -> Stream.of(M, PHOTON)
                        .filter(written::equalsIgnoreCase)
                        .findFirst());
    }

    private static Stream<String> pieces(String text) {
        return Stream.of(text.replaceAll("\\(\\s*\\+([^()]*)\\)", "+$1").split("<=>|=>|=|\\+"))
                .map(String::strip);
    }

    private static String fault(String text, Declared declared) {
        if (!text.contains("=")) {
            return "the equation \"" + text + "\" has no arrow; use =, <=> or =>";
        }
        for (String word : pieces(text).toList()) {
            if (word.matches("\\d+,\\d.*")
                    && !word.contains("-")
                    && term(word, declared).isEmpty()) {
                return "cannot read the term \"" + word + "\"" + Fortran.commaHint(word);
            }
            if (!word.isEmpty()
                    && term(word, declared).isEmpty()
                    && term(word + "+", declared).isEmpty()) {
                return declared.unknown(word.replaceFirst("^[\\d.]+\\s*(?=\\D)", ""));
            }
        }
        return "cannot read the equation \"" + text + "\"; write it like 2 O + M = O2 + M, with declared species";
    }
}
