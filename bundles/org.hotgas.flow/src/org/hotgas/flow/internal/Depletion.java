package org.hotgas.flow.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hotgas.api.HotGasException;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Reaction;

/**
 * Rate equations in which a species can run out. A rate of order below 1, as in a global mechanism, has an infinite
 * slope at zero, where Newton's method cannot settle. So below a mole fraction of 1e-20 the rates are interpolated
 * linearly to those without the species. Several such species span a box, and the interpolation runs along its edges,
 * from the most plentiful to the least.
 */
final class Depletion implements Ode {
    /** The share of its floor below which a species is depleted. */
    private static final double SHARE = 1e-12;

    private final Ode rates;
    private final List<String> names;
    private final double[] edges;

    /** The lowest order of each species that has one. */
    private final Map<String, Double> orders = new HashMap<>();

    private final List<Integer> sublinear;

    /** Of equations whose first unknowns are the case's species. */
    Depletion(Ode rates, Case gasCase) {
        this.rates = rates;
        names = gasCase.speciesNames();
        edges = Arrays.stream(rates.floors()).map(floor -> SHARE * floor).toArray();
        for (Reaction reaction : gasCase.reactions()) {
            addOrders(reaction.reactants(), reaction.options().orders());
            if (reaction.reversible()) {
                addOrders(reaction.products(), reaction.options().backwardOrders());
            }
        }
        sublinear = IntStream.range(0, names.size())
                .filter(i -> orders.getOrDefault(names.get(i), 1.0) < 1)
                .boxed()
                .toList();
    }

    private void addOrders(Map<String, Double> side, Map<String, Double> stated) {
        side.forEach((name, count) -> orders.merge(name, stated.getOrDefault(name, count), Math::min));
    }

    @Override
    public double[] slope(double[] y) {
        List<Integer> depleted = depleted(y);
        double[] corner = without(y, depleted);
        double[] before = rates.slope(corner);
        double[] f = before.clone();
        for (int k : depleted) {
            if (before[k] < 0 && orders.getOrDefault(names.get(k), 1.0) == 0) {
                throw new HotGasException(
                        names.get(k)
                                + " has run out, and a reaction of order 0 in it goes on consuming it; give it an order above 0, such as 0.01");
            }
            corner[k] = edges[k];
            double[] after = rates.slope(corner);
            add(f, y[k] / edges[k], before, after);
            before = after;
        }
        return f;
    }

    @Override
    public double[][] jacobian(double[] y) {
        List<Integer> depleted = depleted(y);
        double[] corner = without(y, depleted);
        double[][] before = rates.jacobian(corner);
        if (depleted.isEmpty()) {
            return before;
        }
        double[][] J = Arrays.stream(before).map(double[]::clone).toArray(double[][]::new);
        for (int k : depleted) {
            corner[k] = edges[k];
            double[][] after = rates.jacobian(corner);
            for (int i = 0; i < J.length; i++) {
                add(J[i], y[k] / edges[k], before[i], after[i]);
            }
            before = after;
        }
        corner = without(y, depleted);
        double[] lower = rates.slope(corner);
        for (int k : depleted) {
            corner[k] = edges[k];
            double[] upper = rates.slope(corner);
            for (int i = 0; i < J.length; i++) {
                J[i][k] = (upper[i] - lower[i]) / edges[k];
            }
            lower = upper;
        }
        return J;
    }

    private List<Integer> depleted(double[] y) {
        return sublinear.stream()
                .filter(i -> y[i] < edges[i])
                .sorted(Comparator.comparingDouble(i -> -y[i] / edges[i]))
                .toList();
    }

    private static double[] without(double[] y, List<Integer> species) {
        double[] corner = y.clone();
        species.forEach(i -> corner[i] = 0);
        return corner;
    }

    private static void add(double[] sum, double share, double[] before, double[] after) {
        Arrays.setAll(sum, i -> sum[i] + share * (after[i] - before[i]));
    }

    @Override
    public double[] floors() {
        return rates.floors();
    }

    @Override
    public double[][] invariants() {
        return rates.invariants();
    }
}
