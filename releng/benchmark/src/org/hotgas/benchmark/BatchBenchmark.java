package org.hotgas.benchmark;

import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hotgas.api.Batch;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Nanoseconds per cell of one job, on one thread. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@NonNullByDefault({}) // JMH fills the fields after construction.
public class BatchBenchmark {
    @Param("AIR11_CELL")
    String job;

    private Workload workload;
    private Batch batch;

    /** Compiles the gas and fills the batch. */
    @Setup
    public void prepare() {
        workload = new Workload(Job.valueOf(job));
        batch = workload.newBatch();
    }

    /** One pass over the cells. */
    @Benchmark
    @OperationsPerInvocation(Workload.CELLS)
    public int evaluate() {
        return batch.evaluate(Workload.CELLS);
    }

    /** Checks the results of the last pass, so those of the compiled code that was timed. */
    @TearDown
    public void verify() {
        workload.verify(batch);
    }
}
