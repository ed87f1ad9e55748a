package org.hotgas.core.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hotgas.api.HotGasException;
import org.hotgas.api.spi.Exporter;

/** The earlier exports in a folder, which is to hold one gas. */
final class ExportFolder {
    private static final int HEAD = 1000;
    private static final Pattern GAS = Pattern.compile(Exporter.MARK + " from ([\\w+-]+( \\(\\w+\\))?)");

    private final Path folder;

    /** Of the files that have the mark, by name. */
    private final Map<String, String> heads = new TreeMap<>();

    ExportFolder(Path folder) throws IOException {
        this.folder = folder;
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.of()) {
            for (Path file : files.filter(Files::isReadable).toList()) {
                markedHead(file).ifPresent(head -> heads.put(String.valueOf(file.getFileName()), head));
            }
        }
    }

    static boolean isMarked(String text) {
        return text.substring(0, Math.min(HEAD, text.length())).contains(Exporter.MARK);
    }

    /** The start of a file, if it has the mark. */
    static Optional<String> markedHead(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Optional.of(new String(in.readNBytes(4 * HEAD), UTF_8)).filter(ExportFolder::isMarked);
        }
    }

    /**
     * The files that a new export outdates and does not overwrite. It replaces each export that it shares a file with,
     * such as the CMake file of another gas.
     *
     * @throws HotGasException if the folder holds an export of another gas, which it shares no file with
     */
    SortedSet<String> outdatedBy(Exporter exporter, Map<String, String> files, List<Exporter> installed) {
        Optional<String> gas = gas(files.values().stream());
        boolean overwrites = !Collections.disjoint(heads.keySet(), files.keySet());
        SortedSet<String> outdated = new TreeSet<>();
        for (Exporter format : installed) {
            for (Set<String> earlier : format.exportsAmong(Collections.unmodifiableMap(heads))) {
                List<String> there =
                        earlier.stream().filter(heads::containsKey).sorted().toList();
                Optional<String> its = gas(there.stream().map(name -> heads.getOrDefault(name, "")));
                boolean displaced = format == exporter && !its.equals(gas) && overwrites;
                if (displaced || !Collections.disjoint(there, files.keySet())) {
                    outdated.addAll(there);
                } else if (its.isPresent() && gas.isPresent() && !its.equals(gas)) {
                    throw new HotGasException(folder + " holds the gas " + its.get() + " in the format " + format.id()
                            + " (" + there.get(0) + "), and this is " + gas.get()
                            + "; a folder is for one gas, so remove that, or export elsewhere");
                }
            }
        }
        outdated.removeAll(files.keySet());
        return outdated;
    }

    private static Optional<String> gas(Stream<String> texts) {
        return texts.map(GAS::matcher)
                .filter(Matcher::find)
                .map(found -> found.group(1))
                .findFirst();
    }
}
