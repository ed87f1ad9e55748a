package org.hotgas.core.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Composition;
import org.hotgas.api.cases.Pair;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Species;
import org.hotgas.api.text.AtomicWeights;
import org.hotgas.api.text.Names;
import org.hotgas.api.text.Numbers;

/** Checks that the species, pairs and reactions of a case agree with each other. */
final class CaseChecks {
    private static final double BALANCE = 1e-9;
    /** The coefficients of a lumped reaction are rounded. Cantera allows them as much. */
    private static final double ROUNDED = 1e-4;
    /** Rounded molar masses miss by less than this; one that is mistyped or in the wrong unit misses by more. */
    private static final double WRONG_MASS = 1e-3;
    /** In kg/mol for each atom. No element is this heavy, but a molar mass that is meant in g/mol gives more. */
    private static final double HEAVIEST_ATOM = 0.5;

    private static final double FEW_ATOMS = 3;
    private static final double HEAVIEST_ELECTRON = 1e-6;

    /** Far above the coefficients of lumped soot, and far below what makes a sum of them overflow. */
    private static final double LARGEST_COEFFICIENT = 1e9;

    private final Case gasCase;
    private final Problems problems;
    private final Map<String, Species> species = new LinkedHashMap<>();

    /** The reactions that balance only roughly, each with the largest share of an element that it gains or loses. */
    private final Map<String, Double> rounded = new LinkedHashMap<>();

    private CaseChecks(Case gasCase, Problems problems) {
        this.gasCase = gasCase;
        this.problems = problems;
    }

    static void check(Case gasCase, Problems problems) {
        CaseChecks checks = new CaseChecks(gasCase, problems);
        if (gasCase.species().isEmpty()) {
            problems.error(gasCase.location(), "the case has no species; add some, or include a gas");
        }
        gasCase.species().forEach(checks::checkSpecies);
        checks.checkLetterCase();
        checks.checkPairs();
        checks.checkReactions();
        checks.reportRounded();
        gasCase.composition().ifPresent(checks::checkComposition);
    }

    private void checkSpecies(Species each) {
        Location at = each.location();
        if (species.put(each.name(), each) != null) {
            problems.error(at, "there are two species named " + each.name() + "; rename or remove one");
        }
        checkMass(each);
        if (each.elements().isEmpty() && !each.isElectron()) {
            problems.error(at, each.name() + " has no elements; list them, or give the electron a charge of -1");
        }
        if (each.elements().values().stream().anyMatch(count -> !(count > 0))) {
            problems.error(at, "every element of " + each.name() + " needs a count above zero");
        }
        if (each.isElectron()
                && species.values().stream().filter(Species::isElectron).count() > 1) {
            problems.error(at, each.name() + " is a second electron; remove one");
        }
    }

    /** A symbol that is no common element may stand for a whole particle, so there a great mass is only doubtful. */
    private void checkMass(Species each) {
        double mass = each.molarMass();
        double most = each.isElectron() ? HEAVIEST_ELECTRON : HEAVIEST_ATOM * Math.max(FEW_ATOMS, each.atoms());
        if (!(mass > 0 && mass < most)) {
            boolean isPossible = mass > 0
                    && Double.isFinite(mass)
                    && !each.elements().keySet().stream().allMatch(AtomicWeights::knows);
            problems.add(new Problem(
                    each.location(),
                    "the molar mass of " + each.name() + (isPossible ? " is " : " cannot be ") + Numbers.format(mass)
                            + " kg/mol; did you mean g/mol?",
                    !isPossible));
        }
    }

    /** Such a slip would else pass for a new element, or for a new species in place of an override. */
    private void checkLetterCase() {
        Map<String, String> symbols = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Map<List<Object>, String> names = new HashMap<>();
        for (Species each : species.values()) {
            for (String symbol : each.elements().keySet()) {
                String first = symbols.computeIfAbsent(symbol, key -> symbol);
                if (!first.equals(symbol)) {
                    problems.error(
                            each.location(),
                            "the element " + symbol + " of " + each.name() + " differs from " + first
                                    + " only in letter case; write each element in one way");
                }
            }
            String name = each.name();
            String first = names.computeIfAbsent(
                    List.of(name.toLowerCase(Locale.ROOT), each.elements(), each.charge()), key -> name);
            if (!first.equals(name)) {
                problems.add(Problem.warning(
                        each.location(),
                        name + " is a second species beside " + first + ", since letter case counts; if they are one,"
                                + " write the name in one way"));
            }
        }
    }

    private void checkPairs() {
        Set<Set<String>> seen = new HashSet<>();
        for (Pair pair : gasCase.pairs()) {
            List<String> names = List.of(pair.first(), pair.second());
            allKnown(names, pair.location());
            if (!seen.add(new HashSet<>(names))) {
                problems.error(pair.location(), "the pair " + String.join(" ", names) + " is given twice; merge them");
            }
        }
    }

