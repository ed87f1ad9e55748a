package org.hotgas.cli.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hotgas.api.HotGas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Geometry;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.api.text.AtomicWeights;
import org.hotgas.api.text.Names;
import org.hotgas.api.text.Numbers;
import picocli.CommandLine.Option;

/** The options of {@code hotgas fit} that say whose property is fitted. */
final class FitSpeciesOptions {
    private static final double LIGHTEST = 1e-3;

    @Option(
            names = "--name",
            paramLabel = "SPECIES",
            order = 20,
            description = "Write a whole case with this species, for another case to include.")
    Optional<String> name = Optional.empty();

    @Option(
            names = "--gas",
            paramLabel = "CASE",
            order = 21,
            description = "The gas whose species of that name the fit overrides; it gives the mass and elements.")
    Optional<String> gas = Optional.empty();

    @Option(
            names = "--M",
            paramLabel = "MASS",
            order = 22,
            description = "The molar mass of a new species; g/mol unless it has a unit.")
    Optional<String> mass = Optional.empty();

    @Option(
            names = "--elements",
            paramLabel = "LIST",
            order = 23,
            description = "The atoms of a new species, such as C:1,O:2.")
    Optional<String> elements = Optional.empty();

    @Option(
            names = "--geometry",
            paramLabel = "linear|nonlinear",
            order = 24,
            description = "The shape of a new molecule of three atoms or more.")
    Optional<String> geometry = Optional.empty();

    /** The species that is named, with no sets. */
    Optional<Species> species(HotGas hotGas) {
        if (name.isEmpty()) {
            if (gas.isPresent() || elements.isPresent() || geometry.isPresent()) {
                throw new HotGasException("--gas, --elements and --geometry are for a species; give its --name");
            }
            return Optional.empty();
        }
        return Optional.of(gas.isPresent() ? existing(name.get(), hotGas.read(gas.get())) : created(name.get()));
    }

    /** The value of {@code --M}, kg/mol. */
    Optional<Double> molarMass() {
        return mass.map(text -> {
            double value = Words.quantity("--M", Numbers.isBare(text) ? text + " g/mol" : text, "kg/mol");
            if (value < LIGHTEST) {
                throw new HotGasException("--M " + text + " is lighter than hydrogen; a bare number is in g/mol");
            }
            return value;
        });
    }

    private Species existing(String wanted, Case host) {
        if (mass.isPresent() || elements.isPresent() || geometry.isPresent()) {
            throw new HotGasException(
                    "--gas gives the species' mass, elements and geometry; for a new species, leave it out");
        }
        Species found = host.species().stream()
                .filter(each -> each.name().equals(wanted))
                .findAny()
                .orElseThrow(() -> new HotGasException(Names.unknown("species", wanted, host.speciesNames())));
        return new Species(
                wanted,
                found.elements(),
                found.charge(),
                found.molarMass(),
                found.geometry(),
                Sets.NONE,
                "",
                Location.NONE);
    }

    private Species created(String wanted) {
        if (mass.isEmpty() || elements.isEmpty()) {
            throw new HotGasException(
                    "give --M and --elements for a new species, or --gas for the gas that has " + wanted);
        }
        if (wanted.endsWith("+") || wanted.endsWith("-")) {
            throw new HotGasException("a new species is neutral; define the ion in a case, and name that with --gas");
        }
        Map<String, Double> atoms = new LinkedHashMap<>();
        for (String term : elements.get().strip().split("[,\\s]+")) {
            String[] parts = term.split(":", -1);
            if (parts.length != 2 || !parts[0].matches("\\p{L}+") || atoms.containsKey(parts[0])) {
                throw new HotGasException("--elements takes each element once with its count, as in C:1,O:2");
            }
            atoms.put(parts[0], Words.quantity("--elements", parts[1], ""));
        }
        AtomicWeights.requireMass(wanted, atoms, molarMass().orElseThrow());
        return new Species(
                wanted,
                atoms,
                0,
                molarMass().orElseThrow(),
                geometry.map(word -> Words.parse("geometry", word, Geometry.class)),
                Sets.NONE,
                "",
                Location.NONE);
    }
}
