package org.hotgas.formats.internal.mutationpp;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hotgas.api.Property;
import org.hotgas.api.cases.Composition;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.text.Names;
import org.hotgas.formats.internal.Elements;

/**
 * A mixture's default composition, which Mutation++ gives by elements, as the neutral species of least enthalpy that
 * hold those elements: N:0.79 O:0.21 is N2 and O2. That is a linear programme of a few rows.
 */
final class ColdComposition {
    private static final double ROUNDING = 1e-10;
    /** J/mol of an atom that no species takes up; far above any heat of formation. */
    private static final double PENALTY = 1e9;

    private ColdComposition() {}

    static Optional<Composition> of(Tag list, List<Database.Entry> entries) {
        list.allowChildren("composition");
        list.refuseSlips("default");
        Tag chosen = list.has("default")
                ? list.first("composition", "name", list.get("default"))
                        .orElseThrow(() -> list.error(Names.unknown(
                                "composition",
                                list.get("default"),
                                list.children().stream()
                                        .map(each -> each.get("name", ""))
                                        .toList())))
                : list.first("composition").orElse(list);
        if (chosen == list) {
            return Optional.empty();
        }
        chosen.refuseSlips("type");
        Map<String, Double> atoms = chosen.amounts();
        atoms.values().removeIf(amount -> amount == 0);
        if (atoms.isEmpty() || atoms.values().stream().anyMatch(amount -> amount < 0)) {
            throw chosen.error("the amounts of the elements must not be negative, nor all zero");
        }
        if (new Parameters(chosen.attributes(), chosen.location())
                .oneOf("type", "mole", "mass")
                .equals("mass")) {
            atoms.replaceAll((symbol, mass) -> mass
                    / Elements.weight(symbol)
                            .orElseThrow(() ->
                                    chosen.error(symbol + " has no standard weight; give the composition by moles")));
        }
        List<Database.Entry> neutral = entries.stream()
                .filter(entry -> entry.species().charge() == 0
                        && atoms.keySet().containsAll(entry.species().elements().keySet()))
                .toList();
        return Optional.of(
                new Composition(Property.MOLE_FRACTION, cheapest(neutral, atoms, chosen), chosen.location()));
    }

    /** The simplex method. A basic variable of -1 is the element of that row, left over. */
    private static Map<String, Double> cheapest(List<Database.Entry> entries, Map<String, Double> atoms, Tag from) {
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
                    throw from.error("the neutral species of the mixture cannot hold this much " + symbols.get(i)
                            + "; add a species that has it, or correct the composition");
                }
                fractions.put(entries.get(basic[i]).species().name(), Math.rint(table[i][n] / moles * 1e14) / 1e14);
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
