package org.hotgas.cli.internal;

import static org.hotgas.api.Property.TEMPERATURE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hotgas.api.Batch;
import org.hotgas.api.Cause;
import org.hotgas.api.Column;
import org.hotgas.api.Gas;
import org.hotgas.api.Status;
import org.hotgas.api.flow.GasState;

/** Evaluates the columns that a user asked for in the states of a flow. For one thread. */
final class StateColumns {
    private final Gas gas;
    private final List<String> ids;
    private final List<String> frozenIds;
    private final Map<Boolean, Batch> batches = new HashMap<>();

    /** If some states are in equilibrium, the others leave columns such as cp_eq empty. Else those are refused. */
    StateColumns(Gas gas, List<Column> columns, boolean someInEquilibrium) {
        this.gas = gas;
        ids = columns.stream().map(Column::id).toList();
        frozenIds = ids.stream()
                .filter(id -> !someInEquilibrium || id.startsWith("d(") || gas.supports(id))
                .toList();
    }

    /** Compiles the request for states like this one, so that a wrong one is refused before the work. */
    Batch prepare(GasState state) {
        return batches.computeIfAbsent(state.equilibrium(), equilibrium -> {
            List<String> outputs = equilibrium ? ids : frozenIds;
            return gas.newBatch(1, state.request(outputs.isEmpty() ? List.of(TEMPERATURE.id()) : outputs));
        });
    }

    /** Puts a state's values in one row of the arrays, and returns its status. A state that failed has none. */
    int evaluate(GasState state, List<double[]> arrays, int row) {
        if (Status.failed(state.status())) {
            arrays.forEach(array -> array[row] = Double.NaN);
            return state.status();
        }
        Batch batch = evaluated(state);
        for (int k = 0; k < ids.size(); k++) {
            String id = ids.get(k);
            arrays.get(k)[row] = state.equilibrium() || frozenIds.contains(id) ? batch.output(id)[0] : Double.NaN;
        }
        return state.status() | batch.status(0);
    }

    /** The causes of the status that {@link #evaluate} gives. */
    List<Cause> causes(GasState state) {
        return Status.failed(state.status())
                ? state.causes()
                : Stream.concat(state.causes().stream(), evaluated(state).causes(0).stream())
                        .toList();
    }

    private Batch evaluated(GasState state) {
        Batch batch = prepare(state);
        state.fill(batch);
        batch.evaluate(1);
        return batch;
    }
}
