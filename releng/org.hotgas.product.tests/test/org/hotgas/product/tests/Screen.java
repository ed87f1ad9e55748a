package org.hotgas.product.tests;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A virtual display of the test's own. */
final class Screen implements AutoCloseable {
    private final Process server;
    private final String name;

    /** Without Xvfb the test is skipped, or fails if CI=true. */
    Screen() throws IOException {
        require("Xvfb", "Xvfb and GTK 3 (Debian's xvfb and libgtk-3-0)");
        // The server picks a free display, and prints its number when it is ready.
        server = new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-screen", "0", "1280x800x24", "-nolisten", "tcp", "-noreset")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String number = server.inputReader().readLine();
        assertNotNull(number, "Xvfb did not start");
        name = ":" + number;
    }

    /** Without the program the test is skipped, or fails if CI=true. */
    static void require(String program, String description) {
        boolean possible = System.getProperty("os.name").equals("Linux")
                && System.getProperty("os.arch").equals("amd64")
                && Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
        String reason = "this test needs Linux on x86-64 with " + description;
        assertTrue(possible || !"true".equals(System.getenv("CI")), reason);
        assumeTrue(possible, reason);
    }

    String name() {
        return name;
    }

    @Override
    public void close() {
        server.destroy();
    }
}
