package org.hotgas.cli.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void theBarAppearsOnlyInLongWorkAndLeavesNothingBehind() {
        StringWriter terminal = new StringWriter();
        AtomicLong clock = new AtomicLong(5);
        Progress progress = new Progress(new PrintWriter(terminal), OptionalLong.of(1000), clock::get);
        progress.advanceTo(100);
        progress.clear();
        assertEquals("", terminal.toString());

        clock.addAndGet(2_000_000_000L);
        progress.advanceTo(500);
        progress.advanceTo(501);
        progress.clear();
        String bar = "[###############...............] 50 %, 500 rows, 2 s left";
        assertEquals(bar + "\r" + " ".repeat(bar.length()) + "\r", terminal.toString());
    }
}
