package org.hotgas.cli.internal.states;

import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.PARTIAL_DENSITY;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hotgas.api.Batch;
import org.hotgas.api.Column;
import org.hotgas.api.Property;
import org.hotgas.cli.internal.states.Reading.Source;
import org.hotgas.report.Rounded;
import org.hotgas.report.table.Title;

/**
 * Compares what a table holds beyond the state, such as a density beside T and p, with the gas's own value. That shows
 * a wrong unit, a gauge pressure, nondimensional values and a wrong order of species. Immutable.
 */
final class CrossCheck {
    /** Other molar masses and values printed to two digits stay within this share. */
    private static final double TOLERANCE = 0.05;

    private static final double NOTED = 0.01;
    private static final Pattern NUMBERED_DENSITY = Pattern.compile("Density_\\d++");

    /** Columns whose sum is a property of the gas. */
    private record Witness(String label, Column column, List<Reading> parts) {}

    private final StateTable table;
    private final boolean isBinding;
    private final boolean mayBeGauge;
    private final double operatingPressure;
    private final Diagnosis diagnosis;
    private final List<Witness> witnesses = new ArrayList<>();
    private final List<Reading> doubted = new ArrayList<>();

    /**
     * Finds what can be compared.
     *
     * @param options the variables that the command line gives; with a part of the state it is no longer the table's
     */
    CrossCheck(StateTable table, ColumnChoice choice, List<Property> options, StateTable.Options reading) {
        this.table = table;
        isBinding = reading.inputs().isEmpty();
        mayBeGauge = choice.mayBeGauge();
        operatingPressure = reading.operatingPressure().orElse(0);
        diagnosis = new Diagnosis(choice);
        if (Variables.fixing(options) == 0) {
            findWitnesses(choice);
        }
        for (Reading input : choice.inputs()) {
            if (input.variable().equals(PRESSURE)
                    ? input.hasSolversName() && reading.operatingPressure().isEmpty()
                    : input.variable().equals(TEMPERATURE)
                            && input.source() == Source.SOLVER
                            && input.title().unit().isEmpty()
                            && witnesses.isEmpty()) {
                doubted.add(input);
            }
        }
    }

    /**
     * Looks at the rows of a chunk.
     *
     * @param batch holds their inputs
     * @param batches gives the calling thread's batch for some inputs and the ids of outputs
     * @return a finding for each test, always in the same order
     */
    List<Finding> inspect(Chunk chunk, Batch batch, BiFunction<Inputs, List<String>, Batch> batches) {
        List<Finding> findings = new ArrayList<>();
        for (Reading input : doubted) {
            double[] values = batch.input(input.column().id());
            double least = Diagnosis.leastPlausible(input, mayBeGauge);
            findings.add(find(
                    chunk,
                    true,
                    row -> !Double.isNaN(values[row]),
                    row -> values[row] <= least,
                    row -> Diagnosis.tooLow(input, values[row])));
        }
        if (!witnesses.isEmpty()) {
            compare(chunk, batch, batches, findings);
        }
        return findings;
    }

    private void findWitnesses(ColumnChoice choice) {
        ColumnNames columns = choice.columns();
        List<Property> chosen = choice.chosen();
        Optional<Property> composition =
                chosen.stream().filter(Variables.COMPOSITIONS::contains).findAny();
        for (Reading reading : columns.all()) {
            Property variable = reading.variable();
            // Beside --inputs, a temperature is only a guess.
            boolean counts = List.of(PRESSURE, DENSITY).contains(variable)
                    || variable.equals(TEMPERATURE) && isBinding
                    || Variables.FRACTIONS.contains(variable) && composition.isPresent();
            if (counts && !chosen.contains(variable)) {
                add(reading.title().name(), reading.column(), List.of(reading));
            }
        }
        if (composition.filter(Variables.FRACTIONS::contains).isPresent() && !chosen.contains(DENSITY)) {
            List<Reading> parts = new ArrayList<>(columns.of(PARTIAL_DENSITY));
            for (int index : columns.unknown()) {
                Title title = columns.titles().get(index);
                if (NUMBERED_DENSITY.matcher(title.name()).matches()) {
                    parts.add(new Reading(index, title, Column.of(DENSITY), Source.SOLVER));
                }
            }
            if (parts.size() == columns.of(composition.get()).size()) {
                add("the sum of the partial densities", Column.of(DENSITY), parts);
            }
        }
    }

    private void add(String label, Column column, List<Reading> parts) {
        try {
            parts.forEach(Reading::toSi);
            witnesses.add(new Witness(label, column, parts));
        } catch (IllegalArgumentException e) {
            // A column in a unit that we do not know is no input, so it stops nothing.
        }
    }

