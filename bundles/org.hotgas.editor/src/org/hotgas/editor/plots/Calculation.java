package org.hotgas.editor.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hotgas.api.Batch;
import org.hotgas.api.Column;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Property;
import org.hotgas.api.Request;
import org.hotgas.api.Status;
import org.hotgas.api.text.Fractions;
import org.hotgas.api.text.Sweep;
import org.hotgas.api.text.SweepParser;
import org.hotgas.report.Format;
import org.hotgas.report.Layout;
import org.hotgas.report.Rounded;
import org.hotgas.report.Rows;
import org.hotgas.report.plot.Chart;
import org.hotgas.report.plot.Chart.Trace;

/**
 * Properties on a grid of two inputs, of which the one that is plotted against varies fastest.
 *
 * @param columns the two inputs, then the results
 * @param run how many values the first column's input takes
 */
record Calculation(List<Column> columns, List<double[]> values, int[] status, int run, List<String> notes) {
    private static final int MOST_STATES = 20_000;
    private static final int MOST_NUMBERS = 2_000_000;
    private static final int MOST_COLUMNS = 300;
    private static final int MOST_TRACES = 21;

    /** A property and its values as typed. */
    record Input(Property property, String text) {
        Sweep sweep() {
            if (text.isBlank()) {
                throw new HotGasException(property + " is empty; give a value, or a range as first:last:step");
            }
            try {
                return SweepParser.parse(text, property.unit());
            } catch (IllegalArgumentException e) {
                throw new HotGasException(property + ": " + e.getMessage());
            }
        }
    }

    /** What the user asks for. A blank composition is the case's own. */
    record Question(Input first, Input second, Input composition, boolean equilibrium, List<String> outputs) {}

    /** Slow. Throws a {@link HotGasException} for a question that cannot be answered. */
    static Calculation of(Gas gas, Question question) {
        boolean swapped =
                question.first.sweep().size() == 1 && question.second.sweep().size() > 1;
        Input along = swapped ? question.second : question.first;
        Input other = swapped ? question.first : question.second;
        Sweep fast = along.sweep();
        Sweep slow = other.sweep();
        List<String> inputs = new ArrayList<>(List.of(along.property.id(), other.property.id()));
        List<String> outputs =
                question.outputs.stream().filter(id -> !inputs.contains(id)).toList();
        if (outputs.isEmpty()) {
            throw new HotGasException("Tick at least one property that is not an input.");
        }
        int width = outputs.stream().mapToInt(id -> gas.columns(id).size()).sum();
        if (width > MOST_COLUMNS) {
            throw new HotGasException("The table would have " + width + " columns, and " + MOST_COLUMNS
                    + " is the most; tick fewer properties, or use hotgas eval.");
        }
        int most = Math.min(
                MOST_STATES, MOST_NUMBERS / (width + gas.definition().species().size() + 1));
        if ((double) fast.size() * slow.size() > most) {
            throw new HotGasException(
                    "The table would have more than " + most + " states; take longer steps, or use hotgas eval.");
        }
        int count = (int) (fast.size() * slow.size());
        List<String> notes = new ArrayList<>();
        Optional<double[]> fractions = fractions(gas, question.composition, notes);
        fractions.ifPresent(given -> inputs.add(question.composition.property.id()));
        Request request = Request.ofIds(inputs, outputs);
        Batch batch = gas.newBatch(count, question.equilibrium ? request.atEquilibrium() : request);
        Arrays.setAll(batch.input(along.property), k -> fast.value(k % fast.size()));
        Arrays.setAll(batch.input(other.property), k -> slow.value(k / fast.size() % slow.size()));
        fractions.ifPresent(given -> {
            for (int k = 0; k < given.length; k++) {
                Arrays.fill(
                        batch.input(Column.of(
                                        question.composition.property,
                                        gas.definition().speciesNames().get(k))
                                .id()),
                        given[k]);
            }
        });
        batch.evaluate(count);

        List<Column> columns = new ArrayList<>(List.of(Column.of(along.property), Column.of(other.property)));
        List<double[]> values = new ArrayList<>(List.of(batch.input(along.property), batch.input(other.property)));
        columns.addAll(batch.outputs());
        batch.outputs().forEach(column -> values.add(batch.output(column.id())));
        int[] status = IntStream.range(0, count).map(batch::status).toArray();
        Map<Integer, Integer> tally = new TreeMap<>();
        Arrays.stream(status).forEach(each -> tally.merge(each, 1, Integer::sum));
        tally.forEach((each, states) -> notes.add(states + " of " + count + " states: " + Status.describe(each)
                + (Status.UNDEFINED.in(each)
                        ? ", with some values missing."
                        : Status.failed(each) ? ", with no values." : ".")));
        return new Calculation(columns, values, status, (int) fast.size(), notes);
    }

