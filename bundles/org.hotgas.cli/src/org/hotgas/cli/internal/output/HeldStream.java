package org.hotgas.cli.internal.output;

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

    HeldStream(String name, OutputStream out) {
        this.name = name;
        this.out = out;
    }

    @Override
    public void write(byte[] bytes) {
        held.add(bytes);
        size += bytes.length;
        if (hasLeaked()) {
            commit();
        }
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
    public boolean hasLeaked() {
        return size > MOST_HELD;
    }

    @Override
    public void close() {
        held.clear();
    }
}
