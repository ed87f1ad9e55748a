package org.hotgas.export.internal.gupta;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.ModelChoice;
import org.hotgas.api.cases.Pair;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.api.text.Numbers;

/** The sets of a case, in the numbering of NASA TM-102602. It refuses a case that does not fit that numbering. */
final class Air {
    private static final List<String> SPECIES =
            List.of("N2", "O2", "N", "O", "NO", "NO+", "e-", "N+", "O+", "N2+", "O2+");

    /** Without their third bodies. */
    private static final List<String> REACTIONS = List.of(
            "O2 = O + O",
            "N2 = N + N",
            "N2 + N = N + N + N",
            "NO = N + O",
            "NO + O = O2 + N",
            "N2 + O = NO + N",
            "N + O = NO+ + e-",
            "O + e- = O+ + e- + e-",
            "N + e- = N+ + e- + e-",
            "O + O = O2+ + e-",
            "O + O2+ = O2 + O+",
            "N2 + N+ = N + N2+",
            "N + N = N2+ + e-",
            "O2 + N2 = NO + NO+ + e-",
            "NO = NO+ + e-",
            "O + NO+ = NO + O+",
            "N2 + O+ = O + N2+",
            "N + NO+ = NO + N+",
            "O2 + NO+ = NO + O2+",
            "O + NO+ = O2 + N+");

    private static final Map<Integer, Integer> REACTIONS_BY_SPECIES = Map.of(5, 6, 7, 7, 11, 20);
    private static final double ENTHALPY_ZERO = 298.15;

    /** A set, and the report's name for what it belongs to. */
    record Entry(String label, CoefficientSet set) {}

    private final Case gasCase;
    private final List<String> names;

    Air(Case gasCase) {
        this.gasCase = gasCase;
        int count = gasCase.species().size();
        names = SPECIES.subList(0, Math.min(count, SPECIES.size()));
        if (!REACTIONS_BY_SPECIES.containsKey(count) || !Set.copyOf(names).containsAll(gasCase.speciesNames())) {
            throw refusal(
                    gasCase.location(),
                    "the first 5, the first 7 or all of the species " + String.join(" ", SPECIES) + ", and no others");
        }
        if (gasCase.standardState().enthalpyZero() != ENTHALPY_ZERO) {
            throw refusal(
                    gasCase.location(),
                    "enthalpies that are zero for the elements at " + Numbers.format(ENTHALPY_ZERO) + " K");
        }
        for (ModelChoice model : gasCase.models()) {
            if (count > 5
                    && model.slot().equals("coulomb")
                    && !List.of("auto", "gupta").contains(model.id())) {
                throw refusal(model.location(), "coulomb=gupta, and the case has coulomb=" + model.id());
            }
        }
    }

    int speciesCount() {
        return names.size();
    }

    int reactionCount() {
        return REACTIONS_BY_SPECIES.getOrDefault(names.size(), 0);
    }

    List<Entry> species(String kind, String form) {
        List<Entry> entries = new ArrayList<>();
        for (String name : names) {
            Species species = gasCase.species().get(gasCase.speciesNames().indexOf(name));
            entries.add(entry(name, species.sets(), species.location(), kind, form));
        }
        return entries;
    }

    /** The lower triangle, row by row. */
    List<Entry> pairs(String kind, String form) {
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            for (int j = 0; j <= i; j++) {
                String label = names.get(i) + " " + names.get(j);
                Pair pair = gasCase.pairs().stream()
                        .filter(each -> label.equals(each.first() + " " + each.second())
                                || label.equals(each.second() + " " + each.first()))
                        .findFirst()
                        .orElseThrow(() -> refusal(gasCase.location(), "the pair " + label));
                entries.add(entry(label, pair.sets(), pair.location(), kind, form));
            }
        }
        return entries;
    }

    List<Entry> reactions(String kind, String form) {
        List<Entry> entries = new ArrayList<>();
        for (String equation : REACTIONS.subList(0, reactionCount())) {
            Reaction reaction = gasCase.reactions().stream()
                    .filter(each -> each.reactants().equals(side(equation, 0))
                            && each.products().equals(side(equation, 1)))
                    .findFirst()
                    .orElseThrow(() -> refusal(gasCase.location(), "the reaction " + equation + ", in that direction"));
            entries.add(entry(equation, reaction.sets(), reaction.location(), kind, form));
        }
        return entries;
    }

    /** Whether one of the report's reactions gains a mole; the others keep their number. */
    static boolean gainsAMole(String equation) {
        String[] sides = equation.split(" = ");
        return sides[1].split(" ").length > sides[0].split(" ").length;
    }

    private static Map<String, Double> side(String equation, int side) {
        return Arrays.stream(equation.split(" = ")[side].split(" \\+ "))
                .collect(Collectors.toMap(Function.identity(), name -> 1.0, (a, b) -> a + b));
    }

    private static Entry entry(String label, Sets sets, Location location, String kind, String form) {
        String need = "a set for " + kind + " of the form " + form + " for " + label;
        CoefficientSet set = sets.chosen(kind).orElseThrow(() -> refusal(location, need + ", and the case has none"));
        if (!set.form().equals(form)) {
            throw refusal(set.location(), need + ", and the case's is of the form " + set.form());
        }
        return new Entry(label, set);
    }

    private static HotGasException refusal(Location location, String need) {
        return new HotGasException(
                location,
                "gupta-fortran needs " + need
                        + "; start from gupta-air5, gupta-air7 or gupta-air11, or export this case with --to c,"
                        + " which has a Fortran module");
    }
}
