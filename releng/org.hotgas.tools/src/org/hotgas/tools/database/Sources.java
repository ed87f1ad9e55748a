package org.hotgas.tools.database;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hotgas.api.HotGas;

/** Where the published data are read, and the citations that the database's sets name. */
final class Sources {
    final HotGas hotGas = HotGas.load();
    private final Path shared;
    private final Map<String, String> citations = new LinkedHashMap<>();

    Sources(Path shared) {
        this.shared = shared;
    }

    Path file(String name) {
        return shared.resolve(name);
    }

    /** Keeps a citation, and gives its id for a set's source. */
    String cite(String id, String citation) {
        citations.put(id, citation);
        return id;
    }

    Map<String, String> citations() {
        return citations;
    }
}
