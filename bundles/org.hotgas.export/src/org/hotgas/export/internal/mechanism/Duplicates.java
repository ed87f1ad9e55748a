package org.hotgas.export.internal.mechanism;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.api.cases.ThirdBody;

/**
 * Which steps to mark as duplicates. Cantera and CHEMKIN each refuse both a missing mark and a mark without a twin, but
 * they find twins by different tests, and a CHEMKIN file is to pass both.
 */
final class Duplicates {
    private final List<Step> steps;
    private final List<Seen> seen;

    /** The indices of steps that change the same species, among which alone twins are found. */
    private final Collection<List<Integer>> groups;

    private final BitSet marks = new BitSet();

    /** A step as Cantera sees it, with its collider taken out of the sides. */
    private record Seen(
            Map<String, Double> reactants,
            Map<String, Double> products,
            Optional<ThirdBody> body,
            boolean named,
            String type) {
        /** The YAML export states the type of an Arrhenius step, which keeps Cantera from looking for a collider. */
        static Seen of(Step step, boolean yaml) {
            String form = step.rate() instanceof Rate.Falloff rate
                    ? rate.broadening() + rate.activated()
                    : step.rate().getClass().getName();
            Optional<String> spectator = step.thirdBody().isPresent() || yaml && step.rate() instanceof Rate.Simple
                    ? Optional.empty()
                    : spectator(step);
            if (spectator.isEmpty()) {
                boolean named = !yaml && Efficiencies.named(step).isPresent();
                return new Seen(
                        step.reactants(),
                        step.products(),
                        step.thirdBody(),
                        named,
                        form + step.thirdBody().isPresent());
            }
            String name = spectator.get();
            return new Seen(
                    lessOne(step.reactants(), name),
                    lessOne(step.products(), name),
                    Optional.of(new ThirdBody(0, Map.of(name, 1.0))),
                    true,
                    form + true);
        }

        /** The one particle that is on both sides, if either side has three. */
        private static Optional<String> spectator(Step step) {
            List<String> both = step.reactants().keySet().stream()
                    .filter(step.products()::containsKey)
                    .toList();
            return both.size() == 1
                            && isWhole(step)
                            && Math.min(
                                            step.reactants().getOrDefault(both.get(0), 0.0),
                                            step.products().getOrDefault(both.get(0), 0.0))
                                    == 1
                            && Stream.of(step.reactants(), step.products())
                                    .anyMatch(side -> side.values().stream()
                                                    .mapToDouble(Double::doubleValue)
                                                    .sum()
                                            == 3)
                    ? Optional.of(both.get(0))
                    : Optional.empty();
        }

        private static Map<String, Double> lessOne(Map<String, Double> side, String name) {
            Map<String, Double> less = new HashMap<>(side);
            less.merge(name, -1.0, Double::sum);
            less.values().removeIf(moles -> moles == 0);
            return less;
        }

        List<String> participants() {
            return Stream.concat(reactants.keySet().stream(), products.keySet().stream())
                    .sorted()
                    .toList();
        }

        boolean isMultipleOf(Map<String, Double> left, Map<String, Double> right) {
            if (!reactants.keySet().equals(left.keySet()) || !products.keySet().equals(right.keySet())) {
                return false;
            }
            DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
            reactants.forEach((name, moles) -> ratios.accept(left.getOrDefault(name, 0.0) / moles));
            products.forEach((name, moles) -> ratios.accept(right.getOrDefault(name, 0.0) / moles));
            return ratios.getMax() - ratios.getMin() <= 1e-8;
        }
    }

