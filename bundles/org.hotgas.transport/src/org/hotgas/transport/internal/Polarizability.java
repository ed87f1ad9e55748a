package org.hotgas.transport.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Species;
import org.hotgas.api.text.Names;

/**
 * A species' dipole polarisability: from its own set, else from a table by formula, else from its Lennard-Jones
 * potential, and else from its atoms.
 *
 * @param volume in cubic angstrom
 * @param electrons the effective number of them that polarise; 0 where only the volume is known
 */
record Polarizability(double volume, double electrons) {
    static final String KIND = "polarizability";

    private static final String FORM = "constant";
    private static final double CUBIC_ANGSTROM = 1e-30;
    private static final Pattern ATOM = Pattern.compile("([A-Z][a-z]?)(\\d*)");
    private static final Map<Formula, Polarizability> TABLE = table();

    /** Stands for an element that the table lacks. */
    private static final Polarizability TYPICAL_ATOM = new Polarizability(5, 4);

    /** The share of a free atom's polarisability that it keeps in a molecule, by the table's own molecules. */
    private static final double BOUND = 0.85;

    private static final double BOUND_HYDROGEN = 0.5;

    /** A metal's loose electrons are gone in a compound, so no bound atom counts for more than iodine does. */
    private static final double LARGEST_BOUND = 5;

    /** The table's molecular ions have about this share of their parents' polarisability. */
    private static final double IONISED = 0.5;

    private record Formula(Map<String, Double> elements, int charge) {}

    static Polarizability of(Species neutral) {
        Polarizability given = known(neutral).orElseGet(() -> fromAtoms(neutral.elements()));
        return given.electrons > 0
                ? given
                : new Polarizability(given.volume, parent(neutral).electronsOr(fromAtoms(neutral.elements())));
    }

    /** Empty for a multiple or an atomic ion that has none given: it counts as a point charge. */
    static Optional<Polarizability> ofIon(Species ion) {
        return known(ion)
                .or(() -> ion.charge() == -1 || ion.charge() == 1 && ion.atoms() > 1
                        ? Optional.of(new Polarizability(parent(ion).volume * (ion.charge() > 0 ? IONISED : 1), 0))
                        : Optional.empty());
    }

    /** What the case or the table states. */
    static Optional<Polarizability> known(Species species) {
        return species.sets()
                .chosen(KIND)
                .map(Polarizability::read)
                .or(() -> Optional.ofNullable(TABLE.get(new Formula(species.elements(), species.charge()))))
                .or(() -> Optional.of(species)
                        .filter(Potential::isGiven)
                        .map(each -> new Polarizability(Potential.of(each).polarizability() / CUBIC_ANGSTROM, 0))
                        .filter(each -> each.volume > 0));
    }

    /** The bounds are far beyond any molecule's values, and catch a wrong unit. */
    static Polarizability read(CoefficientSet set) {
        Parameters given = set.parameters();
        if (!set.form().equals(FORM)) {
            throw given.error(Names.unknown("form of polarizability", set.form(), List.of(FORM)));
        }
        given.allowOnly("value", "electrons");
        if (!set.rows().isEmpty()) {
            throw given.error("a polarizability has no rows; give it as in value=\"1.74 angstrom3\"");
        }
        double volume = given.quantityWithUnit("value", "m3") / CUBIC_ANGSTROM;
        if (!(0.001 <= volume && volume <= 1000)) {
            throw given.error(
                    "value=\"" + given.text("value") + "\" fits no molecule; it must be from 0.001 to 1000 angstrom3");
        }
        double electrons = given.has("electrons") ? given.number("electrons") : 0;
        if (given.has("electrons") && !(0.1 <= electrons && electrons <= 10_000)) {
            throw given.error("electrons must be from 0.1 to 10000; leave it out if it is not known");
        }
        return new Polarizability(volume, electrons);
    }

    private double electronsOr(Polarizability other) {
        return electrons > 0 ? electrons : other.electrons;
    }

    private static Polarizability parent(Species species) {
        return Optional.ofNullable(TABLE.get(new Formula(species.elements(), 0)))
                .orElseGet(() -> fromAtoms(species.elements()));
    }

    private static Polarizability fromAtoms(Map<String, Double> elements) {
        double volume = sum(
                elements,
                (symbol, atom) -> Math.min(atom.volume * (symbol.equals("H") ? BOUND_HYDROGEN : BOUND), LARGEST_BOUND));
        double electrons = sum(elements, (symbol, atom) -> atom.electronsOr(TYPICAL_ATOM));
        return volume > 0 ? new Polarizability(volume, electrons) : TYPICAL_ATOM;
    }

    private static double sum(Map<String, Double> elements, ToDoubleBiFunction<String, Polarizability> part) {
        return elements.entrySet().stream()
                .mapToDouble(each -> each.getValue()
                        * part.applyAsDouble(
                                each.getKey(),
                                TABLE.getOrDefault(new Formula(Map.of(each.getKey(), 1.0), 0), TYPICAL_ATOM)))
                .sum();
    }

    private static Map<Formula, Polarizability> table() {
        Map<Formula, Polarizability> table = new HashMap<>();
        for (String[] row : NumberRows.words("polarizabilities.txt")) {
            Map<String, Double> elements = ATOM.matcher(row[0])
                    .results()
                    .collect(Collectors.toMap(
                            atom -> atom.group(1),
                            atom -> atom.group(2).isEmpty() ? 1 : Double.parseDouble(atom.group(2))));
            int charge = row[0].endsWith("+") ? 1 : row[0].endsWith("-") ? -1 : 0;
            table.put(
                    new Formula(elements, charge),
                    new Polarizability(Double.parseDouble(row[1]), row.length > 2 ? Double.parseDouble(row[2]) : 0));
        }
        return Map.copyOf(table);
    }
}
