package org.hotgas.tools.database;

import java.io.IOException;
import java.util.List;
import org.hotgas.api.cases.Pair;
import org.hotgas.api.cases.Species;

/** The collision integrals of the pairs that the gases need. */
final class CollisionSets {
    private CollisionSets() {}

    static List<Pair> of(List<Species> species, Sources sources) throws IOException {
        return List.of();
    }
}
