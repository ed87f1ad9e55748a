package org.hotgas.thermo.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Row;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.SpeciesThermo;
import org.hotgas.thermo.internal.PolynomialThermo.Range;

/** Reads a set that has one row of coefficients for each range of temperature. */
final class PolynomialRows {
    private PolynomialRows() {}

    static SpeciesThermo read(CoefficientSet set, Species species, int numbers, Function<double[], Range> range) {
        set.parameters().allowOnly();
        double[] joins = set.joins();
        List<Range> ranges = new ArrayList<>();
        for (Row row : set.rows()) {
            row.parameters().allowOnly("from", "to");
            ranges.add(range.apply(row.numbers(numbers, numbers)));
        }
        return PolynomialThermo.of(set, species, joins, ranges);
    }
}
