package org.hotgas.core.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.ModelChoice;
import org.hotgas.api.cases.Pair;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.CaseLibrary;
import org.hotgas.api.spi.Curve;
import org.hotgas.api.spi.Model;
import org.hotgas.api.spi.SetKind;
import org.hotgas.api.spi.SpeciesThermo;
import org.hotgas.api.text.Names;

/** A case with its models chosen and its sets read. It does not change once built. */
final class BoundCase {
    private final Case gasCase;
    private final Formulas formulas;
    private final Lacking lacking;
    private final List<CaseLibrary> libraries;
    private final Map<String, Integer> speciesIndex = new HashMap<>();
    private final Map<String, Reaction> reactions = new HashMap<>();
    private final Map<List<String>, Pair> pairs = new HashMap<>();
    private final BoundSets sets;

    /**
     * Binds a case, and reports all that is wrong with it. It can be used only if nothing is.
     *
     * @param thorough whether to check the sets that are not chosen, and the outputs
     */
    BoundCase(Case gasCase, Providers providers, Problems problems, boolean thorough) {
        this.gasCase = gasCase;
        lacking = providers.lacking();
        libraries = providers.of(CaseLibrary.class);
        providers.duplicates().forEach(sentence -> problems.add(Problem.warning(Location.NONE, sentence)));
        CaseChecks.check(gasCase, problems);
        gasCase.species().forEach(each -> speciesIndex.putIfAbsent(each.name(), speciesIndex.size()));
        gasCase.reactions().forEach(each -> reactions.put(each.id(), each));
        gasCase.pairs().forEach(each -> pairs.put(inOrder(each.first(), each.second()), each));
        List<Model> models = chooseModels(providers, problems);
        models.forEach(model -> model.warnings(gasCase).forEach(problems::add));
        formulas = new Formulas(models);
        sets = new SetBinder(this, providers, problems, thorough).bind();
        if (thorough) {
            ColumnIds ids = new ColumnIds(this);
            for (String id : gasCase.outputs().ids()) {
                problems.attempt(() -> ids.resolve(id, gasCase.outputs().location()));
            }
        }
    }

    /** Those that every gas has, and then one for each slot, whose formulas therefore win. */
    private List<Model> chooseModels(Providers providers, Problems problems) {
        Map<String, List<Model>> slots = providers.slots();
        Map<String, Model> chosen = new TreeMap<>();
        slots.forEach((slot, models) ->
                models.stream().filter(providers::isDefault).findFirst().ifPresent(model -> chosen.put(slot, model)));
        for (ModelChoice choice : gasCase.models()) {
            String slot = choice.slot();
            List<Model> installed = slots.getOrDefault(slot, List.of());
            Optional<String> bundle = lacking.bundle("slot", slot);
            if (bundle.isPresent()
                    && installed.stream().noneMatch(model -> model.id().equals(choice.id()))) {
                // No other model may stand in for the chosen one.
                chosen.remove(slot);
                passOver(bundle.get(), problems);
            } else if (slots.containsKey(slot)) {
                problems.attempt(() ->
                        chosen.put(slot, Providers.pick(installed, slot + " model", choice.id(), choice.location())));
            } else {
                problems.error(choice.location(), Names.unknown("model slot", slot, slots.keySet()));
            }
        }
        List<Model> models = new ArrayList<>(providers.of(Model.class));
        models.removeIf(model -> !model.slot().isEmpty());
        models.addAll(chosen.values());
        return models;
    }

    void passOver(String bundle, Problems problems) {
        problems.add(
                Problem.warning(gasCase.location(), Lacking.needs("a part of this case is not read, as it", bundle)));
    }

    /** A built-in gas that has a species, and the atoms of all the case's elements. */
    Optional<String> gasWith(String species) {
        Set<String> needed = new HashSet<>(Set.of(species));
        gasCase.species().forEach(each -> needed.addAll(each.elements().keySet()));
        return libraries.stream()
                .flatMap(library -> library.gasWith(needed).stream())
                .findFirst();
    }

    Lacking lacking() {
        return lacking;
    }

    Case definition() {
        return gasCase;
    }

    Formulas formulas() {
        return formulas;
    }

    Optional<Species> species(String name) {
        return Optional.ofNullable(speciesIndex.get(name)).map(gasCase.species()::get);
    }

    Optional<Reaction> reaction(String id) {
        return Optional.ofNullable(reactions.get(id));
    }

    Optional<Pair> pair(String first, String second) {
        return Optional.ofNullable(pairs.get(inOrder(first, second)));
    }

    /** Two names in the order of the case's species. */
    List<String> inOrder(String first, String second) {
        return speciesIndex.getOrDefault(first, -1) <= speciesIndex.getOrDefault(second, -1)
                ? List.of(first, second)
                : List.of(second, first);
    }

    Optional<SpeciesThermo> thermo(Species species) {
        return Optional.ofNullable(sets.thermo().get(species.name()));
    }

    Optional<Curve> curve(SetKind kind, List<String> subjects) {
        return Optional.ofNullable(sets.curves().get(new BoundSets.Held(kind.id(), subjects)));
    }
}
