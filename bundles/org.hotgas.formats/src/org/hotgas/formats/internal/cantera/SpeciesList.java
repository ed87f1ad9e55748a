package org.hotgas.formats.internal.cantera;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hotgas.api.cases.Selection;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.api.text.Names;
import org.hotgas.formats.internal.Elements;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.Limit;

/** Finds the elements and species that a phase names, and reads them. */
final class SpeciesList {
    private final Sections sections;
    private final Selection selection;
    private final Faults faults;
    private final Roster roster = new Roster();
    private final Map<String, Double> weights = new HashMap<>();
    private final List<String> skipped = new ArrayList<>();
    private final List<Species> ions = new ArrayList<>();
    private boolean anyElement = true;
    private boolean skips;

    SpeciesList(Sections sections, Selection selection, Faults faults) {
        this.sections = sections;
        this.selection = selection;
        this.faults = faults;
    }

    Roster read(Optional<Item> phase) {
        Item place = phase.orElse(sections.root());
        skips = place.flag("skip-undeclared-elements");
        Map<String, Double> own =
                weights(sections.root().find("elements").map(Item::list).orElse(List.of()));
        phase.ifPresentOrElse(
                gas -> gas.find("elements").ifPresentOrElse(list -> declare(list, own), () -> keepStandard(gas, own)),
                () -> weights.putAll(own));
        Optional<Item> named = phase.flatMap(gas -> gas.find("species"));
        if (named.isEmpty()) {
            sections.entries("species", place).forEach(this::add);
        } else if (named.get().isList() && named.get().list().stream().anyMatch(Item::isMap)) {
            named.get().list().forEach(group -> group.fields().forEach(this::take));
        } else {
            take("species", named.get());
        }
        if (!skipped.isEmpty()) {
            faults.warn(
                    place.location(),
                    "left out " + skipped.size() + " species with other elements, as skip-undeclared-elements asks");
        }
        if (!ions.isEmpty()) {
            faults.warn(
                    ions.get(0).location(),
                    "left out the transport data of "
                            + Faults.some(ions.stream().map(Species::name).toList())
                            + ": a Lennard-Jones potential lacks the forces of a charge. For transport, select the neutral species alone, give these"
                            + " species' pairs collision integrals, or choose missing-pairs=estimate");
        }
        return roster;
    }

    private static Map<String, Double> weights(List<Item> elements) {
        Map<String, Double> found = new HashMap<>();
        elements.forEach(element -> found.put(
                Elements.symbol(element.get("symbol").text()),
                element.get("atomic-weight").number()));
        return found;
    }

    /** As in Cantera, the file's weights replace standard ones only for a phase that lists its elements. */
    private void keepStandard(Item phase, Map<String, Double> own) {
        List<String> ignored = new ArrayList<>();
        new TreeMap<>(own).forEach((symbol, weight) -> {
            double standard = Elements.weight(symbol).orElse(weight);
            weights.put(symbol, standard);
            if (standard != weight) {
                ignored.add(symbol);
            }
        });
        if (!ignored.isEmpty()) {
            faults.warn(
                    phase.location(),
                    "the phase lists no elements, so " + Faults.some(ignored)
                            + " keep their standard weights, as in Cantera; list its elements to use the file's");
        }
    }

    private void declare(Item list, Map<String, Double> own) {
        anyElement = false;
        for (Item entry : list.list()) {
            if (entry.isMap()) {
                entry.fields().forEach((section, symbols) -> {
                    Map<String, Double> given =
                            section.equals("default") ? Map.of() : weights(sections.entries(section, symbols));
                    symbols.list().forEach(symbol -> declare(symbol, given, section.equals("default")));
                });
            } else {
                declare(entry, own, true);
            }
        }
    }

    private void declare(Item entry, Map<String, Double> given, boolean orStandard) {
        String symbol = Elements.symbol(entry.text());
        if (!given.containsKey(symbol) && !orStandard) {
            throw entry.error(Names.unknown("element", symbol, given.keySet()));
        }
        weights.put(symbol, given.containsKey(symbol) ? given.getOrDefault(symbol, 0.0) : standard(symbol, entry));
    }

    private static double standard(String symbol, Item at) {
        return Elements.weight(symbol)
                .orElseThrow(() -> at.error(symbol
                        + " has no standard weight; give its symbol and atomic-weight in a section named elements"));
    }

    private void take(String section, Item names) {
        List<Item> entries = sections.entries(section, names);
        if (!names.isList() && names.text().equals("all")) {
            entries.forEach(this::add);
            return;
        }
        Map<String, List<Item>> byName = entries.stream()
                .collect(Collectors.groupingBy(entry -> entry.get("name").text()));
        for (Item name : names.list()) {
            List<Item> found = byName.getOrDefault(name.text(), List.of());
            if (found.isEmpty()) {
                roster.declare(name.text());
                faults.error(name.location(), Names.unknown("species", name.text(), byName.keySet()));
            }
            // One repeat is enough for the warning.
            found.stream().limit(2).forEach(this::add);
        }
    }

    private void add(Item entry) {
        faults.attempt(() -> {
            String name = entry.get("name").text();
            if (skips
                    && !anyElement
                    && !entry.get("composition").fields().keySet().stream()
                            .map(Elements::symbol)
                            .allMatch(weights::containsKey)) {
                skipped.add(name);
            } else if (roster.declare(name)) {
                read(name, entry);
            } else {
                faults.warn(entry.location(), name + " is given again; the first entry is used");
            }
        });
        Limit.SPECIES.check(roster.wanted(), entry.location());
    }

    private void read(String name, Item entry) {
        Item composition = entry.get("composition");
        Map<String, Double> atoms = new LinkedHashMap<>();
        composition.amounts().forEach((symbol, count) -> atoms.merge(Elements.symbol(symbol), count, Double::sum));
        atoms.values().removeIf(count -> count == 0);
        double grams = 0;
        for (Map.Entry<String, Double> atom : atoms.entrySet()) {
            grams += atom.getValue() * weight(atom.getKey(), composition);
        }
        int charge = Elements.charge(atoms.getOrDefault(Elements.ELECTRON, 0.0), name, composition.location());
        atoms.remove(Elements.ELECTRON);
        boolean selected = selection.takes(name, atoms.keySet(), charge);
        Optional<Item> transport = entry.find("transport").filter(data -> selected);
        Sets sets = selected ? Sets.NONE.with(ThermoReader.read(entry.get("thermo"), faults)) : Sets.NONE;
        if (transport.isPresent() && charge == 0) {
            sets = sets.with(TransportReader.potential(transport.get(), faults));
        }
        Species species = new Species(
                name,
                atoms,
                charge,
                grams / 1000,
                transport.map(TransportReader::geometry),
                sets,
                entry.noteAndComments("note"),
                entry.location());
        if (transport.isPresent() && charge != 0) {
            ions.add(species);
        }
        roster.add(species, selected);
    }

    private double weight(String symbol, Item at) {
        if (!weights.containsKey(symbol) && !anyElement) {
            throw at.error("the phase does not declare the element " + symbol
                    + "; add it to its elements, or set skip-undeclared-elements: true");
        }
        return weights.containsKey(symbol) ? weights.getOrDefault(symbol, 0.0) : standard(symbol, at);
    }
}
