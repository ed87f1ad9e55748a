package org.hotgas.kinetics.internal;

import java.util.function.Supplier;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.text.Numbers;
import org.hotgas.formula.Expr;
import org.hotgas.formula.Flag;

/** Flags a cell that is beyond the limits which a reaction's set has beside its valid range of temperature. */
record SetLimits(Case gasCase, CoefficientSet set) {
    /** A value that was searched for, or written in another unit, may miss a limit by this part. */
    private static final double ROUNDING = 1e-12;

    /** The same value, flagged where the watched one is outside these positive limits. */
    Expr within(Expr value, Expr watched, double low, double high, String unit) {
        return value.flagOutside(
                watched,
                low * (1 - ROUNDING),
                high * (1 + ROUNDING),
                extrapolated(
                        () -> "is valid from " + Numbers.format(low) + " to " + Numbers.format(high) + " " + unit));
    }

    Flag extrapolated(Supplier<String> words) {
        return flag(Status.EXTRAPOLATED, words);
    }

    /** A flag whose cause is the set's name and then these words. */
    Flag flag(Status status, Supplier<String> words) {
        return status.because(() -> "the " + set.kind() + " set \"" + set.name() + "\""
                + gasCase.reactions().stream()
                        .filter(r -> r.sets().all().stream().anyMatch(each -> each == set))
                        .map(r -> " of reaction " + r.id())
                        .findFirst()
                        .orElse("")
                + " " + words.get());
    }
}
