package org.hotgas.core.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.spi.CaseFormat;
import org.hotgas.api.spi.CaseLibrary;
import org.hotgas.api.spi.CurveForm;
import org.hotgas.api.spi.Exporter;
import org.hotgas.api.spi.Model;
import org.hotgas.api.spi.Provider;
import org.hotgas.api.spi.ThermoForm;
import org.hotgas.api.text.Names;

/** The providers that were installed at one moment, in the order of their ids, whatever order they came in. */
final class Providers {
    static final List<Class<? extends Provider>> TYPES = List.of(
            Model.class, ThermoForm.class, CurveForm.class, CaseFormat.class, CaseLibrary.class, Exporter.class);

    private static final Map<Class<? extends Provider>, String> PREFIXES = Map.of(
            ThermoForm.class,
            "thermo:",
            CurveForm.class,
            "curve:",
            CaseFormat.class,
            "format:",
            CaseLibrary.class,
            "library:",
            Exporter.class,
            "export:");

    /** All that claim each key, the winner first. */
    private final Map<String, List<Provider>> claims = new TreeMap<>();

    private final List<Provider> all;
    private final Lacking lacking;

    /** Of providers with one id, the first in the list is used. */
    Providers(List<Provider> ranked) {
        for (Provider provider : ranked.stream().distinct().toList()) {
            keys(provider).forEach(key -> claim(key, provider));
        }
        all = claims.values().stream()
                .map(rivals -> rivals.get(0))
                .distinct()
                .sorted(Comparator.comparing(Provider::id))
                .toList();
        lacking = new Lacking(ranked);
    }

    private void claim(String key, Provider provider) {
        claims.computeIfAbsent(key, unclaimed -> new ArrayList<>()).add(provider);
        // A library that lost its id has lost its gases too.
        if (provider instanceof CaseLibrary library
                && key.startsWith("library:")
                && rivals(key).size() == 1) {
            library.cases().keySet().forEach(name -> claim("gas:" + name, provider));
            library.parts().forEach(name -> claim("gas:" + name, provider));
        }
    }

    private List<Provider> rivals(String key) {
        return claims.getOrDefault(key, List.of());
    }

    private static List<String> keys(Provider provider) {
        List<String> keys = new ArrayList<>();
        if (provider instanceof Model model) {
            keys.add(key(model));
        }
        PREFIXES.forEach((type, prefix) -> {
            if (type.isInstance(provider)) {
                keys.add(prefix + provider.id());
            }
        });
        return keys;
    }

    private static String key(Model model) {
        return "model:" + (model.slot().isEmpty() ? "" : model.slot() + "/") + model.id();
    }

    /** What is installed, as the service's property lists it. */
    List<String> keys() {
        return List.copyOf(claims.keySet());
    }

    /** A sentence for each id that is installed more than once. */
    List<String> duplicates() {
        List<String> sentences = new ArrayList<>();
        claims.forEach((key, rivals) -> {
            if (rivals.size() > 1) {
                List<String> names =
                        rivals.stream().map(each -> each.getClass().getName()).toList();
                sentences.add(key + " is installed more than once: " + names.get(0) + " is used, and not "
                        + String.join(" or ", names.subList(1, names.size()))
                        + "; to change that, set service.ranking in OSGi, or reorder the class path");
            }
        });
        return sentences;
    }

    /** A model that replaces a default one is the default too. */
    boolean isDefault(Model model) {
        return rivals(key(model)).stream().anyMatch(each -> each instanceof Model rival && rival.isDefault());
    }

    /** The library that gives a built-in gas. */
    Optional<CaseLibrary> library(String gas) {
        return rivals("gas:" + gas).stream().findFirst().map(CaseLibrary.class::cast);
    }

    Lacking lacking() {
        return lacking;
    }

    <T extends Provider> List<T> of(Class<T> type) {
        return all.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** The provider of an id, or an error that lists the installed ones. */
    <T extends Provider> T find(Class<T> type, String what, String id, Location location) {
        Optional<String> bundle = lacking.bundle(PREFIXES.getOrDefault(type, "").replace(":", ""), id);
        if (bundle.isPresent() && of(type).stream().noneMatch(each -> each.id().equals(id))) {
            throw new HotGasException(location, Lacking.needs("the " + what + " " + id, bundle.get()));
        }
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
