package org.hotgas.core.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Composition;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Selection;
import org.hotgas.api.cases.Species;
import org.hotgas.api.cases.ThirdBody;
import org.hotgas.api.text.Names;

/** The part of a case that a selection takes: its species, and the pairs and reactions that need no others. */
final class Subset {
    private Subset() {}

    static boolean findsAll(Case read, Selection selection) {
        Map<String, List<Species>> index = byLowerCase(read);
        return selection.species().stream().noneMatch(name -> named(index, name).isEmpty());
    }

    static Case of(Case whole, Selection selection, List<String> known, Problems problems) {
        if (selection.takesAll()) {
            return whole;
        }
        Map<String, Species> kept = species(whole, selection, known, problems);
        Set<String> names = kept.keySet();
        List<Reaction> reactions = whole.reactions().stream()
                .filter(reaction -> names.containsAll(reaction.species()))
                .map(reaction -> withCollidersFrom(reaction, names))
                .toList();
        int lost = whole.reactions().size() - reactions.size();
        if (lost > 0) {
            problems.add(Problem.warning(
                    new Location(whole.location().file(), 0),
                    "left out " + lost + " of " + whole.reactions().size() + " reactions, which need other species"));
        }
        return new Case(
                whole.name(),
                whole.description(),
                whole.standardState(),
                whole.sources(),
                whole.models(),
                List.copyOf(kept.values()),
                whole.pairs().stream()
                        .filter(pair -> names.contains(pair.first()) && names.contains(pair.second()))
                        .toList(),
                reactions,
                whole.composition().flatMap(given -> within(given, names)),
                whole.states(),
                whole.outputs(),
                whole.location());
    }

    private static Map<String, Species> species(
            Case whole, Selection selection, List<String> known, Problems problems) {
        Location file = new Location(whole.location().file(), 0);
        Map<String, Species> kept = new LinkedHashMap<>();
        Map<String, List<Species>> index = byLowerCase(whole);
        for (String name : selection.species()) {
            List<Species> found = named(index, name);
            if (found.size() == 1) {
                kept.put(found.get(0).name(), found.get(0));
            } else if (found.isEmpty()) {
                problems.error(
                        file,
                        known.contains(name)
                                ? name + " could not be read; correct its entry"
                                : Names.unknown("species", name, known));
            } else {
                List<String> both = found.stream().map(Species::name).toList();
                problems.error(file, name + " may be " + String.join(" or ", both) + "; write one of these");
            }
        }
        Selection byElements = Selection.ALL.withElements(selection.elements());
        whole.species().stream()
                .filter(each -> !selection.elements().isEmpty()
                        && byElements.takes(each.name(), each.elements().keySet(), each.charge()))
                .forEach(each -> kept.putIfAbsent(each.name(), each));
        for (String symbol : selection.elements()) {
            boolean electron = symbol.equalsIgnoreCase("E") || symbol.equalsIgnoreCase("e-");
            if (kept.values().stream()
                    .noneMatch(each -> electron
                            ? each.charge() != 0
                            : each.elements().keySet().stream().anyMatch(symbol::equalsIgnoreCase))) {
                problems.error(
                        file, "no species of the chosen elements has " + symbol + "; correct it, or leave it out");
            }
        }
        return kept;
    }

    private static Map<String, List<Species>> byLowerCase(Case whole) {
        return whole.species().stream()
                .collect(Collectors.groupingBy(each -> each.name().toLowerCase(Locale.ROOT)));
    }

    /** The species of this very name, or else those that differ from it in letter case. */
    private static List<Species> named(Map<String, List<Species>> byLowerCase, String name) {
        List<Species> alike = byLowerCase.getOrDefault(name.toLowerCase(Locale.ROOT), List.of());
        List<Species> exact =
                alike.stream().filter(each -> each.name().equals(name)).toList();
        return exact.isEmpty() ? alike : exact;
    }

    private static Reaction withCollidersFrom(Reaction old, Set<String> names) {
        return new Reaction(
                old.id(),
                old.reactants(),
                old.products(),
                old.reversible(),
                old.thirdBody().map(body -> new ThirdBody(body.defaultEfficiency(), only(body.efficiencies(), names))),
                old.sets(),
                old.note(),
                old.location(),
                old.options());
    }

    /** A composition that has lost a species is another gas, and nobody has asked for that one. */
    private static Optional<Composition> within(Composition given, Set<String> names) {
        return given.fractions().entrySet().stream()
                        .allMatch(each -> each.getValue() == 0 || names.contains(each.getKey()))
                ? Optional.of(new Composition(given.basis(), only(given.fractions(), names), given.location()))
                : Optional.empty();
    }

    private static Map<String, Double> only(Map<String, Double> amounts, Set<String> names) {
        Map<String, Double> rest = new LinkedHashMap<>(amounts);
        rest.keySet().retainAll(names);
        return rest;
    }
}
