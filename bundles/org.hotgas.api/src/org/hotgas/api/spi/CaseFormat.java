package org.hotgas.api.spi;

import java.util.Optional;
import java.util.function.Consumer;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** Reads, and perhaps writes, one file format. HotGas's own has the id {@code xml}. */
@ConsumerType
public interface CaseFormat extends Provider {
    /** Reads what a document refers to. Both methods name a cycle or a missing case at the given location. */
    @ProviderType
    interface Includes {
        /** A built-in case. */
        Case builtIn(String name, Location from);

        /** A file in any installed format, by a path that is absolute or relative to the document. */
        Case file(String path, Location from);
    }

    /** Whether the content looks like this format. */
    boolean recognises(Document document);

    /**
     * The case in a document.
     *
     * @param problems takes each fault after which reading can go on, so that the user sees them all at once; the
     *     case then lacks the faulty parts, and serves only to look for more
     * @throws HotGasException if reading cannot go on
     */
    Case read(Document document, Includes includes, Consumer<Problem> problems);

    /** The case as a self-contained document; empty if this format is only read. */
    default Optional<String> write(Case gasCase) {
        return Optional.empty();
    }
}
