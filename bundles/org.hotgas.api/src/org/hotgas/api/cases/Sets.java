package org.hotgas.api.cases;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The coefficient sets of a species, pair or reaction, and which of them are in use.
 *
 * @param all distinct in kind or name
 * @param choices for each kind that is in use, the name of the chosen set
 */
public record Sets(List<CoefficientSet> all, Map<String, String> choices) {
    /** No sets. */
    public static final Sets NONE = new Sets(List.of(), Map.of());

    /** Copies the collections. */
    public Sets {
        all = List.copyOf(all);
        choices = Ordered.copy(choices);
    }

    /** The set of this kind that is in use. */
    public Optional<CoefficientSet> chosen(String kind) {
        return all.stream()
                .filter(set -> set.kind().equals(kind) && set.name().equals(choices.get(kind)))
                .findFirst();
    }

    /** These sets and one more, which is chosen. It replaces any of the same kind and name. */
    public Sets with(CoefficientSet added) {
        List<CoefficientSet> sets = new ArrayList<>(all);
        sets.removeIf(set -> set.kind().equals(added.kind()) && set.name().equals(added.name()));
        sets.add(added);
        Map<String, String> chosen = new LinkedHashMap<>(choices);
        chosen.put(added.kind(), added.name());
        return new Sets(sets, chosen);
    }
}
