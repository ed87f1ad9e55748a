package org.hotgas.api;

/**
 * A fault in a user's input.
 *
 * @param message what is wrong and what to do next
 * @param isError false for a warning, which stops nothing
 */
public record Problem(Location location, String message, boolean isError) {
    /** A fault that stops the work. */
    public static Problem error(Location location, String message) {
        return new Problem(location, message, true);
    }

    /** Something that the user should know. */
    public static Problem warning(Location location, String message) {
        return new Problem(location, message, false);
    }

    /** As {@code file:line: message}. */
    @Override
    public String toString() {
        return (location.file().isEmpty() ? "" : location + ": ") + (isError ? "" : "warning: ") + message;
    }
}
