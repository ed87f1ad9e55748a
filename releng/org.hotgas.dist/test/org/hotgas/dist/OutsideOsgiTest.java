package org.hotgas.dist;

import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.api.Property.VISCOSITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.hotgas.api.HotGas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The Maven repository and the archive, used from temporary folders. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it runs shell scripts")
class OutsideOsgiTest {
    private static final Path ROOT = Path.of(System.getProperty("hotgas.root"));
    private static final Path TARGET = Path.of("target").toAbsolutePath();
    private static final String JDK = System.getProperty("java.home");
    private static final String VERSION = System.getProperty("hotgas.version");

    @TempDir
    Path work;

    private String run(Path folder, List<String> command) throws Exception {
        return run(folder, JDK, command);
    }

    private String run(Path folder, String javaHome, List<String> command) throws Exception {
        Path log = work.resolve("log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("JAVA_HOME", javaHome);
        int exit = builder.start().waitFor();
        assertEquals(0, exit, Files.readString(log));
        return Files.readString(log);
    }

    private static String viscosity() {
        return String.valueOf(HotGas.load()
                .gas("air11")
                .at(TEMPERATURE, 9000, PRESSURE, 101325)
                .get(VISCOSITY));
    }

    @Test
    void oneDependencyIsEnough() throws Exception {
        Path project = work.resolve("plain");
        run(work, List.of("cp", "-R", ROOT.resolve("docs/examples/plain-maven").toString(), project.toString()));
        // What is fetched goes into a repository of this test's own; the user's is only read, and without its HotGas.
        Path cache = Path.of(System.getProperty("maven.repo.local"));
        Path others = work.resolve("others");
        List<Path> links = new ArrayList<>(linkAllBut("org", cache, others));
        links.addAll(linkAllBut("hotgas", cache.resolve("org"), others.resolve("org")));
        List<String> maven = new ArrayList<>(List.of(
                System.getProperty("maven.home") + "/bin/mvn",
                "-B",
                "-q",
                "-Dmaven.repo.local=" + work.resolve("fetched"),
                "-Dmaven.repo.local.tail=" + others,
                "-Dhotgas.repository=" + TARGET.resolve("repository").toUri(),
                "compile",
                "dependency:copy-dependencies",
                "-DexcludeTypes=pom"));
        if (Files.exists(Path.of(System.getProperty("maven.settings")))) {
            maven.addAll(List.of("-s", System.getProperty("maven.settings")));
        }
        try {
            run(project, maven);
        } finally {
            // JUnit would warn of each link that leaves its folder.
            for (Path link : links) {
                Files.delete(link);
            }
        }
        String core = "org.hotgas.core-" + VERSION + ".jar";
        assertEquals(
                -1,
                Files.mismatch(
                        project.resolve("target/dependency/" + core),
                        ROOT.resolve("bundles/org.hotgas.core/target/" + core)),
                "an older HotGas, which is installed in the local repository, was taken");
        String printed = run(
                project,
                List.of(
                        JDK + "/bin/java",
                        "-cp",
                        "target/classes" + File.pathSeparator + "target/dependency/*",
                        "org.example.plain.Main"));
        assertTrue(printed.contains(" is " + viscosity() + " Pa s"), printed);
    }

    private static List<Path> linkAllBut(String name, Path from, Path to) throws Exception {
        Files.createDirectories(to);
        List<Path> links = new ArrayList<>();
        try (Stream<Path> entries = Files.list(from)) {
            for (Path entry : entries.filter(each -> !each.endsWith(name)).toList()) {
                links.add(Files.createSymbolicLink(to.resolve(entry.getFileName()), entry));
            }
        }
        return links;
    }

    @Test
    void theApiHasSourcesAndJavadoc() throws Exception {
        String stem = TARGET + "/repository/org/hotgas/org.hotgas.api/" + VERSION + "/org.hotgas.api-" + VERSION;
        try (JarFile sources = new JarFile(stem + "-sources.jar");
                JarFile pages = new JarFile(stem + "-javadoc.jar")) {
            assertTrue(sources.getEntry("org/hotgas/api/Batch.java").getSize() > 0);
            assertTrue(pages.getEntry("org/hotgas/api/Batch.html").getSize() > 0);
        }
    }

    @Test
    void theArchiveRunsTheMainJobInAPathWithSpacesOnABareRuntime() throws Exception {
        Path folder = Files.createDirectory(work.resolve("my programs"));
        run(
                folder,
                List.of(
                        "tar",
                        "-xzf",
                        TARGET.resolve("hotgas-" + VERSION + ".tar.gz").toString()));
        Path home = folder.resolve("hotgas-" + VERSION);
        String script = home.resolve("bin/hotgas").toString();
        String bare = work.resolve("my jre").toString();
        run(work, List.of(JDK + "/bin/jlink", "--add-modules", "java.se", "--output", bare));
        String table = run(
                work,
                bare,
                List.of(
                        script,
                        "eval",
                        "air11",
                        "--states",
                        home.resolve("docs/examples/cells.csv").toString(),
                        "--properties",
                        "T,viscosity,conductivity,diffusion,production",
                        "--format",
                        "csv"));
        assertTrue(table.contains("production_N2") && table.contains(",ok"), table);
        String one = run(
                work,
                bare,
                List.of(
                        script,
                        "eval",
                        "air11",
                        "--T",
                        "9000",
                        "--p",
                        "1atm",
                        "--properties",
                        "viscosity",
                        "--format",
                        "csv"));
        String[] row = one.lines().toList().get(1).split(",");
        assertEquals(Double.parseDouble(viscosity()), Double.parseDouble(row[row.length - 2]), 1e-16);

        try (FileSystem zip = FileSystems.newFileSystem(TARGET.resolve("hotgas-" + VERSION + ".zip"));
                Stream<Path> files = Files.walk(home)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = folder.relativize(file).toString();
                assertEquals(-1, Files.mismatch(file, zip.getPath(name)), name);
            }
        }

        try (JarFile jar = new JarFile(home.resolve("hotgas.jar").toFile())) {
            for (String entry :
                    jar.getManifest().getMainAttributes().getValue("Class-Path").split(" ")) {
                assertTrue(Files.exists(home.resolve(entry)), "the manifest names " + entry + ", which is not shipped");
            }
        }

        assertTrue(Files.readString(home.resolve("NOTICE")).contains("Mutation++"));
        assertTrue(Files.readString(home.resolve("Apache-2.0.txt")).contains("END OF TERMS AND CONDITIONS"));
        String licences = Files.readString(home.resolve("THIRD-PARTY.txt"));
        try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
            jars.map(jar -> jar.getFileName().toString().replaceFirst("-\\d.*", ""))
                    .filter(name -> !name.startsWith("org.hotgas."))
                    .forEach(name -> assertTrue(licences.contains(name), name + " is not in THIRD-PARTY.txt"));
        }
    }
}
