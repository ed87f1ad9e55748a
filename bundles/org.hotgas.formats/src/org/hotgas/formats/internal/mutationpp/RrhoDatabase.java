package org.hotgas.formats.internal.mutationpp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Geometry;
import org.hotgas.api.cases.Selection;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.api.cases.StandardState;
import org.hotgas.formats.internal.Conventions;
import org.hotgas.formats.internal.Elements;
import org.hotgas.formats.internal.Faults;

/** The rigid rotors and harmonic oscillators of {@code species.xml}, with the weights of {@code elements.xml}. */
final class RrhoDatabase implements Database {
    private final Map<String, Tag> species = new LinkedHashMap<>();
    private final Map<String, Tag> elements = new HashMap<>();
    private final Faults faults;

    RrhoDatabase(Tag list, Optional<Tag> elements, Faults faults) {
        elements.ifPresent(file -> file.all("element")
                .forEach(each -> this.elements.putIfAbsent(Elements.symbol(each.get("name", "")), each)));
        this.faults = faults;
        for (Tag each : list.all("species")) {
            faults.attempt(() -> {
                if (species.containsKey(each.get("name"))) {
                    faults.warn(each.location(), each.get("name") + " is given again; the first entry is used");
                }
                species.putIfAbsent(each.get("name"), each);
            });
        }
    }

    @Override
    public List<String> names(Selection selection) {
        List<String> names = new ArrayList<>();
        species.forEach((name, tag) -> {
            if (isUsable(tag)) {
                faults.attempt(() -> {
                    Map<String, Double> atoms = tag.child("stoichiometry").amounts();
                    int charge = Elements.charge(atoms.getOrDefault(ELECTRON, 0.0), name, tag.location());
                    atoms.remove(ELECTRON);
                    if (selection.takes(name, atoms.keySet(), charge)) {
                        names.add(name);
                    }
                });
            }
        });
        return names;
    }

    @Override
    public List<String> complete(Selection selection) {
        Set<String> names = new LinkedHashSet<>(names(selection));
        for (String name : List.copyOf(names)) {
            if (selection.species().stream().noneMatch(name::equalsIgnoreCase)) {
                Tag tag = Objects.requireNonNull(species.get(name));
                faults.attempt(() -> {
                    if (lacksModes(tag)) {
                        names.remove(name);
                        faults.warn(
                                tag.location(),
                                "left out " + name
                                        + ", which has too few vibrational temperatures; repeat each degenerate one");
                    }
                });
            }
        }
        return List.copyOf(names);
    }

    private static boolean lacksModes(Tag tag) {
        Map<String, Double> atoms = tag.child("stoichiometry").amounts();
        atoms.remove(ELECTRON);
        double count = atoms.values().stream().mapToDouble(Double::doubleValue).sum();
        Tag data = rrho(tag).orElseThrow();
        return count > 2 && Rrho.modes(data).size() < 3 * count - (Rrho.geometry(data) == Geometry.LINEAR ? 5 : 6);
    }

    /** The species that are condensed, or have no data of this kind. */
    List<String> unusable() {
        return species.values().stream()
                .filter(tag -> !isUsable(tag))
                .map(tag -> tag.get("name"))
                .toList();
    }

    @Override
    public StandardState standardState() {
        return Conventions.ONE_ATMOSPHERE;
    }

    /** The data of a species, by its own name or that in another database. */
    Optional<Tag> data(String name) {
        return Optional.ofNullable(species.get(name))
                .or(() -> species.values().stream()
                        .filter(tag ->
                                tag.first("thermodynamics", "db_name", name).isPresent())
                        .findFirst())
                .flatMap(RrhoDatabase::rrho);
    }

    @Override
    public Entry entry(String name) {
        Tag tag = Objects.requireNonNull(species.get(name));
        Tag data = rrho(tag).orElseThrow();
        data.allowChildren(
                "linear",
                "rotational_temperature",
                "steric_factor",
                "vibrational_temperatures",
                "electronic_levels",
                "formation_enthalpy");
        Tag stoichiometry = tag.child("stoichiometry");
        Map<String, Double> atoms = stoichiometry.amounts();
        double mass = atoms.entrySet().stream()
                .mapToDouble(each -> each.getValue() * weight(each.getKey(), stoichiometry))
                .sum();
        int charge = Elements.charge(atoms.getOrDefault(ELECTRON, 0.0), name, tag.location());
        atoms.remove(ELECTRON);
        boolean molecule =
                atoms.values().stream().mapToDouble(Double::doubleValue).sum() > 1;
        Tag heat = data.child("formation_enthalpy");
        double formation = heat.number() * heat.unitSize(heat.get("units", "J/mol"), "J/mol");
        if (!heat.get("T", "298 K").matches("298(\\.\\d*)? *K?")) {
            faults.warn(
                    heat.location(),
                    "the heat of formation of " + name + " is marked T=\"" + heat.get("T")
                            + "\", and is taken at 298.15 K, as Mutation++ takes it; check it");
        }
        CoefficientSet thermo = Rrho.thermo(data, molecule, atoms.isEmpty(), formation);
        return new Entry(
                new Species(
                        name,
                        atoms,
                        charge,
                        mass,
                        molecule ? Optional.of(Rrho.geometry(data)) : Optional.empty(),
                        Sets.NONE.with(thermo),
                        tag.comment(),
                        tag.location()),
                formation);
    }

    /** kg/mol. */
    private double weight(String symbol, Tag from) {
        return Optional.ofNullable(elements.get(Elements.symbol(symbol)))
                .map(element -> mass(element, symbol))
                .map(mw -> mw.number() * mw.unitSize(mw.get("units", "kg/mol"), "kg/mol"))
                .orElseGet(() -> 1e-3
                        * Elements.weight(symbol.equals(ELECTRON) ? Elements.ELECTRON : symbol)
                                .orElseThrow(() -> from.error(
                                        "the element " + symbol + " has no weight; add it to elements.xml")));
    }

    private static Tag mass(Tag element, String symbol) {
        if (!symbol.equals(ELECTRON) && element.has("charge") && element.number("charge") != 0) {
            throw element.error("only e- may have a charge; count it in the stoichiometry of each ion, as in e-: -1");
        }
        element.child("mw").refuseSlips("units");
        return element.child("mw");
    }

    private static boolean isUsable(Tag tag) {
        return tag.get("phase", "gas").equalsIgnoreCase("gas") && rrho(tag).isPresent();
    }

    private static Optional<Tag> rrho(Tag tag) {
        return tag.first("thermodynamics", "type", "RRHO");
    }
}
