package org.hotgas.formats.internal.cea;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.ModelChoice;
import org.hotgas.api.cases.Outputs;
import org.hotgas.api.cases.Pair;
import org.hotgas.api.cases.Selection;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Document;
import org.hotgas.formats.internal.Conventions;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.Limit;
import org.hotgas.formats.internal.Parts;
import org.hotgas.formats.internal.Spellings;
import org.hotgas.formats.internal.TextFile;

/** Makes one case of the entries of thermodynamic and transport files. Of repeated entries, the first wins. */
final class CeaReader {
    private final Selection selection;
    private final Faults faults;
    private final Map<String, Species> species = new LinkedHashMap<>();
    private final Spellings products = new Spellings();
    private final List<Pair> pairs = new ArrayList<>();
    private final Set<Set<String>> transported = new HashSet<>();

    CeaReader(Selection selection, Faults faults) {
        this.selection = selection;
        this.faults = faults;
    }

    Case read(List<Document> thermo, List<Document> transport) {
        Location at = new Location(thermo.get(0).name(), 0);
        if (!selection.phase().isEmpty()) {
            faults.error(at, "this file has no named phases; choose species or elements instead");
        }
        thermo.forEach(this::readThermo);
        transport.forEach(this::readTransport);
        List<ModelChoice> models = List.of();
        if (!transport.isEmpty()) {
            Location file = new Location(transport.get(0).name(), 0);
            models = List.of(new ModelChoice("mixing", "wilke", file), new ModelChoice("conductivity", "brokaw", file));
            reportTransport(file);
        }
        String files = Stream.concat(thermo.stream(), transport.stream())
                .map(document -> TextFile.name(document.name()))
                .collect(Collectors.joining(", "));
        return new Case(
                TextFile.stem(at.file()),
                "Gases from " + files + ", in the format of NASA CEA.",
                Conventions.ONE_BAR,
                Map.of(),
                models,
                List.copyOf(species.values()),
                pairs,
                List.of(),
                Optional.empty(),
                List.of(),
                Outputs.NONE,
                at);
    }

    private void readThermo(Document document) {
        List<Nasa9Entry> condensed = new ArrayList<>();
        List<Nasa9Entry> reactants = new ArrayList<>();
        List<Nasa9Entry> entries = Nasa9Entry.all(TextFile.lines(document), faults);
        Set<String> names = entries.stream().map(Nasa9Entry::name).collect(Collectors.toSet());
        for (Nasa9Entry entry : entries) {
            boolean named = selection.species().stream()
                    .anyMatch(name ->
                            name.equals(entry.name()) || name.equalsIgnoreCase(entry.name()) && !names.contains(name));
            faults.attempt(() -> {
                if (!entry.reactantOnly()) {
                    products.add(entry.name());
                }
                if (!named && !isSelected(entry)) {
                    return;
                }
                if (entry.isGas() && (named || !entry.reactantOnly())) {
                    take(entry);
                } else if (selection.species().contains(entry.name()) && !species.containsKey(entry.name())) {
                    throw new HotGasException(
                            entry.location(), entry.name() + " is condensed, and HotGas has only gases; leave it out");
                } else if (!named) {
                    (entry.reactantOnly() ? reactants : condensed).add(entry);
                }
            });
            Limit.SPECIES.check(species.size(), entry.location());
        }
        if (!condensed.isEmpty() || !reactants.isEmpty()) {
            List<String> gases = reactants.stream()
                    .filter(Nasa9Entry::isGas)
                    .map(Nasa9Entry::name)
                    .toList();
            faults.warn(
                    new Location(document.name(), 0),
                    "left out " + condensed.size() + " condensed and " + reactants.size() + " reactant-only entries"
                            + (gases.isEmpty()
                                    ? ""
                                    : "; to use " + Faults.some(gases) + " as a feed, name it with --species"));
        }
    }

