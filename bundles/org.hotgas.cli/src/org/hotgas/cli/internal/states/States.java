package org.hotgas.cli.internal.states;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hotgas.api.Gas;
import org.hotgas.api.Location;
import org.hotgas.api.Property;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.text.Sweep;
import org.hotgas.report.Layout;
import org.hotgas.report.table.Line;

/** All the states of a job, handed out a chunk at a time, by one thread. They are never held whole. */
public final class States {
    private static final int BYTES_PER_STRING = 24;

    private final List<Grid> grids;
    private final Optional<StateTable> table;
    private final OptionalLong expected;
    private List<Line> lines = List.of();
    private int gridIndex;
    private long from;
    private long end;
    private long handedOut;

    private States(List<Grid> grids, Optional<StateTable> table, OptionalLong expected) {
        this.grids = grids;
        this.table = table;
        this.expected = expected;
        end = table.isPresent() ? 0 : grids.get(0).size();
    }

    /**
     * The grid of the command line or, if that fixes no state, the case's own with the options in place of their
     * namesakes.
     */
    public static States of(Map<String, String> options, Case gasCase, Consumer<String> notes) {
        List<String> species = gasCase.speciesNames();
        Grid own = new Grid(new Parameters(options, Location.NONE), species, notes);
        boolean fixed = Variables.fixing(own.variables()) >= 2;
        List<Grid> grids = fixed || gasCase.states().isEmpty()
                ? List.of(own.complete())
                : gasCase.states().stream()
                        .map(given -> new Grid(overridden(given, options), species, note -> {}).complete())
                        .toList();
        States states = new States(
                grids,
                Optional.empty(),
                OptionalLong.of(grids.stream().mapToLong(Grid::size).sum()));
        if (fixed) {
            states.noteWhatIsDropped(gasCase, options, notes);
        }
        return states;
    }

    /**
     * Each row of a table at each state of a grid.
     *
     * @param bytes the size of the table's file, if it has one
     */
    public static States of(StateTable table, Grid grid, OptionalLong bytes) {
        OptionalLong expected = table.table().expectedRows(bytes).stream()
                .map(rows -> (long) ((double) rows * grid.size()))
                .findAny();
        return new States(List.of(grid), Optional.of(table), expected);
    }

    /** Says what a user may expect to carry over from the case's states, whose place these take, and does not. */
    public void noteWhatIsDropped(Case gasCase, Map<String, String> options, Consumer<String> notes) {
        new UnusedStates(gasCase.states(), notes).note(inputs(grids.get(0)).ids(), options);
    }

    private static Parameters overridden(Parameters states, Map<String, String> options) {
        Map<String, String> values = new LinkedHashMap<>(states.values());
        if (Variables.FRACTIONS.stream().anyMatch(basis -> options.containsKey(basis.id()))) {
            Variables.FRACTIONS.forEach(basis -> values.remove(basis.id()));
        }
        if (Variables.VIBRATIONAL.stream().anyMatch(second -> options.containsKey(second.id()))) {
            Variables.VIBRATIONAL.forEach(second -> values.remove(second.id()));
        }
        values.putAll(options);
        return new Parameters(values, states.location());
    }

    /** How many states there are; for a file an estimate, and for a stream unknown. */
    public OptionalLong expected() {
        return expected;
    }

    /** The table's columns that pass through. */
    public List<Layout.Text> texts() {
        return table.map(StateTable::texts).orElse(List.of());
    }

    /** The usual size of a row's text, with the names that JSON repeats in each row; 0 without a table. */
    public int rowBytes() {
        return table.map(states -> states.table().rowBytes()).orElse(0)
                + texts().stream()
                        .mapToInt(text -> text.name().length() + text.width() + BYTES_PER_STRING)
                        .sum();
    }

    /** The variables that tell the states of the grids apart. */
    public List<Property> varying() {
        return grids.stream()
                .flatMap(grid -> grid.sweeps().keySet().stream())
                .distinct()
                .filter(this::varies)
                .toList();
    }

    /** Whether every state is in equilibrium. */
    public boolean isEquilibrium() {
        return grids.stream().allMatch(Grid::isEquilibrium);
    }

    /** The inputs of each grid. */
    public List<Inputs> inputs() {
        return grids.stream().map(this::inputs).toList();
    }

    /**
     * How to lay the states out in a plot.
     *
     * @param horizontal a column's name; empty to take the variable with the most values
     */
    public PlotCoordinates plotCoordinates(Optional<String> horizontal, Gas gas) {
        return new PlotCoordinates(grids, table, horizontal, gas);
    }

    /** Whether the next states have yet to be written by another program, which may be waiting for our answer. */
    public boolean isWaiting() throws IOException {
        return from == end && table.isPresent() && table.get().table().isWaiting();
    }

    /** The next states, or null after the last. */
    public @Nullable Chunk next(int mostRows, int mostBytes) throws IOException {
        if (from == end && !advance(mostRows, mostBytes)) {
            return null;
        }
        Grid grid = grids.get(gridIndex);
        // A line that is repeated for each state of a grid is also printed for each.
        int lineBytes = grid.size() > 1 && !lines.isEmpty()
                ? lines.stream().mapToInt(line -> line.bytes().length).max().orElse(1)
                : 1;
        int count = (int) Math.min(Math.min(mostRows, Math.max(1, mostBytes / lineBytes)), end - from);
        Chunk chunk = new Chunk(handedOut, count, grid, gridIndex + 1, from, table, lines, inputs(grid));
        from += count;
        handedOut += count;
        return chunk;
    }

    private boolean advance(int mostRows, int mostBytes) throws IOException {
        from = 0;
        if (table.isPresent()) {
            long size = grids.get(0).size();
            lines = table.get().table().take((int) Math.max(1, mostRows / size), mostBytes);
            end = lines.size() * size;
        } else {
            end = gridIndex + 1 < grids.size() ? grids.get(++gridIndex).size() : 0;
        }
        return end > 0;
    }

    private Inputs inputs(Grid grid) {
        List<String> ids = Stream.concat(
                        table.stream().flatMap(states -> states.variables().stream()), grid.variables().stream())
                .map(Property::id)
                .toList();
        return new Inputs(ids, grid.isEquilibrium());
    }

    private boolean varies(Property variable) {
        Set<Double> values = new HashSet<>();
        for (Grid grid : grids) {
            Optional<Sweep> sweep = Optional.ofNullable(grid.sweeps().get(variable));
            if (sweep.isEmpty() || sweep.get().size() > 1) {
                return true;
            }
            values.add(sweep.get().value(0));
        }
        return values.size() > 1;
    }
}
