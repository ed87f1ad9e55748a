package org.hotgas.formats.internal.chemkin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.api.text.Names;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.Fortran;

/** The keywords and efficiencies on the lines below a reaction. */
final class Auxiliary {
    /** A keyword or a species, with what stands between its slashes. */
    record Item(String key, List<String> words, Card card) {
        /** Its numbers, of which there may be one of these counts; any count if none is named. */
        double[] numbers(int... counts) {
            double[] numbers = card.numbers(words);
            if (counts.length > 0 && IntStream.of(counts).noneMatch(count -> count == numbers.length)) {
                throw card.error(key + " has " + numbers.length + " numbers between its slashes, and needs "
                        + IntStream.of(counts).mapToObj(Integer::toString).collect(Collectors.joining(" or ")));
            }
            return numbers;
        }
    }

    private static final Pattern ITEM = Pattern.compile(
            "\\s*+([^\\s/]++)(?:\\s*+/((?:[^/]*?(?:CAL|JOULES?)/MOLE?S?)?[^/]*+)(?:/|$))?[\\s,]*+",
            Pattern.CASE_INSENSITIVE);
    private static final Set<String> ONCE = Set.of("LOW", "HIGH", "TROE", "SRI", "REV", "TCHEB", "PCHEB", "HV");
    private static final Set<String> REPEATED = Set.of("DUP", "FORD", "RORD", "PLOG", "CHEB", "UNITS");
    private static final Map<String, String> UNSUPPORTED = Map.ofEntries(
            Map.entry("LT", "a Landau-Teller rate"),
            Map.entry("RLT", "a reverse Landau-Teller rate"),
            Map.entry("JAN", "a Janev rate"),
            Map.entry("FIT1", "a power series in the exponent"),
            Map.entry("TDEP", "a rate at the temperature of one species"),
            Map.entry("EXCI", "an energy loss of electrons"),
            Map.entry("MOME", "a momentum-transfer frequency"),
            Map.entry("XSMI", "an ion's momentum-transfer cross section"),
            Map.entry("COLLEFF", "a rate from the collision frequency"),
            Map.entry("USRPROG", "a rate from a user's routine"),
            Map.entry("LOWMX", "a fall-off curve for each collider"),
            Map.entry("LOWSP", "a fall-off curve for each collider"),
            Map.entry("TROEMX", "a fall-off curve for each collider"),
            Map.entry("TROESP", "a fall-off curve for each collider"));

    private final List<Item> items = new ArrayList<>();
    private final Map<String, Double> efficiencies = new LinkedHashMap<>();
    private final Declared declared;
    private final Predicate<String> isSelected;
    private final Predicate<String> isAbsent;
    private final Faults faults;

    Auxiliary(Declared declared, Predicate<String> isSelected, Predicate<String> isAbsent, Faults faults) {
        this.declared = declared;
        this.isSelected = isSelected;
        this.isAbsent = isAbsent;
        this.faults = faults;
    }

    void read(Card card) {
        String text = card.text();
        int lastSlash = text.lastIndexOf('/');
        Matcher item = ITEM.matcher(text);
        for (int at = 0; at < text.length(); at = item.end()) {
            if (at > 0 && (at >= lastSlash || text.charAt(at) == '/') && isRemark(text.substring(at))) {
                faults.report(card.warning("left out \"" + text.substring(at).strip() + "\"; put ! before a comment"));
                return;
            }
            if (!item.region(at, text.length()).lookingAt()) {
                throw card.error("a slash has no partner; write each item like LOW / 1E16 0 0 / or H2O / 6 /");
            }
            String inside = item.start(2) < 0 ? "" : String.valueOf(item.group(2));
            String key = String.valueOf(item.group(1));
            // A comma between digits may be a decimal one, so only a comma beside a blank parts numbers.
            add(key, Card.words(inside.replaceAll(",\\s|\\s,", " ")), card);
            if (!inside.isEmpty() && item.end(2) == text.length()) {
                faults.report(card.warning(key + " has no closing slash, and is read to the end of the line"));
            }
        }
    }

