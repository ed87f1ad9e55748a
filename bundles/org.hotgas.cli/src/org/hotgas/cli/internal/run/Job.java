package org.hotgas.cli.internal.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hotgas.api.Backend;
import org.hotgas.api.Column;
import org.hotgas.api.Gas;
import org.hotgas.api.Request;
import org.hotgas.cli.internal.states.Inputs;
import org.hotgas.cli.internal.states.PlotCoordinates;
import org.hotgas.cli.internal.states.States;

/**
 * What to compute for each state.
 *
 * @param leading variables of the grids that are printed before the properties, as they were given
 */
public record Job(Gas gas, List<Column> leading, List<Column> properties, Optional<PlotCoordinates> plot) {
    /** Prints each variable that tells the states apart, unless it is one of the properties. */
    public static Job of(Gas gas, States states, List<Column> properties, Optional<PlotCoordinates> plot) {
        List<Column> leading = states.varying().stream()
                .map(variable -> Column.of(variable))
                .filter(column -> !properties.contains(column))
                .toList();
        return new Job(gas, leading, properties, plot);
    }

    /** The columns of numbers in the table. */
    public List<Column> printed() {
        return Stream.concat(leading.stream(), properties.stream()).toList();
    }

    Request request(Inputs inputs, Backend backend) {
        Set<String> outputs = new LinkedHashSet<>();
        Stream.concat(leading.stream(), plot.stream().flatMap(coordinates -> coordinates.needed().stream()))
                .map(Column::id)
                .filter(id -> !inputs.ids().contains(id))
                .forEach(outputs::add);
        properties.forEach(column -> outputs.add(column.id()));
        return inputs.request(List.copyOf(outputs)).on(backend);
    }
}
