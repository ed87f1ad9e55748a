package org.hotgas.api;

/**
 * Why a cell has a status.
 *
 * @param description a clause with no full stop, which names the set and its range, or the species that is missing
 */
public record Cause(Status status, String description) {
    /** Why a cell has {@linkplain Status#failed failed}: its first cause of failure, or else its status in words. */
    public static String describeFailure(Batch batch, int cell) {
        return batch.causes(cell).stream()
                .filter(cause -> Status.failed(cause.status().bit()))
                .map(Cause::toString)
                .findFirst()
                .orElse(Status.describe(batch.status(cell)));
    }

    /** The status word, a colon and the description. */
    @Override
    public String toString() {
        return Status.describe(status.bit()) + ": " + description;
    }
}
