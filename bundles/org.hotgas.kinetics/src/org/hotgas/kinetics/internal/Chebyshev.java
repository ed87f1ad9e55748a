package org.hotgas.kinetics.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Row;
import org.hotgas.api.spi.Cell;
import org.hotgas.formula.Expr;

/** log10 k as a Chebyshev series in 1/T and ln p: Venkatesh et al., AIChE J. 43, 1331 (1997). */
final class Chebyshev {
    private static final int MOST_TERMS = 50;

    private final CoefficientSet set;
    private final double lnSize;
    private final double coldest;
    private final double hottest;
    private final double lowest;
    private final double highest;
    private final List<double[]> rows;

    /** Reads rows of the set, between the given limits, for a k whose unit has this size. */
    Chebyshev(CoefficientSet set, Parameters limits, List<Row> given, double size) {
        this.set = set;
        lnSize = StrictMath.log(size);
        coldest = limits.quantity("T-min", "K");
        hottest = limits.quantity("T-max", "K");
        lowest = limits.quantityWithUnit("p-min", "Pa");
        highest = limits.quantityWithUnit("p-max", "Pa");
        if (!(0 < coldest && coldest < hottest && 0 < lowest && lowest < highest)) {
            throw limits.error("T-min and p-min must be above zero, and below T-max and p-max");
        }
        if (given.isEmpty() || given.size() > MOST_TERMS) {
            throw limits.error("a chebyshev set needs a row for each degree in temperature, from 1 to " + MOST_TERMS);
        }
        int width = given.get(0).numbers(1, MOST_TERMS).length;
        rows = given.stream().map(row -> row.numbers(width, width)).toList();
    }

    /** ln k at a temperature and a pressure. */
    Expr log(Expr t, Expr p, Cell cell) {
        int width = rows.get(0).length;
        List<Expr> byT = polynomials(t.reciprocal(), 1 / coldest, 1 / hottest, rows.size());
        List<Expr> byP = polynomials(p.log(), StrictMath.log(lowest), StrictMath.log(highest), width);
        Expr sum = Expr.sum(IntStream.range(0, rows.size())
                .mapToObj(i -> byT.get(i)
                        .times(Expr.sum(IntStream.range(0, width)
                                .mapToObj(j -> byP.get(j).times(rows.get(i)[j]))
                                .toList())))
                .toList());
        SetLimits limits = new SetLimits(cell.definition(), set);
        Expr logarithm = limits.within(sum.times(Math.log(10)).plus(lnSize), t, coldest, hottest, "K");
        return limits.within(logarithm, p, lowest, highest, "Pa");
    }

    /** The first polynomials of a variable whose values from and to map to -1 and 1. */
    private static List<Expr> polynomials(Expr variable, double from, double to, int count) {
        Expr x = variable.times(2).minus(from + to).over(to - from);
        List<Expr> all = new ArrayList<>(List.of(Expr.of(1), x));
        for (int n = 2; n < count; n++) {
            all.add(x.times(all.get(n - 1)).times(2).minus(all.get(n - 2)));
        }
        return all;
    }
}
