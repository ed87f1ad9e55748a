package org.hotgas.api;

/**
 * Where something was written.
 *
 * @param file as the user would name it; empty for what was built in code
 * @param line from 1; 0 if it is the whole file
 */
public record Location(String file, int line) {
    /** For what no file holds. */
    public static final Location NONE = new Location("", 0);

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
