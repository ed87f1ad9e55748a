package org.hotgas.benchmark;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.hotgas.api.Batch;

/** The throughput of two threads over that of one. They share a gas and have a batch each, as in a solver. */
final class Scaling {
    private Scaling() {}

    /** One thread and two take turns in this JVM, so both run the same compiled code. */
    static Rounds run(Job job, Schedule schedule) {
        Workload workload = new Workload(job);
        List<Batch> both = List.of(workload.newBatch(), workload.newBatch());
        List<Batch> one = both.subList(0, 1);
        // One thread leaves a core to the compiler.
        throughput(one, schedule.warmUpMillis() * 3 / 4);
        double[] ratios = new double[schedule.rounds()];
        for (int round = 0; round < ratios.length; round++) {
            double alone = throughput(one, schedule.turnMillis() / 2);
            ratios[round] = throughput(both, schedule.turnMillis() / 2) / alone;
        }
        both.forEach(workload::verify);
        return new Rounds(ratios);
    }

    private static double throughput(List<Batch> batches, int millis) {
        long end = System.nanoTime() + millis * 1_000_000L;
        List<CompletableFuture<Double>> threads = batches.stream()
                .map(batch -> CompletableFuture.supplyAsync(
                        () -> passesPerNano(batch, end), task -> new Thread(task).start()))
                .toList();
        return threads.stream().mapToDouble(CompletableFuture::join).sum();
    }

    private static double passesPerNano(Batch batch, long end) {
        long start = System.nanoTime();
        long now;
        int passes = 0;
        do {
            batch.evaluate(Workload.CELLS);
            passes++;
            now = System.nanoTime();
        } while (now - end < 0);
        return passes / (double) (now - start);
    }
}
