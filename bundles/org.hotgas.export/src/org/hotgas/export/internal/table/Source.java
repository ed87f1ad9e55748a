package org.hotgas.export.internal.table;

import static org.hotgas.api.Property.TEMPERATURE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hotgas.api.Batch;
import org.hotgas.api.Column;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Property;
import org.hotgas.api.Request;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Composition;

/** The equilibrium that a table stands for. */
final class Source {
    private static final int CHUNK = 512;
    private static final int STATES_PER_REPORT = 50_000;

    private final Property first;
    private final Property second;
    private final Batch batch;
    private final List<Column> columns;
    private final Consumer<String> progress;
    private final Coverage coverage = new Coverage();
    private String stage = "";

    Source(
            Gas gas,
            Property first,
            Property second,
            Optional<Composition> feed,
            List<String> outputs,
            Consumer<String> progress) {
        this.progress = progress;
        this.first = first;
        this.second = second;
        List<String> inputs = new ArrayList<>(List.of(first.id(), second.id()));
        feed.ifPresent(given -> inputs.add(given.basis().id()));
        boolean hasT = outputs.contains(TEMPERATURE.id());
        List<String> withT = hasT
                ? outputs
                : Stream.concat(outputs.stream(), Stream.of(TEMPERATURE.id())).toList();
        Batch made = gas.newBatch(CHUNK, Request.ofIds(inputs, withT).atEquilibrium());
        feed.ifPresent(given -> {
            double[] fractions = given.normalised(gas.definition());
            double[] all = new double[CHUNK * fractions.length];
            for (int k = 0; k < all.length; k++) {
                all[k] = fractions[k % fractions.length];
            }
            made.setByCell(given.basis(), all, 0, fractions.length, CHUNK);
        });
        batch = made;
        columns = made.outputs().subList(0, made.outputs().size() - (hasT ? 0 : 1));
    }

    List<Property> inputs() {
        return List.of(first, second);
    }

    List<Column> columns() {
        return columns;
    }

    /** Of all the states so far. */
    Coverage coverage() {
        return coverage;
    }

    /** Names the work that follows, for the lines of progress. */
    void begin(String words) {
        stage = words;
    }

    /** The values by column and point. A state that has none is refused. */
    double[][] at(Points points) {
        double[][] values = new double[columns.size()][points.size()];
        double[] x = batch.input(first);
        double[] y = batch.input(second);
        for (int start = 0; start < points.size(); start += CHUNK) {
            int cells = Math.min(CHUNK, points.size() - start);
            for (int c = 0; c < cells; c++) {
                x[c] = Math.exp(points.x()[start + c]);
                y[c] = points.y()[start + c];
            }
            batch.evaluate(cells);
            for (int c = 0; c < cells; c++) {
                int status = batch.status(c);
                if (Status.failed(status)) {
                    throw new HotGasException("the range holds a state with no values, "
                            + describe(points.x()[start + c], y[c]) + " (" + Status.describe(status)
                            + "); narrow the range, whose ends \"hotgas eval --equilibrium\" can try");
                }
                coverage.add(batch, c);
                if (coverage.states() % STATES_PER_REPORT == 0) {
                    progress.accept(String.format(Locale.ROOT, "%,d states so far; %s", coverage.states(), stage));
                }
            }
            for (int k = 0; k < values.length; k++) {
                System.arraycopy(batch.output(columns.get(k).id()), 0, values[k], start, cells);
            }
        }
        return values;
    }

    String describe(double x, double y) {
        return String.format(
                Locale.ROOT, "%s = %.6g %s, %s = %.6g %s", first, Math.exp(x), first.unit(), second, y, second.unit());
    }
}