    /** Whether the rest of a line is spare slashes, or text that cannot be meant as an item or a number of one. */
    private boolean isRemark(String rest) {
        if (rest.contains("/")) {
            return rest.matches("[/\\s]*+");
        }
        List<String> words = Card.words(rest);
        return !Fortran.isNumber(words.get(0))
                && declared.find(words.get(0)).isEmpty()
                && words.stream().noneMatch(Auxiliary::isKeyword);
    }

    static boolean isKeyword(String word) {
        String key = keyword(word);
        return ONCE.contains(key) || REPEATED.contains(key) || UNSUPPORTED.containsKey(key);
    }

    /** Whether a line starts with a keyword or an efficiency, as a sentence does not. */
    static boolean startsWithItem(Card card) {
        String[] parts = card.text().split("/", 3);
        String key = parts[0].strip();
        if (parts.length == 1) {
            return key.matches("(?i)DUP(LICATE)?");
        }
        return Card.words(key).size() == 1
                && (isKeyword(key) || !Fortran.isNumber(key) && Fortran.isNumber(parts[1].strip()));
    }

    private static String keyword(String written) {
        String word = Card.upper(written);
        return word.startsWith("DUP") ? "DUP" : word.equals("REVERSE") ? "REV" : word;
    }

    private void add(String written, List<String> words, Card card) {
        String key = keyword(written);
        boolean isSpecies = words.size() == 1
                && Fortran.isNumber(words.get(0))
                && declared.find(written).isPresent();
        if (!isSpecies && (ONCE.contains(key) || REPEATED.contains(key))) {
            if (ONCE.contains(key) && has(key)) {
                if (Arrays.equals(all(key).get(0).numbers(), card.numbers(words))) {
                    return;
                }
                throw card.error(key + " is given twice for this reaction; remove one");
            }
            if (ONCE.contains(key) || key.equals("PLOG") || key.equals("CHEB")) {
                card.numbers(words);
            }
            items.add(new Item(key, words, card));
        } else if (!isSpecies && UNSUPPORTED.containsKey(key)) {
            throw card.error(key + ", " + UNSUPPORTED.get(key) + ", is not supported; refit the rate in another form,"
                    + " or remove the reaction");
        } else if (words.size() != 1 && declared.find(written).isEmpty()) {
            List<String> known =
                    Stream.concat(ONCE.stream(), REPEATED.stream()).sorted().toList();
            throw card.error(Names.unknown("keyword", written, known));
        } else if (declared.isStranger(written) && isAbsent.test(written)) {
            faults.report(card.warning("left out the efficiency of " + written + ", which is not among the SPECIES"));
        } else if (words.size() == 1
                && declared.find(written).filter(isSelected.negate()).isPresent()) {
            // The selection drops this efficiency, so its value does not matter.
            efficiencies.put(declared.require(written, card), 1.0);
        } else {
            String name = declared.require(written, card);
            double value = new Item(written, words, card).numbers(1)[0];
            if (value < 0 || efficiencies.getOrDefault(name, value) != value) {
                throw card.error(written + " needs one efficiency, of 0 or more; correct or remove this one");
            }
            efficiencies.put(name, value);
        }
    }

    List<Item> all(String key) {
        return items.stream().filter(item -> item.key.equals(key)).toList();
    }

    Optional<Item> one(String key) {
        return all(key).stream().findFirst();
    }

    boolean has(String key) {
        return one(key).isPresent();
    }

    /** Refuses each of these keywords, for this reason. */
    void forbid(String reason, String... keys) {
        for (Item item : items) {
            if (List.of(keys).contains(item.key)) {
                throw item.card.error(item.key + " " + reason);
            }
        }
    }

    Map<String, Double> efficiencies() {
        return efficiencies;
    }

    /** The orders of FORD or RORD. */
    Map<String, Double> orders(String key) {
        Map<String, Double> orders = new LinkedHashMap<>();
        for (Item item : all(key)) {
            if (item.words.size() != 2) {
                throw item.card.error(key + " needs a species and its order, like " + key + " / O2 1.5 /");
            }
            String name = declared.require(item.words.get(0), item.card);
            double order = item.card.numbers(item.words.subList(1, 2))[0];
            if (orders.getOrDefault(name, order) != order) {
                throw item.card.error(key + " is given twice for " + name + "; remove one");
            }
            orders.put(name, order);
        }
        return orders;
    }
}
