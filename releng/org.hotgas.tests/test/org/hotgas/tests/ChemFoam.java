package org.hotgas.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * OpenFOAM's chemFoam in a copy of the manual's example case. It is v2412, where {@code .ci/run} installs it, unless
 * {@code -Dhotgas.openfoam=/usr/share/openfoam -Dhotgas.chemfoam=/usr/bin/chemFoam} name another, here Debian's.
 */
record ChemFoam(Path folder) {
    /** Copies the example, which runs air from 8000 K and 1 atm for 0.1 ms at constant volume. */
    static ChemFoam in(Path folder) throws IOException {
        Path example = Path.of(System.getProperty("hotgas.root"), "docs/examples/chemfoam");
        try (Stream<Path> files = Files.walk(example)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(example.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        return new ChemFoam(folder);
    }

    /** Where the export goes. */
    Path gas() {
        return folder.resolve("constant/hotgas");
    }

    void start(double T, Map<String, Double> moleFractions) throws IOException {
        replace("constant/initialConditions", "T 8000", "T " + T);
        replace(
                "constant/initialConditions",
                "N2 0.79; O2 0.21;",
                moleFractions.entrySet().stream()
                        .map(each -> each.getKey() + " " + each.getValue() + ";")
                        .collect(Collectors.joining(" ")));
    }

    /** Fewer and cheaper steps, for a gas that reacts gently. */
    void hurry() throws IOException {
        replace("system/controlDict", "maxDeltaT 1e-7", "maxDeltaT 5e-7");
        replace("constant/chemistryProperties", "1e-7; absTol 1e-16", "1e-4; absTol 1e-12");
    }

    void replace(String file, String old, String text) throws IOException {
        String before = Files.readString(folder.resolve(file));
        assertTrue(before.contains(old), old);
        Files.writeString(folder.resolve(file), before.replace(old, text));
    }

    /** t, T and p at every 20th step, back from the last. */
    List<double[]> run() throws IOException, InterruptedException {
        Path home = Path.of(
                System.getProperty("hotgas.openfoam", Cantera.cache("openfoam").toString()));
        Path program = Path.of(System.getProperty("hotgas.chemfoam", home + "/bin/chemFoam"));
        String reason = "this test needs OpenFOAM: micromamba create -p " + home + " -c conda-forge openfoam=2412";
        assertTrue(Files.isExecutable(program) || !"true".equals(System.getenv("CI")), reason);
        assumeTrue(Files.isExecutable(program), reason);
        Tools.run(folder, "env", "WM_PROJECT_DIR=" + home, "PWD=" + folder, program.toString());
        List<String> lines = Files.readAllLines(folder.resolve("chemFoam.out"));
        List<double[]> rows = new ArrayList<>();
        for (int i = lines.size() - 1; i > 0; i -= 20) {
            rows.add(
                    0,
                    Stream.of(lines.get(i).split("\\s+"))
                            .mapToDouble(Double::parseDouble)
                            .toArray());
        }
        return rows;
    }

    /** At the end of a run. */
    double massFraction(String species) throws IOException {
        try (Stream<Path> times = Files.list(folder)) {
            Path end = times.filter(time -> String.valueOf(time.getFileName()).matches("0\\.\\d+|[\\d.]+e-\\d+"))
                    .findFirst()
                    .orElseThrow();
            return Double.parseDouble(Files.readString(end.resolve(species))
                    .replaceFirst("(?s).*internalField\\s+uniform ([^;]+);.*", "$1"));
        }
    }
}
