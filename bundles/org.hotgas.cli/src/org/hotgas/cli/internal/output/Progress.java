package org.hotgas.cli.internal.output;

import java.io.PrintWriter;
import java.util.OptionalLong;
import java.util.function.LongSupplier;

/** A bar on a terminal, which appears only once the work has proved long. */
final class Progress {
    private static final long DELAY_NANOS = 1_000_000_000L;
    private static final long INTERVAL_NANOS = 200_000_000L;
    private static final int WIDTH = 30;

    private final PrintWriter terminal;
    private final OptionalLong expected;
    private final LongSupplier clock;
    private final long start;
    private long due = DELAY_NANOS;
    private int shown;

    Progress(PrintWriter terminal, OptionalLong expected, LongSupplier clock) {
        this.terminal = terminal;
        this.expected = expected;
        this.clock = clock;
        start = clock.getAsLong();
    }

    void advanceTo(long rows) {
        long elapsed = clock.getAsLong() - start;
        if (elapsed < due) {
            return;
        }
        due = elapsed + INTERVAL_NANOS;
        String text = rows + " rows";
        if (expected.isPresent() && rows > 0) {
            // A file's rows are only estimated, so the bar must not claim to have finished.
            double share = Math.min(0.99, (double) rows / Math.max(1, expected.getAsLong()));
            int filled = (int) (share * WIDTH);
            text = "[" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + (int) (100 * share) + " %, " + text
                    + ", " + (long) Math.ceil(elapsed / 1e9 * (1 - share) / share) + " s left";
        }
        show(text);
    }

    void clear() {
        if (shown > 0) {
            show("");
        }
    }

    private void show(String text) {
        terminal.print(text + " ".repeat(Math.max(0, shown - text.length())) + "\r");
        terminal.flush();
        shown = text.length();
    }
}
