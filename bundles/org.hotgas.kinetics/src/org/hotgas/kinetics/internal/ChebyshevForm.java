package org.hotgas.kinetics.internal;

import static org.hotgas.api.Property.PRESSURE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Curve;
import org.hotgas.api.spi.CurveForm;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/** log10 k as a Chebyshev series in 1/T and ln p: Venkatesh et al., AIChE J. 43, 1331 (1997). */
@Component(property = "hotgas.id=chebyshev")
public final class ChebyshevForm implements CurveForm {
    private static final int MOST_TERMS = 50;

    @Override
    public String id() {
        return "chebyshev";
    }

    @Override
    public String description() {
        return "log10 k as a Chebyshev series in 1/T and ln p";
    }

    @Override
    public Curve read(CoefficientSet set, String unit, List<Species> species) {
        Parameters given = set.parameters();
        given.allowOnly("unit", "T-min", "T-max", "p-min", "p-max");
        double lnSize = StrictMath.log(set.unitSize(unit));
        double coldest = given.quantity("T-min", "K");
        double hottest = given.quantity("T-max", "K");
        double lowest = given.quantityWithUnit("p-min", "Pa");
        double highest = given.quantityWithUnit("p-max", "Pa");
        if (!(0 < coldest && coldest < hottest && 0 < lowest && lowest < highest)) {
            throw given.error("T-min and p-min must be above zero, and below T-max and p-max");
        }
        if (set.rows().isEmpty() || set.rows().size() > MOST_TERMS) {
            throw given.error("a chebyshev set needs a row for each degree in temperature, from 1 to " + MOST_TERMS);
        }
        int width = set.rows().get(0).numbers(1, MOST_TERMS).length;
        set.rows().forEach(row -> row.parameters().allowOnly());
        List<double[]> rows =
                set.rows().stream().map(row -> row.numbers(width, width)).toList();
        return new ExponentialCurve((t, cell) -> {
            List<Expr> byT = polynomials(t.reciprocal(), 1 / coldest, 1 / hottest, rows.size());
            List<Expr> byP =
                    polynomials(cell.get(PRESSURE).log(), StrictMath.log(lowest), StrictMath.log(highest), width);
            Expr sum = Expr.sum(IntStream.range(0, rows.size())
                    .mapToObj(i -> byT.get(i)
                            .times(Expr.sum(IntStream.range(0, width)
                                    .mapToObj(j -> byP.get(j).times(rows.get(i)[j]))
                                    .toList())))
                    .toList());
            SetLimits limits = new SetLimits(cell.definition(), set);
            Expr logarithm = limits.within(sum.times(Math.log(10)).plus(lnSize), t, coldest, hottest, "K");
            return limits.within(logarithm, cell.get(PRESSURE), lowest, highest, "Pa");
        });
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
