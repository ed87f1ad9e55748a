package org.hotgas.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hotgas.api.cases.Composition;

/** One state of a gas, for scripts and checks; a solver uses a {@link Batch}. Immutable and safe on any thread. */
public final class State {
    private final Gas gas;
    private final List<Property> fixed;
    private final double[] values;
    private final @Nullable Composition composition;
    private final boolean equilibrium;

    State(Gas gas, Property first, double firstValue, Property second, double secondValue) {
        this(gas, List.of(first, second), new double[] {firstValue, secondValue}, null, false);
    }

    private State(
            Gas gas, List<Property> fixed, double[] values, @Nullable Composition composition, boolean equilibrium) {
        this.gas = gas;
        this.fixed = fixed;
        this.values = values;
        this.composition = composition;
        this.equilibrium = equilibrium;
    }

    /** The same state with these mole fractions, which are scaled to a sum of one. Other species are absent. */
    public State withMoleFractions(Map<String, Double> fractions) {
        return new State(
                gas, fixed, values, new Composition(Property.MOLE_FRACTION, fractions, Location.NONE), equilibrium);
    }

    /** The same state with these mass fractions, which are scaled to a sum of one. Other species are absent. */
    public State withMassFractions(Map<String, Double> fractions) {
        return new State(
                gas, fixed, values, new Composition(Property.MASS_FRACTION, fractions, Location.NONE), equilibrium);
    }

    /** The same two values and composition, with vibration, excitation and free electrons at this temperature, in K. */
    public State withVibrationalTemperature(double tv) {
        return withThird(Property.VIBRATIONAL_TEMPERATURE, tv);
    }

    /** The same two values and composition, with this ev, in J/kg. */
    public State withVibrationalEnergy(double ev) {
        return withThird(Property.VIBRATIONAL_ENERGY, ev);
    }

    private State withThird(Property third, double value) {
        return new State(
                gas,
                List.of(fixed.get(0), fixed.get(1), third),
                new double[] {values[0], values[1], value},
                composition,
                equilibrium);
    }

    /** The state in chemical equilibrium that has the same two values and the same elements. */
    public State atEquilibrium() {
        return new State(gas, fixed, values, composition, true);
    }

    /**
     * A property of the mixture. It may be extrapolated: {@link #status} tells.
     *
     * @throws HotGasException if it cannot be computed in this state
     */
    public double get(Property property) {
        return get(property.id());
    }

    /** One column, such as {@code production_N2}; otherwise like {@link #get(Property)}. */
    public double get(String id) {
        Batch batch = evaluate(id);
        List<Column> columns = batch.outputs();
        if (columns.size() != 1) {
            throw new HotGasException(id + " has " + columns.size() + " columns; ask for one of them"
                    + (columns.isEmpty() ? "" : ", such as " + columns.get(0).id()));
        }
        if (Status.failed(batch.status(0))) {
            throw new HotGasException("no " + id + " at " + this + ": " + Cause.describeFailure(batch, 0));
        }
        return batch.output(columns.get(0).id())[0];
    }

    /** The {@link Status} bits that come with an id in this state. */
    public int status(String id) {
        return evaluate(id).status(0);
    }

    /** What causes the {@linkplain #status status} of an id in this state, such as a set and its range. */
    public List<Cause> causes(String id) {
        return evaluate(id).causes(0);
    }

    private Batch evaluate(String id) {
        Composition given = composition;
        List<String> inputs = new ArrayList<>();
        fixed.forEach(property -> inputs.add(property.id()));
        if (given != null) {
            inputs.add(given.basis().id());
        }
        Request request = Request.ofIds(inputs, List.of(id));
        Batch batch = gas.newBatch(1, equilibrium ? request.atEquilibrium() : request);
        for (int k = 0; k < values.length; k++) {
            batch.input(fixed.get(k))[0] = values[k];
        }
        if (given != null) {
            batch.setByCell(given.basis(), given.normalised(gas.definition()), 0, 0, 1);
        }
        batch.evaluate(1);
        return batch;
    }

    @Override
    public String toString() {
        return IntStream.range(0, values.length)
                .mapToObj(k -> fixed.get(k) + " = " + values[k])
                .collect(Collectors.joining(", "));
    }
}
