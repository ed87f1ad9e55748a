package org.hotgas.cli.internal.states;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.hotgas.api.Batch;
import org.hotgas.report.table.Line;

/**
 * Some consecutive states, not yet parsed: a part of a grid or, with a table, of the grid for each of some lines.
 *
 * @param start how many states come before these
 * @param gridNumber which of a case's grids it is, from 1
 * @param from the index of the first state among those of the grid, or of the lines
 */
public record Chunk(
        long start,
        int count,
        Grid grid,
        int gridNumber,
        long from,
        Optional<StateTable> table,
        List<Line> lines,
        Inputs inputs) {
    /** Sets a batch's inputs, and the columns of text that pass through. */
    public void fill(Batch batch, List<String[]> texts) {
        grid.fill(batch, from, count);
        table.ifPresent(states -> states.fill(this, batch, texts));
    }

    /**
     * Tests a table's rows against the gas.
     *
     * @param batch holds their inputs
     * @param batches gives the calling thread's batch for some inputs and the ids of outputs
     */
    public List<Finding> crossCheck(Batch batch, BiFunction<Inputs, List<String>, Batch> batches) {
        return table.map(states -> states.check().inspect(this, batch, batches)).orElse(List.of());
    }

    /** Where a row came from, for a message. */
    public String place(int row) {
        return table.isPresent() ? line(row).location().toString() : "row " + (start + row + 1);
    }

    Line line(int row) {
        return lines.get((int) ((from + row) / grid.size()));
    }
}
