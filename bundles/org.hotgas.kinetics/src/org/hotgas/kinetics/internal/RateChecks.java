package org.hotgas.kinetics.internal;

import java.util.Optional;
import org.hotgas.api.cases.RateOptions;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.spi.SetKind;

/** Finds a reaction whose sets and options do not go together, and so would be passed over or misread. */
final class RateChecks {
    private RateChecks() {}

    /** What is wrong, worded to follow the reaction's name. */
    static Optional<String> fault(Reaction r) {
        RateOptions options = r.options();
        boolean low = MassAction.has(r, Falloff.LOW);
        boolean high = MassAction.has(r, Falloff.HIGH);
        boolean reverse = MassAction.has(r, MassAction.REVERSE);
        if (options.isFalloff() && (low == high || r.thirdBody().isEmpty())) {
            return Optional.of(
                    "has (+M), and needs one other limit beside its forward set; give it a set for \"low\", or"
                            + " for \"high\" if it is chemically activated");
        }
        if (options.isFalloff() && sign(r, MassAction.FORWARD) * sign(r, low ? Falloff.LOW : Falloff.HIGH) < 0) {
            return Optional.of("has limits of opposite sign, so its fall-off has no meaning; correct one A");
        }
        if (!options.isFalloff()
                && (low || high || r.sets().chosen(Broadening.KIND).isPresent())) {
            return Optional.of("has the sets of a fall-off reaction; end each side of its equation with (+M)");
        }
        if (!r.reversible() && (reverse || !options.backwardOrders().isEmpty())) {
            return Optional.of("is irreversible, and has a reverse rate or orders; remove them, or write = for =>");
        }
        if (r.reversible()
                && !reverse
                && !(options.orders().isEmpty() && options.backwardOrders().isEmpty())) {
            return Optional.of(
                    "has orders of its own, so its equilibrium constant gives no backward rate; write => for ="
                            + ", or give it a set for \"reverse\"");
        }
        if (r.reversible() && !reverse && hasForm(r, TwoTemperaturePlasmaForm.ID)) {
            return Optional.of("has a rate of two temperatures, whose reverse does not follow from an equilibrium"
                    + " constant; write => for =, or give it a set for \"reverse\"");
        }
        if (r.thirdBody().isPresent() && hasForm(r, LinearBurkeForm.ID)) {
            return Optional.of("has a linear-burke rate, which holds its colliders; take M out of its equation");
        }
        return Optional.empty();
    }

    static boolean hasForm(Reaction r, String form) {
        return r.sets()
                .chosen(MassAction.FORWARD.id())
                .filter(set -> set.form().equals(form))
                .isPresent();
    }

    private static int sign(Reaction r, SetKind kind) {
        return r.sets()
                        .chosen(kind.id())
                        .filter(set -> set.parameters()
                                .values()
                                .getOrDefault("A", "")
                                .strip()
                                .startsWith("-"))
                        .isPresent()
                ? -1
                : 1;
    }
}
