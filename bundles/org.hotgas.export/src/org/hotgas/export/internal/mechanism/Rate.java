package org.hotgas.export.internal.mechanism;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hotgas.export.internal.Range;

/** A rate coefficient in mol, m, s, K and Pa. */
public sealed interface Rate {
    /** A rate whose product with an Arrhenius term has its form. */
    sealed interface Scalable extends Rate {
        /** That product. */
        Rate times(Arrhenius factor);
    }

    /** One Arrhenius term. */
    record Simple(Arrhenius k) implements Scalable {
        @Override
        public Rate times(Arrhenius factor) {
            return new Simple(k.times(factor));
        }
    }

    /**
     * A passage between two limits.
     *
     * @param activated whether k = low F/(1 + Pr), and not high F Pr/(1 + Pr)
     * @param broadening {@code lindemann}, {@code troe}, {@code sri} or {@code tsang}
     * @param constants none; alpha, T3, T1 and perhaps T2; a to e; or A and B
     */
    record Falloff(Arrhenius low, Arrhenius high, boolean activated, String broadening, List<Double> constants)
            implements Scalable {
        /** Temperatures that switch a term of a broadening off, or hold it at 1. */
        public static final double TINY = 1e-30;

        /** See {@link #TINY}. */
        public static final double HUGE = 1e30;

        /** Programs differ on a temperature of zero in a broadening, so that is made tiny. */
        public Falloff {
            List<Double> all = new ArrayList<>(constants);
            for (int k = 1; k < all.size(); k++) {
                if (all.get(k) == 0 && (broadening.equals("troe") || broadening.equals("sri") && k == 2)) {
                    all.set(k, TINY);
                }
            }
            constants = List.copyOf(all);
        }

        @Override
        public Rate times(Arrhenius factor) {
            return new Falloff(low.times(factor), high.times(factor), activated, broadening, constants);
        }
    }

    /** One term of a {@link Plog}. */
    record Level(double pressure, Arrhenius k) {}

    /** Terms at rising pressures; those at one pressure add. */
    record Plog(List<Level> levels) implements Scalable {
        @Override
        public Rate times(Arrhenius factor) {
            return new Plog(levels.stream()
                    .map(level -> new Level(level.pressure, level.k.times(factor)))
                    .toList());
        }
    }

    /** log10 k as a Chebyshev series, with a row for each degree in temperature. */
    record Chebyshev(Range t, Range p, double[][] rows) implements Rate {}

    /** Blowers and Masel's rate, with the intrinsic barrier as the activation, and the bond energy w in K. */
    record BlowersMasel(Arrhenius k, double w) implements Rate {}

    /** A rate of two temperatures, with the gas's activation in k, and the electrons' in K. */
    record Plasma(Arrhenius k, double electron) implements Rate {}

    /** One collider of a {@link Burke} rate. */
    record Collider(Arrhenius efficiency, Optional<Rate> rate) {}

    /** Burke's linear mixture rule: the rate in the reference collider, and the other colliders by species. */
    record Burke(Rate reference, Map<String, Collider> colliders) implements Rate {}
}
