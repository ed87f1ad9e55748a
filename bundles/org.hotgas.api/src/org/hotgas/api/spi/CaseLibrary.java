package org.hotgas.api.spi;

import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** Built-in cases, which users name instead of a file. */
@ConsumerType
public interface CaseLibrary extends Provider {
    /** The names, with a line about each. */
    Map<String, String> cases();

    /** The document of one of {@link #cases()}, in any installed format. */
    Document open(String name);
}
