package org.hotgas.core.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Selection;
import org.hotgas.api.spi.CaseFormat;
import org.hotgas.api.spi.CaseLibrary;
import org.hotgas.api.spi.Document;
import org.hotgas.api.text.CaseLimits;
import org.hotgas.api.text.Names;

/** Finds a case by name or path, picks its format by content and follows its includes. It serves one reading. */
final class CaseLoader {
    private static final int DEEPEST_INCLUDE = 50;
    private static final int MOST_INCLUDES = 1_000;

    /** A case is read once however often it is included, but is laid over the others each time. */
    private static final int MOST_INCLUDED_PARTS = 2_000_000;

    /** A document, and the species that were asked of it. */
    private record Reading(Object identity, List<String> species) {}

    private final Providers providers;
    private final Problems problems;
    private final CaseFiles files;
    /** The documents being read, outermost first: their names, by what identifies them. */
    private final Map<Object, String> open = new LinkedHashMap<>();

    private final Map<Reading, Case> finished = new HashMap<>();

    /** The documents in HotGas's own format, which is read whole whatever is selected. */
    private final Set<Object> own = new HashSet<>();

    private final Map<Path, Document> companions = new HashMap<>();
    private int includes;
    private int includedParts;

    CaseLoader(Providers providers, Problems problems, Consumer<Path> watcher) {
        this.providers = providers;
        this.problems = problems;
        files = new CaseFiles(problems, watcher);
    }

    Case load(String nameOrPath) {
        Path path = CaseFiles.path(nameOrPath, Location.NONE);
        boolean looksLikePath = nameOrPath.matches(".*[./\\\\].*");
        if (builtInNames().contains(nameOrPath) || !(looksLikePath || Files.exists(path))) {
            return builtIn(nameOrPath, "gas or file", Location.NONE);
        }
        return load(path, Location.NONE);
    }

    Case load(Path file, Location from) {
        return load(file, Selection.ALL, from);
    }

    private Case load(Path file, Selection selection, Location from) {
        return read(CaseFiles.identity(file, from), () -> files.read(file, from), file, selection, from);
    }

    Case load(Path file, byte[] content) {
        Location from = Location.NONE;
        return read(
                CaseFiles.identity(file, from), () -> files.holding(file, content, from), file, Selection.ALL, from);
    }

    /** The first file that has a format which joins all the others leads, so their order does not matter. */
    Case load(List<Path> paths, Selection selection) {
        List<Document> documents =
                paths.stream().map(file -> files.read(file, Location.NONE)).toList();
        for (int k = 0; k < paths.size(); k++) {
            List<Document> others = new ArrayList<>(documents);
            Document leader = others.remove(k);
            for (CaseFormat format : providers.of(CaseFormat.class)) {
                if (format.recognises(leader) && others.stream().allMatch(format::joins)) {
                    Beside beside = new Beside(paths.get(k));
                    Case read = format.read(leader, others, selection, beside, problems::add);
                    Case whole = withEveryName(read, format, leader, others, selection, beside);
                    return withinLimits(Subset.of(read, selection, whole.speciesNames(), problems));
                }
            }
        }
        List<String> kinds = documents.stream()
                .map(each -> each.name() + " (" + formatOf(each).id() + ")")
                .toList();
        throw new HotGasException(
                paths.isEmpty()
                        ? "there is nothing to read; name a file"
                        : "these files do not make one case: " + String.join(", ", kinds)
                                + "; import each alone, and include the results in a case");
    }

    /** A misspelt name is compared with all that the files have, not just with what the reader kept. */
    private static Case withEveryName(
            Case read, CaseFormat format, Document leader, List<Document> others, Selection selection, Beside beside) {
        return Subset.findsAll(read, selection)
                ? read
                : format.read(leader, others, Selection.ALL.withPhase(selection.phase()), beside, problem -> {});
    }

    private Reading reading(Object identity, Selection selection) {
        return new Reading(identity, own.contains(identity) ? List.of() : selection.species());
    }

    private Case withinLimits(Case read) {
        if (read.species().size() > CaseLimits.SPECIES) {
            throw problems.stop(
                    read.species().get(CaseLimits.SPECIES).location(),
                    CaseLimits.exceeded(CaseLimits.SPECIES, "species", "leave some out"));
        }
        if (read.reactions().size() > CaseLimits.REACTIONS) {
            throw problems.stop(
                    read.reactions().get(CaseLimits.REACTIONS).location(),
                    CaseLimits.exceeded(CaseLimits.REACTIONS, "reactions", "leave some out"));
        }
        return read;
    }

