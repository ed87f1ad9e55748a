package org.hotgas.formats.internal.chemkin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.RateOptions;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.ThirdBody;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.Fortran;
import org.hotgas.formats.internal.Limit;
import org.hotgas.formats.internal.RateUnits;
import org.hotgas.formats.internal.chemkin.Auxiliary.Item;
import org.hotgas.formats.internal.chemkin.Sections.Section;

/** Reads the REACTIONS sections of a mechanism. */
final class ReactionReader {
    /** Where the rate's numbers start: at two in a row, which no equation has. */
    private static final Pattern NUMBERS =
            Pattern.compile(" [-+]?[\\d.][-+.,\\deEdD]*+ [-+]?[\\d.][-+.,\\deEdD]*+( |$)");

    private static final Pattern SIGNS = Pattern.compile("[+=>]");

    private static final String WHOLE_EFFECT =
            ", as Cantera does, since PLOG and CHEB give the whole effect of pressure";

    private final Declared declared;
    private final Predicate<String> isSelected;
    private final Predicate<String> isAbsent;
    private final Faults faults;
    private final List<Reaction> reactions = new ArrayList<>();
    private RateUnits units = UnitWords.USUAL;
    private int count;

    /**
     * A reader for one mechanism.
     *
     * @param isSelected whether a name is that of a selected species; true of every name if there is no selection
     * @param isAbsent whether a name that is not declared is known as a species, and so is no slip of typing
     */
    ReactionReader(Declared declared, Predicate<String> isSelected, Predicate<String> isAbsent, Faults faults) {
        this.declared = declared;
        this.isSelected = isSelected;
        this.isAbsent = isAbsent;
        this.faults = faults;
    }

    /** The reactions that can be read, numbered by their place among all. */
    List<Reaction> read(List<Section> sections) {
        int equations = 0;
        for (Section section : sections) {
            for (Card card : section.cards()) {
                equations += card.text().contains("=") ? 1 : 0;
                Limit.REACTIONS.check(equations, card.location());
            }
        }
        sections.forEach(this::read);
        Duplicates.check(
                reactions.stream()
                        .filter(reaction -> reaction.species().stream().allMatch(isSelected))
                        .toList(),
                faults);
        return reactions;
    }

    /** Whether a line has an arrow and ends in three numbers, as a sentence about a reaction does not. */
    static boolean isWholeReaction(Card card) {
        List<String> words = card.text().contains("=") ? card.words() : List.of();
        return words.size() > 3
                && words.subList(words.size() - 3, words.size()).stream().allMatch(Fortran::isNumber);
    }

    /** Refuses a reaction among the lines of another section, where it would be lost. */
    void refuseAmong(Section section) {
        section.cards().stream()
                .filter(ReactionReader::isWholeReaction)
                .filter(card -> Equation.isReadable(beforeNumbers(card), declared, card))
                .findFirst()
                .ifPresent(card -> faults.error(
                        card.location(),
                        "this reaction is in the " + section.kind() + " section; close that with END, and start the"
                                + " reactions with REACTIONS"));
    }

    /** Whether a line starts a reaction, however badly it is written. */
    private boolean isEquation(Card card) {
        List<String> words = card.words();
        boolean endsInNumber = words.size() > 3 && Fortran.isNumber(words.get(words.size() - 1));
        int slash = card.text().indexOf('/');
        if (card.text().contains("=") && (slash < 0 || endsInNumber)) {
            return true;
        }
        List<String> start = slash < 0 ? words : Card.words(card.text().substring(0, slash));
        // The name of a collider may hold an equals sign.
        return start.stream().anyMatch(word -> word.contains("=") && declared.isStranger(word))
                || !Auxiliary.isKeyword(card.firstWord())
                        && (slash < 0 && endsInNumber
                                || NUMBERS.matcher(String.join(" ", start)).find());
    }

