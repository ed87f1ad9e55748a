package org.hotgas.formats.internal.cantera;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotgas.api.HotGasException;
import org.hotgas.api.cases.Selection;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.api.text.Names;
import org.hotgas.formats.internal.Elements;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.Fortran;
import org.hotgas.formats.internal.Limit;

/** Finds the elements and species that a phase names, and reads them. */
final class SpeciesList {
    private static final String NAME = "name";
    private static final String COMPOSITION = "composition";
    private static final Pattern SYMBOL = Pattern.compile("[A-Za-z]\\w*+");

    private final Sections sections;
    private final Selection selection;
    private final Faults faults;
    private final Item place;
    private final Weights weights;
    private final boolean skips;
    private final List<Item> entries = new ArrayList<>();

    /** The names in the phase's list that no entry has, each with its complaint. */
    private final Map<String, Supplier<HotGasException>> missing = new LinkedHashMap<>();

    private final List<Species> ions = new ArrayList<>();
    private final List<String> renamed = new ArrayList<>();
    private int skipped;

    SpeciesList(Sections sections, Optional<Item> phase, Selection selection, Faults faults) {
        this.sections = sections;
        this.selection = selection;
        this.faults = faults;
        place = phase.orElse(sections.root());
        weights = new Weights(sections, phase, faults);
        skips = place.flag("skip-undeclared-elements");
        Optional<Item> named = phase.flatMap(gas -> gas.find("species"));
        if (named.isEmpty()) {
            sections.entries("species", place).forEach(this::add);
        } else if (named.get().isList() && named.get().list().stream().anyMatch(Item::isMap)) {
            named.get().list().forEach(group -> group.fields().forEach(this::take));
        } else {
            take("species", named.get());
        }
    }

    Roster read() {
        Roster roster = new Roster(
                Stream.concat(entries.stream().flatMap(entry -> entry.peek(NAME).stream()), missing.keySet().stream())
                        .toList(),
                selection);
        missing.forEach((name, complaint) -> (isNamed(name) ? faults : roster.unlessPartial(faults)).attempt(() -> {
            throw complaint.get();
        }));
        Set<String> seen = new HashSet<>();
        for (Item entry : entries) {
            Optional<String> written = entry.peek(NAME);
            if (written.isEmpty()) {
                roster.unlessPartial(faults).attempt(() -> entry.get(NAME).text());
            } else if (seen.add(written.get())) {
                read(written.get(), entry, roster);
            } else {
                faults.warn(entry.location(), written.get() + " is given again; the first entry is used");
            }
            Limit.SPECIES.check(roster.wanted(), entry.location());
        }
        warn();
        return roster;
    }

    private void warn() {
        if (skipped > 0) {
            faults.warn(
                    place.location(),
                    "left out " + skipped + " species with other elements, as skip-undeclared-elements asks");
        }
        if (!renamed.isEmpty()) {
            faults.warn(place.location(), "a case cannot hold every name, so " + Faults.some(renamed));
        }
        if (!ions.isEmpty()) {
            faults.warn(
                    ions.get(0).location(),
                    "left out the transport data of "
                            + Faults.some(ions.stream().map(Species::name).toList())
                            + ": a Lennard-Jones potential lacks the forces of a charge. For transport, select the neutral species alone, give these"
                            + " species' pairs collision integrals, or choose missing-pairs=estimate");
        }
    }

    private void take(String section, Item names) {
        List<Item> found = sections.entries(section, names);
        if (!names.isList() && names.text().equals("all")) {
            found.forEach(this::add);
            return;
        }
        Map<String, List<Item>> byName = found.stream()
                .collect(Collectors.groupingBy(entry -> entry.peek(NAME).orElse("")));
        for (Item name : names.list()) {
            if (!byName.containsKey(name.text())) {
                missing.put(name.text(), () -> name.error(Names.unknown("species", name.text(), byName.keySet())));
            }
            // One repeat is enough for the warning.
            byName.getOrDefault(name.text(), List.of()).stream().limit(2).forEach(this::add);
        }
    }

