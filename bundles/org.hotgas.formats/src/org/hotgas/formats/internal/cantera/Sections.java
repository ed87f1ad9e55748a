package org.hotgas.formats.internal.cantera;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hotgas.api.spi.CaseFormat;
import org.hotgas.api.spi.Document;
import org.hotgas.api.text.Names;
import org.hotgas.formats.internal.Limit;

/** The sections of a file, and of the files that it names as {@code other.yaml/species}. */
final class Sections {
    private static final String DATA = "CANTERA_DATA";

    private final Item root;
    private final CaseFormat.Includes includes;
    private final Map<String, Item> others = new HashMap<>();
    private int references;

    Sections(Document document, CaseFormat.Includes includes) {
        this.root = YamlParser.parse(document);
        this.includes = includes;
    }

    Item root() {
        return root;
    }

    /** The entries of a section that {@code from} names. */
    List<Item> entries(String reference, Item from) {
        Limit.YAML_SECTIONS.check(++references, from.location());
        int slash = reference.lastIndexOf('/');
        Item file = slash < 0 ? root : file(reference.substring(0, slash), from);
        String name = reference.substring(slash + 1);
        return file.find(name)
                .orElseThrow(() ->
                        from.error(Names.unknown("section", name, file.fields().keySet())))
                .list();
    }

    private Item file(String path, Item from) {
        return others.computeIfAbsent(
                path,
                key -> YamlParser.parse(places(path)
                        .flatMap(place -> includes.document(place, from.location()).stream())
                        .findFirst()
                        .orElseThrow(() -> from.error("there is no file " + path + " beside this one or in " + DATA
                                + "; copy it here, or set " + DATA + " to the folder of Cantera's data"))));
    }

    /** Beside the file, and then in each of the folders that Cantera's variable names. */
    private static Stream<String> places(String path) {
        return Stream.concat(
                Stream.of(path),
                Stream.of(System.getenv().getOrDefault(DATA, "").split(File.pathSeparator))
                        .filter(folder -> !folder.isBlank())
                        .map(folder -> new File(folder, path).getAbsolutePath()));
    }
}
