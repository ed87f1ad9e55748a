package org.hotgas.api;

/**
 * Why a cell has a status.
 *
 * @param description a clause with no full stop, which names the set and its range, or the species that is missing
 */
public record Cause(Status status, String description) {
    /** The status word, a colon and the description. */
    @Override
    public String toString() {
        return Status.describe(status.bit()) + ": " + description;
    }
}
