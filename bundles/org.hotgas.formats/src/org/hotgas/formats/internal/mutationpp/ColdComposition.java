package org.hotgas.formats.internal.mutationpp;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hotgas.api.Property;
import org.hotgas.api.cases.Composition;
import org.hotgas.api.text.Names;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.mutationpp.SpeciesChoice.Member;

/**
 * A mixture's default composition, which Mutation++ gives by elements, as the neutral species of least enthalpy that
 * hold those elements: N:0.79 O:0.21 is N2 and O2. That is a linear programme of a few rows. A composition by
 * species is taken as it is.
 */
final class ColdComposition {
    private static final double ROUNDING = 1e-10;
    /** J/mol of an atom that no species takes up; far above any heat of formation. */
    private static final double PENALTY = 1e9;

    private ColdComposition() {}

    static Optional<Composition> of(Tag mixture, List<Member> members, AtomicWeights weights, Faults faults) {
        return mixture.first("element_compositions")
                .flatMap(list -> chosen(list, faults))
                .or(() -> mixture.first("default_element_fractions"))
                .flatMap(chosen -> read(chosen, members, weights, faults));
    }

    private static Optional<Tag> chosen(Tag list, Faults faults) {
        new Unknowns(faults).children(list, "composition");
        list.refuseSlips("default");
        String name = list.get("default", "");
        return name.isEmpty()
                ? list.first("composition")
                : Optional.of(list.first("composition", "name", name)
                        .orElseThrow(() -> list.error(Names.unknown(
                                "composition",
                                name,
                                list.like("composition")
                                        .map(each -> each.key("name"))
                                        .toList()))));
    }

    private static Optional<Composition> read(Tag chosen, List<Member> members, AtomicWeights weights, Faults faults) {
        chosen.refuseSlips("type");
        Map<String, Double> amounts = chosen.amounts();
        boolean bySpecies = members.stream()
                .map(Member::species)
                .anyMatch(each -> amounts.containsKey(each.name())
                        && !each.isElectron()
                        && !each.elements().containsKey(each.name()));
        amounts.values().removeIf(amount -> amount == 0);
        if (amounts.isEmpty() || amounts.values().stream().anyMatch(amount -> amount < 0)) {
            throw chosen.error("the amounts must not be negative, nor all zero");
        }
        String type = chosen.get("type", "mole");
        if (!type.matches("(?i)mole|mass")) {
            throw chosen.error(Names.unknown("type of composition", type, List.of("mole", "mass")));
        }
        boolean byMass = type.equalsIgnoreCase("mass");
        Set<String> lacking = new LinkedHashSet<>(amounts.keySet());
        members.stream()
                .map(Member::species)
                .forEach(each -> lacking.removeAll(
                        bySpecies ? Set.of(each.name()) : each.elements().keySet()));
        Map<String, Double> fractions = amounts;
        if (lacking.isEmpty() && !bySpecies) {
            amounts.replaceAll((symbol, amount) -> byMass ? amount / weights.of(symbol, chosen.location()) : amount);
            fractions = cheapest(
                    members.stream()
                            .filter(each -> each.species().charge() == 0
                                    && amounts.keySet()
                                            .containsAll(
                                                    each.species().elements().keySet()))
                            .toList(),
                    amounts,
                    lacking);
        }
        if (!lacking.isEmpty()) {
            faults.warn(
                    chosen.location(),
                    "the case has no default composition, since its gases cannot hold this much " + Faults.some(lacking)
                            + "; give one with --X, or correct this one");
            return Optional.empty();
        }
        return Optional.of(new Composition(
                bySpecies && byMass ? Property.MASS_FRACTION : Property.MOLE_FRACTION, fractions, chosen.location()));
    }

    /** The simplex method. A basic variable of -1 is the element of that row, which goes to leftOver. */
    private static Map<String, Double> cheapest(List<Member> entries, Map<String, Double> atoms, Set<String> leftOver) {
        List<String> symbols = List.copyOf(atoms.keySet());
        int m = symbols.size();
        int n = entries.size();
        double total = atoms.values().stream().mapToDouble(Double::doubleValue).sum();
        double[][] table = new double[m + 1][n + 1];
        int[] basic = new int[m];
        for (int i = 0; i < m; i++) {
            basic[i] = -1;
            table[i][n] = atoms.getOrDefault(symbols.get(i), 0.0) / total;
            for (int j = 0; j < n; j++) {
                table[i][j] = entries.get(j).species().elements().getOrDefault(symbols.get(i), 0.0);
            }
        }
        for (int j = 0; j < n; j++) {
            table[m][j] = entries.get(j).formation() / PENALTY
                    - entries.get(j).species().atoms();
        }
        for (int step = 0; step < 100 * (m + n); step++) {
            int column = IntStream.range(0, n)
                    .filter(j -> table[m][j] < -ROUNDING)
                    .findFirst()
                    .orElse(-1);
            int row = column < 0 ? -1 : leaving(table, column);
            if (row < 0) {
                break;
            }
            pivot(table, row, column);
            basic[row] = column;
        }
        double moles = IntStream.range(0, m).mapToDouble(i -> table[i][n]).sum();
        Map<String, Double> fractions = new LinkedHashMap<>();
        for (int i = 0; i < m; i++) {
            if (table[i][n] > ROUNDING) {
                if (basic[i] < 0) {
                    leftOver.add(symbols.get(i));
                } else {
                    fractions.put(entries.get(basic[i]).species().name(), Math.rint(table[i][n] / moles * 1e14) / 1e14);
                }
            }
        }
        return fractions;
    }

    private static int leaving(double[][] table, int column) {
        int last = table[0].length - 1;
        int row = -1;
        for (int i = 0; i < table.length - 1; i++) {
            if (table[i][column] > ROUNDING
                    && (row < 0 || table[i][last] / table[i][column] < table[row][last] / table[row][column])) {
                row = i;
            }
        }
        return row;
    }

    private static void pivot(double[][] table, int row, int column) {
        double size = table[row][column];
        Arrays.setAll(table[row], j -> table[row][j] / size);
        for (int i = 0; i < table.length; i++) {
            double multiple = i == row ? 0 : table[i][column];
            for (int j = 0; j < table[i].length; j++) {
                table[i][j] -= multiple * table[row][j];
            }
        }
    }
}
