package org.hotgas.core.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hotgas.api.HotGasException;
import org.hotgas.api.spi.Exporter;

/**
 * The files of one export. All are first written beside their places. Then the earlier export's files are moved aside,
 * and only then the new ones in, so that a process that is killed leaves files of one export alone.
 */
final class ExportFiles {
    /** The name of a temporary file has its process, and the time at which it was made. */
    private static final Pattern TEMPORARY = Pattern.compile("\\.hotgas-(\\d{1,18})-(\\d{1,18})-\\p{XDigit}+\\.part");

    private final Map<String, String> files;
    private final Path destination;
    private final Exporter exporter;
    private final boolean isFolder;

    /** What undoes each step so far, the latest first. */
    private final Deque<Work> undo = new ArrayDeque<>();

    ExportFiles(Exporter exporter, Map<String, String> files, Path destination) {
        this.files = files;
        this.destination = destination;
        this.exporter = exporter;
        isFolder = exporter.suffix().isEmpty();
        if (Files.exists(destination) && Files.isDirectory(destination) != isFolder) {
            throw new HotGasException(destination + " is a " + (isFolder ? "file" : "folder") + ", and the format "
                    + exporter.id() + " writes a " + (isFolder ? "folder" : "file") + "; choose another name");
        }
        files.forEach((name, text) -> {
            Path relative = Path.of(name).normalize();
            boolean outside = isFolder ? relative.isAbsolute() || relative.startsWith("..") : files.size() > 1;
            if (outside || !ExportFolder.isMarked(text)) {
                throw new HotGasException("the exporter " + exporter.id() + " gave " + name + " "
                        + (outside ? "outside its destination" : "without its mark") + "; tell its authors");
            }
        });
    }

    private Path place(String name) {
        return isFolder ? destination.resolve(Path.of(name).normalize()) : destination;
    }

    List<Path> write(List<Exporter> installed, Consumer<String> report, Predicate<Path> isInput) {
        List<Path> places = files.keySet().stream().map(this::place).toList();
        places.forEach(file -> attempt(file, () -> requireOurs(file)));
        SortedSet<String> outdated = new TreeSet<>();
        SortedSet<Path> old = new TreeSet<>();
        if (isFolder) {
            attempt(
                    destination,
                    () -> outdated.addAll(new ExportFolder(destination).outdatedBy(exporter, files, installed)));
            outdated.forEach(name -> old.add(destination.toAbsolutePath().resolve(name)));
        }
        Stream.concat(places.stream(), outdated.stream().map(this::place))
                .filter(isInput)
                .findFirst()
                .ifPresent(file -> {
                    throw new HotGasException("the case is read from " + file
                            + ", which this export would replace or remove; export elsewhere");
                });
        Map<Path, Path> drafts = new LinkedHashMap<>();
        files.forEach((name, text) -> attempt(place(name), () -> {
            boolean exists = Files.exists(place(name));
            // A link stays a link.
            Path target = exists ? place(name).toRealPath() : place(name).toAbsolutePath();
            drafts.put(target, draft(target, text));
            // One file is replaced in one step.
            if (exists && files.size() + outdated.size() > 1) {
                old.add(target);
            }
        }));
        List<Path> aside = new ArrayList<>();
        old.forEach(file -> attempt(file, () -> aside.add(move(file, temporary(file)))));
        drafts.forEach((target, draft) -> attempt(target, () -> move(draft, target)));
        aside.forEach(file -> file.toFile().delete());
        if (!outdated.isEmpty()) {
            report.accept("removed what an earlier export left: " + String.join(", ", outdated));
        }
        return places;
    }

    private static void requireOurs(Path file) throws IOException {
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        if (ExportFolder.markedHead(file).isEmpty()) {
            throw new HotGasException(file + " is there already, and no export wrote it; move it, or export elsewhere");
        }
        if (!Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
    }

    private Path draft(Path target, String text) throws IOException {
        makeFolder(target.resolveSibling(""));
        clearLeftovers(target.resolveSibling(""));
        Path draft = Files.createFile(temporary(target));
        undo.push(() -> Files.delete(draft));
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        return Files.writeString(draft, text, StandardOpenOption.WRITE);
    }

    private static Path temporary(Path beside) {
        Path file = beside.resolveSibling(".hotgas-" + ProcessHandle.current().pid() + "-" + System.currentTimeMillis()
                + "-" + Long.toHexString(new Random().nextLong()) + ".part");
        // This covers an interrupt.
        file.toFile().deleteOnExit();
        return file;
    }

    /** Removes the temporary files of exports that were killed. A process that began later only has the same id. */
    private static void clearLeftovers(Path folder) throws IOException {
        try (DirectoryStream<Path> all = Files.newDirectoryStream(folder, ".hotgas-*.part")) {
            for (Path file : all) {
                Matcher name = TEMPORARY.matcher(String.valueOf(file.getFileName()));
                if (name.matches() && !isRunning(Long.parseLong(name.group(1)), Long.parseLong(name.group(2)))) {
                    file.toFile().delete();
                }
            }
        }
    }

    private static boolean isRunning(long id, long sinceMillis) {
        return ProcessHandle.of(id)
                .filter(process ->
                        process.info().startInstant().orElse(Instant.EPOCH).toEpochMilli() <= sinceMillis)
                .isPresent();
    }

    private Path move(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        undo.push(() -> Files.move(to, from, StandardCopyOption.ATOMIC_MOVE));
        return to;
    }

    private void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            makeFolder(folder.resolveSibling(""));
            Files.createDirectory(folder);
            undo.push(() -> Files.delete(folder));
        }
    }

    @FunctionalInterface
    private interface Work {
        void run() throws IOException;
    }

    private void attempt(Path file, Work work) {
        try {
            work.run();
        } catch (IOException e) {
            throw new HotGasException("cannot write " + file + ": "
                    + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage())
                    + (rollBack() ? "" : ", and the folder is left incomplete") + "; fix that, or export elsewhere");
        }
    }

    /** It stops at a step that fails, since to go on would put old files beside new ones. */
    private boolean rollBack() {
        try {
            while (!undo.isEmpty()) {
                undo.pop().run();
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
