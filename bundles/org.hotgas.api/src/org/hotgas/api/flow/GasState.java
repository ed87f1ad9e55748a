package org.hotgas.api.flow;

import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.MASS_FRACTION;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.hotgas.api.Batch;
import org.hotgas.api.Cause;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Request;
import org.hotgas.api.State;
import org.hotgas.api.Status;

/**
 * A gas at one point of a flow.
 *
 * @param T K
 * @param Tv K; empty at one temperature
 * @param rho kg/m3
 * @param Y mass fractions, in the order of the case's species
 * @param equilibrium whether the composition is the one of chemical equilibrium
 * @param status the {@link org.hotgas.api.Status} bits of all that was computed on the way to this state
 * @param causes what raised those bits, as far as that is known
 */
public record GasState(
        double T, OptionalDouble Tv, double rho, List<Double> Y, boolean equilibrium, int status, List<Cause> causes) {
    /** Copies the lists. */
    public GasState {
        Y = List.copyOf(Y);
        causes = List.copyOf(causes);
    }

    /** A state whose status has no known causes. */
    public GasState(double T, OptionalDouble Tv, double rho, List<Double> Y, boolean equilibrium, int status) {
        this(T, Tv, rho, Y, equilibrium, status, List.of());
    }

    /**
     * The values of a state, at one temperature, with its composition frozen from here on.
     *
     * @throws HotGasException if they cannot be computed
     */
    public static GasState of(Gas gas, State state) {
        List<Double> Y = gas.columns(MASS_FRACTION.id()).stream()
                .map(column -> state.get(column.id()))
                .toList();
        return new GasState(
                state.get(TEMPERATURE),
                OptionalDouble.empty(),
                state.get(DENSITY),
                Y,
                false,
                state.status(TEMPERATURE.id()),
                state.causes(TEMPERATURE.id()));
    }

    /** The same T, density and composition, with a vibrational temperature in K. */
    public GasState withTv(double newTv) {
        return new GasState(T, OptionalDouble.of(newTv), rho, Y, false, status, causes);
    }

    /** A request for these outputs, whose inputs {@link #fill} sets. */
    public Request request(List<String> outputs) {
        List<String> inputs = new ArrayList<>(List.of(TEMPERATURE.id(), DENSITY.id(), MASS_FRACTION.id()));
        Tv.ifPresent(given -> inputs.add(VIBRATIONAL_TEMPERATURE.id()));
        Request request = Request.ofIds(inputs, outputs);
        return equilibrium ? request.atEquilibrium() : request;
    }

    /** Sets the first cell of a batch that was made for {@link #request}. */
    public void fill(Batch batch) {
        batch.input(TEMPERATURE)[0] = T;
        batch.input(DENSITY)[0] = rho;
        Tv.ifPresent(given -> batch.input(VIBRATIONAL_TEMPERATURE)[0] = given);
        batch.setByCell(
                MASS_FRACTION, Y.stream().mapToDouble(Double::doubleValue).toArray(), 0, Y.size(), 1);
    }

    /**
     * One column in this state, such as {@code p} or {@code X_N2}.
     *
     * @throws HotGasException if it cannot be computed
     */
    public double get(Gas gas, String id) {
        Batch batch = gas.newBatch(1, request(List.of(id)));
        fill(batch);
        batch.evaluate(1);
        if (Status.failed(batch.status(0))) {
            throw new HotGasException(
                    "no " + id + " at T = " + T + ", rho = " + rho + ": " + Status.describe(batch.status(0)));
        }
        return batch.output(id)[0];
    }
}
