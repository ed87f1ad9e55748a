package org.hotgas.tools.database;

import java.io.IOException;
import java.util.List;
import org.hotgas.api.cases.Species;

/** Thermodynamics of atoms and their ions from NIST's energy levels. */
final class LevelSets {
    private LevelSets() {}

    static List<Species> addTo(List<Species> species, Sources sources) throws IOException {
        return species;
    }
}
