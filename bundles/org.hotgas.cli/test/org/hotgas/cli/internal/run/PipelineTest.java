package org.hotgas.cli.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import org.hotgas.api.Backend;
import org.hotgas.api.HotGasException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipelineTest {
    @Test
    void resultsKeepTheOrderOfTheItemsWhenALaterOneEndsFirst() {
        List<Integer> results = new ArrayList<>();
        CompletableFuture<Integer> gate = new CompletableFuture<>();
        try (Pipeline<Integer> pipeline = new Pipeline<>(2, results::add)) {
            pipeline.add(gate::join);
            pipeline.add(() -> 2);
            pipeline.add(() -> gate.complete(1) ? 3 : 0);
            pipeline.drain();
        }
        assertEquals(List.of(1, 2, 3), results);
    }

    @Test
    void onlyAFewItemsAreEverUnderWay() {
        List<Integer> results = new ArrayList<>();
        try (Pipeline<Integer> pipeline = new Pipeline<>(4, results::add)) {
            for (int added = 1; added < 200; added++) {
                pipeline.add(() -> 0);
                assertTrue(added - results.size() <= 4 * Pipeline.ITEMS_PER_THREAD);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1,250,36", "1000,250,36", "1000,100000,36", "64,250,20000"})
    void theRowsUnderWayFitInASmallHeap(int threads, int rowBytes, int numbers) {
        long heap = 256 << 20;
        Budget budget = Budget.of(threads, OptionalLong.empty(), rowBytes, numbers, heap);
        long text = (long) Pipeline.ITEMS_PER_THREAD * budget.threads() * budget.rows() * (rowBytes + 25L * numbers);
        assertTrue(text < heap / 4 && budget.threads() <= threads, budget.toString());
    }

    @Test
    void aStreamChangesToTheVectorBackEndOnceItHasProvedLong() {
        Backends stream = new Backends(Backend.AUTO, () -> Backend.VECTOR, OptionalLong.empty());
        assertEquals(List.of(Backend.PLAIN, Backend.VECTOR), List.of(stream.after(0), stream.after(100_000_000)));
        assertEquals(
                Backend.VECTOR,
                new Backends(Backend.AUTO, () -> Backend.VECTOR, OptionalLong.of(100_000_000)).after(0));
        assertThrows(
                HotGasException.class, () -> new Backends(Backend.VECTOR, () -> Backend.PLAIN, OptionalLong.empty()));
    }
}
