package org.hotgas.cli.internal.run;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hotgas.api.Backend;
import org.hotgas.api.Column;
import org.hotgas.api.HotGasException;
import org.hotgas.cli.internal.output.Report;
import org.hotgas.cli.internal.states.Chunk;
import org.hotgas.cli.internal.states.Finding;
import org.hotgas.cli.internal.states.States;

/** Runs a job over all its states, and writes the rows to a report in order. */
public final class Evaluation {
    private interface Read<T> {
        T get() throws IOException;
    }

    private final Job job;
    private final States states;
    private final Backends backends;
    private final Budget budget;
    private final FrozenComposition frozen;
    private final Set<Backend> used = new LinkedHashSet<>();
    private final AtomicInteger workers = new AtomicInteger();
    private List<Finding> findings = List.of();

    /**
     * Prepares the run.
     *
     * @param threads the most to use
     * @throws HotGasException if the gas cannot give what the job asks for
     */
    public Evaluation(Job job, States states, Backends backends, int threads) {
        this.job = job;
        frozen = new FrozenComposition(job.gas());
        this.states = states;
        this.backends = backends;
        // Also for a table without rows, and before a case's first grid is written.
        states.inputs().forEach(inputs -> job.gas().newBatch(1, job.request(inputs, backends.after(0))));
        int numbers = job.printed().size() + job.gas().definition().species().size();
        budget = Budget.of(
                threads,
                states.expected(),
                states.rowBytes(),
                numbers,
                Runtime.getRuntime().maxMemory());
    }

    /**
     * Evaluates every state.
     *
     * @param plotted the properties whose values the report's plot takes
     */
    public void run(Report report, List<Column> plotted) throws IOException {
        int textColumns = states.texts().size();
        ThreadLocal<Worker> worker = ThreadLocal.withInitial(() -> {
            workers.incrementAndGet();
            return new Worker(job, frozen, report, plotted, budget.rows(), textColumns);
        });
        try (Pipeline<Worker.Result> pipeline = new Pipeline<>(budget.threads(), result -> write(result, report))) {
            for (Chunk next = next(pipeline, report); next != null; next = next(pipeline, report)) {
                Chunk chunk = next;
                Backend backend = backends.after(chunk.start());
                used.add(backend);
                pipeline.add(() -> worker.get().process(chunk, backend));
            }
            pipeline.drain();
            findings.forEach(Finding::enforce);
        } catch (HotGasException e) {
            throw report.stoppedBy(e);
        } finally {
            worker.remove();
        }
    }

    /** What the user should know of the states that were evaluated. */
    public List<String> notes() {
        // Each test of a table may have failed for the same cause.
        return Stream.concat(
                        findings.stream()
                                .flatMap(finding -> finding.note().stream())
                                .limit(1),
                        frozen.note().stream())
                .toList();
    }

    /** What ran, such as {@code vector back end, 8 threads}. */
    public String summary() {
        String names = used.stream()
                .map(backend -> backend.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" then "));
        return (names.isEmpty() ? "no" : names) + " back end, " + workers
                + (workers.get() == 1 ? " thread" : " threads");
    }

    private void write(Worker.Result result, Report report) {
        List<Finding> later = result.findings();
        findings = findings.isEmpty()
                ? later
                : IntStream.range(0, later.size())
                        .mapToObj(k -> findings.get(k).plus(later.get(k)))
                        .toList();
        if (!report.canHold(result.page())) {
            findings.forEach(Finding::enforceSoFar);
        }
        report.write(result.page());
    }

    private @Nullable Chunk next(Pipeline<Worker.Result> pipeline, Report report) throws IOException {
        if (read(states::isWaiting, pipeline)) {
            pipeline.drain();
            if (report.isStream()) {
                findings.forEach(Finding::enforceSoFar);
            }
            report.flush();
        }
        return read(() -> Optional.ofNullable(states.next(budget.rows(), budget.bytes())), pipeline)
                .orElse(null);
    }

    private static <T> T read(Read<T> step, Pipeline<Worker.Result> pipeline) throws IOException {
        try {
            return step.get();
        } catch (HotGasException e) {
            // A fault in an earlier chunk is the one to report, as it would be with one thread.
            pipeline.drain();
            throw e;
        }
    }
}
