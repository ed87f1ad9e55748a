package org.hotgas.formats.internal.cantera;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hotgas.api.cases.RateOptions;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.ThirdBody;
import org.hotgas.api.text.Names;
import org.hotgas.formats.internal.Faults;

/**
 * A phase's {@code explicit-third-body-duplicates}: what to do where a reaction with M and one with a named collider
 * both count that collider, and are not both marked as duplicates.
 */
final class ColliderDuplicates {
    static final String KEY = "explicit-third-body-duplicates";
    private static final List<String> RULES = List.of("warn", "error", "mark-duplicate", "modify-efficiency");

    /** A reaction's place in the list, and its equation less the collider. */
    private record Member(int index, String collider, String left, String right) {}

    private final String rule;
    private final List<Reaction> reactions;
    private final Map<String, List<Member>> generic = new HashMap<>();
    private final Map<String, List<Member>> named = new LinkedHashMap<>();

    ColliderDuplicates(Item phase, List<Reaction> reactions) {
        this.reactions = reactions;
        rule = phase.text(KEY, "warn");
        if (!RULES.contains(rule)) {
            throw phase.get(KEY).error(Names.unknown("choice for " + KEY, rule, RULES));
        }
    }

    /** Takes note of the last reaction of the list, whose equation has a collider and the species' own names. */
    void add(Equation equation) {
        int index = reactions.size() - 1;
        Reaction reaction = reactions.get(index);
        Member member = new Member(
                index,
                equation.collider(),
                new TreeMap<>(equation.reactants()).toString(),
                new TreeMap<>(equation.products()).toString());
        String sides =
                member.left.compareTo(member.right) < 0 ? member.left + member.right : member.right + member.left;
        // Cantera compares only reactions with one form of rate.
        String form = reaction.sets().all().stream()
                .map(set -> set.kind() + " " + set.form())
                .toList()
                .toString();
        (member.collider.equals(Equation.ANY) ? generic : named)
                .computeIfAbsent(sides + form, key -> new ArrayList<>())
                .add(member);
    }

    /** Changes the list as the rule says. */
    void apply(Faults faults) {
        List<Reaction> written = List.copyOf(reactions);
        named.forEach((key, members) -> members.forEach(one -> generic.getOrDefault(key, List.of()).stream()
                .filter(any -> overlap(any, one, written))
                .limit(rule.equals("warn") || rule.equals("error") ? 1 : Long.MAX_VALUE)
                .forEach(any -> settle(any, one, faults))));
    }

    private static boolean overlap(Member any, Member one, List<Reaction> written) {
        Reaction first = written.get(any.index);
        Reaction second = written.get(one.index);
        return !(first.options().isDuplicate() && second.options().isDuplicate())
                && (any.left.equals(one.left) || first.reversible() || second.reversible())
                && first.thirdBody().orElseThrow().efficiency(one.collider) != 0
                && second.thirdBody()
                        .map(body -> body.efficiency(one.collider) != 0)
                        .orElse(true);
    }

    private void settle(Member any, Member one, Faults faults) {
        Reaction first = reactions.get(any.index);
        Reaction second = reactions.get(one.index);
        String message = one.collider + " collides in this reaction and is part of M in that of line "
                + first.location().line() + ", so both rates count; give it the efficiency 0 there, or give the phase "
                + KEY + ": modify-efficiency or mark-duplicate";
        switch (rule) {
            case "modify-efficiency" -> reactions.set(any.index, without(one.collider, first));
            case "mark-duplicate" -> {
                reactions.set(any.index, marked(first));
                reactions.set(one.index, marked(second));
            }
            case "error" -> faults.error(second.location(), message);
            default -> faults.warn(second.location(), message);
        }
    }

    private static Reaction without(String collider, Reaction reaction) {
        ThirdBody body = reaction.thirdBody().orElseThrow();
        Map<String, Double> efficiencies = new LinkedHashMap<>(body.efficiencies());
        efficiencies.put(collider, 0.0);
        return copy(reaction, Optional.of(new ThirdBody(body.defaultEfficiency(), efficiencies)), reaction.options());
    }

    private static Reaction marked(Reaction reaction) {
        return copy(reaction, reaction.thirdBody(), reaction.options().withDuplicate(true));
    }

    private static Reaction copy(Reaction old, Optional<ThirdBody> body, RateOptions options) {
        return new Reaction(
                old.id(),
                old.reactants(),
                old.products(),
                old.reversible(),
                body,
                old.sets(),
                old.note(),
                old.location(),
                options);
    }
}
