package org.hotgas.formats.internal.mutationpp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hotgas.api.Location;
import org.hotgas.api.cases.Species;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.mutationpp.SpeciesChoice.Member;

/** The database {@code collisions.xml}: its pairs, defaults, aliases and constants of species. */
final class Collisions {
    private final Tag root;
    private final Faults faults;
    private final Map<List<String>, List<Tag>> pairs = new HashMap<>();
    private final Optional<Tag> defaults;
    private final Optional<Tag> tableOptions;
    private final String volume;
    private final Index aliases;
    private final Index polarisabilities;
    private final Index electrons;
    private final Unknowns unknowns;
    private final Map<String, String> parents = new HashMap<>();
    private final Map<String, Set<String>> doubts = new LinkedHashMap<>();

    Collisions(Tag root, List<Member> members, Faults faults) {
        this.root = root;
        this.faults = faults;
        members.forEach(each -> parents.put(each.species().name(), each.parent()));
        unknowns = new Unknowns(faults);
        faults.attempt(() -> unknowns.children(
                root,
                child -> !child.name().equalsIgnoreCase("pair"),
                "global-options",
                "defaults",
                "aliases",
                "dipole-polarizabilities",
                "effective-electrons",
                "pair"));
        defaults = root.first("defaults");
        tableOptions = root.first("global-options").flatMap(options -> options.first("integral", "type", "table"));
        volume = root.first("dipole-polarizabilities")
                .map(list -> list.get("units", "m-m-m"))
                .orElse("");
        aliases = bySpecies(root, "aliases");
        polarisabilities = bySpecies(root, "dipole-polarizabilities");
        electrons = bySpecies(root, "effective-electrons");
        root.like("pair").forEach(pair -> {
            if (pair.key("s1").isEmpty() || pair.key("s2").isEmpty()) {
                faults.warn(pair.location(), "ignored this pair, which lacks s1 or s2");
            }
            pairs.computeIfAbsent(key(pair.key("s1"), pair.key("s2")), key -> new ArrayList<>())
                    .add(pair);
        });
    }

    Unknowns unknowns() {
        return unknowns;
    }

    /** The pair's own entry. As in Mutation++, an alias finds only a species' constants, and never a pair. */
    Optional<Tag> entry(Species i, Species j) {
        List<Tag> found = pairs.getOrDefault(key(parent(i), parent(j)), List.of());
        if (found.size() > 1) {
            faults.warn(
                    found.get(1).location(),
                    "the pair " + parent(i) + " " + parent(j) + " is given again; the first entry is used");
        }
        return found.stream().findFirst().map(pair -> pair.spelt("pair", "s1", "s2"));
    }

    Optional<Tag> defaults(Species i, Species j) {
        String type;
        if (i.charge() != 0 && j.charge() != 0) {
            type = "charged";
        } else if (i.isElectron() || j.isElectron()) {
            type = "electron-neutral";
        } else {
            type = i.charge() == j.charge() ? "neutral-neutral" : "ion-neutral";
        }
        return defaults.flatMap(all -> all.first(type));
    }

    /** An option of a table: its own, or else the file's. */
    String tableOption(Tag table, String option, String usual) {
        return table.get(
                option, tableOptions.map(options -> options.get(option, usual)).orElse(usual));
    }

    /** In cubic angstrom. */
    Optional<Double> polarisability(Species species) {
        return polarisabilities
                .get(alias(species))
                .map(tag ->
                        positive(tag) * (tag.unitSize(tag.get("units", volume), "m3") / tag.unitSize("A-A-A", "m3")));
    }

    Optional<Double> effectiveElectrons(Species species) {
        return electrons.get(alias(species)).map(Collisions::positive);
    }

    /** Notes what is doubtful in a pair. Each doubt becomes one warning, with its pairs. */
    void doubt(String doubt, Species i, Species j) {
        doubts.computeIfAbsent(doubt, key -> new LinkedHashSet<>()).add(i.name() + " " + j.name());
    }

    void reportDoubts() {
        doubts.forEach((doubt, names) ->
                faults.warn(new Location(root.location().file(), 0), doubt + ": " + Faults.some(names)));
    }

    private static double positive(Tag tag) {
        if (!(tag.number("value") > 0)) {
            throw tag.error("the value must be above zero");
        }
        return tag.number("value");
    }

    private static Index bySpecies(Tag root, String list) {
        return new Index(root.first(list), "species", "name");
    }

    private String alias(Species species) {
        return aliases.get(parent(species)).map(tag -> tag.get("alias")).orElse(parent(species));
    }

    private String parent(Species species) {
        return parents.getOrDefault(species.name(), species.name());
    }

    private static List<String> key(String first, String second) {
        return Stream.of(first, second).sorted().toList();
    }
}
