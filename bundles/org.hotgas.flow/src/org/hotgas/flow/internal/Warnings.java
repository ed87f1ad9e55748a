package org.hotgas.flow.internal;

import java.util.List;
import java.util.stream.Stream;
import org.hotgas.api.Cause;
import org.hotgas.api.Status;
import org.hotgas.api.flow.GasState;

/** Status bits with their causes, which a result inherits from what led to it. */
record Warnings(int status, List<Cause> causes) {
    static final Warnings NONE = new Warnings(0, List.of());

    static Warnings of(GasState state) {
        return new Warnings(state.status(), state.causes());
    }

    static Warnings when(boolean applies, Status status, String cause) {
        return applies ? new Warnings(status.bit(), List.of(new Cause(status, cause))) : NONE;
    }

    Warnings and(Warnings other) {
        return other.status == 0
                ? this
                : new Warnings(
                        status | other.status,
                        Stream.concat(causes.stream(), other.causes.stream())
                                .distinct()
                                .toList());
    }

    Warnings only(int bits) {
        return (status & ~bits) == 0
                ? this
                : new Warnings(
                        status & bits,
                        causes.stream().filter(cause -> cause.status().in(bits)).toList());
    }

    /** The state with these in place of its own. */
    GasState on(GasState state) {
        return new GasState(state.T(), state.Tv(), state.rho(), state.Y(), state.equilibrium(), status, causes);
    }
}
