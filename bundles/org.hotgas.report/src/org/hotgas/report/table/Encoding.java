package org.hotgas.report.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** Finds a file's encoding from its content, so that nothing depends on the locale. */
final class Encoding {
    private static final Charset LEGACY = Charset.forName("windows-1252");

    private Encoding() {}

    /** The stream without a byte-order mark, and as UTF-8 if it was UTF-16. */
    static InputStream normalised(InputStream in) throws IOException {
        // No more than is needed, since a program may write "T" and a line break, and wait.
        byte[] head = in.readNBytes(2);
        if (startsWith(head, 0xef, 0xbb)) {
            head = new byte[] {head[0], head[1], (byte) in.read()};
        }
        int mark = startsWith(head, 0xff, 0xfe) || startsWith(head, 0xfe, 0xff) ? 2 : 0;
        mark = startsWith(head, 0xef, 0xbb, 0xbf) ? 3 : mark;
        InputStream stream = new SequenceInputStream(new ByteArrayInputStream(head, mark, head.length - mark), in);
        if (startsWith(head, 0xfe, 0xff) || startsWith(head, 0)) {
            return new Transcoded(new InputStreamReader(stream, UTF_16BE));
        }
        if (startsWith(head, 0xff, 0xfe) || head.length > 1 && head[1] == 0) {
            return new Transcoded(new InputStreamReader(stream, UTF_16LE));
        }
        return stream;
    }

    /** Reads UTF-8 or, where the bytes cannot be that, the encoding of Western Windows. */
    static String decode(byte[] bytes, int start, int end) {
        String text = new String(bytes, start, end - start, UTF_8);
        boolean sound = text.indexOf('\ufffd') < 0
                || ByteBuffer.wrap(text.getBytes(UTF_8)).equals(ByteBuffer.wrap(bytes, start, end - start));
        return sound ? text : new String(bytes, start, end - start, LEGACY);
    }

    private static boolean startsWith(byte[] head, int... start) {
        return head.length >= start.length
                && IntStream.range(0, start.length).allMatch(k -> head[k] == (byte) start[k]);
    }

    /** Characters as UTF-8. */
    private static final class Transcoded extends InputStream {
        private final Reader reader;
        private final char[] chars = new char[8192];
        private ByteBuffer ready = ByteBuffer.allocate(0);

        Transcoded(Reader reader) {
            this.reader = reader;
        }

        @Override
        public int read() throws IOException {
            return fill() ? ready.get() & 0xff : -1;
        }

        @Override
        public int read(byte @Nullable [] into, int offset, int length) throws IOException {
            if (!fill()) {
                return -1;
            }
            int count = Math.min(length, ready.remaining());
            ready.get(into, offset, count);
            return count;
        }

        private boolean fill() throws IOException {
            if (!ready.hasRemaining()) {
                int count = Math.max(0, reader.read(chars, 0, chars.length - 1));
                if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
                    count += Math.max(0, reader.read(chars, count, 1));
                }
                ready = ByteBuffer.wrap(new String(chars, 0, count).getBytes(UTF_8));
            }
            return ready.hasRemaining();
        }
    }
}
