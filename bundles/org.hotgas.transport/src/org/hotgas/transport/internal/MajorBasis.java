package org.hotgas.transport.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hotgas.api.cases.Species;
import org.hotgas.formula.Expr;

/**
 * Each species as moles of a basis: the largest independent species of the cell. Every trace then has a reaction of
 * its own, which keeps a system of reactions well conditioned. The basis is chosen by selections, so it differs from
 * lane to lane.
 *
 * @param rows for each basis species, its moles in a mole of each species
 * @param largest for each basis species, its mole fraction
 * @param picks for each basis species, a function that takes its value from a list of all species' values
 */
record MajorBasis(List<List<Expr>> rows, List<Expr> largest, List<Function<List<Expr>, Expr>> picks) {
    /** Entries are ratios of small counts of atoms, so one this small is the rounding of a zero. */
    private static final double ROUNDING = 1e-9;

    /**
     * Gauss-Jordan elimination, which pivots each balance in turn on the largest species that is left in it.
     *
     * @param x the mole fractions, above zero
     */
    static MajorBasis of(List<Species> species, List<Expr> x) {
        List<List<Expr>> rows = new ArrayList<>();
        for (double[] balance : independentBalances(species)) {
            rows.add(Arrays.stream(balance).mapToObj(Expr::of).toList());
        }
        List<Expr> largest = new ArrayList<>();
        List<Function<List<Expr>, Expr>> picks = new ArrayList<>();
        for (int k = 0; k < rows.size(); k++) {
            List<Expr> row = rows.get(k);
            List<Expr> sizes = each(x, j -> unlessZero(row.get(j), x.get(j)));
            List<Expr> largestBefore = new ArrayList<>(List.of(Expr.of(0)));
            sizes.forEach(size -> largestBefore.add(
                    largestBefore.get(largestBefore.size() - 1).max(size)));
            Function<List<Expr>, Expr> pick = values -> {
                Expr picked = values.get(0);
                for (int j = 1; j < values.size(); j++) {
                    picked = largestBefore.get(j).ifBelow(sizes.get(j), values.get(j), picked);
                }
                return picked;
            };
            Expr pivot = pick.apply(row);
            List<Expr> unit = each(row, j -> row.get(j).over(pivot));
            rows.replaceAll(other -> {
                Expr factor = pick.apply(other);
                return other == row
                        ? unit
                        : each(other, j -> {
                            Expr entry = other.get(j).minus(factor.times(unit.get(j)));
                            return unlessZero(entry, entry);
                        });
            });
            largest.add(largestBefore.get(x.size()));
            picks.add(pick);
        }
        return new MajorBasis(rows, largest, picks);
    }

    /** For each species, its value less that of the basis species that it is made of. */
    List<Expr> lessBasis(List<Expr> values) {
        List<Expr> ofBasis = picks.stream().map(pick -> pick.apply(values)).toList();
        return each(values, j -> {
            Expr rest = values.get(j)
                    .minus(Expr.sum(each(ofBasis, k -> rows.get(k).get(j).times(ofBasis.get(k)))));
            // That of a basis species must be zero exactly, or its rounding would outweigh every trace.
            return unlessZero(rest, rest);
        });
    }

    private static Expr unlessZero(Expr entry, Expr value) {
        return entry.pow(2).ifBelow(Expr.of(ROUNDING * ROUNDING), Expr.of(0), value);
    }

    private static List<Expr> each(List<Expr> like, IntFunction<Expr> entry) {
        return IntStream.range(0, like.size()).mapToObj(entry).toList();
    }

    /** The counts of each element and of the charge, less those rows that follow from others. */
    private static List<double[]> independentBalances(List<Species> species) {
        List<ToDoubleFunction<Species>> conserved = new ArrayList<>();
        species.stream()
                .flatMap(each -> each.elements().keySet().stream())
                .distinct()
                .forEach(element -> conserved.add(each -> each.elements().getOrDefault(element, 0.0)));
        conserved.add(Species::charge);
        List<double[]> kept = new ArrayList<>();
        List<double[]> reduced = new ArrayList<>();
        for (ToDoubleFunction<Species> count : conserved) {
            double[] rest = species.stream().mapToDouble(count).toArray();
            for (double[] earlier : reduced) {
                int lead = leading(earlier);
                double factor = rest[lead] / earlier[lead];
                Arrays.setAll(rest, j -> rest[j] - factor * earlier[j]);
            }
            if (leading(rest) >= 0) {
                kept.add(species.stream().mapToDouble(count).toArray());
                reduced.add(rest);
            }
        }
        return kept;
    }

    private static int leading(double[] row) {
        return IntStream.range(0, row.length)
                .filter(j -> Math.abs(row[j]) > ROUNDING)
                .findFirst()
                .orElse(-1);
    }
}
