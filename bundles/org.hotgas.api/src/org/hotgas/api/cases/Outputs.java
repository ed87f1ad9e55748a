package org.hotgas.api.cases;

import java.util.List;
import org.hotgas.api.Location;

/** The ids that the command line gives when it is asked for none. */
public record Outputs(List<String> ids, Location location) {
    /** Those of a case that names none. */
    public static final Outputs NONE = new Outputs(List.of(), Location.NONE);

    /** Copies the ids. */
    public Outputs {
        ids = List.copyOf(ids);
    }
}
