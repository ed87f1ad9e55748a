package org.hotgas.formats.internal.mutationpp;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.spi.CaseFormat.Includes;
import org.hotgas.api.spi.Document;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.TextFile;

/**
 * The files of one import. One that the user names comes first, then the data trees around the named files, and last
 * the tree of {@code MPP_DATA_DIRECTORY}.
 */
final class DataFiles {
    /** The root elements of Mutation++'s files. */
    static final List<String> ROOTS = List.of("mixture", "specieslist", "mechanism", "collisions", "elementlist", "VT");

    /** Mutation++ knows these files by their names, whatever their roots are called. */
    private static final Map<String, String> USUAL_ROOTS = Map.of(
            "species.xml",
            "specieslist",
            "elements.xml",
            "elementlist",
            "collisions.xml",
            "collisions",
            "VT.xml",
            "VT");

    private static final String VARIABLE = "MPP_DATA_DIRECTORY";

    private final List<Document> given;
    private final Includes includes;
    private final Faults faults;
    /** The folders that may be the top of a tree, each absolute or relative to the first file. */
    private final List<String> trees = new ArrayList<>();

    DataFiles(List<Document> given, Includes includes, Faults faults) {
        this.given = given;
        this.includes = includes;
        this.faults = faults;
        for (Document each : given) {
            String folder = each == given.get(0)
                    ? ""
                    : new File(each.name()).getAbsoluteFile().getParent() + "/";
            trees.addAll(kind(each).equals("mixture") ? 0 : trees.size(), List.of(folder, folder + "../"));
        }
        if (!dataDirectory().isEmpty()) {
            trees.add(new File(dataDirectory()).getAbsolutePath() + "/");
        }
    }

    /** The root element that a file has or stands for; empty if it is not XML. */
    static String kind(Document document) {
        String root = TagParser.rootName(document);
        return root.isEmpty() || root.equals("case") || ROOTS.contains(root)
                ? root
                : USUAL_ROOTS.getOrDefault(TextFile.name(document.name()), root);
    }

    /** The first file that the user named. */
    Location start() {
        return new Location(given.get(0).name(), 0);
    }

    /** The file with this root element that the user named; for no root, the database of polynomials. */
    Optional<Document> named(String root) {
        List<Document> found =
                given.stream().filter(each -> kind(each).equals(root)).toList();
        if (found.size() > 1) {
            throw new HotGasException(
                    new Location(found.get(1).name(), 0),
                    "this and " + found.get(0).name() + " are both a "
                            + (root.isEmpty() ? "database of polynomials" : "<" + root + ">") + "; give one");
        }
        return found.stream().findFirst();
    }

    Optional<Tag> given(String root) {
        return named(root).map(document -> TagParser.parse(document, faults));
    }

    /** A file of another kind is skipped, since a mixture and its mechanism often share a name. */
    Optional<Tag> find(String root, String folder, String file) {
        return named(root)
                .or(() -> candidates(folder, file)
                        .filter(each -> kind(each).equals(root) || kind(each).isEmpty())
                        .findFirst())
                .map(document -> TagParser.parse(document, faults));
    }

    Stream<Document> candidates(String folder, String file) {
        Stream<String> paths = new File(file).isAbsolute()
                ? Stream.of(file)
                : trees.stream().flatMap(tree -> Stream.of(tree + file, tree + folder + "/" + file));
        return paths.toList().stream().flatMap(path -> includes.document(path, start()).stream());
    }

    static String missing(String folder, String file) {
        return "found no " + file + "; put it beside this file or in " + folder + "/ or ../" + folder + "/, or "
                + (dataDirectory().isEmpty()
                        ? "set " + VARIABLE + " to Mutation++'s data folder"
                        : "correct " + VARIABLE + ", which is " + dataDirectory());
    }

    private static String dataDirectory() {
        return System.getenv().getOrDefault(VARIABLE, "");
    }
}
