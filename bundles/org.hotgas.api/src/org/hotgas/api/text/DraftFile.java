package org.hotgas.api.text;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Random;

/**
 * An empty file beside another, whose place it takes once it is written. Until then a failure or an interrupt leaves
 * the old file as it was. A link stays a link, and permissions stay.
 */
public final class DraftFile implements Closeable {
    private static final int MOST_LINKS = 40;

    private final Path target;
    private final Path path;

    /** A draft of a file, which need not exist. */
    public DraftFile(Path file) throws IOException {
        boolean exists = Files.exists(file);
        if (exists && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        target = exists ? file.toRealPath() : linked(file.toAbsolutePath());
        path = target.resolveSibling(".hotgas-" + Long.toHexString(new Random().nextLong()) + ".part");
        // This covers an interrupt too.
        path.toFile().deleteOnExit();
        Files.createFile(path);
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(path, Files.getPosixFilePermissions(target));
        }
    }

    /** Whether writing one file would replace the other, by any path or link. Neither need exist yet. */
    public static boolean isSameFile(Path a, Path b) {
        try {
            return Files.exists(a)
                    ? Files.isRegularFile(a) && Files.exists(b) && Files.isSameFile(a, b)
                    : place(a).equals(place(b));
        } catch (IOException e) {
            // A folder is missing or closed, so the writing fails too.
            return false;
        }
    }

    private static Path place(Path file) throws IOException {
        Path end = linked(file.toAbsolutePath());
        return end.resolveSibling("").toRealPath().resolve(String.valueOf(end.getFileName()));
    }

    /** A link may lead to a file that is yet to be made. */
    private static Path linked(Path file) throws IOException {
        Path end = file;
        for (int links = 0; Files.isSymbolicLink(end); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, "too many levels of symbolic links");
            }
            end = end.resolveSibling(Files.readSymbolicLink(end));
        }
        return end;
    }

    /** Where to write. */
    public Path path() {
        return path;
    }

    /** Puts what was written in the file's place. */
    public void commit() throws IOException {
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Removes the draft, unless it was committed. */
    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path);
    }
}
