package org.hotgas.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** Compilers and other programs on the PATH. */
public final class Tools {
    private Tools() {}

    /** Without one of them the test is skipped, or fails if CI=true. */
    public static void require(String... programs) {
        for (String program : programs) {
            boolean found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                    .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
            String reason = "this test needs " + program + " on the PATH";
            assertTrue(found || !"true".equals(System.getenv("CI")), reason);
            assumeTrue(found, reason);
        }
    }

    /** What a command prints, on either stream. It must succeed. */
    public static String run(Path folder, String... command) throws IOException, InterruptedException {
        return run(new ProcessBuilder(command).directory(folder.toFile()));
    }

    /** The same, for a command with an environment of its own. */
    public static String run(ProcessBuilder command) throws IOException, InterruptedException {
        Path log = Files.createTempFile("hotgas", ".log");
        try {
            Process process = command.redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            process.getOutputStream().close();
            if (!process.waitFor(15, TimeUnit.MINUTES)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
            }
            int exit = process.waitFor();
            String printed = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
            assertEquals(0, exit, () -> String.join(" ", command.command()) + "\n" + printed);
            return printed;
        } finally {
            Files.delete(log);
        }
    }
}