    private List<String> builtInNames() {
        return providers.of(CaseLibrary.class).stream()
                .flatMap(library -> library.cases().keySet().stream())
                .toList();
    }

    private Case builtIn(String name, String what, Location from) {
        CaseLibrary library = providers
                .library(name)
                .orElseThrow(() -> new HotGasException(
                        from,
                        providers
                                .lacking()
                                .bundle("gas", name)
                                .map(bundle -> Lacking.needs("the gas " + name, bundle))
                                .orElseGet(() -> Names.unknown(what, name, builtInNames()))));
        return read(name, () -> library.open(name), null, Selection.ALL, from);
    }

    private Case read(
            Object identity, Supplier<Document> source, @Nullable Path file, Selection selection, Location from) {
        Case known = finished.get(reading(identity, selection));
        if (known != null) {
            return known;
        }
        Document document = source.get();
        if (open.containsKey(identity)) {
            List<String> names = new ArrayList<>(open.values());
            String cycle =
                    String.join(" -> ", names.subList(new ArrayList<>(open.keySet()).indexOf(identity), names.size()));
            throw new HotGasException(
                    from, "include cycle: " + cycle + " -> " + document.name() + "; remove one of these includes");
        }
        if (open.size() > DEEPEST_INCLUDE) {
            throw problems.stop(from, "includes are nested more than " + DEEPEST_INCLUDE + " deep; merge some");
        }
        open.put(identity, document.name());
        try {
            CaseFormat format = formatOf(document);
            if (format.id().equals("xml")) {
                own.add(identity);
            }
            Reading reading = reading(identity, selection);
            Beside beside = new Beside(file);
            Case gasCase = withinLimits(
                    reading.species().isEmpty()
                            ? format.read(document, beside, problems::add)
                            : withEveryName(
                                    format.read(document, List.of(), selection, beside, problems::add),
                                    format,
                                    document,
                                    List.of(),
                                    selection,
                                    beside));
            finished.put(reading, gasCase);
            return gasCase;
        } finally {
            open.remove(identity);
        }
    }

    private CaseFormat formatOf(Document document) {
        List<CaseFormat> formats = providers.of(CaseFormat.class);
        return formats.stream()
                .filter(format -> format.recognises(document))
                .findFirst()
                .orElseThrow(() -> new HotGasException(
                        new Location(document.name(), 0),
                        (document.content().length == 0 ? "the file is empty" : "this is not a case")
                                + "; the installed formats are "
                                + formats.stream().map(CaseFormat::id).toList()
                                + ", and \"hotgas show air5\" prints an example"
                                + providers.lacking().more("format")));
    }

    private Case include(Location from, Supplier<Case> reading) {
        problems.requireGoing();
        if (++includes > MOST_INCLUDES) {
            throw problems.stop(from, CaseLimits.exceeded(MOST_INCLUDES, "includes", "merge some files"));
        }
        Case included = reading.get();
        includedParts += included.species().size()
                + included.pairs().size()
                + included.reactions().size();
        if (includedParts > MOST_INCLUDED_PARTS) {
            throw problems.stop(
                    from,
                    CaseLimits.exceeded(
                            MOST_INCLUDED_PARTS,
                            "species, pairs and reactions in all that is included",
                            "include each large file once"));
        }
        return included;
    }

    /** Resolves the includes of one document. */
    private final class Beside implements CaseFormat.Includes {
        private final @Nullable Path file;

        Beside(@Nullable Path file) {
            this.file = file;
        }

        @Override
        public Case builtIn(String name, Location from) {
            return include(from, () -> CaseLoader.this.builtIn(name, "built-in gas", from));
        }

        @Override
        public Case file(String path, Location from) {
            return file(path, Selection.ALL, from);
        }

        @Override
        public Case file(String path, Selection selection, Location from) {
            Path including = file;
            if (including == null) {
                throw new HotGasException(from, "a built-in case can include only other built-in cases");
            }
            return include(from, () -> load(including.resolveSibling(CaseFiles.path(path, from)), selection, from));
        }

        @Override
        public Optional<Document> document(String path, Location from) {
            Path including = file;
            return including == null
                    ? Optional.empty()
                    : Optional.of(including.resolveSibling(CaseFiles.path(path, from)))
                            .filter(Files::isRegularFile)
                            .map(found -> companions.computeIfAbsent(found, unread -> files.read(unread, from)));
        }
    }
}
