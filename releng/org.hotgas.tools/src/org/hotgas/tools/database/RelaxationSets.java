package org.hotgas.tools.database;

import java.io.IOException;
import java.util.List;
import org.hotgas.api.cases.Pair;
import org.hotgas.api.cases.Species;

/** The constants of vibrational relaxation. */
final class RelaxationSets {
    private RelaxationSets() {}

    static List<Species> addTo(List<Species> species, Sources sources) throws IOException {
        return species;
    }

    static List<Pair> addTo(List<Pair> pairs, List<Species> species, Sources sources) throws IOException {
        return pairs;
    }
}
