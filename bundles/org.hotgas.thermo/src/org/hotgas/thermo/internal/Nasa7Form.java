package org.hotgas.thermo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.SpeciesThermo;
import org.hotgas.api.spi.ThermoForm;
import org.hotgas.thermo.internal.PolynomialThermo.Range;
import org.osgi.service.component.annotations.Component;

/**
 * cp/R = A1 + A2 T + A3 T^2 + A4 T^3 + A5 T^4, with A6 and A7 the constants of h/R and s/R: Gupta et al., NASA RP-1232,
 * eq. 10. A row's {@code blend} mixes its coefficients linearly with those of the row below, that far to each side of
 * their join, as in the report's appendix C.
 */
@Component(property = "hotgas.id=nasa7")
public final class Nasa7Form implements ThermoForm {
    @Override
    public String id() {
        return "nasa7";
    }

    @Override
    public String description() {
        return "NASA polynomials of 7 coefficients, in any number of ranges";
    }

    @Override
    public SpeciesThermo read(CoefficientSet set, Species species, Case gasCase) {
        set.parameters().allowOnly();
        double[] rowJoins = set.joins();
        List<Double> joins = new ArrayList<>();
        List<Range> ranges = new ArrayList<>();
        for (int r = 0; r < set.rows().size(); r++) {
            Parameters row = set.rows().get(r).parameters();
            row.allowOnly("from", "to", "blend");
            double[] a = set.rows().get(r).numbers(7, 7);
            Range range = Range.of(Series.powers(0, Arrays.copyOf(a, 5)), a[5], a[6]);
            if (row.has("blend")) {
                double width = row.quantity("blend", "K");
                double from = r == 0 ? 0 : rowJoins[r - 1] - width;
                double to = from + 2 * width;
                if (!(from < to && from > (r > 1 ? joins.get(joins.size() - 1) : 0) && to < row.quantity("to", "K"))) {
                    throw row.error("a blend must be above 0 K, and fit inside this row and the one below it");
                }
                joins.addAll(List.of(from, to));
                ranges.add(blend(ranges.get(ranges.size() - 1), range, from, to));
            } else if (r > 0) {
                joins.add(rowJoins[r - 1]);
            }
            ranges.add(range);
        }
        return PolynomialThermo.of(
                set, species, joins.stream().mapToDouble(Double::doubleValue).toArray(), ranges);
    }

    private static Range blend(Range below, Range above, double from, double to) {
        BinaryOperator<Series> mix = (first, second) -> {
            Series slope = second.plus(first.times(-1, 0)).times(1 / (to - from), 0);
            return first.plus(slope.times(1, 1)).plus(slope.times(-from, 0));
        };
        return new Range(
                mix.apply(below.cp(), above.cp()), mix.apply(below.h(), above.h()), mix.apply(below.s(), above.s()));
    }
}
