package org.hotgas.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.spi.Document;
import org.hotgas.api.text.CaseLimits;

/** Reads the files of one case, up to the limit on their size. */
final class CaseFiles {
    private final Problems problems;
    private final Consumer<Path> watcher;
    private int bytesLeft = CaseLimits.BYTES;

    CaseFiles(Problems problems, Consumer<Path> watcher) {
        this.watcher = watcher;
        this.problems = problems;
    }

    static Path path(String text, Location from) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new HotGasException(from, "\"" + text + "\" cannot be the name of a file: " + e.getReason());
        }
    }

    /** The same for every path to one file. */
    static Path identity(Path file, Location from) {
        try {
            return Files.isRegularFile(file) ? file.toRealPath() : file;
        } catch (IOException e) {
            throw unreadable(file, from, e);
        }
    }

    Document read(Path file, Location from) {
        if (Files.isDirectory(file)) {
            throw new HotGasException(from, file + " is a folder; name a case file");
        }
        watcher.accept(file);
        try (InputStream in = Files.newInputStream(file)) {
            return holding(file, in.readNBytes(bytesLeft + 1), from);
        } catch (IOException e) {
            throw unreadable(file, from, e);
        }
    }

    Document holding(Path file, byte[] content, Location from) {
        if (content.length > bytesLeft) {
            String what = bytesLeft == CaseLimits.BYTES ? " is" : " and the files before it are";
            throw problems.stop(
                    from,
                    file + what + " larger than the limit of " + CaseLimits.MEGABYTES
                            + " MB for a case; check the name, or leave out what the gas does not need");
        }
        bytesLeft -= content.length;
        return new Document(file.toString(), content);
    }

    private static HotGasException unreadable(Path file, Location from, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new HotGasException(from, "there is no file " + file + "; check the name and the folder");
        }
        String reason = cause instanceof AccessDeniedException ? "; check its permissions" : ": " + cause.getMessage();
        return new HotGasException(from, "cannot read " + file + reason);
    }
}
