package org.hotgas.formats.internal.cantera;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.text.Names;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.Fortran;

/** A value in a YAML file, with its line and the units in force there. A value of the wrong shape is an error. */
final class Item {
    private static final String UNITS = "units";
    private final Node node;
    private final String label;
    private final String file;
    private final UnitSystem outer;
    private @Nullable Map<String, Item> fields;

    Item(Node node, String label, String file, UnitSystem outer) {
        this.node = node;
        this.label = label;
        this.file = file;
        this.outer = outer;
    }

    Location location() {
        return new Location(file, node.line());
    }

    HotGasException error(String message) {
        return new HotGasException(location(), message);
    }

    boolean isMap() {
        return node.kind() == Node.Kind.MAP;
    }

    boolean isScalar() {
        return node.kind() == Node.Kind.SCALAR;
    }

    boolean isList() {
        return node.kind() == Node.Kind.LIST;
    }

    /** The units of this value, or of this map's fields. */
    UnitSystem units() {
        refuseOtherCase(UNITS);
        int key = node.indexOfKey(UNITS::equals);
        return key < 0 ? outer : outer.with(new Item(node.children().get(key + 1), UNITS, file, outer));
    }

    /** Cantera passes over a key in another letter case, and so reads other numbers than were meant. */
    private void refuseOtherCase(String key) {
        int place = node.indexOfKey(each -> each.equalsIgnoreCase(key) && !each.equals(key));
        if (place >= 0) {
            Node written = node.children().get(place);
            throw new HotGasException(
                    new Location(file, written.line()),
                    "letter case counts in a key; write " + key + " for " + written.text());
        }
    }

    /** A map's fields in order, less its units. */
    Map<String, Item> fields() {
        Map<String, Item> known = fields;
        if (known != null) {
            return known;
        }
        if (!isMap()) {
            throw error(label + " must be a map, such as {name: value}");
        }
        node.requireSound();
        UnitSystem inner = label.equals(UNITS) ? outer : units();
        Map<String, Item> found = new LinkedHashMap<>();
        for (int k = 0; k < node.children().size(); k += 2) {
            Item key = new Item(node.children().get(k), "a key", file, inner);
            if (key.text().equals("<<")) {
                throw key.error("Cantera's files have no merge keys; write the fields out");
            }
            Item value = new Item(node.children().get(k + 1), key.text(), file, inner);
            Item before = found.put(key.text(), value);
            if (before != null
                    && !(before.isScalar() && value.isScalar() && before.text().equals(value.text()))) {
                throw key.error(key.text() + " is given twice; remove one");
            }
        }
        found.remove(UNITS);
        fields = found;
        return found;
    }

    /** A map's keys, whatever its faults; none of any other value. */
    List<String> keys() {
        return IntStream.range(0, isMap() ? node.children().size() / 2 : 0)
                .mapToObj(k -> node.children().get(2 * k).text().strip())
                .toList();
    }

    /** A field, whatever the faults of this value. It tells whether an entry is selected, and has no units. */
    Optional<Item> unchecked(String key) {
        int place = node.indexOfKey(each -> each.strip().equals(key));
        return place < 0
                ? Optional.empty()
                : Optional.of(new Item(node.children().get(place + 1), key, file, outer));
    }

    /** Likewise the text of a field. */
    Optional<String> peek(String key) {
        return unchecked(key).filter(Item::isScalar).map(Item::text);
    }

    Optional<Item> find(String key) {
        if (!fields().containsKey(key)) {
            refuseOtherCase(key);
        }
        return Optional.ofNullable(fields().get(key));
    }

    Item get(String key) {
        return find(key).orElseThrow(() -> error(label + " has no " + key + "; add it"));
    }

