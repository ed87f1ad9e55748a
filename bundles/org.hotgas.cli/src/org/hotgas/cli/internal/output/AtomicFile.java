package org.hotgas.cli.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Random;

/** A file that is written beside its place and moved there whole, so that a failure leaves the old one as it was. */
final class AtomicFile implements Destination {
    private final String name;
    private final Path target;
    private final Path draft;
    private final OutputStream out;

    AtomicFile(Path path) throws IOException {
        name = path.toString();
        boolean exists = Files.exists(path);
        if (exists && !Files.isWritable(path)) {
            throw new AccessDeniedException(name);
        }
        // The real path, or a link would be replaced and its file left stale.
        target = exists ? path.toRealPath() : path.toAbsolutePath();
        draft = target.resolveSibling(".hotgas-" + Long.toHexString(new Random().nextLong()) + ".part");
        // This covers an interrupt too.
        draft.toFile().deleteOnExit();
        out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
    }

    @Override
    public void write(byte[] bytes) {
        try {
            out.write(bytes);
        } catch (IOException e) {
            throw FileErrors.writing(name, e);
        }
    }

    @Override
    public void commit() {
        try {
            out.close();
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw FileErrors.writing(name, e);
        }
    }

    @Override
    public boolean hasLeaked() {
        return false;
    }

    @Override
    public void close() {
        try {
            out.close();
            Files.deleteIfExists(draft);
        } catch (IOException e) {
            throw FileErrors.writing(name, e);
        }
    }
}
