package org.hotgas.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Cantera for Python, where {@code .ci/run} installs it. Without it a test is skipped, or fails if CI=true. */
final class Cantera {
    private Cantera() {}

    /**
     * Runs a script that has Cantera as {@code ct}, and its arguments from {@code sys.argv[1]} on.
     *
     * @return the numbers that it prints, each on a line after its name
     */
    static Map<String, Double> run(String script, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(python().toString(), "-I", "-c", "import sys\nimport cantera as ct\n" + script));
        command.addAll(List.of(arguments));
        Path errors = Files.createTempFile("cantera", ".txt");
        try {
            Process process =
                    new ProcessBuilder(command).redirectError(errors.toFile()).start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertEquals(0, process.waitFor(), Files.readString(errors));
            Map<String, Double> numbers = new LinkedHashMap<>();
            printed.lines()
                    .map(line -> line.split(" "))
                    .forEach(words -> numbers.put(words[0], Double.valueOf(words[1])));
            return numbers;
        } finally {
            Files.delete(errors);
        }
    }

    /** The folder of the input files that come with Cantera. */
    static Path data() throws IOException {
        try (Stream<Path> found = Files.find(
                python().getParent().resolveSibling("lib"), 4, (path, unused) -> path.endsWith("cantera/data"))) {
            return found.findFirst().orElseThrow();
        }
    }

    /** Where {@code .ci/run} installs a program from conda-forge. */
    static Path cache(String name) {
        String cache = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        return (cache.isEmpty() ? Path.of(home, ".cache") : Path.of(cache)).resolve("hotgas/" + name);
    }

    private static Path python() {
        Path folder = cache("cantera-python");
        Path python = folder.resolve("bin/python");
        String reason = "this test needs Cantera: micromamba create -p " + folder + " -c conda-forge cantera=3.2";
        assertTrue(Files.isExecutable(python) || !"true".equals(System.getenv("CI")), reason);
        assumeTrue(Files.isExecutable(python), reason);
        return python;
    }
}
