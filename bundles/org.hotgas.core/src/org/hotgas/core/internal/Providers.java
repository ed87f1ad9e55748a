package org.hotgas.core.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.spi.Model;
import org.hotgas.api.spi.Provider;
import org.hotgas.api.text.Names;

/** The providers that were installed at one moment, in the order of their ids, whatever order they came in. */
final class Providers {
    private final List<Provider> all;

    Providers(List<Provider> providers) {
        all = providers.stream()
                .sorted(Comparator.comparing(Provider::id))
                .distinct()
                .toList();
    }

    <T extends Provider> List<T> of(Class<T> type) {
        return all.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** The provider of an id, or an error that lists the installed ones. */
    <T extends Provider> T find(Class<T> type, String what, String id, Location location) {
        return pick(of(type), what, id, location);
    }

    static <T extends Provider> T pick(List<T> candidates, String what, String id, Location location) {
        List<T> matches =
                candidates.stream().filter(each -> each.id().equals(id)).toList();
        if (matches.isEmpty()) {
            throw new HotGasException(
                    location,
                    Names.unknown(
                            what, id, candidates.stream().map(Provider::id).toList()));
        }
        if (matches.size() > 1) {
            throw new HotGasException(
                    location,
                    "the " + what + " \"" + id + "\" is installed twice, as "
                            + matches.stream()
                                    .map(each -> each.getClass().getName())
                                    .toList() + "; remove one");
        }
        return matches.get(0);
    }

    /** The models that are alternatives, by slot. */
    Map<String, List<Model>> slots() {
        Map<String, List<Model>> slots = new TreeMap<>();
        for (Model model : of(Model.class)) {
            if (!model.slot().isEmpty()) {
                slots.computeIfAbsent(model.slot(), slot -> new ArrayList<>()).add(model);
            }
        }
        return slots;
    }
}
