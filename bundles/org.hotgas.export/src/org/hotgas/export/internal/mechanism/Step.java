package org.hotgas.export.internal.mechanism;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hotgas.api.HotGasException;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.ThirdBody;

/**
 * A reaction as kinetics programs take it, in SI with mol.
 *
 * @param source the case's reaction, which may have become several steps
 * @param reversible whether the program is to take a backward rate from its Gibbs energies
 * @param orders the powers of concentrations that are stated
 * @param thirdBody that of a fall-off, or else a factor beside the rate
 */
public record Step(
        Reaction source,
        Map<String, Double> reactants,
        Map<String, Double> products,
        boolean reversible,
        Map<String, Double> orders,
        Optional<ThirdBody> thirdBody,
        Rate rate) {
    /** The order in concentrations of the rate; of a fall-off, that of its high limit, or its low one if activated. */
    public double order() {
        Map<String, Double> all = new TreeMap<>(reactants);
        all.putAll(orders);
        return all.values().stream().mapToDouble(Double::doubleValue).sum()
                + (thirdBody.isPresent() && !(rate instanceof Rate.Falloff) ? 1 : 0);
    }

    Step with(Rate other) {
        return new Step(source, reactants, products, reversible, orders, thirdBody, other);
    }

    Step with(Optional<ThirdBody> other) {
        return new Step(source, reactants, products, reversible, orders, other, rate);
    }

    /** With its rate multiplied, which must be a {@link Rate.Scalable}. */
    public Step times(Arrhenius factor) {
        return with(((Rate.Scalable) rate).times(factor));
    }

    /** With the sides exchanged, the same rate, and no stated orders. */
    public Step turned(boolean isReversible) {
        return new Step(source, products, reactants, isReversible, Map.of(), thirdBody, rate);
    }

    /** The forward direction alone. */
    public Step irreversible() {
        return new Step(source, reactants, products, false, orders, thirdBody, rate);
    }

    /**
     * The same rate of progress, with no species on both sides if any order is stated. Cantera would take such a
     * species for a third body, and then refuse its order or count it twice.
     */
    Step withoutSpectators() {
        if (orders.isEmpty()) {
            return this;
        }
        Map<String, Double> left = new LinkedHashMap<>(reactants);
        Map<String, Double> right = new LinkedHashMap<>(products);
        Map<String, Double> powers = new LinkedHashMap<>(orders);
        reactants.forEach((name, moles) -> {
            double both = Math.min(moles, products.getOrDefault(name, 0.0));
            if (both > 0) {
                powers.putIfAbsent(name, moles);
                left.put(name, moles - both);
                right.put(name, products.getOrDefault(name, 0.0) - both);
            }
        });
        left.values().removeIf(moles -> moles == 0);
        right.values().removeIf(moles -> moles == 0);
        return left.isEmpty() ? this : new Step(source, left, right, false, powers, thirdBody, rate);
    }

    /** The error for a step that a format cannot hold; the words follow "reaction ID". */
    public HotGasException refusal(String why) {
        return new HotGasException(source.location(), "reaction " + source.id() + " " + why);
    }
}
