package org.hotgas.cli.internal.states;

import java.util.Optional;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;

/**
 * How some rows of a table have fared in one test of a {@link CrossCheck}.
 *
 * @param isBinding whether failure stops the work
 * @param rows how many could be tested
 */
public record Finding(boolean isBinding, long rows, long failed, Optional<Example> first) {
    /** Values that are interpolated across a shock wave disagree with each other, but they are few. */
    private static final int ONE_IN = 5;

    private static final int FEW_ROWS = 100;

    /** A row that has failed, and why. */
    public record Example(Location location, String message) {}

    /** With the finding of the rows that follow. */
    public Finding plus(Finding later) {
        return new Finding(isBinding, rows + later.rows, failed + later.failed, first.or(later::first));
    }

    /** Refuses the table if too many rows have failed. */
    public void enforce() {
        if (isBinding && ONE_IN * failed > rows) {
            throw new HotGasException(first.orElseThrow().location, text(first.get()));
        }
    }

    /** The same before rows go out while more may come. Of a few rows, only most are too many. */
    public void enforceSoFar() {
        if (rows >= FEW_ROWS || 2 * failed > rows) {
            enforce();
        }
    }

    /** What to tell the user, if any row has failed. */
    public Optional<String> note() {
        return first.map(example -> example.location + ": " + text(example));
    }

    private String text(Example example) {
        return (rows == 1 ? "" : "in " + failed + " of " + rows + " rows, as in this one, ") + example.message;
    }
}
