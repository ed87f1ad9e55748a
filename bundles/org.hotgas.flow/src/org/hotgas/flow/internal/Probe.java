package org.hotgas.flow.internal;

import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.MASS_FRACTION;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hotgas.api.Batch;
import org.hotgas.api.Cause;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Property;
import org.hotgas.api.Request;
import org.hotgas.api.Status;
import org.hotgas.api.flow.GasState;

/** One cell of a gas, fixed by two values, its mass fractions and perhaps Tv. For one thread. */
final class Probe {
    private final Batch batch;
    private final Property first;
    private final Property second;
    private final boolean twoTemperatures;
    private final boolean equilibrium;
    private final int species;

    /** A cell that has a Tv if the given state has, unless it is in equilibrium. */
    Probe(Gas gas, GasState like, boolean equilibrium, Property first, Property second, List<Property> outputs) {
        this.first = first;
        this.second = second;
        this.equilibrium = equilibrium;
        twoTemperatures = like.Tv().isPresent() && !equilibrium;
        species = gas.definition().species().size();
        if (like.Y().size() != species) {
            throw new HotGasException("the state has " + like.Y().size() + " mass fractions, and "
                    + gas.definition().name() + " has " + species + " species");
        }
        List<Property> inputs = new ArrayList<>(List.of(first, second, MASS_FRACTION));
        if (twoTemperatures) {
            inputs.add(VIBRATIONAL_TEMPERATURE);
        }
        Request request = Request.of(
                inputs,
                Stream.concat(Stream.of(TEMPERATURE, DENSITY, MASS_FRACTION), outputs.stream())
                        .distinct()
                        .toList());
        batch = gas.newBatch(1, equilibrium ? request.atEquilibrium() : request);
        load(unknowns(like));
    }

    /** These outputs in a state, with its composition frozen. */
    static Probe of(Gas gas, GasState state, Property... outputs) {
        return new Probe(gas, state, false, TEMPERATURE, DENSITY, List.of(outputs)).at(state.T(), state.rho());
    }

    /** The mass fractions, then Tv if there is one. */
    static double[] unknowns(GasState state) {
        return DoubleStream.concat(state.Y().stream().mapToDouble(Double::doubleValue), state.Tv().stream())
                .toArray();
    }

    /** Sets the {@link #unknowns}. */
    Probe load(double[] y) {
        batch.setByCell(MASS_FRACTION, y, 0, species, 1);
        if (twoTemperatures) {
            batch.input(VIBRATIONAL_TEMPERATURE)[0] = y[species];
        }
        return this;
    }

    /**
     * Evaluates the cell.
     *
     * @throws HotGasException if it fails
     */
    Probe at(double firstValue, double secondValue) {
        batch.input(first)[0] = firstValue;
        batch.input(second)[0] = secondValue;
        batch.evaluate(1);
        if (Status.failed(status())) {
            throw new HotGasException("the gas cannot be computed at " + first + " = " + Text.of(firstValue) + " "
                    + first.unit() + ", " + second + " = " + Text.of(secondValue) + " " + second.unit() + ": "
                    + Cause.describeFailure(batch, 0));
        }
        return this;
    }

    double get(Property property) {
        return batch.output(property)[0];
    }

    /** All the columns of an output that has so many. */
    double[] get(Property property, int columns) {
        double[] values = new double[columns];
        batch.getByCell(property, values, 0, columns, 1);
        return values;
    }

    int status() {
        return batch.status(0);
    }

    /** The status with its causes, which cost many evaluations to find. */
    Warnings warnings() {
        return status() == 0 ? Warnings.NONE : new Warnings(status(), batch.causes(0));
    }

    /** The cell as a state that carries these warnings. */
    GasState state(Warnings warnings) {
        OptionalDouble Tv =
                twoTemperatures ? OptionalDouble.of(batch.input(VIBRATIONAL_TEMPERATURE)[0]) : OptionalDouble.empty();
        List<Double> Y = Arrays.stream(get(MASS_FRACTION, species))
                .mapToObj(y -> Math.max(0, y))
                .toList();
        return new GasState(get(TEMPERATURE), Tv, get(DENSITY), Y, equilibrium, warnings.status(), warnings.causes());
    }
}
