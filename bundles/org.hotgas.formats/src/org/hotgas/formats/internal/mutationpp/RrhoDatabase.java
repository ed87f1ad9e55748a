package org.hotgas.formats.internal.mutationpp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.formats.internal.Conventions;
import org.hotgas.formats.internal.Elements;
import org.hotgas.formats.internal.Faults;

/** The rigid rotors and harmonic oscillators of {@code species.xml}. Each electronic level is a species too: Ar(0). */
final class RrhoDatabase {
    private final Tag list;
    private final AtomicWeights weights;
    private final Map<String, Tag> species = new HashMap<>();
    /** The species by the names that they state for the NASA databases. */
    private final Map<String, Tag> aliased = new HashMap<>();

    RrhoDatabase(Tag list, AtomicWeights weights) {
        this.list = list;
        this.weights = weights;
        for (Tag each : list.children()) {
            species.putIfAbsent(name(each), each);
            aliases(each).forEach(alias -> aliased.putIfAbsent(alias, each));
        }
    }

    Database index() {
        List<Database.Listing> listings = new ArrayList<>();
        List<Database.Listing> levels = new ArrayList<>();
        for (Tag tag : list.children()) {
            if (!name(tag).isEmpty() && (!isGas(tag) || rrho(tag).isPresent())) {
                listings.add(listing(name(tag), tag, OptionalInt.empty()));
                long count = rrho(tag).stream()
                        .flatMap(data -> data.like("electronic_levels"))
                        .flatMap(all -> all.like("level"))
                        .count();
                for (int k = 0; k < count; k++) {
                    levels.add(listing(name(tag) + "(" + k + ")", tag, OptionalInt.of(k)));
                }
            }
        }
        levels.stream().filter(level -> !species.containsKey(level.name())).forEach(listings::add);
        return new Database(listings, list.location().file(), Conventions.ONE_ATMOSPHERE);
    }

    /** The names that a species has in the NASA databases. */
    Stream<String> aliases(String name) {
        return Stream.ofNullable(species.get(name)).flatMap(RrhoDatabase::aliases);
    }

    /** The data of a species, by its own name or that in another database. */
    Optional<Tag> data(String name) {
        return Optional.ofNullable(species.getOrDefault(name, aliased.get(name)))
                .flatMap(RrhoDatabase::rrho);
    }

    private Database.Listing listing(String name, Tag tag, OptionalInt level) {
        return new Database.Listing(
                name,
                name(tag),
                tag.like("stoichiometry").map(Tag::text).findFirst().orElse(""),
                () -> isGas(tag),
                faults -> entry(name, tag, level, faults),
                tag.location());
    }

    private Database.Entry entry(String name, Tag tag, OptionalInt level, Faults faults) {
        Tag data = rrho(tag).orElseThrow();
        new Unknowns(faults)
                .children(
                        data,
                        "linear",
                        "rotational_temperature",
                        "steric_factor",
                        "vibrational_temperatures",
                        "electronic_levels",
                        "formation_enthalpy");
        Tag stoichiometry = tag.child("stoichiometry");
        Map<String, Double> atoms = stoichiometry.amounts();
        int charge = Elements.charge(atoms.getOrDefault(Database.ELECTRON, 0.0), name, tag.location());
        atoms.remove(Database.ELECTRON);
        atoms.values().removeIf(count -> count == 0);
        double count = atoms.values().stream().mapToDouble(Double::doubleValue).sum();
        Rrho rrho = new Rrho(name, data, count, level, faults);
        return new Database.Entry(
                new Species(
                        name,
                        atoms,
                        charge,
                        weights.of(atoms, charge, stoichiometry.location()),
                        count > 1 ? Optional.of(Rrho.geometry(data)) : Optional.empty(),
                        Sets.NONE.with(rrho.thermo()),
                        tag.comment(),
                        tag.location()),
                rrho.formation());
    }

    private static String name(Tag tag) {
        return Database.name(tag.key("name"));
    }

    private static Stream<String> aliases(Tag tag) {
        return tag.like("thermodynamics").map(data -> data.key("db_name")).filter(alias -> !alias.isEmpty());
    }

    private static boolean isGas(Tag tag) {
        return !tag.key("phase").matches("(?i)solid|liquid");
    }

    private static Optional<Tag> rrho(Tag tag) {
        return tag.like("thermodynamics")
                .filter(data -> data.key("type").equalsIgnoreCase("RRHO"))
                .findFirst();
    }
}
