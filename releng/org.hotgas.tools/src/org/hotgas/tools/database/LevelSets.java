package org.hotgas.tools.database;

import static org.hotgas.api.Constants.AVOGADRO;
import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Constants.ELEMENTARY_CHARGE;
import static org.hotgas.api.Constants.GAS_CONSTANT;
import static org.hotgas.api.Constants.PLANCK;
import static org.hotgas.api.Constants.SPEED_OF_LIGHT;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hotgas.api.Location;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Row;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;

/** Thermodynamics of atoms and their ions from NIST's energy levels. */
final class LevelSets {
    /** The heats of formation of the neutral atoms at 298.15 K, in J/mol, from NASA TP-2002-211556. */
    private static final Map<String, Double> FORMATION =
            Map.of("H", 217_998.828, "N", 472_680.0, "O", 249_175.003, "Ar", 0.0);

    /** In eV for each z + 1: about the Debye-Hueckel depression of a half-ionised gas at 10 atm. */
    private static final double CUT_OFF = 0.25;

    /** Levels within this fraction of the lowest one's energy become one, at their weighted mean. */
    private static final double MERGED = 0.01;

    private static final double KELVIN_PER_WAVENUMBER = 100 * PLANCK * SPEED_OF_LIGHT / BOLTZMANN;
    private static final double KELVIN_PER_EV = ELEMENTARY_CHARGE / BOLTZMANN;
    private static final double ROOM = SpeciesSets.STANDARD_STATE.enthalpyZero();
    private static final String CITATION = """
            Kramida, Ralchenko, Reader and the NIST ASD Team, NIST Atomic Spectra Database: observed levels and ionisation
            energies, read from the copies in PyNeb and CFCFD. The atoms' heats of formation are from NASA TP-2002-211556.
            Our changes: the levels end 0.25 (z + 1) eV below the ionisation limit, and those within 1 % in energy are merged.""";

    private final Map<String, List<Level>> levels;
    /** In eV. */
    private final Map<String, Double> ionisation;

    /** The energy is in 1/cm. */
    private record Level(double g, double energy) {}

    private LevelSets(Sources sources) throws IOException {
        levels = table(sources, "levels.csv").stream()
                .collect(Collectors.groupingBy(
                        row -> row[0],
                        Collectors.mapping(
                                row -> new Level(Double.parseDouble(row[2]), Double.parseDouble(row[3])),
                                Collectors.toList())));
        ionisation = table(sources, "ionisation.csv").stream()
                .collect(Collectors.toMap(row -> row[0], row -> Double.valueOf(row[2])));
    }

    /** Adds the set {@code nist}, which is in use only where a species has no other. */
    static List<Species> addTo(List<Species> species, Sources sources) throws IOException {
        LevelSets nist = new LevelSets(sources);
        String source = sources.cite("nist-levels", CITATION);
        return species.stream()
                .map(i -> FORMATION.containsKey(atom(i)) && nist.levels.containsKey(i.name())
                        ? with(i, nist.set(i, source))
                        : i)
                .toList();
    }

    /** The columns that are read come before any that holds a comma. */
    private static List<String[]> table(Sources sources, String name) throws IOException {
        return Files.readAllLines(sources.file("data/modern/levels/" + name)).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
    }

    private static String atom(Species species) {
        return species.name().replace("+", "");
    }

    private static Species with(Species i, CoefficientSet set) {
        Sets added = i.sets().with(set);
        Sets sets = i.sets().chosen("thermo").isPresent()
                ? new Sets(added.all(), i.sets().choices())
                : added;
        return new Species(
                i.name(), i.elements(), i.charge(), i.molarMass(), i.geometry(), sets, i.note(), i.location());
    }

    private CoefficientSet set(Species species, String source) {
        Map<String, String> parameters = new LinkedHashMap<>();
        parameters.put("h0", String.format(Locale.ROOT, "%.1f J/mol", groundEnergy(species)));
        parameters.put("unit", "1/cm");
        Parameters none = new Parameters(Map.of(), Location.NONE);
        return new CoefficientSet(
                "thermo",
                "nist",
                "atomic-levels",
                new Provenance(source, 200, 30_000, false, "", ""),
                Optional.empty(),
                new Parameters(parameters, Location.NONE),
                merged(bound(species.name(), species.charge())).stream()
                        .map(level -> new Row(none, List.of(level.g, level.energy)))
                        .toList());
    }

    /** In J/mol. The electron has no enthalpy at 298.15 K, so each one that leaves adds its heat content there. */
    private double groundEnergy(Species species) {
        String atom = atom(species);
        double translation = 2.5 * GAS_CONSTANT * ROOM;
        double energy = get(FORMATION, atom) - translation - GAS_CONSTANT * excitationAtRoom(bound(atom, 0));
        for (int z = 0; z < species.charge(); z++) {
            energy += get(ionisation, atom + "+".repeat(z)) * ELEMENTARY_CHARGE * AVOGADRO + translation;
        }
        return energy;
    }

    /** The mean energy of the levels, in K. */
    private static double excitationAtRoom(List<Level> levels) {
        double sum = 0;
        double energy = 0;
        for (Level level : levels) {
            double kelvin = level.energy * KELVIN_PER_WAVENUMBER;
            double term = level.g * StrictMath.exp(-kelvin / ROOM);
            sum += term;
            energy += term * kelvin;
        }
        return energy / sum;
    }

    /** The levels below the cut-off, in rising order. */
    private List<Level> bound(String name, int charge) {
        double top = (get(ionisation, name) - CUT_OFF * (charge + 1)) * KELVIN_PER_EV / KELVIN_PER_WAVENUMBER;
        return get(levels, name).stream()
                .filter(level -> level.energy < top)
                .sorted(Comparator.comparingDouble(Level::energy))
                .toList();
    }

    private static List<Level> merged(List<Level> levels) {
        List<Level> groups = new ArrayList<>();
        int next = 0;
        while (next < levels.size()) {
            double top = levels.get(next).energy * (1 + MERGED);
            double g = 0;
            double moment = 0;
            for (; next < levels.size() && levels.get(next).energy <= top; next++) {
                g += levels.get(next).g;
                moment += levels.get(next).g * levels.get(next).energy;
            }
            double scale = moment / g < 10_000 ? 100 : 1;
            groups.add(new Level(g, Math.rint(moment / g * scale) / scale));
        }
        return groups;
    }

    private static <V> V get(Map<String, V> table, String name) {
        return Objects.requireNonNull(table.get(name), name);
    }
}
