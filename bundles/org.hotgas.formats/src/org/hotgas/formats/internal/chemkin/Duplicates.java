package org.hotgas.formats.internal.chemkin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.ThirdBody;
import org.hotgas.formats.internal.Faults;

/**
 * CHEMKIN's rule that a reaction may be given twice only if both say so. As in Cantera, it does not hold between rates
 * of different forms, or between M and a named collider: those add up, and the check of the case warns of them.
 */
final class Duplicates {
    private Duplicates() {}

    static void check(List<Reaction> reactions, Faults faults) {
        Map<String, List<Reaction>> seen = new HashMap<>();
        Map<String, List<Reaction>> unmarked = new HashMap<>();
        for (Reaction reaction : reactions) {
            String key = key(reaction);
            boolean isMarked = reaction.options().isDuplicate();
            (isMarked ? unmarked : seen)
                    .getOrDefault(key, List.of()).stream()
                            .filter(earlier -> clash(earlier, reaction))
                            .findFirst()
                            .ifPresent(earlier -> faults.error(
                                    reaction.location(),
                                    "this reaction repeats that of line "
                                            + earlier.location().line() + "; put DUPLICATE below both, or remove one"));
            seen.computeIfAbsent(key, unused -> new ArrayList<>()).add(reaction);
            if (!isMarked) {
                unmarked.computeIfAbsent(key, unused -> new ArrayList<>()).add(reaction);
            }
        }
    }

    /** The same for a reaction and its reverse. It is text, since the hash codes of such maps often collide. */
    private static String key(Reaction reaction) {
        return Stream.of(reaction.reactants(), reaction.products())
                        .map(side -> new TreeMap<>(side).toString())
                        .sorted()
                        .collect(Collectors.joining())
                + reaction.thirdBody().map(body -> body.defaultEfficiency() > 0)
                + reaction.sets().all().stream()
                        .filter(set -> !set.kind().equals("reverse"))
                        .map(set -> set.kind() + set.form())
                        .toList();
    }

    private static boolean clash(Reaction a, Reaction b) {
        return (a.reversible() || b.reversible() || a.reactants().equals(b.reactants()))
                && (a.thirdBody().isEmpty()
                        || shareCollider(a.thirdBody().get(), b.thirdBody().get()));
    }

    private static boolean shareCollider(ThirdBody a, ThirdBody b) {
        return a.defaultEfficiency() * b.defaultEfficiency() > 0
                || Stream.concat(a.efficiencies().keySet().stream(), b.efficiencies().keySet().stream())
                        .anyMatch(name -> a.efficiency(name) * b.efficiency(name) > 0);
    }
}
