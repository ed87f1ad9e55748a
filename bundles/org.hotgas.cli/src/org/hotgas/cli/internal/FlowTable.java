package org.hotgas.cli.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hotgas.api.Cause;
import org.hotgas.api.Column;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Property;
import org.hotgas.api.Shape;
import org.hotgas.api.Status;
import org.hotgas.api.flow.GasState;
import org.hotgas.api.flow.Profile;
import org.hotgas.api.text.Sweep;
import org.hotgas.cli.internal.output.Console;
import org.hotgas.cli.internal.output.Exit;
import org.hotgas.cli.internal.output.Report;
import org.hotgas.cli.internal.run.FrozenComposition.Chemistry;
import org.hotgas.cli.internal.states.PlotCoordinates;
import org.hotgas.report.Bytes;
import org.hotgas.report.Layout;
import org.hotgas.report.Rows;
import org.hotgas.report.plot.Plot;

/** The table and the plot of a flow: in each row some numbers of the flow's own, then properties of the gas. */
final class FlowTable {
    /** The most rows that options may ask for. */
    static final int MOST_ROWS = 100_000;

    /** How many numbers are printed at a time. */
    private static final int BLOCK = 20_000;

    /**
     * One row.
     *
     * @param region its name, or nothing
     * @param own a value for each of the flow's columns, and for any others that a plot uses
     */
    record Row(String region, Map<Column, Double> own, GasState state) {}

    /** One of the flow's columns that tells rows apart, and how many values it takes. */
    record Coordinate(Column column, int values) {}

    private final Gas gas;
    private final OutputOptions output;
    private final List<Column> own;
    private final List<Column> properties;
    private final List<Column> computed;
    private final StateColumns evaluation;
    private final String remark;

    FlowTable(
            Gas gas,
            OutputOptions output,
            List<Column> own,
            List<String> defaults,
            GasState start,
            Chemistry chemistry) {
        this.gas = gas;
        this.output = output;
        this.own = own;
        properties = output.columns(gas, defaults, own);
        output.wantsPlot();
        output.files.plot.ifPresent(FileOptions::picture);
        computed = Stream.concat(properties.stream(), horizontal().filter(column -> !own.contains(column)).stream())
                .distinct()
                .toList();
        evaluation = new StateColumns(gas, computed, chemistry == Chemistry.EQUILIBRIUM);
        remark = chemistry.remark(properties);
        evaluation.prepare(start);
    }

    /** A column of a flow's own. */
    static Column column(String id, String unit) {
        return Column.of(Property.of(id, Shape.MIXTURE, unit, id));
    }

    /** All the values of an option that takes a number, a list or a range. */
    static List<Double> values(String option, String text, String unit) {
        Sweep sweep = Words.sweep(option, text, unit);
        if (sweep.size() > MOST_ROWS) {
            throw new HotGasException(option + " has more than " + MOST_ROWS + " values; give fewer");
        }
        return LongStream.range(0, sweep.size()).mapToObj(sweep::value).toList();
    }

    /** The state of a row that could not be computed. */
    static GasState failed(HotGasException reason) {
        Cause cause = new Cause(Status.NO_SOLUTION, String.valueOf(reason.getMessage()));
        return new GasState(
                Double.NaN,
                OptionalDouble.empty(),
                Double.NaN,
                List.of(),
                false,
                cause.status().bit(),
                List.of(cause));
    }

    /**
     * The first of a sweep's states that can be computed.
     *
     * @throws HotGasException if none can, with the reason of the first
     */
    static GasState requireOne(int count, IntFunction<GasState> states) {
        return IntStream.range(0, count)
                .mapToObj(states)
                .filter(state -> !Status.failed(state.status()))
                .findFirst()
                .orElseThrow(() ->
                        new HotGasException(states.apply(0).causes().get(0).description()));
    }

    private Optional<Column> horizontal() {
        return output.horizontal.map(id -> own.stream()
                .filter(column -> column.id().equals(id))
                .findAny()
                .orElseGet(() -> PlotCoordinates.horizontal(id, gas)));
    }

    /** Writes a profile, whose coordinate is the first of the flow's columns, and returns the exit code. */
    int write(
            Console console,
            String title,
            Profile profile,
            Function<Profile.Point, Map<Column, Double>> numbers,
            List<Column> drawn) {
        List<Profile.Point> points = profile.points();
        int exit = write(
                console,
                title + profile.stall().map(why -> " (stalled)").orElse(""),
                points.size(),
                k -> new Row("", numbers.apply(points.get(k)), points.get(k).state()),
                List.of(new Coordinate(own.get(0), points.size())),
                drawn);
        profile.stall().ifPresent(console::say);
        return profile.stall().isPresent() ? Exit.SOME_FAILED : exit;
    }