    private void checkReactions() {
        Set<String> ids = new HashSet<>();
        for (Reaction reaction : gasCase.reactions()) {
            Location at = reaction.location();
            if (!ids.add(reaction.id())) {
                problems.error(at, "there are two reactions with the id " + reaction.id() + "; change one");
            }
            reaction.thirdBody().ifPresent(body -> allKnown(body.efficiencies().keySet(), at));
            List<String> names = List.copyOf(reaction.species());
            if (!hasPossibleNumbers(reaction)) {
                problems.error(
                        at,
                        "reaction " + reaction.id() + " has a coefficient or an order beyond "
                                + Numbers.format(LARGEST_COEFFICIENT) + "; correct it");
            } else if (allKnown(names, at)) {
                checkBalance(reaction, names);
            }
        }
    }

    /** Without that, the unit of its rate cannot be worked out. */
    static boolean hasPossibleNumbers(Reaction reaction) {
        return Stream.of(
                        reaction.reactants(),
                        reaction.products(),
                        reaction.options().orders(),
                        reaction.options().backwardOrders())
                .flatMap(numbers -> numbers.values().stream())
                .allMatch(number -> Math.abs(number) <= LARGEST_COEFFICIENT);
    }

    private void checkBalance(Reaction reaction, List<String> names) {
        Set<String> elements = new TreeSet<>();
        names.forEach(name -> elements.addAll(named(name).elements().keySet()));
        boolean balanced = balances(reaction, "charge", "+", Species::charge);
        for (String element : elements) {
            balanced &= balances(reaction, element, "", each -> each.elements().getOrDefault(element, 0.0));
        }
        double before = total(reaction.reactants(), Species::molarMass);
        double defect = Math.abs(total(reaction.products(), Species::molarMass) / before - 1);
        if (balanced && defect > BALANCE + 2 * rounded.getOrDefault(reaction.id(), 0.0)) {
            String message = String.format(
                    Locale.ROOT,
                    "reaction %s changes the mass by %.2g of it; build the molar masses from those of the elements"
                            + " and the electron",
                    reaction.id(),
                    defect);
            problems.add(new Problem(reaction.location(), message, defect > WRONG_MASS));
        }
    }

    private boolean balances(Reaction reaction, String what, String plus, ToDoubleFunction<Species> amount) {
        double left = total(reaction.reactants(), amount);
        double right = total(reaction.products(), amount);
        if (Math.abs(left - right) <= BALANCE * Math.max(1, Math.abs(left))) {
            return true;
        }
        double share = Math.abs(left - right) / Math.max(Math.abs(left), Math.abs(right));
        if (share <= ROUNDED) {
            rounded.merge(reaction.id(), share, (a, b) -> Math.max(a, b));
            return true;
        }
        DoubleFunction<String> text = value -> (value > 0 ? plus : "") + Numbers.format(value);
        problems.error(
                reaction.location(),
                "reaction " + reaction.id() + " does not balance in " + what + ": " + text.apply(left)
                        + " on the left and " + text.apply(right) + " on the right; correct the equation");
        return false;
    }

    /** One warning serves all, since a lumped mechanism has hundreds. */
    private void reportRounded() {
        gasCase.reactions().stream()
                .filter(reaction -> rounded.containsKey(reaction.id()))
                .max(Comparator.comparingDouble(reaction -> rounded.getOrDefault(reaction.id(), 0.0)))
                .ifPresent(worst -> problems.add(Problem.warning(
                        worst.location(),
                        String.format(
                                Locale.ROOT,
                                "reaction %s balances its elements only to %.1e%s, so production conserves mass no"
                                        + " better; give the coefficients more digits",
                                worst.id(),
                                rounded.getOrDefault(worst.id(), 0.0),
                                rounded.size() > 1 ? ", the worst of " + rounded.size() + " rounded reactions" : ""))));
    }

    private double total(Map<String, Double> side, ToDoubleFunction<Species> amount) {
        return side.entrySet().stream()
                .mapToDouble(term -> term.getValue() * amount.applyAsDouble(named(term.getKey())))
                .sum();
    }

    private Species named(String name) {
        return Objects.requireNonNull(species.get(name));
    }

    private void checkComposition(Composition composition) {
        problems.attempt(() -> composition.normalised(gasCase));
        if (composition.fractions().values().stream().anyMatch(fraction -> fraction < 0)) {
            problems.error(composition.location(), "a fraction of the composition is negative; use 0 or more");
        }
    }

    private boolean allKnown(Collection<String> names, Location location) {
        List<String> unknown =
                names.stream().filter(name -> !species.containsKey(name)).toList();
        unknown.forEach(name -> problems.error(location, Names.unknown("species", name, species.keySet())));
        return unknown.isEmpty();
    }
}
