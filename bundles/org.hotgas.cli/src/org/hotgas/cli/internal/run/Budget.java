package org.hotgas.cli.internal.run;

import java.util.OptionalLong;

/**
 * How a job is cut up, so that the rows under way fit in a fixed share of the heap whatever the number of threads.
 *
 * @param rows the most in a chunk
 * @param bytes the most input text in a chunk
 */
record Budget(int threads, int rows, int bytes) {
    private static final int MOST_ROWS = 1024;
    private static final int FEWEST_ROWS = 64;
    private static final int HEAP_SHARE = 6;

    /** What a thread's batch needs for its intermediate values, and a line of the greatest length, as a guess. */
    private static final long HEAP_PER_THREAD = 8 << 20;

    /** A number is held as input or output, in its thread's text, and in the page; JSON adds its name. */
    private static final int BYTES_PER_NUMBER = 96;

    /**
     * A budget for a job.
     *
     * @param rowBytes the size of a row of input text
     * @param numbers how many a row has, in and out
     */
    static Budget of(int wantedThreads, OptionalLong expectedRows, int rowBytes, int numbers, long heap) {
        long room = heap / HEAP_SHARE / Pipeline.ITEMS_PER_THREAD;
        long perRow = 3L * rowBytes + (long) BYTES_PER_NUMBER * numbers + 128;
        long expected = Math.max(1, expectedRows.orElse(Long.MAX_VALUE));
        long threads = Math.min(wantedThreads, Math.min(heap / HEAP_PER_THREAD, room / (FEWEST_ROWS * perRow)));
        threads = Math.max(1, Math.min(threads, 1 + (expected - 1) / MOST_ROWS));
        long rows = Math.max(1, Math.min(Math.min(MOST_ROWS, expected), room / threads / perRow));
        return new Budget((int) threads, (int) rows, (int) Math.min(1 << 20, Math.max(1, room / threads / 3)));
    }
}