    private Duplicates(List<Step> steps, boolean yaml) {
        this.steps = steps;
        seen = steps.stream().map(step -> Seen.of(step, yaml)).toList();
        Map<Set<String>, List<Integer>> byChange = new LinkedHashMap<>();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            Set<String> changed = new HashSet<>(seen.get(i).participants());
            changed.removeIf(name -> step.reactants()
                    .getOrDefault(name, 0.0)
                    .equals(step.products().getOrDefault(name, 0.0)));
            byChange.computeIfAbsent(changed, key -> new ArrayList<>()).add(i);
        }
        groups = byChange.values();
        mark(this::isCanteraTwin);
    }

    /** The marks for a YAML file. */
    static BitSet ofYaml(List<Step> steps) {
        return new Duplicates(steps, true).marks;
    }

    /** The marks for a later CHEMKIN, whose twins have the same sides and the same kind of collider. */
    static BitSet ofLaterChemkin(List<Step> steps) {
        Duplicates all = new Duplicates(steps, false);
        all.mark((i, j) -> all.hasSameSides(i, j)
                && all.hasSameParticipants(i, j)
                && collider(steps.get(i)).equals(collider(steps.get(j))));
        return all.marks;
    }

    /** The marks for CHEMKIN-II, of steps that have been {@link #arranged}. */
    static BitSet ofChemkin(List<Step> steps) {
        Duplicates all = new Duplicates(steps, false);
        all.markForChemkin().stream().findFirst().ifPresent(i -> {
            throw steps.get(i)
                    .refusal("repeats another reaction in a way that CHEMKIN-II cannot mark" + ChemkinReactions.LATER);
        });
        return all.marks;
    }

    /**
     * The same mechanism, changed where a mark would have no twin. CHEMKIN-II compares a fall-off only with the first
     * reaction that has its sides, so a marked one moves there. Any other step becomes two halves.
     */
    static List<Step> arranged(List<Step> steps) {
        Duplicates first = new Duplicates(steps, false);
        double[] places = IntStream.range(0, steps.size()).asDoubleStream().toArray();
        for (List<Integer> group : first.groups) {
            group.stream()
                    .filter(i -> first.marks.get(i) && steps.get(i).rate() instanceof Rate.Falloff)
                    .filter(i -> first.chemkinTwin(group, i) < 0)
                    .forEach(i -> places[i] = group.get(0) - 0.5);
        }
        List<Step> moved = IntStream.range(0, steps.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> places[i]))
                .map(steps::get)
                .toList();
        BitSet lone = new Duplicates(moved, false).markForChemkin();
        return IntStream.range(0, moved.size())
                .mapToObj(i -> lone.get(i)
                        ? Collections.nCopies(2, moved.get(i).times(Arrhenius.constant(0.5)))
                        : List.of(moved.get(i)))
                .flatMap(List::stream)
                .toList();
    }

    private void mark(BiPredicate<Integer, Integer> twins) {
        for (List<Integer> group : groups) {
            for (int i : group) {
                marks.set(i, marks.get(i) || group.stream().anyMatch(j -> j != i && twins.test(i, j)));
            }
        }
    }

    /** Adds the marks that CHEMKIN-II needs, and returns those for which either program would find no twin. */
    private BitSet markForChemkin() {
        // It tells a reaction with M from its twin without only once it has read two with M.
        int secondWithM = IntStream.range(0, steps.size())
                .filter(this::hasM)
                .skip(1)
                .findFirst()
                .orElse(steps.size());
        BitSet paired = new BitSet();
        for (List<Integer> group : groups) {
            int before;
            do {
                before = marks.cardinality();
                for (int i : group) {
                    int j = chemkinTwin(group, i);
                    if (j >= 0 && (marks.get(i) || hasM(i) == hasM(j) || i < secondWithM)) {
                        IntStream.of(i, j).forEach(marks::set);
                        IntStream.of(i, j).forEach(paired::set);
                    }
                }
            } while (marks.cardinality() > before);
        }
        BitSet lone = new BitSet();
        for (List<Integer> group : groups) {
            for (int i : group) {
                lone.set(
                        i,
                        marks.get(i)
                                && (!paired.get(i)
                                        || group.stream()
                                                .noneMatch(j -> j != i && marks.get(j) && hasSameParticipants(i, j))));
            }
        }
        return lone;
    }

    /** The earlier step that CHEMKIN-II pairs one with, or -1. It ignores efficiencies, and real coefficients. */
    private int chemkinTwin(List<Integer> group, int i) {
        Step step = steps.get(i);
        return group.stream()
                .filter(j -> j < i && isWhole(step) && hasSameSides(i, j))
                .findFirst()
                .filter(j ->
                        !(step.rate() instanceof Rate.Falloff) || collider(step).equals(collider(steps.get(j))))
                .orElse(-1);
    }

    /** Cantera takes the marks of any two such steps. */
    private boolean hasSameParticipants(int i, int j) {
        return seen.get(i).participants().equals(seen.get(j).participants());
    }

    private boolean hasM(int i) {
        return steps.get(i).thirdBody().isPresent()
                && Efficiencies.named(steps.get(i)).isEmpty();
    }

    private static String collider(Step step) {
        return step.rate() instanceof Rate.Falloff || step.rate() instanceof Rate.Chebyshev
                ? "(+" + Efficiencies.named(step).orElse("M") + ")"
                : step.thirdBody().isPresent() ? "+M" : "";
    }

    private static boolean isWhole(Step step) {
        return Stream.concat(step.reactants().values().stream(), step.products().values().stream())
                .allMatch(moles -> moles == Math.rint(moles));
    }

    private boolean hasSameSides(int i, int j) {
        Step a = steps.get(i);
        Step b = steps.get(j);
        return a.reactants().equals(b.reactants()) && a.products().equals(b.products())
                || (a.reversible() || b.reversible())
                        && a.reactants().equals(b.products())
                        && a.products().equals(b.reactants());
    }

    /** Of one type, with sides in proportion and a common collider. Of M beside a named one, Cantera only warns. */
    private boolean isCanteraTwin(int i, int j) {
        Seen a = seen.get(i);
        Seen b = seen.get(j);
        return a.type.equals(b.type)
                && a.named == b.named
                && (a.isMultipleOf(b.reactants, b.products)
                        || (steps.get(i).reversible() || steps.get(j).reversible())
                                && a.isMultipleOf(b.products, b.reactants))
                && (a.body.isEmpty() || overlap(a.body.get(), b.body.orElseThrow()));
    }

    /** Two defaults may have no species between them, but Cantera takes a mark on such a pair all the same. */
    private static boolean overlap(ThirdBody a, ThirdBody b) {
        return a.defaultEfficiency() * b.defaultEfficiency() != 0
                || Stream.concat(a.efficiencies().keySet().stream(), b.efficiencies().keySet().stream())
                        .anyMatch(name -> a.efficiency(name) * b.efficiency(name) != 0);
    }
}
