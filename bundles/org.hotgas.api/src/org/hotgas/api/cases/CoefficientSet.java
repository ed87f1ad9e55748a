package org.hotgas.api.cases;

import java.util.List;
import java.util.Optional;
import org.hotgas.api.Location;

/**
 * The numbers of one formula, and where they come from. The form alone knows what the parameters and rows mean.
 *
 * @param kind what it describes, such as {@code thermo} or {@code omega11}
 * @param name tells it from other sets of its kind
 * @param form the id of the provider that reads it, such as {@code nasa7}
 * @param standardState for a thermodynamic set whose own differs from the case's
 */
public record CoefficientSet(
        String kind,
        String name,
        String form,
        Provenance provenance,
        Optional<StandardState> standardState,
        Parameters parameters,
        List<Row> rows) {
    /** Copies the rows. */
    public CoefficientSet {
        rows = List.copyOf(rows);
    }

    /** Where it was written. */
    public Location location() {
        return parameters.location();
    }
}