    /** A list's entries. One that holds only units sets those of the entries after it. */
    List<Item> list() {
        if (isScalar() && node.text().isEmpty()) {
            return List.of();
        }
        if (!isList()) {
            throw error(label + " must be a list, such as [a, b]");
        }
        node.requireSound();
        List<Item> items = new ArrayList<>();
        UnitSystem units = outer;
        for (Node each : node.children()) {
            Item item = new Item(each, "this entry", file, units);
            if (item.keys().equals(List.of(UNITS))) {
                units = item.units();
            } else {
                items.add(item);
            }
        }
        return items;
    }

    List<Item> list(int size) {
        List<Item> items = list();
        if (items.size() != size) {
            throw error(label + " has " + items.size() + " entries, and needs " + size);
        }
        return items;
    }

    String text() {
        if (isScalar()) {
            return node.text().strip();
        }
        throw error(label + " must be a single value, not a list or a map");
    }

    String text(String key, String otherwise) {
        return find(key).map(Item::text).orElse(otherwise);
    }

    /** A field for people, which is empty unless it is text, and then this value's comments. */
    String noteAndComments(String key) {
        return (note(key) + "\n" + node.comments()).strip();
    }

    /** A field for people, which is empty unless it is text. */
    String note(String key) {
        return Optional.ofNullable(fields().get(key))
                .filter(Item::isScalar)
                .map(Item::text)
                .orElse("");
    }

    /** Whether a field is there and true. */
    boolean flag(String key) {
        return switch (text(key, "false").toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw get(key).error(key + " must be true or false");
        };
    }

    double number() {
        return checked(() -> Fortran.number(text()));
    }

    List<Double> numbers() {
        return list().stream().map(Item::number).toList();
    }

    Map<String, Double> amounts() {
        Map<String, Double> amounts = new LinkedHashMap<>();
        fields().forEach((name, amount) -> amounts.put(name, amount.number()));
        return amounts;
    }

    /** The number and its own unit, or else the given one. */
    Measure measure(Measure otherwise) {
        String[] parts = text().split("\\s+", 2);
        return Fortran.isNumber(text()) || parts.length == 1
                ? otherwise.times(number())
                : checked(() -> Measure.parse(parts[1]).times(Fortran.number(parts[0])));
    }

    /** The value in the wanted unit, where a bare number has the unit {@code otherwise}. */
    double quantity(Measure otherwise, String wanted) {
        return checked(() -> measure(otherwise).in(wanted));
    }

    double kelvin() {
        return quantity(Measure.KELVIN, "K");
    }

    double pascal() {
        return quantity(outer.pressure(), "Pa");
    }

    /** Cantera lets users add fields of their own, so an unknown one is only a warning. */
    void doubtOthers(List<String> known, Faults faults) {
        List<String> all = Stream.concat(known.stream(), Stream.of(UNITS)).toList();
        fields().keySet().stream().filter(key -> !known.contains(key)).forEach(key -> doubt(key, all, faults));
    }

    /** Among the constants of a formula, an unknown key may stand for any that is missing, and is then an error. */
    void allowOnly(List<String> known, Faults faults) {
        fields().forEach((key, value) -> {
            if (!known.contains(key)
                    && !key.equals("note")
                    && !fields().keySet().containsAll(known)) {
                throw value.error(Names.unknown("field", key, known));
            }
        });
        doubtOthers(Stream.concat(known.stream(), Stream.of("note")).toList(), faults);
    }

    /** A key that is a slip away from a missing one is an error, since the default would change the numbers. */
    void doubt(String key, List<String> known, Faults faults) {
        Location at = get(key).location();
        String message = Names.unknown("field", key, known);
        if (Names.nearest(key, known)
                .filter(near -> !fields().containsKey(near) && !near.equals("note") && !near.equals("id"))
                .isPresent()) {
            faults.error(at, message);
        } else {
            faults.warn(at, "left out: " + message);
        }
    }

    /** Gives this value's line to a complaint about a number or a unit. */
    <T> T checked(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (IllegalArgumentException e) {
            throw error(label + ": " + e.getMessage());
        }
    }
}
