package org.hotgas.editor.wizards;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hotgas.api.HotGasException;
import org.hotgas.api.cases.Species;
import org.hotgas.editor.model.CaseText;
import org.hotgas.editor.model.Entry;
import org.hotgas.editor.model.Place;

/** What the wizards share in adding to a case. */
final class Merging {
    private Merging() {}

    static List<String> species(CaseText text) {
        return new ArrayList<>(
                text.children(Place.CASE, "species").stream().map(Place::key).toList());
    }

    static Species read(CaseText text, Place species) {
        return text.excerpt(List.of(species)).species().stream()
                .filter(each -> each.name().equals(species.key()))
                .findAny()
                .orElseThrow(() -> new HotGasException(species.key() + " has problems; fix those first."));
    }

    /** Chooses a model, and says so, unless the case has made its own choice. */
    static CaseText suggesting(CaseText text, String slot, String id, String why, List<String> lines) {
        if (text.entry(Place.CASE.child("model", slot)).isPresent()) {
            return text;
        }
        lines.add("The case gets the model " + slot + "=" + id + ", " + why + ".");
        Map<String, String> attributes = new LinkedHashMap<>(Map.of("slot", slot));
        attributes.put("id", id);
        return text.withChild(Place.CASE, new Entry("model", attributes, "", List.of()));
    }

    /** Lets a new species mix with those that have collision integrals and no potential. */
    static CaseText estimatingPairs(CaseText text, List<String> lines) {
        return text.children(Place.CASE, "pair").isEmpty()
                ? text
                : suggesting(text, "missing-pairs", "estimate", "for the pairs that have no data", lines);
    }
}
