package org.hotgas.api.spi;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/** Built-in cases, which users name instead of a file. */
@ConsumerType
public interface CaseLibrary extends Provider {
    /** The names, with a line about each. */
    Map<String, String> cases();

    /** The names of cases that are there to be included, and are not listed as gases. */
    default Set<String> parts() {
        return Set.of();
    }

    /**
     * The case to suggest to a user who needs all these atoms, atomic ions and electrons, which are named as in
     * {@code N}, {@code N++} and {@code e-}. It should answer without reading its cases.
     */
    default Optional<String> gasWith(Set<String> species) {
        return Optional.empty();
    }

    /** The document of one of the {@link #cases()} or {@link #parts()}, in any installed format. */
    Document open(String name);
}
