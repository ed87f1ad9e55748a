package org.hotgas.report.table;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.eclipse.jdt.annotation.Nullable;
import org.hotgas.api.HotGasException;
import org.hotgas.report.Bytes;

/** Values, as text, that are needed again later. The newest are in memory, and the others in a temporary file. */
final class Spool {
    private static final int IN_MEMORY = 1 << 20;

    private final ByteBuffer newest = ByteBuffer.allocate(IN_MEMORY);
    private @Nullable FileChannel file;
    private long inFile;

    /** Where the next value will go. */
    long position() {
        return inFile + newest.position();
    }

    /** Adds a value, which stands for so many equal ones. */
    void add(byte[] bytes, int start, int end, long count) {
        if (newest.remaining() < end - start + Long.BYTES + 2) {
            spill();
        }
        if (count > 1) {
            newest.put((byte) '*').putLong(count);
        }
        newest.put(bytes, start, end - start).put((byte) ' ');
    }

    /**
     * Reads values from a position on.
     *
     * @param stride how many values there are from one that is wanted to the next
     * @param room the size of the buffer
     */
    Cursor cursor(long position, int stride, int room) {
        return new Cursor(position, stride, room);
    }

    /** Deletes the file. */
    void close() throws IOException {
        FileChannel open = file;
        if (open != null) {
            open.close();
        }
    }

    private void spill() {
        try {
            FileChannel open = file;
            if (open == null) {
                open = FileChannel.open(Files.createTempFile("hotgas", ".values"), READ, WRITE, DELETE_ON_CLOSE);
                file = open;
            }
            newest.flip();
            while (newest.hasRemaining()) {
                inFile += open.write(newest);
            }
            newest.clear();
        } catch (IOException e) {
            throw new HotGasException("a large Tecplot file needs a temporary file of about its own size, which cannot"
                    + " be written (" + e.getMessage() + "); name another folder with"
                    + " HOTGAS_JAVA_OPTS=-Djava.io.tmpdir=FOLDER");
        }
    }

    /** The values of one variable, in turn. */
    final class Cursor {
        private final ByteBuffer buffer;
        private final int stride;
        private final Bytes text = new Bytes();
        private long position;
        private byte[] value = new byte[0];
        private long repeats;
        private boolean hasBegun;

        private Cursor(long position, int stride, int room) {
            this.position = position;
            this.stride = stride;
            buffer = ByteBuffer.allocate(room).limit(0);
        }

        byte[] next() throws IOException {
            for (int k = hasBegun ? stride : 1; k > 0; k--) {
                if (repeats == 0) {
                    readValue();
                }
                repeats--;
            }
            hasBegun = true;
            return value;
        }

        private void readValue() throws IOException {
            repeats = 1;
            byte b = get();
            if (b == '*') {
                for (int k = 0; k < Long.BYTES; k++) {
                    repeats = repeats << Byte.SIZE | get() & 0xff;
                }
                b = get();
            }
            for (; b != ' '; b = get()) {
                text.add((char) b);
            }
            value = text.take();
        }

        private byte get() throws IOException {
            if (!buffer.hasRemaining()) {
                buffer.clear();
                FileChannel open = file;
                if (open != null && position < inFile) {
                    open.read(buffer, position);
                } else {
                    int from = (int) (position - inFile);
                    buffer.put(newest.array(), from, Math.min(buffer.capacity(), newest.position() - from));
                }
                position += buffer.flip().remaining();
            }
            return buffer.get();
        }
    }
}
