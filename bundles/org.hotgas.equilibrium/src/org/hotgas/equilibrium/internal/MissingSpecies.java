package org.hotgas.equilibrium.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.formula.Expr;
import org.hotgas.formula.Flag;

/**
 * Flags an equilibrium in which a species that the case lacks would exceed about 1 %: an element's atom, the next ion
 * of an atom or atomic ion, or methane. The test is whether the reaction that makes the species would still go forward
 * after it has made that much. The other species are held meanwhile, so the test errs on the side of silence.
 */
final class MissingSpecies {
    private static final double LIMIT = 0.01;

    private static final Map<String, Double> METHANE = Map.of("C", 1.0, "H", 4.0);

    /** The enthalpy over R, in K, and the entropy over R of CH4 = C + 4 H at 1000 K and 1 bar: NASA TP-2002-211556. */
    private static final double METHANE_BINDING = 204_200;

    private static final double METHANE_ENTROPY = 59.5;

    private final Cell cell;
    private final Expr t;
    private final Expr pressure;
    private final Function<Species, Expr> x;

    /** The temperature, the pressure and the mole fractions are those of the equilibrium without the species. */
    MissingSpecies(Cell cell, Expr t, Expr pressure, Function<Species, Expr> x) {
        this.cell = cell;
        this.t = t;
        this.pressure = pressure;
        this.x = x;
    }

    Expr flag(Expr value) {
        Expr flagged = value;
        for (String element : cell.species().stream()
                .flatMap(i -> i.elements().keySet().stream())
                .distinct()
                .toList()) {
            Optional<Fragment> atom = Fragment.of(element);
            if (atom.isEmpty()) {
                continue;
            }
            if (monatomic(element, 0).isEmpty()) {
                flagged = flagged.flagOutside(dissociation(element), Double.NEGATIVE_INFINITY, 0, lacks(element));
            }
            for (int charge = 0; atom.get().ionises(charge); charge++) {
                Optional<Species> parent = monatomic(element, charge);
                boolean listed = monatomic(element, charge + 1).isPresent();
                if (parent.isPresent() && !(listed && cell.species().stream().anyMatch(Species::isElectron))) {
                    flagged = flagged.flagOutside(
                            ionisation(atom.get(), parent.get()),
                            Double.NEGATIVE_INFINITY,
                            0,
                            lacks(listed ? "e-" : element + "+".repeat(charge + 1)));
                }
            }
        }
        Optional<Expr> methane = methane();
        return methane.isEmpty()
                ? flagged
                : flagged.flagOutside(methane.get(), Double.NEGATIVE_INFINITY, 0, lacks("CH4"));
    }

    /**
     * Above zero where methane would exceed the limit. Cases for shock layers leave it out, and a cool gas of carbon
     * and hydrogen then has no way to its equilibrium. Empty where the case has it, or lacks the two atoms.
     */
    private Optional<Expr> methane() {
        Optional<Species> carbon = monatomic("C", 0);
        Optional<Species> hydrogen = monatomic("H", 0);
        if (carbon.isEmpty()
                || hydrogen.isEmpty()
                || neutrals().anyMatch(i -> i.elements().equals(METHANE))) {
            return Optional.empty();
        }
        Expr affinity = logOfPressure(x.apply(carbon.get()))
                .plus(logOfPressure(x.apply(hydrogen.get())).times(4))
                .plus(t.reciprocal().times(METHANE_BINDING).minus(METHANE_ENTROPY))
                .minus(logOfPressure(Expr.of(LIMIT)));
        for (Map.Entry<String, Double> element : new TreeMap<>(METHANE).entrySet()) {
            Expr atoms = cell.sum(i -> x.apply(i).times(i.elements().getOrDefault(element.getKey(), 0.0)));
            // With little of an element, forming the methane would itself stop the reaction.
            affinity = affinity.min(atoms.minus(3 * LIMIT * element.getValue()));
        }
        return Optional.of(affinity);
    }

    private Flag lacks(String species) {
        return cell.lacks(species, "which would exceed about 1 %");
    }

    /** Above zero where the ion would exceed the limit. */
    private Expr ionisation(Fragment atom, Species parent) {
        Expr electrons = cell.sum(Species::isElectron, x).plus(LIMIT);
        return atom.ionisationConstant(parent.charge(), t)
                .times(x.apply(parent).minus(LIMIT))
                .minus(electrons.times(pressure).times(LIMIT));
    }

    /**
     * Above zero where the atom would exceed the limit: the largest affinity, over RT, of a molecule to give it up. The
     * molecule either leaves a smaller one, or falls apart into its elements.
     */
    private Expr dissociation(String element) {
        Expr largest = Expr.of(-1);
        Expr atom = leastPotential(Map.of(element, 1.0), LIMIT).orElseThrow();
        for (Species molecule :
                neutrals().filter(i -> i.elements().containsKey(element)).toList()) {
            Map<String, Double> rest = new LinkedHashMap<>(molecule.elements());
            double count = rest.getOrDefault(element, 1.0);
            rest.put(element, count - 1);
            rest.remove(element, 0.0);
            Optional<Expr> left = leastPotential(rest, LIMIT);
            if (left.isPresent()) {
                largest = largest.max(
                        potential(molecule, -LIMIT).minus(left.get()).minus(atom));
            }
            rest.remove(element);
            if (rest.keySet().stream().allMatch(each -> Fragment.of(each).isPresent())) {
                List<Expr> products = new ArrayList<>(List.of(atom.times(count)));
                rest.forEach((other, atoms) -> products.add(
                        potentialOfElement(other, LIMIT * atoms / count).times(atoms)));
                largest = largest.max(potential(molecule, -LIMIT / count).minus(Expr.sum(products)));
            }
        }
        return largest;
    }

    /** That of one atom, free or in the element's diatomic molecule, with so many more atoms in the gas. */
    private Expr potentialOfElement(String element, double added) {
        Expr atom = leastPotential(Map.of(element, 1.0), added).orElseThrow();
        return leastPotential(Map.of(element, 2.0), added / 2)
                .map(molecule -> atom.min(molecule.over(2)))
                .orElse(atom);
    }

    /** That of the neutral species with these atoms, the case's own if it has one, after so much more has formed. */
    private Optional<Expr> leastPotential(Map<String, Double> atoms, double added) {
        return neutrals()
                .filter(i -> i.elements().equals(atoms))
                .map(i -> potential(i, added))
                .reduce(Expr::min)
                .or(() -> Fragment.of(atoms)
                        .map(missing -> missing.gibbsOverRt(t, cell.definition().standardState())
                                .plus(logOfPressure(Expr.of(added)))));
    }

    /** The chemical potential over RT after a change of the fraction; minus infinity if that leaves none. */
    private Expr potential(Species species, double change) {
        Expr fraction = x.apply(species).plus(change).max(0);
        return cell.thermo(species).unflagged().gibbsOverRt(t).plus(logOfPressure(fraction));
    }

    private Expr logOfPressure(Expr fraction) {
        return fraction.log()
                .plus(pressure.over(cell.definition().standardState().pressure())
                        .log());
    }

    private Stream<Species> neutrals() {
        return cell.species().stream()
                .filter(i -> i.charge() == 0 && !cell.thermo(i).isReactantOnly());
    }

    private Optional<Species> monatomic(String element, int charge) {
        return cell.species().stream()
                .filter(i -> i.charge() == charge && i.elements().equals(Map.of(element, 1.0)))
                .findFirst();
    }
}
