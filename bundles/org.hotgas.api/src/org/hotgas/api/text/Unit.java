package org.hotgas.api.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A unit as a size and a dimension.
 *
 * @param size in SI; decimal, so that 28.0134 g/mol is the same number as 0.0280134 kg/mol
 * @param powers of kg, m, s, K, mol and A
 */
record Unit(BigDecimal size, List<Double> powers) {
    static final List<String> BASES = List.of("kg", "m", "s", "K", "mol", "A");
    static final Unit ONE = new Unit(BigDecimal.ONE, Collections.nCopies(BASES.size(), 0.0));

    static Unit base(String symbol) {
        return new Unit(
                BigDecimal.ONE,
                BASES.stream().map(base -> base.equals(symbol) ? 1.0 : 0.0).toList());
    }

    Unit scaled(BigDecimal factor) {
        return new Unit(size.multiply(factor, MathContext.DECIMAL128), powers);
    }

    /** This times a power of another. */
    Unit times(Unit other, double exponent) {
        BigDecimal factor = exponent == Math.rint(exponent)
                ? other.size.pow((int) exponent, MathContext.DECIMAL128)
                : BigDecimal.valueOf(Math.pow(other.size.doubleValue(), exponent));
        List<Double> sum = new ArrayList<>();
        for (int k = 0; k < powers.size(); k++) {
            sum.add(powers.get(k) + exponent * other.powers.get(k));
        }
        return new Unit(size, sum).scaled(factor);
    }

    boolean measuresSameAs(Unit other) {
        return IntStream.range(0, powers.size()).allMatch(k -> Math.abs(powers.get(k) - other.powers.get(k)) < 1e-9);
    }
}
