package org.hotgas.cli.internal.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import org.hotgas.api.HotGasException;

/** Says why a file could not be used, in a user's words. */
public final class FileErrors {
    private FileErrors() {}

    /** The error to throw for a file that cannot be read. */
    public static HotGasException reading(String file, IOException cause) {
        return new HotGasException("cannot read " + file + ": " + reason(cause, "no such file"));
    }

    /** The error to throw for a file that cannot be written. */
    static RuntimeException writing(String file, IOException cause) {
        String reason = reason(cause, "no such directory");
        // Java gives no error number, but this word is in the message on every system.
        if (!(cause instanceof FileSystemException)
                && reason.toLowerCase(Locale.ROOT).contains("pipe")) {
            return new ClosedPipeException(cause);
        }
        return new HotGasException("cannot write " + file + ": " + reason);
    }

    private static String reason(IOException cause, String ifMissing) {
        if (cause instanceof NoSuchFileException) {
            return ifMissing;
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(cause instanceof FileSystemException named ? named.getReason() : cause.getMessage());
    }
}
