package org.hotgas.api.spi;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Selection;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** Reads, and perhaps writes, one file format. HotGas's own has the id {@code xml}. */
@ConsumerType
public interface CaseFormat extends Provider {
    /**
     * Reads what a document refers to, and names a cycle or a missing case at the given location. Use it only within
     * the call of {@code read} that it was handed to, on that thread.
     */
    @ProviderType
    interface Includes {
        /** A built-in case. */
        Case builtIn(String name, Location from);

        /** A file in any installed format, by a path that is absolute or relative to the document. */
        Case file(String path, Location from);

        /**
         * Likewise, where only some of its species are wanted, so that the faults of the others do not count. The case
         * may still hold others, and reactions that name them; the caller drops those.
         */
        default Case file(String path, Selection selection, Location from) {
            return file(path, from);
        }

        /** The bytes of a file, by such a path; empty if there is no such file. */
        default Optional<Document> document(String path, Location from) {
            return Optional.empty();
        }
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

    /** Whether a document of this format can be read together with this other one, such as its thermodynamic data. */
    default boolean joins(Document other) {
        return false;
    }

    /**
     * Likewise for a document and others that it {@linkplain #joins joins}.
     *
     * @param selection lets the reader pass over what is not wanted, with its faults; the caller drops the rest
     */
    default Case read(
            Document document,
            List<Document> others,
            Selection selection,
            Includes includes,
            Consumer<Problem> problems) {
        return read(document, includes, problems);
    }

    /** The case as a self-contained document; empty if this format is only read. */
    default Optional<String> write(Case gasCase) {
        return Optional.empty();
    }
}
