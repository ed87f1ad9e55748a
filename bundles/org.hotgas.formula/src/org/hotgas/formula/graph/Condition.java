package org.hotgas.formula.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;

/**
 * Which {@linkplain Share shares} a cell must hold for something to matter: one of the singles, or all of one group.
 * The test 2k asks for more than a trace of share k, and 2k + 1 for any of it. Where a condition would grow long, it is
 * replaced by a shorter one that holds at least as often. Immutable.
 */
record Condition(boolean always, BitSet singles, Set<BitSet> groups) {
    static final Condition ALWAYS = new Condition(true, new BitSet(), Set.of());
    static final Condition NEVER = new Condition(false, new BitSet(), Set.of());

    private static final int MOST_TERMS = 24;

    static Condition of(int share, boolean traceCounts) {
        BitSet test = new BitSet();
        test.set(2 * share + (traceCounts ? 1 : 0));
        return new Condition(false, test, Set.of());
    }

    static Condition anyOf(Collection<Condition> conditions) {
        if (conditions.size() == 1) {
            return conditions.iterator().next();
        }
        BitSet singles = new BitSet();
        Set<BitSet> groups = new LinkedHashSet<>();
        for (Condition each : conditions) {
            if (each.always) {
                return ALWAYS;
            }
            singles.or(each.singles);
            groups.addAll(each.groups);
        }
        groups.removeIf(singles::intersects);
        Condition any = new Condition(false, singles, groups);
        return groups.size() > MOST_TERMS ? any.withoutGroups(test -> 0) : any;
    }

    Condition and(Condition other) {
        if (always || other.always) {
            return always ? other : this;
        }
        if (size() * other.size() > MOST_TERMS) {
            return size() <= other.size() ? this : other;
        }
        List<Condition> terms = new ArrayList<>();
        for (BitSet mine : terms()) {
            for (BitSet theirs : other.terms()) {
                BitSet both = (BitSet) mine.clone();
                both.or(theirs);
                terms.add(allOf(both));
            }
        }
        return anyOf(terms);
    }

    /** The same condition, met by traces too. */
    Condition byTraces() {
        if (always) {
            return this;
        }
        List<Condition> terms = new ArrayList<>(List.of(new Condition(false, byTraces(singles), Set.of())));
        groups.forEach(group -> terms.add(allOf(byTraces(group))));
        return anyOf(terms);
    }

    private static BitSet byTraces(BitSet tests) {
        BitSet result = new BitSet();
        tests.stream().forEach(test -> result.set(test | 1));
        return result;
    }

    /**
     * Each group gives way to a test that all groups have, or else to one of its own. Of several it is the most
     * suspect, and then the last: lists put the rarer shares last.
     */
    Condition withoutGroups(ToLongFunction<Integer> suspicion) {
        if (groups.isEmpty()) {
            return this;
        }
        BitSet common = (BitSet) groups.iterator().next().clone();
        groups.forEach(common::and);
        BitSet tests = (BitSet) singles.clone();
        groups.forEach(group -> tests.set((common.isEmpty() ? group : common)
                .stream()
                        .boxed()
                        .max(Comparator.comparingLong(suspicion).thenComparing(test -> test))
                        .orElseThrow()));
        return new Condition(false, tests, Set.of());
    }

    /** Whether every cell meets it, since each of these shares does so alone. */
    boolean covers(BitSet shares) {
        return always
                || !shares.isEmpty()
                        && shares.stream().allMatch(share -> singles.get(2 * share) || singles.get(2 * share + 1));
    }

    /** The sets of tests, of which a cell must pass one. */
    List<BitSet> terms() {
        List<BitSet> terms = new ArrayList<>();
        singles.stream().forEach(test -> terms.add(of(test / 2, test % 2 == 1).singles));
        terms.addAll(groups);
        return terms;
    }

    int size() {
        return singles.cardinality() + groups.size();
    }

    private static Condition allOf(BitSet tests) {
        return tests.cardinality() == 1
                ? new Condition(false, tests, Set.of())
                : new Condition(false, new BitSet(), Set.of(tests));
    }
}
