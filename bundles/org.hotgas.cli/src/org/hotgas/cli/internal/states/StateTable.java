package org.hotgas.cli.internal.states;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.hotgas.api.Batch;
import org.hotgas.api.Column;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Property;
import org.hotgas.api.text.Fractions;
import org.hotgas.report.Layout;
import org.hotgas.report.Rounded;
import org.hotgas.report.table.Cells;
import org.hotgas.report.table.DecimalMark;
import org.hotgas.report.table.Line;
import org.hotgas.report.table.NumberReader;
import org.hotgas.report.table.Table;

/** A table of states: turns its lines into a batch's inputs, on any thread. */
public final class StateTable {
    private static final double PER_CENT_TOLERANCE = 2;

    private record Input(int index, Column column, DoubleUnaryOperator toSi, boolean isFraction) {}

    private final Table table;
    private final Input[] inputs;
    private final int[] passed;
    private final Optional<DecimalMark> mark;
    private final Optional<Property> fractions;
    private final CrossCheck check;

    /** ParaView's column that is 0 where a probe has missed the mesh, and the other cells mean nothing. */
    private final OptionalInt mask;

    /**
     * How to read a table.
     *
     * @param inputs the names of the columns to use; empty for all that name a part of the state
     * @param columns the values of --column
     * @param mark empty to find it from the table
     * @param operatingPressure Pa, which the table's pressure is relative to
     */
    public record Options(
            List<String> inputs, List<String> columns, Optional<DecimalMark> mark, OptionalDouble operatingPressure) {
        /** For a table that speaks for itself. */
        public static final Options NONE = new Options(List.of(), List.of(), Optional.empty(), OptionalDouble.empty());
    }

    /** Reads the top of a table whose states the grid completes. */
    public StateTable(
            String file, InputStream in, List<String> species, Grid grid, Options options, Consumer<String> notes)
            throws IOException {
        StateNames names = new StateNames(species);
        ColumnMap map = new ColumnMap(options.columns, names);
        table = new Table(file, in, map, notes);
        ColumnChoice choice = new ColumnChoice(table, names, map, grid.variables(), options, notes);
        checkPressure(choice, options, notes);
        inputs = choice.inputs().stream()
                .map(reading -> input(reading, options.operatingPressure))
                .toArray(Input[]::new);
        passed = choice.passedThrough().stream().mapToInt(Integer::intValue).toArray();
        mask = passedColumn("vtkValidPointMask");
        mark = options.mark.or(() ->
                table.decimalMark(choice.inputs().stream().map(Reading::index).toList()));
        fractions = variables().stream().filter(Variables.FRACTIONS::contains).findAny();
        check = new CrossCheck(this, choice, grid.variables(), options);
    }

    private void checkPressure(ColumnChoice choice, Options options, Consumer<String> notes) {
        Optional<String> name = choice.columns().of(Property.PRESSURE).stream()
                .map(reading -> reading.title().name())
                .findFirst();
        if (options.operatingPressure.orElse(0) != 0
                && name.map(SolverNames::isAbsolutePressure).orElse(true)) {
            throw new HotGasException(
                    table.location(),
                    "--operating-pressure is added to a gauge pressure, but the table has "
                            + name.map(absolute -> absolute + "; leave the option out")
                                    .orElse("no pressure; name its column with --column p=NAME"));
        }
        if (choice.mayBeGauge() && choice.chosen().contains(Property.PRESSURE)) {
            notes.accept(table.location() + ": " + name.orElseThrow() + " is taken as absolute, which in Fluent it is"
                    + " only if the operating pressure was 0; otherwise give that with --operating-pressure");
        }
    }

    private Input input(Reading reading, OptionalDouble operatingPressure) {
        Property variable = reading.variable();
        try {
            DoubleUnaryOperator toSi = variable.equals(Property.PRESSURE) && operatingPressure.isPresent()
                    ? reading.toSi().andThen(gauge -> gauge + operatingPressure.getAsDouble())
                    : reading.toSi();
            return new Input(reading.index(), reading.column(), toSi, Variables.FRACTIONS.contains(variable));
        } catch (IllegalArgumentException e) {
            String text = reading.title().text();
            throw new HotGasException(
                    table.location(),
                    "column \"" + text + "\": " + e.getMessage() + ". Its unit can also be given as in "
                            + ColumnMap.option(
                                    reading.column().id() + "["
                                            + (variable.unit().isEmpty() ? "1" : variable.unit()) + "]",
                                    text));
        }
    }

