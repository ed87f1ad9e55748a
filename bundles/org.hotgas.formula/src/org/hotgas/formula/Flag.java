package org.hotgas.formula;

import org.osgi.annotation.versioning.ProviderType;

/** A mark that a formula can put on a cell, beside its value. Models use those of {@code Status}. Immutable. */
@ProviderType
public interface Flag {
    /** What a flag says, which decides where it counts. */
    enum Effect {
        /** The values are given. It counts only where the flagged formula can affect one of them. */
        WARNING,
        /** The outputs that are built on the flagged formula are NaN, and the others keep their values. */
        NO_VALUE,
        /** It concerns the whole cell, whatever becomes of the flagged formula. */
        FAILURE
    }

    /** A power of two that no flag of another meaning has. */
    int bit();

    /** Where it counts. */
    default Effect effect() {
        return Effect.FAILURE;
    }

    /** Why it is raised, in words for the user; empty if it does not say. */
    default String cause() {
        return "";
    }
}
