package org.hotgas.report.table;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A stream that another program is writing, and that may be waiting for our answer. A {@link Table} on it hands out the
 * rows that have come, where it would otherwise wait for more. For one thread.
 */
public final class SlowInput extends InputStream {
    /** The input counts as slow once it has kept us waiting this long in all. */
    private static final long PATIENCE = MILLISECONDS.toNanos(200);

    /** A fast writer refills its pipe within this time, so its rows still come in large chunks. */
    private static final long GRACE = MILLISECONDS.toNanos(1);

    /** No byte has come in time. None is lost, and the read may be repeated. */
    static final class Pause extends InterruptedIOException {
        private static final long serialVersionUID = 1L;
    }

    private final InputStream in;
    // Only a read tells the end of a pipe from a pause, and only another thread can be left waiting in it.
    private final ExecutorService reader = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "hotgas-input");
        thread.setDaemon(true);
        return thread;
    });
    private final ByteBuffer ready = ByteBuffer.allocate(1 << 16).limit(0);
    private @Nullable Future<Integer> reading;
    private boolean hasEnded;
    private boolean mayPause;
    private long waited;

    /** Closing this stream closes the given one. */
    public SlowInput(InputStream in) {
        this.in = in;
    }

    /** Sets whether a read that has to wait throws a {@link Pause}. */
    void mayPause(boolean may) {
        mayPause = may;
    }

    @Override
    public int read() throws IOException {
        return fill() ? ready.get() & 0xff : -1;
    }

    @Override
    public int read(byte @Nullable [] into, int offset, int length) throws IOException {
        if (length > 0 && !fill()) {
            return -1;
        }
        int count = Math.min(length, ready.remaining());
        ready.get(into, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        reader.shutdownNow();
        in.close();
    }

    private boolean fill() throws IOException {
        while (!ready.hasRemaining() && !hasEnded) {
            Future<Integer> read = reading;
            if (read == null) {
                read = reader.submit(() -> in.read(ready.array()));
                reading = read;
            }
            int count = await(read);
            reading = null;
            hasEnded = count < 0;
            ready.position(0).limit(Math.max(0, count));
        }
        return !hasEnded;
    }

    private int await(Future<Integer> read) throws IOException {
        long start = System.nanoTime();
        try {
            return mayPause ? read.get(Math.max(GRACE, PATIENCE - waited), NANOSECONDS) : read.get();
        } catch (TimeoutException e) {
            throw new Pause();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } finally {
            long elapsed = System.nanoTime() - start;
            waited += mayPause && elapsed > GRACE ? elapsed : 0;
        }
    }
}
