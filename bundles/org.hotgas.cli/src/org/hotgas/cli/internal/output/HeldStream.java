package org.hotgas.cli.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** A stream whose beginning is held back, so that a fault in all but a large table leaves nothing written. */
final class HeldStream implements Destination {
    private static final int MOST_HELD = 8 << 20;

    private final String name;
    private final OutputStream out;
    private final List<byte[]> held = new ArrayList<>();
    private long size;
    private boolean isFlushed;
    private boolean endsLine = true;

    /** Whether the next line break has gone out already. JSON has its comma before it, so a row's line is open. */
    private boolean isBreakSent;

    HeldStream(String name, OutputStream out) {
        this.name = name;
        this.out = out;
    }

    @Override
    public void write(byte[] bytes) {
        held.add(isBreakSent ? withoutBreak(bytes) : bytes);
        endsLine = bytes.length == 0 ? endsLine : bytes[bytes.length - 1] == '\n';
        size += bytes.length;
        if (hasLeaked()) {
            commit();
        }
    }

    @Override
    public void flush() {
        if (!endsLine) {
            write(new byte[] {'\n'});
            isBreakSent = true;
        }
        isFlushed = true;
        commit();
    }

    @Override
    public void commit() {
        try {
            for (byte[] bytes : held) {
                out.write(bytes);
            }
            held.clear();
            out.flush();
        } catch (IOException e) {
            throw FileErrors.writing(name, e);
        }
    }

    @Override
    public long room() {
        return isFlushed ? 0 : MOST_HELD - size;
    }

    @Override
    public boolean hasLeaked() {
        return isFlushed || size > MOST_HELD;
    }

    @Override
    public void close() {
        held.clear();
    }

    private byte[] withoutBreak(byte[] bytes) {
        isBreakSent = false;
        return new String(bytes, UTF_8).replaceFirst("\n", "").getBytes(UTF_8);
    }
}
