package org.hotgas.cli.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hotgas.api.Backend;
import org.hotgas.api.Batch;
import org.hotgas.api.Column;
import org.hotgas.cli.internal.output.Page;
import org.hotgas.cli.internal.output.Report;
import org.hotgas.cli.internal.states.Chunk;
import org.hotgas.cli.internal.states.Finding;
import org.hotgas.cli.internal.states.Inputs;
import org.hotgas.report.Bytes;
import org.hotgas.report.Rows;

/** One thread's batch and buffers: parses, evaluates and prints a chunk. */
final class Worker {
    /** A chunk's rows, and how they have fared in the tests of a table. */
    record Result(Page page, List<Finding> findings) {}

    private final Job job;
    private final FrozenComposition frozen;
    private final Report report;
    private final List<Column> plotted;
    private final int[] status;
    private final List<String[]> texts;
    private final Bytes scratch = new Bytes();
    private final Map<Inputs, Batch> checks = new HashMap<>();
    private Inputs inputs = new Inputs(List.of(), false);
    private @Nullable Batch last;

    Worker(Job job, FrozenComposition frozen, Report report, List<Column> plotted, int capacity, int textColumns) {
        this.job = job;
        this.frozen = frozen;
        this.report = report;
        this.plotted = plotted;
        status = new int[capacity];
        texts = Stream.generate(() -> new String[capacity]).limit(textColumns).toList();
    }

    Result process(Chunk chunk, Backend backend) {
        Batch batch = batch(chunk, backend);
        int count = chunk.count();
        chunk.fill(batch, texts);
        batch.evaluate(count);
        frozen.inspect(chunk, batch);
        for (int row = 0; row < count; row++) {
            status[row] = batch.status(row);
        }
        Function<Column, double[]> held =
                column -> inputs.ids().contains(column.id()) ? batch.input(column.id()) : batch.output(column.id());
        List<double[]> numbers = new ArrayList<>();
        job.leading().forEach(column -> numbers.add(held.apply(column)));
        job.properties().forEach(column -> numbers.add(batch.output(column.id())));
        List<double[]> points = new ArrayList<>();
        job.plot().ifPresent(coordinates -> points.addAll(coordinates.of(chunk, held)));
        plotted.forEach(column -> points.add(Arrays.copyOf(batch.output(column.id()), count)));
        Page page = report.print(
                new Rows(chunk.start(), count, texts, numbers, status), chunk::place, batch::causes, points, scratch);
        return new Result(
                page,
                chunk.crossCheck(
                        batch,
                        (given, outputs) -> checks.computeIfAbsent(given, key -> job.gas()
                                .newBatch(status.length, key.request(outputs).on(backend)))));
    }

    private Batch batch(Chunk chunk, Backend backend) {
        Batch batch = last;
        if (batch == null || batch.backend() != backend || !inputs.equals(chunk.inputs())) {
            inputs = chunk.inputs();
            batch = job.gas().newBatch(status.length, job.request(inputs, backend));
            last = batch;
        }
        return batch;
    }
}