    /** Whether an entry that is not named is selected. */
    private boolean isSelected(Nasa9Entry entry) {
        if (selection.elements().isEmpty()) {
            return selection.takesAll();
        }
        Optional<Boolean> takes = Faults.quietly(() -> Selection.ALL
                .withElements(selection.elements())
                .takes(entry.name(), entry.elements().keySet(), entry.charge()));
        if (takes.isEmpty()) {
            faults.warn(entry.location(), "left out " + entry.name() + ", whose elements cannot be read");
        }
        return takes.orElse(false);
    }

    private void take(Nasa9Entry entry) {
        Species first = species.get(entry.name());
        if (first != null) {
            String fault = first.elements().equals(entry.elements()) ? " is repeated" : " also names another formula";
            faults.warn(entry.location(), entry.name() + fault + "; the entry at " + first.location() + " is used");
            return;
        }
        species.put(entry.name(), entry.species(faults));
    }

    private void readTransport(Document document) {
        Set<String> strangers = new LinkedHashSet<>();
        for (TransportEntry entry : TransportEntry.all(TextFile.lines(document), species::containsKey, faults)) {
            List<Species> found = new ArrayList<>();
            for (String name : entry.names()) {
                if (products.meanings(name).isEmpty()) {
                    strangers.add(name);
                }
                named(name, entry.head().location()).ifPresent(found::add);
            }
            if (found.size() < entry.names().size()) {
                continue;
            }
            if (transported.add(found.stream().map(Species::name).collect(Collectors.toSet()))) {
                faults.attempt(() -> take(entry, found));
            } else {
                faults.warn(
                        entry.head().location(), String.join(" ", entry.names()) + " is repeated; the first is used");
            }
        }
        if (!strangers.isEmpty() && selection.takesAll()) {
            faults.warn(
                    new Location(document.name(), 0),
                    "left out the fits of names that have no thermodynamic entry: " + Faults.some(strangers));
        }
    }

    /** A name in another letter case gets a warning, since the fits of CO would pass for those of Co. */
    private Optional<Species> named(String written, Location at) {
        List<String> meanings = products.meanings(written);
        if (meanings.size() > 1 && meanings.stream().anyMatch(species::containsKey)) {
            faults.error(at, Spellings.ambiguous(written, meanings));
        }
        Optional<Species> found =
                Optional.ofNullable(species.get(products.find(written).orElse(written)));
        found.filter(each -> !each.name().equals(written))
                .ifPresent(each -> faults.warn(
                        at,
                        "took " + written + " to mean " + each.name() + "; if it is another species, remove its fits"));
        return found;
    }

    private void take(TransportEntry entry, List<Species> found) {
        Species one = found.get(0);
        if (found.size() == 2) {
            entry.omega22(one, found.get(1))
                    .ifPresent(set -> pairs.add(
                            new Pair(one.name(), found.get(1).name(), Sets.NONE.with(set), "", set.location())));
            entry.conductivity().ifPresent(set -> faults.warn(set.location(), "left out this conductivity of a pair"));
            return;
        }
        Sets sets = entry.viscosity().map(one.sets()::with).orElse(one.sets());
        sets = entry.conductivity().map(sets::with).orElse(sets);
        species.put(one.name(), Parts.with(one, one.geometry(), sets));
    }

    private void reportTransport(Location file) {
        List<String> lacking = species.values().stream()
                // The Coulomb model gives a charged species its own.
                .filter(each ->
                        each.charge() == 0 && each.sets().chosen("viscosity").isEmpty())
                // A reader also keeps the names that differ from a chosen one in letter case alone.
                .filter(each -> selection.species().contains(each.name())
                        || selection.species().stream()
                                .noneMatch(name -> name.equalsIgnoreCase(each.name()) && species.containsKey(name)))
                .map(Species::name)
                .toList();
        if (!lacking.isEmpty()) {
            faults.warn(
                    file,
                    "the mixture has no viscosity or conductivity, since " + lacking.size() + " species lack fits: "
                            + Faults.some(lacking) + "; leave them out, or give them data");
        }
        if (!pairs.isEmpty()) {
            faults.warn(
                    file,
                    pairs.size()
                            + " interaction viscosities are kept as omega22 of their pairs, which mixing=wilke does not use");
        }
    }
}
