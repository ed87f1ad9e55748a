package org.hotgas.cli.internal.states;

import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.MASS_FRACTION;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.hotgas.api.Batch;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.flow.GasState;

/** The one state that a flow starts from. */
public final class StartState {
    private StartState() {}

    /**
     * The state that some options give, by their names without dashes.
     *
     * @param example options that would do, for a message
     * @throws HotGasException if they give none, or several
     */
    public static GasState of(Map<String, String> options, Gas gas, String example, Consumer<String> notes) {
        Grid grid = new Grid(
                new Parameters(options, Location.NONE), gas.definition().speciesNames(), notes);
        Variables.requireState(grid.variables(), Location.NONE, "give them as in " + example, "leave one out");
        grid.sweeps().forEach((variable, sweep) -> {
            if (sweep.size() > 1) {
                throw new HotGasException("--" + variable + " takes one value here, not a list or a range");
            }
        });
        Batch batch = gas.newBatch(1, grid.variables(), List.of(TEMPERATURE, DENSITY, MASS_FRACTION));
        grid.fill(batch, 0, 1);
        batch.evaluate(1);
        if (Status.failed(batch.status(0))) {
            throw new HotGasException("the gas has no state with these values (" + Status.describe(batch.status(0))
                    + "); give one like " + example);
        }
        List<Double> Y = gas.columns(MASS_FRACTION.id()).stream()
                .map(column -> batch.output(column.id())[0])
                .toList();
        OptionalDouble Tv = grid.variables().contains(VIBRATIONAL_TEMPERATURE)
                ? OptionalDouble.of(batch.input(VIBRATIONAL_TEMPERATURE)[0])
                : OptionalDouble.empty();
        return new GasState(
                batch.output(TEMPERATURE)[0], Tv, batch.output(DENSITY)[0], Y, false, batch.status(0), batch.causes(0));
    }
}
