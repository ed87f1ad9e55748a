package org.hotgas.export.internal.mechanism;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hotgas.api.cases.ThirdBody;

/**
 * Third bodies as CHEMKIN takes them: M, in which all but a few species count once, or one named collider.
 *
 * @param unlimited whether M may have any number of efficiencies
 */
record Efficiencies(List<String> species, boolean unlimited) {
    private static final int MOST = 10;

    /** The collider that stands in the brackets of a fall-off which {@link #fitted} gave. */
    static Optional<String> named(Step step) {
        return step.thirdBody()
                .filter(body -> body.defaultEfficiency() == 0)
                .flatMap(body -> body.efficiencies().keySet().stream().findFirst());
    }

    /** Steps whose rates of progress add up to exactly that of this one. */
    List<Step> fitted(Step step) {
        if (step.thirdBody().isEmpty()) {
            return List.of(step);
        }
        ThirdBody body = step.thirdBody().get();
        List<String> active =
                species.stream().filter(name -> body.efficiency(name) != 0).toList();
        List<Step> byName = byName(step, active, 0);
        if (active.size() == 1 && isWritable(byName)) {
            return byName;
        }
        DoubleStream bases =
                DoubleStream.concat(DoubleStream.of(1), active.stream().mapToDouble(body::efficiency));
        return Stream.concat(bases.distinct().boxed().flatMap(base -> around(step, base).stream()), Stream.of(byName))
                .filter(steps -> steps.size() <= 1 || step.rate() instanceof Rate.Simple)
                .filter(this::isWritable)
                .min(Comparator.comparingInt(List::size))
                .orElseThrow(() -> step.refusal("needs more than the " + MOST + " efficiencies that CHEMKIN-II takes"
                        + ChemkinReactions.LATER));
    }

    /** Naming a collider must not bring a side over the limit; a side that was over it is refused elsewhere. */
    private boolean isWritable(List<Step> steps) {
        return steps.stream()
                .allMatch(step -> step.thirdBody().isPresent() || unlimited || ChemkinReactions.hasFewSpecies(step));
    }

    /**
     * M in units of a base efficiency, and a step by name for each collider above the base that the list has no room
     * for. Empty if it has no room for those below, whose steps would be negative.
     */
    private Optional<List<Step>> around(Step step, double base) {
        ThirdBody body = step.thirdBody().orElseThrow();
        List<String> others = species.stream()
                .filter(name -> body.efficiency(name) != base)
                .sorted(Comparator.comparing(name -> body.efficiency(name) > base))
                .toList();
        int listed = unlimited ? others.size() : Math.min(MOST, others.size());
        List<String> rest = others.subList(listed, others.size());
        if (rest.stream().anyMatch(name -> body.efficiency(name) < base)) {
            return Optional.empty();
        }
        Map<String, Double> relative = new LinkedHashMap<>();
        others.subList(0, listed).forEach(name -> relative.put(name, body.efficiency(name) / base));
        List<Step> steps = new ArrayList<>(List.of(scaled(step, base, new ThirdBody(1, relative))));
        steps.addAll(byName(step, rest, base));
        return Optional.of(steps);
    }

    /** A step for each of these colliders, with what its efficiency has above a base. */
    private static List<Step> byName(Step step, List<String> colliders, double base) {
        List<Step> steps = new ArrayList<>();
        for (String name : colliders) {
            double excess = step.thirdBody().orElseThrow().efficiency(name) - base;
            Step lone = scaled(step, excess, new ThirdBody(0, Map.of(name, 1.0)));
            steps.add(
                    step.rate() instanceof Rate.Falloff
                            ? lone
                            : new Step(
                                    step.source(),
                                    plusOne(step.reactants(), name),
                                    plusOne(step.products(), name),
                                    step.reversible(),
                                    step.orders().containsKey(name) ? plusOne(step.orders(), name) : step.orders(),
                                    Optional.empty(),
                                    lone.rate()));
        }
        return steps;
    }

    private static Map<String, Double> plusOne(Map<String, Double> amounts, String name) {
        Map<String, Double> more = new LinkedHashMap<>(amounts);
        more.merge(name, 1.0, Double::sum);
        return more;
    }

    /** With a third body that is the step's own over a factor, which goes into the rate. */
    private static Step scaled(Step step, double factor, ThirdBody body) {
        Step changed = step.with(Optional.of(body));
        if (step.rate() instanceof Rate.Falloff rate) {
            // M enters only through Pr = k0 [M]/k_inf, and the limit in front of the rate must stay.
            return changed.with(new Rate.Falloff(
                    rate.low().times(Arrhenius.constant(rate.activated() ? 1 : factor)),
                    rate.high().times(Arrhenius.constant(rate.activated() ? 1 / factor : 1)),
                    rate.activated(),
                    rate.broadening(),
                    rate.constants()));
        }
        return changed.times(Arrhenius.constant(factor));
    }
}
