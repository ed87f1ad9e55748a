package org.hotgas.kinetics.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Species;
import org.hotgas.api.cases.ThirdBody;

/** Finds reactions that count one process twice. */
final class RepeatedReactions {
    private RepeatedReactions() {}

    static List<Problem> warnings(Case gasCase) {
        List<Problem> warnings = new ArrayList<>();
        Map<List<Map<String, Double>>, List<Reaction>> byDirection = new HashMap<>();
        Map<List<Map<String, Double>>, List<Reaction>> unmarked = new HashMap<>();
        for (Reaction reaction : gasCase.reactions()) {
            List<List<Map<String, Double>>> directions = new ArrayList<>();
            directions.add(List.of(reaction.reactants(), reaction.products()));
            if (reaction.reversible()) {
                directions.add(List.of(reaction.products(), reaction.reactants()));
            }
            boolean marked = reaction.options().isDuplicate();
            directions.stream()
                    .flatMap(direction -> (marked ? unmarked : byDirection).getOrDefault(direction, List.of()).stream())
                    .filter(earlier -> fallsOff(earlier) == fallsOff(reaction))
                    .filter(earlier -> shareACollider(earlier, reaction, gasCase))
                    .findFirst()
                    .ifPresent(
                            earlier -> warnings.add(
                                    Problem.warning(
                                            reaction.location(),
                                            "reaction " + reaction.id() + " repeats reaction " + earlier.id()
                                                    + ", and their rates add up; if it is meant"
                                                    + " to replace that one, give it that id, and if not, give both duplicate=\"true\"")));
            for (List<Map<String, Double>> direction : directions) {
                byDirection.computeIfAbsent(direction, key -> new ArrayList<>()).add(reaction);
                if (!marked) {
                    unmarked.computeIfAbsent(direction, key -> new ArrayList<>())
                            .add(reaction);
                }
            }
        }
        return warnings;
    }

    private static boolean fallsOff(Reaction reaction) {
        return reaction.options().isFalloff() || RateChecks.hasForm(reaction, LinearBurkeForm.ID);
    }

    /** One equation may be written once for each group of third bodies, with a rate of its own. */
    private static boolean shareACollider(Reaction first, Reaction second, Case gasCase) {
        if (first.thirdBody().isEmpty() || second.thirdBody().isEmpty()) {
            return first.thirdBody().isEmpty() && second.thirdBody().isEmpty();
        }
        ThirdBody one = first.thirdBody().orElseThrow();
        ThirdBody other = second.thirdBody().orElseThrow();
        Stream<String> candidates = one.defaultEfficiency() > 0 && other.defaultEfficiency() > 0
                ? gasCase.species().stream().map(Species::name)
                : (one.defaultEfficiency() > 0 ? other : one).efficiencies().keySet().stream();
        return candidates.anyMatch(name -> one.efficiency(name) > 0 && other.efficiency(name) > 0);
    }
}
