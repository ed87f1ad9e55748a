package org.hotgas.formats.internal.cantera;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.hotgas.api.text.Names;
import org.hotgas.formats.internal.Elements;
import org.hotgas.formats.internal.Faults;

/** The elements of a phase, and their weights in g/mol. A faulty one counts only if a species needs it. */
final class Weights {
    private final Map<String, Supplier<Double>> weights = new HashMap<>();
    private final boolean anyElement;

    Weights(Sections sections, Optional<Item> phase, Faults faults) {
        Map<String, Supplier<Double>> own =
                of(sections.root().find("elements").map(Item::list).orElse(List.of()));
        Optional<Item> listed = phase.flatMap(gas -> gas.find("elements"));
        anyElement = listed.isEmpty();
        if (listed.isPresent()) {
            declare(listed.get(), own, sections);
        } else {
            weights.putAll(own);
            phase.ifPresent(gas -> keepStandard(gas, faults));
        }
    }

    private static Map<String, Supplier<Double>> of(List<Item> elements) {
        Map<String, Supplier<Double>> found = new HashMap<>();
        elements.forEach(
                element -> found.put(Elements.symbol(element.get("symbol").text()), () -> element.get("atomic-weight")
                        .number()));
        return found;
    }

    /** As in Cantera, the file's weights replace standard ones only for a phase that lists its elements. */
    private void keepStandard(Item phase, Faults faults) {
        List<String> ignored = new ArrayList<>();
        new TreeMap<>(weights)
                .forEach((symbol, weight) -> Elements.weight(symbol).ifPresent(standard -> {
                    weights.remove(symbol);
                    Faults.IGNORED.attempt(() -> {
                        if (standard != weight.get()) {
                            ignored.add(symbol);
                        }
                    });
                }));
        if (!ignored.isEmpty()) {
            faults.warn(
                    phase.location(),
                    "the phase lists no elements, so " + Faults.some(ignored)
                            + " keep their standard weights, as in Cantera; list its elements to use the file's");
        }
    }

    private void declare(Item list, Map<String, Supplier<Double>> own, Sections sections) {
        for (Item entry : list.list()) {
            if (entry.isMap()) {
                entry.fields().forEach((section, symbols) -> {
                    boolean isDefault = section.equals("default");
                    Map<String, Supplier<Double>> given = isDefault ? Map.of() : of(sections.entries(section, symbols));
                    symbols.list().forEach(symbol -> declare(symbol, given, isDefault));
                });
            } else {
                declare(entry, own, true);
            }
        }
    }

    private void declare(Item entry, Map<String, Supplier<Double>> given, boolean orStandard) {
        String symbol = Elements.symbol(entry.text());
        weights.put(symbol, given.getOrDefault(symbol, () -> {
            if (!orStandard) {
                throw entry.error(Names.unknown("element", symbol, given.keySet()));
            }
            return standard(symbol, entry);
        }));
    }

    private static double standard(String symbol, Item at) {
        return Elements.weight(symbol)
                .orElseThrow(() -> at.error(symbol
                        + " has no standard weight; give its symbol and atomic-weight in a section named elements"));
    }

    /** Whether the file, or the periodic table, has such an element. */
    boolean knows(String symbol) {
        return weights.containsKey(symbol) || Elements.weight(symbol).isPresent();
    }

    boolean allows(String symbol) {
        return anyElement || weights.containsKey(symbol);
    }

    double of(String symbol, Item at) {
        if (!allows(symbol)) {
            throw at.error("the phase does not declare the element " + symbol
                    + "; add it to its elements, or set skip-undeclared-elements: true");
        }
        return weights.getOrDefault(symbol, () -> standard(symbol, at)).get();
    }
}
