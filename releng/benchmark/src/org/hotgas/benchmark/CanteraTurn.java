package org.hotgas.benchmark;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;
import org.openjdk.jmh.runner.IterationType;

/**
 * Times Cantera after each measured iteration of ours, and for as long. A profiler is JMH's place for work between
 * iterations, so the two sides take turns, and meet the same noise, with only one warm-up of the JVM.
 */
@NonNullByDefault({}) // The interface has no null annotations.
public final class CanteraTurn implements InternalProfiler {
    /** The label of the result, in ns per cell. */
    static final String LABEL = "cantera";

    @Override
    public String getDescription() {
        return "Cantera's time for the same job";
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
        // Our side goes first.
    }

    @Override
    public Collection<ScalarResult> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult ours) {
        if (iteration.getType() == IterationType.WARMUP) {
            return List.of();
        }
        double seconds = iteration.getTime().convertTo(TimeUnit.MILLISECONDS) / 1e3;
        double nanos = Cantera.nanosPerCell(Job.valueOf(benchmark.getParam("job")), seconds);
        return List.of(new ScalarResult(LABEL, nanos, "ns/op", AggregationPolicy.AVG));
    }
}