    private void read(Section section) {
        Card head = section.head();
        if (head.words().isEmpty() && !units.equals(UnitWords.USUAL)) {
            faults.report(
                    head.warning("this section states no units, and is read in CAL/MOLE and MOLES, not in those of"
                            + " the section before; state them"));
        }
        faults.attempt(() -> units = UnitWords.read(UnitWords.USUAL, head.words(), head));
        List<Card> cards = continued(section.cards());
        int start = 0;
        int above = 0;
        for (int end = 1; end <= cards.size(); end++) {
            if (end == cards.size() || isEquation(cards.get(end))) {
                List<Card> own = cards.subList(start, end);
                count++;
                List<Problem> found = new ArrayList<>();
                Faults told = new Faults(found::add);
                told.attempt(() -> add(own, told));
                above = own.get(0).text().contains("=") ? start : above;
                if (!found.isEmpty()) {
                    report(found, own.get(0), cards.get(above));
                }
                start = end;
            }
        }
    }

    /**
     * Nothing is said of a reaction that needs a species which is not selected, unless that may be a misspelt one.
     *
     * @param above the last line with an arrow, whose keywords a line with no sign of an equation may be
     */
    private void report(List<Problem> found, Card card, Card above) {
        List<String> others = unselected(card);
        boolean hasSigns = SIGNS.matcher(beforeNumbers(card)).find();
        if (others.isEmpty() || !hasSigns && unselected(above).isEmpty()) {
            found.forEach(faults::report);
        } else if (others.stream().allMatch(declared::isStranger)) {
            found.stream()
                    .filter(Problem::isError)
                    .forEach(error -> faults.warn(error.location(), "left out this reaction: " + error.message()));
        }
    }

    private List<String> unselected(Card card) {
        return Faults.quietly(() -> Equation.names(beforeNumbers(card), declared, card)).orElse(List.of()).stream()
                .filter(isSelected.negate())
                .toList();
    }

    private static String beforeNumbers(Card card) {
        return NUMBERS.split(String.join(" ", card.words()), 2)[0];
    }