    private static Optional<double[]> fractions(Gas gas, Input composition, List<String> notes) {
        if (composition.text.isBlank()) {
            if (gas.definition().composition().isEmpty()
                    && gas.definition().species().size() > 1) {
                throw new HotGasException("The case has no composition; type one, such as "
                        + gas.definition().speciesNames().get(0) + ":1");
            }
            return Optional.empty();
        }
        try {
            return Optional.of(
                    Fractions.parse(composition.text, gas.definition().speciesNames(), notes::add));
        } catch (IllegalArgumentException e) {
            throw new HotGasException(composition.property + ": " + e.getMessage());
        }
    }

    /** The properties of the results, each once. */
    List<Property> properties() {
        Set<Property> properties = new LinkedHashSet<>();
        columns.stream().skip(2).forEach(column -> properties.add(column.property()));
        return List.copyOf(properties);
    }

    /** A curve for each of a property's columns at each value of the second input. */
    Plotted plot(Property property) {
        List<Trace> traces = new ArrayList<>();
        for (int k = 2; k < columns.size(); k++) {
            Column column = columns.get(k);
            for (int from = 0; column.property().equals(property) && from < status.length; from += run) {
                String subject = String.join(" ", column.subjects());
                String held = columns.get(1).id() + " = " + Rounded.text(values.get(1)[from]) + " "
                        + columns.get(1).property().unit();
                String label = subject.isEmpty() ? held : status.length == run ? subject : subject + ", " + held;
                traces.add(new Trace(
                        label,
                        Arrays.copyOfRange(values.get(k), from, from + run),
                        Arrays.copyOfRange(status, from, from + run),
                        false));
            }
        }
        List<String> said = new ArrayList<>(notes);
        if (traces.stream().flatMapToDouble(trace -> Arrays.stream(trace.y())).noneMatch(Double::isFinite)) {
            return new Plotted(Optional.empty(), said);
        }
        if (traces.size() > MOST_TRACES) {
            said.add(
                    0,
                    "The plot shows the first " + MOST_TRACES + " of " + traces.size()
                            + " curves; the table has them all.");
            traces = traces.subList(0, MOST_TRACES);
        }
        return new Plotted(
                Optional.of(new Chart(
                        property.description(),
                        columns.get(0),
                        Arrays.copyOf(values.get(0), run),
                        property,
                        traces,
                        List.of())),
                said);
    }

    /** A row of the table, for people. */
    String[] row(int index) {
        List<String> cells = new ArrayList<>();
        values.forEach(column -> cells.add(Double.isFinite(column[index]) ? Rounded.text(column[index]) : ""));
        cells.add(2, Status.describe(status[index]));
        return cells.toArray(String[]::new);
    }

    /** The heads of the cells of {@link #row}. */
    List<String> heads() {
        List<String> heads = new ArrayList<>();
        columns.forEach(column -> heads.add(column.id()
                + (column.property().unit().isEmpty()
                        ? ""
                        : " [" + column.property().unit() + "]")));
        heads.add(2, Layout.STATUS);
        return heads;
    }

    byte[] csv() {
        return Format.CSV
                .printer(new Layout(List.of(), columns))
                .whole(List.of(new Rows(0, status.length, List.of(), values, status)));
    }
}
