package org.hotgas.formats.internal.mutationpp;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Row;
import org.hotgas.api.text.Names;
import org.hotgas.api.text.Units;
import org.hotgas.formats.internal.Fortran;
import org.hotgas.formats.internal.TextFile;

/**
 * An XML element. The getters throw a {@link HotGasException} with its line if a value is missing or unfit.
 *
 * @param conflicting the attributes that are given twice, with different values
 * @param comment the one that stands before it; may be empty
 */
record Tag(
        String name,
        Map<String, String> attributes,
        Set<String> conflicting,
        List<Tag> children,
        String text,
        String comment,
        Location location) {
    private static final Pattern AMOUNT =
            Pattern.compile("\\G[\\s,]*+\"?([^\\s:\"]++)\"?[\\s:]++([^\\s,:]++)(?!\\s*+:)[\\s,]*+");

    List<Tag> all(String child) {
        return children.stream().filter(each -> each.is(child)).toList();
    }

    Optional<Tag> first(String child) {
        return children.stream().filter(each -> each.is(child)).findFirst();
    }

    Optional<Tag> first(String child, String attribute, String value) {
        return children.stream()
                .filter(each -> each.is(child) && each.get(attribute, "").equals(value))
                .findFirst();
    }

    /** The children of a name in any letter case. With {@link #key}, it indexes entries whose faults must not count. */
    Stream<Tag> like(String child) {
        return children.stream().filter(each -> each.name.equalsIgnoreCase(child));
    }

    /** The value of an attribute in any letter case, or else nothing. It never fails. */
    String key(String attribute) {
        return attributes.entrySet().stream()
                .filter(each -> each.getKey().equalsIgnoreCase(attribute))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    /** This entry of an index, which is refused if Mutation++ would not have found it by that name and those keys. */
    Tag spelt(String wanted, String... keys) {
        is(wanted);
        Arrays.stream(keys).forEach(this::get);
        return this;
    }

    private boolean is(String wanted) {
        return matches(name, wanted);
    }

    /** Mutation++ ignores a name in another letter case, and so reads other numbers than were meant. */
    private boolean matches(String written, String wanted) {
        if (written.equalsIgnoreCase(wanted) && !written.equals(wanted)) {
            throw error("letter case counts in XML; write " + wanted + " for " + written);
        }
        return written.equals(wanted);
    }

    /** The only child of a name. Of several, Mutation++ takes the first in some places and the last in others. */
    Tag child(String child) {
        if (all(child).size() > 1) {
            throw all(child).get(1).error("<" + child + "> is given twice in <" + name + ">; keep one");
        }
        return first(child).orElseThrow(() -> error("<" + name + "> has no <" + child + ">; add one"));
    }

    /** Refuses a misspelling of one of these optional attributes, whose default would give other numbers. */
    void refuseSlips(String... optional) {
        List<String> absent = Arrays.stream(optional).filter(each -> !has(each)).toList();
        for (String written : attributes.keySet()) {
            if (!List.of(optional).contains(written)
                    && Names.nearest(written, absent).isPresent()) {
                throw error(Names.unknown("attribute", written, List.of(optional)));
            }
        }
    }

    /** Refuses an unknown attribute if this one is missing, since it may have been meant for it. */
    void refuseStandIns(String constant, String... others) {
        for (String written : attributes.keySet()) {
            if (!has(constant) && !List.of(others).contains(written)) {
                throw error("<" + name + "> has the unknown attribute \"" + written + "\" and no " + constant
                        + "; rename it, or add " + constant);
            }
        }
    }

    boolean has(String attribute) {
        if (conflicting.contains(attribute)) {
            throw error(attribute + " is given twice in <" + name + ">, with different values; keep one");
        }
        return attributes.containsKey(attribute)
                || attributes.keySet().stream().anyMatch(each -> matches(each, attribute));
    }

    String get(String attribute) {
        has(attribute);
        return new Parameters(attributes, location).text(attribute);
    }

    String get(String attribute, String otherwise) {
        return has(attribute) ? attributes.getOrDefault(attribute, "") : otherwise;
    }

    double number(String attribute) {
        return parse(get(attribute));
    }

    /** The text, as one number. */
    double number() {
        return parse(text);
    }

    /** The numbers of a piece of text, which white space parts. */
    List<Double> numbers(String words) {
        return words.isBlank()
                ? List.of()
                : Arrays.stream(words.strip().split("\\s+")).map(this::parse).toList();
    }

    /** The text, as numbers that commas may separate too. One between two whole numbers may be a decimal mark. */
    List<Double> commaList() {
        return numbers(text.replaceAll("(\\.\\d*+(?:[eEdD][-+]?\\d++)?+),|(?<!\\d),|,(?!\\d)", "$1 "));
    }

    /** The text, as a list such as {@code N:0.79, O: 0.21}. */
    Map<String, Double> amounts() {
        return amounts(any -> true);
    }

    /** Likewise for some of the names. The others are passed over, with their faults. */
    Map<String, Double> amounts(Predicate<String> wanted) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        Matcher entry = AMOUNT.matcher(text);
        int end = 0;
        while (entry.find()) {
            if (amounts.containsKey(entry.group(1))) {
                throw error(entry.group(1) + " is given twice; keep one");
            }
            if (wanted.test(entry.group(1))) {
                amounts.put(entry.group(1), parse(entry.group(2)));
            }
            end = entry.end();
        }
        if (end < text.length()) {
            throw error("cannot read \"" + text.substring(end) + "\"; write a list such as N:0.79, O:0.21"
                    + Fortran.commaHint(text));
        }
        return amounts;
    }

    boolean yes(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "yes", "true" -> true;
            case "no", "false" -> false;
            default -> throw error("\"" + word + "\" must be yes or no");
        };
    }

    /** The size in an SI unit of one of Mutation++, where a hyphen or a dot is a product and A is the angstrom. */
    double unitSize(String written, String si) {
        String unit = Arrays.stream(written.strip().split("[-.](?!\\d)", -1))
                .map(part -> part.matches("[A\u00c5\u212b]") ? "angstrom" : part)
                .collect(Collectors.joining(" "));
        try {
            return Units.factor(unit, si);
        } catch (IllegalArgumentException e) {
            throw error("units: " + e.getMessage());
        }
    }

    /** A set that was written here. Its parameters are names and values in turn. */
    CoefficientSet set(String kind, String form, Provenance provenance, List<Row> rows, String... parameters) {
        return new CoefficientSet(kind, "default", form, provenance, Optional.empty(), parameters(parameters), rows);
    }

    Row row(List<Double> values, String... parameters) {
        return new Row(parameters(parameters), values);
    }

    /** A citation: the file, and the reference that the element gives if any. */
    String source() {
        String file = "Mutation++ " + TextFile.name(location.file());
        return has("ref") ? get("ref") + ", in " + file : file;
    }

    HotGasException error(String message) {
        return new HotGasException(location, message);
    }

    private Parameters parameters(String... namesAndValues) {
        Map<String, String> values = new LinkedHashMap<>();
        for (int k = 0; k < namesAndValues.length; k += 2) {
            values.put(namesAndValues[k], namesAndValues[k + 1]);
        }
        return new Parameters(values, location);
    }

    private double parse(String word) {
        try {
            return Fortran.number(word);
        } catch (IllegalArgumentException e) {
            throw error("<" + name + ">: " + e.getMessage());
        }
    }
}
