package org.hotgas.formats.internal.mutationpp;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.formats.internal.Elements;

/** The weights of {@code elements.xml}, and the standard ones for elements that it lacks. */
final class AtomicWeights {
    private final Map<String, Tag> elements = new HashMap<>();

    AtomicWeights(Optional<Tag> file) {
        file.ifPresent(
                list -> list.children().forEach(each -> elements.putIfAbsent(Elements.symbol(each.key("name")), each)));
    }

    /** The molar mass of a species, kg/mol. */
    double of(Map<String, Double> atoms, int charge, Location from) {
        return atoms.entrySet().stream()
                        .mapToDouble(each -> each.getValue() * of(each.getKey(), from))
                        .sum()
                - (charge == 0 ? 0 : charge * of(Database.ELECTRON, from));
    }

    /** kg/mol. */
    double of(String symbol, Location from) {
        return Optional.ofNullable(elements.get(Elements.symbol(symbol)))
                .map(element -> mass(element, symbol))
                .map(mw -> mw.number() * mw.unitSize(mw.get("units", "kg/mol"), "kg/mol"))
                .orElseGet(() -> 1e-3
                        * Elements.weight(symbol.equals(Database.ELECTRON) ? Elements.ELECTRON : symbol)
                                .orElseThrow(() -> new HotGasException(
                                        from, "the element " + symbol + " has no weight; add it to elements.xml")));
    }

    private static Tag mass(Tag element, String symbol) {
        if (!symbol.equals(Database.ELECTRON) && element.has("charge") && element.number("charge") != 0) {
            throw element.error("only e- may have a charge; count it in the stoichiometry of each ion, as in e-: -1");
        }
        element.child("mw").refuseSlips("units");
        return element.child("mw");
    }
}
