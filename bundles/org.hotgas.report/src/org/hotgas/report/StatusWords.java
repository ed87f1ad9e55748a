package org.hotgas.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hotgas.api.Status;

/** The text of each status, made once rather than for each row. */
final class StatusWords {
    private static final byte[][] WORDS = IntStream.rangeClosed(
                    0, Arrays.stream(Status.values()).mapToInt(Status::bit).sum())
            .mapToObj(status -> Status.describe(status).getBytes(UTF_8))
            .toArray(byte[][]::new);

    private StatusWords() {}

    static byte[] of(int status) {
        return WORDS[status];
    }
}
