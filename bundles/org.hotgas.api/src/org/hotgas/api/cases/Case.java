package org.hotgas.api.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hotgas.api.Location;

/**
 * A gas as data, with its includes and overrides resolved.
 *
 * @param name for messages and titles
 * @param description for people; may be empty
 * @param standardState what the gas's entropies and enthalpies refer to
 * @param sources full citations, by the short names that coefficient sets may give as their source
 * @param models the choices of model, at most one for each slot
 * @param composition the one used when a request gives none
 * @param states grids of states, each with the names and syntax of the command line's options
 * @param outputs the ids that the command line gives when it is asked for none
 */
public record Case(
        String name,
        String description,
        StandardState standardState,
        Map<String, String> sources,
        List<ModelChoice> models,
        List<Species> species,
        List<Pair> pairs,
        List<Reaction> reactions,
        Optional<Composition> composition,
        List<Parameters> states,
        Outputs outputs,
        Location location) {
    /** Copies the collections. */
    public Case {
        sources = Ordered.copy(sources);
        models = List.copyOf(models);
        species = List.copyOf(species);
        pairs = List.copyOf(pairs);
        reactions = List.copyOf(reactions);
        states = List.copyOf(states);
    }

    /** The same case with another model in one slot, as in {@code withModel("mixing", "wilke")}. */
    public Case withModel(String slot, String id) {
        List<ModelChoice> chosen = new ArrayList<>(models);
        chosen.removeIf(choice -> choice.slot().equals(slot));
        chosen.add(new ModelChoice(slot, id, Location.NONE));
        return new Case(
                name,
                description,
                standardState,
                sources,
                chosen,
                species,
                pairs,
                reactions,
                composition,
                states,
                outputs,
                location);
    }

    /** The names of the species, in order. */
    public List<String> speciesNames() {
        return species.stream().map(Species::name).toList();
    }
}
