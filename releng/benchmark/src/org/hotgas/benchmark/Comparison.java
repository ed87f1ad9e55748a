package org.hotgas.benchmark;

import java.util.Collection;
import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * One job on both sides, in alternating rounds.
 *
 * @param ours ns per cell
 * @param cantera ns per cell
 * @param bytes what our JVM allocated per cell, JMH's own few objects included
 */
record Comparison(Rounds ours, Rounds cantera, Rounds bytes) {
    /** Runs the job in a fresh JVM. */
    static Comparison run(Job job, Schedule schedule) throws RunnerException {
        int warmUps = 4;
        Options options = new OptionsBuilder()
                .include(BatchBenchmark.class.getName())
                .param("job", job.name())
                .forks(1)
                .warmupIterations(warmUps)
                .warmupTime(TimeValue.milliseconds(schedule.warmUpMillis() / warmUps))
                .measurementIterations(schedule.rounds())
                .measurementTime(TimeValue.milliseconds(schedule.turnMillis()))
                // Profilers nest in this order, so starting the driver is not counted as our allocation.
                .addProfiler(CanteraTurn.class)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        Collection<IterationResult> rounds =
                new Runner(options).runSingle().getAggregatedResult().getIterationResults();
        return new Comparison(
                new Rounds(rounds.stream()
                        .mapToDouble(round -> round.getPrimaryResult().getScore())
                        .toArray()),
                secondary(rounds, CanteraTurn.LABEL),
                secondary(rounds, "gc.alloc.rate.norm"));
    }

    /** How many times faster we are. */
    double ratio() {
        return cantera.median() / ours.median();
    }

    private static Rounds secondary(Collection<IterationResult> rounds, String label) {
        return new Rounds(rounds.stream()
                .mapToDouble(round -> Objects.requireNonNull(
                                round.getSecondaryResults().get(label), label)
                        .getScore())
                .toArray());
    }
}
