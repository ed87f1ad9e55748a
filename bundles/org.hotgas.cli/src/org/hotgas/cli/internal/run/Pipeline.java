package org.hotgas.cli.internal.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Works on items in parallel, and hands the results on in the order of the items. For one thread to feed. */
final class Pipeline<T> implements AutoCloseable {
    /** So that a thread finds its next item waiting while the oldest result is written. */
    static final int ITEMS_PER_THREAD = 3;

    private final Optional<ExecutorService> pool;
    private final int window;
    private final Consumer<T> sink;
    private final Deque<Future<T>> pending = new ArrayDeque<>();

    /** With one thread, the caller's own does all the work. */
    Pipeline(int threads, Consumer<T> sink) {
        pool = threads == 1 ? Optional.empty() : Optional.of(Executors.newFixedThreadPool(threads));
        window = ITEMS_PER_THREAD * threads;
        this.sink = sink;
    }

    /** Adds an item, and waits if too many are under way. An item's exception comes out in its turn. */
    void add(Supplier<T> work) {
        if (pool.isEmpty()) {
            sink.accept(work.get());
            return;
        }
        pending.add(pool.get().submit(work::get));
        while (pending.size() >= window) {
            passOldest();
        }
    }

    /** Waits for all the items. */
    void drain() {
        while (!pending.isEmpty()) {
            passOldest();
        }
    }

    @Override
    public void close() {
        pool.ifPresent(ExecutorService::shutdownNow);
    }

    private void passOldest() {
        try {
            sink.accept(pending.remove().get());
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
