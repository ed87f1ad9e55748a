package org.hotgas.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import tools.jackson.core.io.NumberOutput;

/** A growing buffer of UTF-8 that prints numbers without making strings. For one thread. */
public final class Bytes {
    private byte[] bytes = new byte[1024];
    private int size;

    /** Gives the content away, and keeps the room for more. */
    public byte[] take() {
        byte[] content = Arrays.copyOf(bytes, size);
        size = 0;
        return content;
    }

    /** Appends one byte. */
    public Bytes add(char ascii) {
        reserve(1);
        bytes[size++] = (byte) ascii;
        return this;
    }

    /** Appends bytes. */
    public Bytes add(byte[] more) {
        return add(more, 0, more.length);
    }

    /** Appends those from a start up to an end. */
    public Bytes add(byte[] more, int start, int end) {
        reserve(end - start);
        System.arraycopy(more, start, bytes, size, end - start);
        size += end - start;
        return this;
    }

    Bytes add(String text) {
        return add(text.getBytes(UTF_8));
    }

    Bytes spaces(int count) {
        for (int k = 0; k < count; k++) {
            add(' ');
        }
        return this;
    }

    /** The shortest digits that read back as this finite number: {@code 300}, {@code 0.25}, {@code 3.61e18}. */
    Bytes number(double value) {
        reserve(NumberOutput.MAX_DOUBLE_BYTES);
        int start = size;
        int end = NumberOutput.outputDouble(value, bytes, start);
        int digitsEnd = end;
        for (int k = Math.max(start, end - "E-308".length()); k < end; k++) {
            if (bytes[k] == 'E') {
                bytes[k] = 'e';
                digitsEnd = k;
            }
        }
        if (bytes[digitsEnd - 1] == '0' && bytes[digitsEnd - 2] == '.') {
            System.arraycopy(bytes, digitsEnd, bytes, digitsEnd - 2, end - digitsEnd);
            end -= 2;
        }
        size = end;
        return this;
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more, bytes.length + bytes.length / 2));
        }
    }
}