    private void compare(
            Chunk chunk, Batch batch, BiFunction<Inputs, List<String>, Batch> batches, List<Finding> findings) {
        double[][] given = given(chunk);
        Batch frozen = evaluate(chunk, batch, batches, false);
        Comparison comparison = new Comparison(given, frozen, chunk.count());
        if (chunk.inputs().equilibrium() && Arrays.stream(comparison.errors).anyMatch(error -> error > NOTED)) {
            // The solver may have been in equilibrium too, or the user may want to know what would happen if it were.
            comparison.improve(new Comparison(given, evaluate(chunk, batch, batches, true), chunk.count()));
        }
        for (double limit : new double[] {TOLERANCE, NOTED}) {
            findings.add(find(
                    chunk,
                    isBinding && limit == TOLERANCE,
                    row -> !Double.isNaN(comparison.errors[row]),
                    row -> comparison.errors[row] > limit,
                    row -> comparison.describe(row, batch, chunk.inputs())));
        }
    }

    /** By witness and row. */
    private double[][] given(Chunk chunk) {
        double[][] cells = table.numbersOrNaN(
                chunk,
                witnesses.stream()
                        .flatMap(witness -> witness.parts.stream())
                        .map(Reading::index)
                        .toList());
        double[][] sums = new double[witnesses.size()][chunk.count()];
        int next = 0;
        for (int k = 0; k < sums.length; k++) {
            double offset = witnesses.get(k).column.property().equals(PRESSURE) ? operatingPressure : 0;
            for (Reading part : witnesses.get(k).parts) {
                DoubleUnaryOperator toSi = part.toSi();
                double[] values = cells[next++];
                for (int row = 0; row < values.length; row++) {
                    sums[k][row] += toSi.applyAsDouble(values[row]) + offset;
                }
            }
        }
        return sums;
    }

    private Batch evaluate(
            Chunk chunk, Batch source, BiFunction<Inputs, List<String>, Batch> batches, boolean inEquilibrium) {
        List<String> outputs = witnesses.stream()
                .map(witness -> witness.column.id())
                .distinct()
                .toList();
        Batch batch = batches.apply(new Inputs(chunk.inputs().ids(), inEquilibrium), outputs);
        for (Column input : batch.inputs()) {
            System.arraycopy(source.input(input.id()), 0, batch.input(input.id()), 0, chunk.count());
        }
        batch.evaluate(chunk.count());
        return batch;
    }

    private static Finding find(
            Chunk chunk, boolean isBinding, IntPredicate counts, IntPredicate fails, IntFunction<String> message) {
        int[] failed = IntStream.range(0, chunk.count()).filter(fails).toArray();
        return new Finding(
                isBinding,
                IntStream.range(0, chunk.count()).filter(counts).count(),
                failed.length,
                Arrays.stream(failed)
                        .limit(1)
                        .mapToObj(row -> new Finding.Example(chunk.line(row).location(), message.apply(row)))
                        .findAny());
    }

    /** For each row, the witness that is furthest from the gas. */
    private final class Comparison {
        /** NaN where nothing can be compared. */
        private final double[] errors;

        private final int[] furthest;
        private final double[] computed;
        private final double[][] given;

        Comparison(double[][] given, Batch batch, int count) {
            this.given = given;
            errors = new double[count];
            furthest = new int[count];
            computed = new double[count];
            Arrays.fill(errors, Double.NaN);
            for (int k = 0; k < given.length; k++) {
                Property variable = witnesses.get(k).column.property();
                boolean isFraction = Variables.FRACTIONS.contains(variable);
                boolean isGauge = mayBeGauge && variable.equals(PRESSURE);
                double[] values = batch.output(witnesses.get(k).column.id());
                for (int row = 0; row < count; row++) {
                    double difference = Math.abs(given[k][row] - values[row]);
                    if (isGauge) {
                        difference = Math.min(difference, Math.abs(given[k][row] + Diagnosis.ATMOSPHERE - values[row]));
                    }
                    // A solver writes 0 for what it has not computed.
                    double error = isFraction
                            ? difference
                            : given[k][row] == 0 && !isGauge ? Double.NaN : difference / values[row];
                    if (Double.isFinite(error) && !(error <= errors[row])) {
                        errors[row] = error;
                        furthest[row] = k;
                        computed[row] = values[row];
                    }
                }
            }
        }

        void improve(Comparison other) {
            for (int row = 0; row < errors.length; row++) {
                if (other.errors[row] < errors[row]) {
                    errors[row] = other.errors[row];
                    furthest[row] = other.furthest[row];
                    computed[row] = other.computed[row];
                }
            }
        }

        String describe(int row, Batch batch, Inputs inputs) {
            Witness witness = witnesses.get(furthest[row]);
            double value = given[furthest[row]][row];
            Property variable = witness.column.property();
            return witness.label + " is " + (Rounded.text(value) + " " + variable.unit()).strip()
                    + ", but the other columns give " + Rounded.text(computed[row]) + " in this gas; "
                    + diagnosis.contradiction(
                            variable,
                            value,
                            computed[row],
                            input -> inputs.ids().contains(input.id()) ? batch.input(input)[row] : Double.NaN,
                            inputs.equilibrium());
        }
    }
}
