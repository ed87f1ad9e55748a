package org.hotgas.formats.internal.mutationpp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hotgas.api.Constants;
import org.hotgas.api.Location;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.api.cases.StandardState;
import org.hotgas.api.spi.Document;
import org.hotgas.formats.internal.Conventions;
import org.hotgas.formats.internal.Elements;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.NasaPolynomial;
import org.hotgas.formats.internal.TextFile;
import org.hotgas.formats.internal.TextFile.Line;
import org.hotgas.formats.internal.cea.Nasa9Entry;
import org.hotgas.formats.internal.chemkin.Nasa7Entry;

/** Indexes the polynomials of {@code nasa7.dat} and {@code nasa9.dat}. */
final class NasaDatabases {
    /** The files, by the value of {@code thermo_db}. */
    static final Map<String, String> FILES =
            Map.of("NASA-7", "nasa7.dat", "NASA-9", "nasa9.dat", "NASA-9-New", "nasa9_new.dat");

    private NasaDatabases() {}

    /** The content tells the two layouts apart. */
    static Database read(Document document, AtomicWeights weights, Faults faults) {
        List<Line> lines = TextFile.lines(document);
        if (lines.stream().anyMatch(line -> Nasa9Entry.opensRange(line.text()))) {
            return new Database(
                    Nasa9Entry.all(lines, faults).stream()
                            .filter(entry -> !entry.reactantOnly())
                            .map(entry -> listing(entry, weights))
                            .toList(),
                    document.name(),
                    Conventions.ONE_BAR);
        }
        int title = IntStream.range(0, lines.size())
                .filter(k -> lines.get(k).text().matches("(?i)\\s*THERMO?(\\s+ALL)?\\s*(!.*)?"))
                .findFirst()
                .orElse(-1);
        // The entries of Burcat's database are at 1 bar, and those of CHEMKIN's at 1 atm.
        boolean burcat = lines.subList(0, title + 1).stream()
                .anyMatch(line -> line.text().matches("(?i).*THIRD MILLENN?IUM.*"));
        StandardState state = burcat ? Conventions.ONE_BAR : Conventions.ONE_ATMOSPHERE;
        List<Line> body = lines.stream()
                .skip(title + 1L)
                .takeWhile(line -> !line.text().matches("(?i)\\s*END(\\s.*)?"))
                .toList();
        return new Database(
                Nasa7Entry.all(body).stream()
                        .map(entry -> listing(entry, state, weights))
                        .toList(),
                document.name(),
                state);
    }

    private static Database.Listing listing(Nasa9Entry entry, AtomicWeights weights) {
        String second =
                entry.lines().stream().skip(1).map(Line::text).findFirst().orElse("");
        return new Database.Listing(
                entry.name(),
                entry.name(),
                TextFile.field(second, 10, 50),
                entry::isGas,
                faults -> entry(
                        TextFile.field(second, 52, 65).isEmpty()
                                ? species(
                                        entry.name(),
                                        entry.elements(),
                                        entry.charge(),
                                        entry.thermo(Conventions.ONE_BAR),
                                        weights)
                                : entry.species(faults)),
                entry.location());
    }

    private static Database.Listing listing(Nasa7Entry entry, StandardState state, AtomicWeights weights) {
        String first = entry.firstLine();
        String name = Database.name(TextFile.field(first, 0, 18));
        String formula = Faults.quietly(
                        () -> entry.elements(Faults.IGNORED).toString().replace('=', ' '))
                .orElse(TextFile.field(first, 24, 44));
        return new Database.Listing(
                name,
                name,
                formula,
                entry::isGas,
                faults -> {
                    Map<String, Double> atoms = new LinkedHashMap<>(entry.elements(faults));
                    int charge = Elements.charge(atoms.getOrDefault(Elements.ELECTRON, 0.0), name, entry.location());
                    atoms.remove(Elements.ELECTRON);
                    return entry(species(name, atoms, charge, entry.thermo(state, faults), weights));
                },
                entry.location());
    }

    private static Species species(
            String name, Map<String, Double> atoms, int charge, CoefficientSet thermo, AtomicWeights weights) {
        Location at = thermo.location();
        return new Species(
                name, atoms, charge, weights.of(atoms, charge, at), Optional.empty(), Sets.NONE.with(thermo), "", at);
    }

    private static Database.Entry entry(Species species) {
        NasaPolynomial coldest =
                new NasaPolynomial(species.sets().all().get(0).rows().get(0).values());
        return new Database.Entry(
                species, Constants.GAS_CONSTANT * coldest.enthalpyOverR(Conventions.STANDARD_TEMPERATURE));
    }
}