    private void add(Item entry) {
        if (skips
                && isReadable(entry)
                && !symbols(entry).orElse(List.of()).stream().allMatch(weights::allows)) {
            skipped++;
        } else {
            entries.add(entry);
        }
    }

    /** Whether an entry has a composition, each of whose keys can be a symbol and has a number. */
    private boolean isReadable(Item entry) {
        return entry.unchecked(COMPOSITION)
                .filter(Item::isMap)
                .filter(composition -> composition.keys().stream().allMatch(key -> isCount(composition, key)))
                .isPresent();
    }

    private boolean isCount(Item composition, String key) {
        return (SYMBOL.matcher(key).matches() || weights.knows(Elements.symbol(key)))
                && Fortran.isNumber(composition.peek(key).orElse(""));
    }

    /** The elements that can be made out in an entry, as H can in {@code {H:2}}; empty if it has no composition. */
    private Optional<List<String>> symbols(Item entry) {
        return entry.unchecked(COMPOSITION).filter(Item::isMap).map(composition -> composition.keys().stream()
                .filter(symbol -> !composition.peek(symbol).orElse("").matches("0++(\\.0*+)?"))
                .flatMap(key -> isCount(composition, key)
                        ? Stream.of(Elements.symbol(key))
                        : Stream.of(key.split("[^A-Za-z]+"))
                                .map(Elements::symbol)
                                .filter(weights::knows))
                .toList());
    }

    /** Whether a species is selected whatever its elements. */
    private boolean isNamed(String name) {
        return selection.takes(name, List.of(""), 0);
    }

    private void read(String written, Item entry, Roster roster) {
        String name = roster.require(written, entry, "");
        Optional<List<String>> symbols = symbols(entry);
        boolean selected = isNamed(name)
                || symbols.filter(all -> selection.takes(
                                name,
                                all.stream()
                                        .filter(symbol -> !symbol.equals(Elements.ELECTRON))
                                        .toList(),
                                all.contains(Elements.ELECTRON) ? 1 : 0))
                        .isPresent();
        boolean mayBeMeant = !isReadable(entry) && !selection.elements().isEmpty();
        (selected ? faults : mayBeMeant ? roster.unlessPartial(faults) : Faults.IGNORED)
                .attempt(() -> roster.add(species(name, entry, selected), selected));
        if (selected && !name.equals(written)) {
            renamed.add("\"" + written + "\" is now " + name);
        }
    }

    private Species species(String name, Item entry, boolean selected) {
        Item composition = entry.get(COMPOSITION);
        for (String key : composition.fields().keySet()) {
            if (composition.peek(key).orElse("").isEmpty()) {
                throw composition.error("\"" + key + "\" in the composition of " + name
                        + " has no count; write it like {H: 2, O: 1}, with a blank after each colon");
            }
        }
        Map<String, Double> atoms = new LinkedHashMap<>();
        composition.amounts().forEach((symbol, count) -> atoms.merge(Elements.symbol(symbol), count, Double::sum));
        atoms.values().removeIf(count -> count == 0);
        double grams = 0;
        for (Map.Entry<String, Double> atom : atoms.entrySet()) {
            grams += atom.getValue() * weights.of(atom.getKey(), composition);
        }
        int charge = Elements.charge(atoms.getOrDefault(Elements.ELECTRON, 0.0), name, composition.location());
        atoms.remove(Elements.ELECTRON);
        Map<String, Double> elements = new LinkedHashMap<>();
        atoms.forEach((symbol, count) -> elements.merge(symbol.replaceAll("[:,\\s]", "_"), count, Double::sum));
        Optional<Item> transport =
                entry.find("transport").filter(data -> selected && TransportReader.isOfGas(data, faults));
        Sets sets = selected ? Sets.NONE.with(ThermoReader.read(entry.get("thermo"), faults)) : Sets.NONE;
        if (transport.isPresent() && charge == 0) {
            sets = sets.with(TransportReader.potential(transport.get(), faults));
        }
        Species species = new Species(
                name,
                elements,
                charge,
                grams / 1000,
                transport.map(TransportReader::geometry),
                sets,
                entry.noteAndComments("note"),
                entry.location());
        if (transport.isPresent() && charge != 0) {
            ions.add(species);
        }
        return species;
    }
}
