package org.hotgas.tools.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hotgas.api.Location;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Outputs;
import org.hotgas.api.cases.Pair;
import org.hotgas.api.cases.Species;

/** Writes the built-in case {@code database}, from which the gases take their species and pairs. */
public final class DeriveDatabase {
    private static final String NOTICE = "<!-- Derived by a program; do not edit. See docs/built-in-data.md. -->";

    private DeriveDatabase() {}

    /** Takes the folder of the published data, and the path of the file to write. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 2) {
            throw new IllegalArgumentException("give the folder of the published data and the path of database.xml");
        }
        Files.writeString(Path.of(arguments[1]), document(Path.of(arguments[0])));
    }

    /** The case's XML. */
    public static String document(Path shared) throws IOException {
        Sources sources = new Sources(shared);
        List<Species> species = SpeciesSets.all(sources);
        species = LevelSets.addTo(species, sources);
        species = RelaxationSets.addTo(species, sources);
        List<Pair> pairs = RelaxationSets.addTo(CollisionSets.of(species, sources), species, sources);
        Case database = new Case(
                "database",
                "The species and pairs of the built-in gases. It is no gas itself: include the species that you need.",
                SpeciesSets.STANDARD_STATE,
                sources.citations(),
                List.of(),
                species,
                pairs,
                List.of(),
                Optional.empty(),
                List.of(),
                Outputs.NONE,
                Location.NONE);
        return sources.hotGas.write(database).replaceFirst("\n", "\n" + NOTICE + "\n");
    }
}
