package org.hotgas.cli.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.hotgas.api.HotGasException;

/** Where a result goes. What is not committed is dropped on closing, as far as that can be done. */
public interface Destination extends AutoCloseable {
    /**
     * A file or, for none or {@code -}, standard output.
     *
     * @throws HotGasException if it cannot be written
     */
    static Destination open(Optional<Path> file, Console console) {
        if (isStandardOutput(file)) {
            return new HeldStream("standard output", console.out());
        }
        Path path = file.orElseThrow();
        try {
            if (Files.isDirectory(path)) {
                throw new IOException("it is a directory");
            }
            // A device or a named pipe must not be replaced by a file.
            return Files.exists(path) && !Files.isRegularFile(path)
                    ? new HeldStream(path.toString(), Files.newOutputStream(path))
                    : new AtomicFile(path);
        } catch (IOException e) {
            throw FileErrors.writing(path.toString(), e);
        }
    }

    /** Whether this value of {@code -o} means standard output. */
    static boolean isStandardOutput(Optional<Path> file) {
        return file.map(path -> Set.of("-", "/dev/stdout").contains(path.toString()))
                .orElse(true);
    }

    /** Writes a whole text. */
    static void print(String text, Optional<Path> file, Console console) {
        try (Destination out = open(file, console)) {
            out.write(text.getBytes(UTF_8));
            out.commit();
        }
    }

    /** Adds bytes, which the caller must not change afterwards. */
    void write(byte[] bytes);

    /** Sends out what was written as whole lines, if another program may be waiting for it. */
    default void flush() {}

    /** Makes all that was written final. */
    void commit();

    /** How many more bytes can be held back; {@link Long#MAX_VALUE} if all are, even after a flush. */
    default long room() {
        return Long.MAX_VALUE;
    }

    /** Whether some of the output has gone beyond recall. */
    boolean hasLeaked();

    @Override
    void close();
}