    /**
     * Writes rows a block at a time, and returns the exit code.
     *
     * @param rows computes a row from its index
     * @param coordinates the plot's default axis, then what tells its lines apart
     * @param drawn those of the flow's columns that get a panel
     */
    int write(
            Console console,
            String title,
            int count,
            IntFunction<Row> rows,
            List<Coordinate> coordinates,
            List<Column> drawn) {
        List<Column> axes = axes(coordinates);
        List<Column> panels = Stream.concat(drawn.stream(), properties.stream())
                .filter(column -> !axes.contains(column))
                .toList();
        long groups = coordinates.stream()
                .filter(coordinate -> axes.indexOf(coordinate.column) > 0)
                .mapToLong(Coordinate::values)
                .reduce(1, (a, b) -> a * b);
        Optional<Plot> plot = output.files.plot.map(
                file -> new Plot(axes, groups, groups > 1 ? panels : withTemperaturesTogether(panels)));
        boolean hidesStart = plot.isPresent() && startsWithLoneZero(count, rows, axes.get(0));

        boolean named = count > 0 && !rows.apply(0).region.isEmpty();
        Layout layout = new Layout(
                named ? List.of(new Layout.Text("region", "reflected".length())) : List.of(),
                Stream.concat(own.stream(), properties.stream()).toList(),
                remark);
        int size = 1
                + BLOCK / (layout.numbers().size() + gas.definition().species().size());
        Bytes scratch = new Bytes();
        try (Report report = output.files.open(console, layout, plot, title, OptionalLong.of(count))) {
            for (int first = 0; first < count; first += size) {
                int start = first;
                Block block = new Block(IntStream.range(start, Math.min(count, start + size))
                        .mapToObj(rows)
                        .toList());
                List<double[]> plotted = block.select(
                        Stream.concat(axes.stream(), panels.stream()).toList());
                if (hidesStart && start == 0) {
                    plotted.get(0)[0] = Double.NaN;
                }
                List<String[]> texts = named
                        ? List.<String[]>of(block.rows.stream().map(Row::region).toArray(String[]::new))
                        : List.of();
                report.write(report.print(
                        new Rows(start, block.rows.size(), texts, block.select(layout.numbers()), block.status),
                        row -> "row " + (start + row + 1),
                        row -> evaluation.causes(block.rows.get(row).state),
                        plotted,
                        scratch));
            }
            return report.finish();
        }
    }

    /** Some rows, with their properties evaluated. */
    private final class Block {
        final List<Row> rows;
        final int[] status;
        private final List<double[]> results;

        Block(List<Row> rows) {
            this.rows = rows;
            List<double[]> arrays =
                    computed.stream().map(column -> new double[rows.size()]).toList();
            status = IntStream.range(0, rows.size())
                    .map(row -> evaluation.evaluate(rows.get(row).state, arrays, row))
                    .toArray();
            results = arrays;
        }

        /** A new array for each of these columns. */
        List<double[]> select(List<Column> columns) {
            return columns.stream()
                    .map(column -> computed.contains(column)
                            ? results.get(computed.indexOf(column)).clone()
                            : rows.stream()
                                    .mapToDouble(row -> Objects.requireNonNull(row.own.get(column)))
                                    .toArray())
                    .toList();
        }
    }

    /** The plot's horizontal axis, then what tells its lines apart. */
    private List<Column> axes(List<Coordinate> coordinates) {
        List<Column> axes =
                new ArrayList<>(coordinates.stream().map(Coordinate::column).toList());
        horizontal().ifPresent(chosen -> {
            if (axes.contains(chosen)) {
                Collections.swap(axes, 0, axes.indexOf(chosen));
            } else {
                axes.set(0, chosen);
            }
        });
        return axes;
    }

    /** A plot has one panel for the columns of one property. */
    private static List<Column> withTemperaturesTogether(List<Column> columns) {
        List<Column> both = List.of(Column.of(Property.TEMPERATURE), Column.of(Property.VIBRATIONAL_TEMPERATURE));
        return columns.stream()
                .map(column -> columns.containsAll(both) && both.contains(column)
                        ? new Column(column.id(), Property.TEMPERATURE, List.of(column.id()))
                        : column)
                .toList();
    }

    /** The start is left out of a plot whose other points span decades, so that its axis can be logarithmic. */
    private boolean startsWithLoneZero(int count, IntFunction<Row> rows, Column axis) {
        if (count <= 2) {
            return false;
        }
        double[] x = new Block(
                        IntStream.of(0, count / 2, count - 1).mapToObj(rows).toList())
                .select(List.of(axis))
                .get(0);
        return x[0] == 0 && x[1] < x[2] / 20;
    }
}