    /** Joins each line that ends in an ampersand with the next. */
    private static List<Card> continued(List<Card> cards) {
        List<Card> whole = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= cards.size(); end++) {
            if (end == cards.size() || !cards.get(end - 1).text().endsWith("&")) {
                whole.add(end == start + 1 ? cards.get(start) : joined(cards.subList(start, end)));
                start = end;
            }
        }
        return whole;
    }

    private static Card joined(List<Card> cards) {
        String text =
                cards.stream().map(Card::text).collect(Collectors.joining("\n")).replace("&\n", " ");
        Limit.LINE_LENGTH.check(text.length(), cards.get(0).location());
        return new Card(text, "", Card.notes(cards), cards.get(0).location());
    }

    private void add(List<Card> cards, Faults told) {
        Auxiliary auxiliary = new Auxiliary(declared, isSelected, isAbsent, told);
        boolean isSound = true;
        for (Card below : cards.subList(1, cards.size())) {
            isSound &= told.attempt(() -> auxiliary.read(below));
        }
        Card card = cards.get(0);
        List<String> words = card.words();
        int end = words.size() - 3;
        if (end < 1
                || !isEquation(card)
                || !words.get(end).matches("[-+]?[\\d.][^=]*")
                || card.text().indexOf('/', card.text().indexOf('=')) >= 0 && !isWholeReaction(card)) {
            throw card.error("a reaction is an equation and then A, b and E, like H + O2 = O + OH 3.5E15 -0.4 16600;"
                    + " put keywords on the next line, and ! before a comment");
        }
        double[] numbers = card.numbers(words.subList(end, words.size()));
        Equation equation = Equation.parse(
                String.join(" ", words.subList(0, end)),
                auxiliary.has("LOW") || auxiliary.has("HIGH"),
                declared,
                card,
                told);
        if (isSound) {
            RateUnits own = units;
            for (Item item : auxiliary.all("UNITS")) {
                own = UnitWords.read(own, item.words(), item.card());
            }
            reactions.add(reaction(cards, equation, numbers, auxiliary, new Rates(card, auxiliary, own), told));
        }
    }

    private Reaction reaction(
            List<Card> cards, Equation equation, double[] numbers, Auxiliary aux, Rates rates, Faults told) {
        Card card = cards.get(0);
        boolean isFit = aux.has("PLOG") || aux.has("CHEB");
        boolean isFalloff = equation.isFalloff() && !isFit;
        checkKeywords(equation, aux, isFit);
        RateOptions options = RateOptions.NONE
                .withFalloff(isFalloff)
                .withDuplicate(aux.has("DUP"))
                .withOrders(aux.orders("FORD"));
        double order = order(equation.left(), options.orders(), card)
                - (isFit ? equation.left().thirdBodies() : 0);
        if (isFit && equation.left().thirdBodies() > 0) {
            told.report(card.warning("+ M is left out" + WHOLE_EFFECT));
        }
        if (isFit && (aux.has("TROE") || aux.has("SRI") || !aux.efficiencies().isEmpty())) {
            told.report(card.warning("TROE, SRI and efficiencies are left out" + WHOLE_EFFECT));
        }
        Sets sets = Sets.NONE.with(
                aux.has("PLOG")
                        ? rates.plog(order)
                        : isFit ? rates.chebyshev(order) : rates.arrhenius("forward", numbers, order, card));
        if (isFalloff) {
            sets = rates.falloff(sets, order, told);
        }
        boolean reversible = equation.reversible();
        for (Item reverse : aux.all("REV")) {
            reversible = reverse.numbers(3)[0] != 0;
            if (reversible) {
                if (isFit || isFalloff) {
                    aux.forbid("cannot reverse a rate that depends on pressure; write two reactions with =>", "REV");
                }
                options = options.withBackwardOrders(aux.orders("RORD"));
                double backward = order(equation.right(), options.backwardOrders(), card);
                sets = sets.with(rates.arrhenius("reverse", reverse.numbers(3), backward, reverse.card()));
            }
        }
        return new Reaction(
                Integer.toString(count),
                equation.left().moles(),
                equation.right().moles(),
                reversible,
                thirdBody(equation, aux, isFit, card),
                sets,
                Card.notes(cards),
                card.location(),
                options);
    }

    private static void checkKeywords(Equation equation, Auxiliary aux, boolean isFit) {
        if (isFit) {
            aux.forbid("cannot stand beside PLOG or CHEB; remove one", "LOW", "HIGH");
        } else if (!equation.isFalloff()) {
            aux.forbid("needs (+M) on both sides of the equation", "LOW", "HIGH", "TROE", "SRI");
        }
        if (aux.has("PLOG")) {
            aux.forbid("cannot stand beside PLOG; remove one", "CHEB");
        }
        if (!aux.has("CHEB")) {
            aux.forbid("needs the coefficients of CHEB; add them", "TCHEB", "PCHEB");
        }
        if (!equation.emits()) {
            aux.forbid("is the wavelength of a photon, and needs HV among the products; add it there", "HV");
        }
        if (!equation.reversible()) {
            if (aux.all("REV").stream().anyMatch(reverse -> reverse.numbers(3)[0] == 0)) {
                return;
            }
            aux.forbid("needs a reversible reaction, with no photon; write = for =>", "REV", "RORD");
        } else if (!aux.has("REV")) {
            aux.forbid("in a reversible reaction needs a reverse rate; add REV, or write => for =", "FORD", "RORD");
        }
    }

    private static Optional<ThirdBody> thirdBody(Equation equation, Auxiliary aux, boolean isFit, Card card) {
        String collider = equation.left().collider();
        if (!isFit && (equation.left().thirdBodies() > 0 || collider.equals(Equation.M))) {
            return Optional.of(new ThirdBody(1, aux.efficiencies()));
        }
        if (!isFit && !aux.efficiencies().isEmpty()) {
            throw card.error("this reaction has efficiencies, which need M in its equation; add M, or remove them");
        }
        if (isFit && equation.isFalloff() && !collider.equals(Equation.M)) {
            throw card.error("PLOG and CHEB use the whole pressure, not that of " + collider + "; remove the collider");
        }
        return isFit || collider.isEmpty() ? Optional.empty() : Optional.of(new ThirdBody(0, Map.of(collider, 1.0)));
    }

    private static double order(Equation.Side side, Map<String, Double> orders, Card card) {
        return side.thirdBodies() + RateUnits.order(side.moles(), orders, card.location());
    }
}
