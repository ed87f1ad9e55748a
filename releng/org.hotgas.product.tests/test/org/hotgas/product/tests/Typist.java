package org.hotgas.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;

/** A keyboard and a mouse on a virtual display. Unlike the driver's events, theirs go where the focus is. */
final class Typist {
    /** Three keys a second, ms. */
    private static final int PACE = 330;
    /** Longer than a check's delay, and than the 1.5 s after which SWT lays out a table's open cell again; ms. */
    private static final int PAUSE = 1800;

    private final Screen screen;

    Typist(Screen screen) {
        Screen.require("xdotool", "xdotool");
        this.screen = screen;
    }

    /** The display has no window manager to give a window the focus. */
    void focus(String title) throws IOException, InterruptedException {
        run("search", "--sync", "--onlyvisible", "--name", title, "windowfocus", "--sync");
    }

    /** Clicks at a place that the driver has given. */
    void click(String place) throws IOException, InterruptedException {
        run("mousemove", place.split(" ")[0], place.split(" ")[1], "click", "1");
    }

    /** Types at a person's speed, and pauses between the parts. */
    void type(String... parts) throws IOException, InterruptedException {
        for (int k = 0; k < parts.length; k++) {
            Thread.sleep(k == 0 ? 0 : PAUSE);
            run("type", "--delay", Integer.toString(PACE), "--", parts[k]);
        }
    }

    /** Types faster than the editor can follow. */
    void burst(String text) throws IOException, InterruptedException {
        run("type", "--delay", "5", "--", text);
    }

    void press(String key) throws IOException, InterruptedException {
        run("key", key);
    }

    private void run(String... words) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("xdotool").redirectErrorStream(true);
        builder.command().addAll(List.of(words));
        builder.environment().put("DISPLAY", screen.name());
        Process process = builder.start();
        List<String> printed = process.inputReader().lines().toList();
        assertEquals(0, process.waitFor(), printed::toString);
    }
}