    CrossCheck check() {
        return check;
    }

    Table table() {
        return table;
    }

    List<Property> variables() {
        return Arrays.stream(inputs)
                .map(input -> input.column.property())
                .distinct()
                .toList();
    }

    /** The first input that changes in the first rows, other than a guess. */
    Optional<Column> firstVarying() {
        return Arrays.stream(inputs)
                .filter(input -> !List.of(Property.TEMPERATURE_GUESS, Property.VIBRATIONAL_TEMPERATURE_GUESS)
                        .contains(input.column.property()))
                .filter(input -> table.sample(input.index).distinct().count() > 1)
                .map(Input::column)
                .findFirst();
    }

    /** The columns that pass through. */
    List<Layout.Text> texts() {
        return Arrays.stream(passed)
                .mapToObj(k -> {
                    String text = table.titles().get(k).text();
                    return new Layout.Text(text.isEmpty() ? "column_" + (k + 1) : text, table.width(k));
                })
                .toList();
    }

    /** The index of the column of this name that passes through. */
    OptionalInt passedColumn(String name) {
        return Arrays.stream(passed)
                .filter(k -> table.titles().get(k).name().equals(name)
                        || table.titles().get(k).text().equals(name))
                .findFirst();
    }

    /** Sets the inputs and the texts of a chunk's rows. */
    void fill(Chunk chunk, Batch batch, List<String[]> texts) {
        Cells cells = table.newCells();
        NumberReader numbers = new NumberReader(mark);
        double[][] arrays = Arrays.stream(inputs)
                .map(input -> batch.input(input.column.id()))
                .toArray(double[][]::new);
        for (int row = 0; row < chunk.count(); row++) {
            Line line = chunk.line(row);
            table.split(line, cells);
            boolean isOutside = mask.isPresent() && number(line, cells, mask.getAsInt(), numbers) == 0;
            double sum = 0;
            for (int k = 0; k < inputs.length; k++) {
                Input input = inputs[k];
                double value =
                        isOutside ? Double.NaN : input.toSi.applyAsDouble(number(line, cells, input.index, numbers));
                arrays[k][row] = value;
                sum += input.isFraction ? value : 0;
            }
            if (fractions.isPresent() && Math.abs(sum - 1) > Fractions.SUM_TOLERANCE && Double.isFinite(sum)) {
                throw wrongSum(line, sum);
            }
            for (int k = 0; k < passed.length; k++) {
                texts.get(k)[row] = cells.text(passed[k]);
            }
        }
    }

    /** The numbers, as written, in one column of a chunk's rows. */
    double[] numbers(Chunk chunk, int column) {
        Cells cells = table.newCells();
        NumberReader numbers = new NumberReader(mark.or(() -> table.decimalMark(List.of(column))));
        double[] values = new double[chunk.count()];
        for (int row = 0; row < values.length; row++) {
            table.split(chunk.line(row), cells);
            values[row] = number(chunk.line(row), cells, column, numbers);
        }
        return values;
    }

    /** The same for several columns that are no inputs, with NaN for any text. */
    double[][] numbersOrNaN(Chunk chunk, List<Integer> columns) {
        Cells cells = table.newCells();
        NumberReader numbers = new NumberReader(mark);
        double[][] values = new double[columns.size()][chunk.count()];
        for (int row = 0; row < chunk.count(); row++) {
            table.split(chunk.line(row), cells);
            for (int k = 0; k < values.length; k++) {
                try {
                    values[k][row] = cells.number(columns.get(k), numbers);
                } catch (IllegalArgumentException e) {
                    values[k][row] = Double.NaN;
                }
            }
        }
        return values;
    }

    private double number(Line line, Cells cells, int column, NumberReader numbers) {
        try {
            return cells.number(column, numbers);
        } catch (IllegalArgumentException e) {
            throw new HotGasException(
                    line.location(), "column " + table.titles().get(column).name() + ": " + e.getMessage());
        }
    }

    private HotGasException wrongSum(Line line, double sum) {
        Column example =
                Arrays.stream(inputs).filter(Input::isFraction).findFirst().orElseThrow().column;
        return new HotGasException(
                line.location(),
                "the " + example.property().description() + "s sum to " + Rounded.text(sum) + ", not 1; "
                        + (Math.abs(sum - 100) < PER_CENT_TOLERANCE
                                ? "if they are per cent, head each column like \"" + example.id() + " [%]\""
                                : "a species without a column counts as zero; name one with --column "
                                        + example.property().prefix() + "_SPECIES=NAME"));
    }
}
