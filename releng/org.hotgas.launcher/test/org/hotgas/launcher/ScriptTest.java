package org.hotgas.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shell script, in a project of its own whose Maven and Java are scripts that tell how they were called. */
@DisabledOnOs(OS.WINDOWS)
class ScriptTest {
    private static final String JAR = "releng/org.hotgas.launcher/target/hotgas.jar";
    private static final String BUILD = """
            echo built >>builds; echo chatter; cat
            mkdir -p releng/org.hotgas.launcher/target; : >""" + JAR;

    @TempDir
    Path folder;

    private Path root;

    @BeforeEach
    void layOutAProject() throws IOException {
        root = folder.resolve("hot gas");
        for (String file : List.of(
                "pom.xml",
                "bundles/a/src/A.java",
                "bundles/a/test/ATest.java",
                "targets/a",
                "releng/pom.xml",
                "releng/org.hotgas.library/pom.xml",
                "releng/org.hotgas.launcher/pom.xml")) {
            Files.createDirectories(root.resolve(file).getParent());
            Files.createFile(root.resolve(file));
        }
        script(root.resolve("hotgas"), Files.readString(Run.ROOT.resolve("hotgas")));
        script(root.resolve("mvnw"), BUILD);
        script(folder.resolve("my jdk/bin/java"), "printf '%s\\n' \"$@\"; cat; exit 1");
        Files.createSymbolicLink(folder.resolve("link"), Path.of("hot gas/hotgas"));
    }

    private static void script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + text + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    private Process start() throws IOException {
        return start("eval", "my gas.xml", "*");
    }

    private Process start(String... args) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("sh", "link").directory(folder.toFile());
        builder.command().addAll(List.of(args));
        builder.environment().put("JAVA_HOME", folder.resolve("my jdk").toString());
        builder.environment().put("HOTGAS_JAVA_OPTS", "-Xmx256m -XX:+UseG1GC");
        Process process = builder.start();
        try (OutputStream in = process.getOutputStream()) {
            in.write("T,p\n".getBytes(UTF_8));
        }
        return process;
    }

    private static Run finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    private int buildsAfterARun() throws Exception {
        finish(start());
        return Files.readAllLines(root.resolve("builds")).size();
    }

    private void postdate(String file) throws IOException {
        Files.setLastModifiedTime(
                root.resolve(file), FileTime.from(Instant.now().plusSeconds(3600)));
    }

    @Test
    void argumentsInputAndExitCodePassThroughAndChatterDoesNot() throws Exception {
        Run run = finish(start());
        assertEquals(1, run.exit());
        assertTrue(
                run.out()
                        .endsWith("-Xmx256m\n-XX:+UseG1GC\n-jar\n"
                                + root.toRealPath().resolve(JAR) + "\neval\nmy gas.xml\n*\nT,p\n"),
                run.out());
        assertFalse(run.out().contains("chatter") || run.out().contains("SerialGC"), run.out());
    }

    @Test
    void itBuildsAgainOnlyForANewerSource() throws Exception {
        assertEquals(1, buildsAfterARun());
        postdate("bundles/a/test/ATest.java");
        assertEquals(1, buildsAfterARun());
        postdate("bundles/a/src/A.java");
        assertEquals(2, buildsAfterARun());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            eval air5 --T 300 --p 1,2 --X N2:1,O2:1 | true
            list                                    | true
            eval air5 --X N2:1 --T 300:9000:1 --p 1 | false
            eval air5 --states -                    | false
            eval link                               | false
            """)
    void onlyAShortJobGoesWithoutTheOptimisingCompiler(String command, boolean isShort) throws Exception {
        assertEquals(isShort, finish(start(command.split(" "))).out().contains("TieredStopAtLevel"));
    }

    @Test
    void twoAtOnceBuildOnce() throws Exception {
        script(root.resolve("mvnw"), "sleep 1\n" + BUILD);
        Process other = start();
        assertEquals(1, buildsAfterARun());
        assertTrue(finish(other).out().contains("my gas.xml"));
        assertEquals(1, buildsAfterARun());
    }

    @Test
    void theLockOfAProcessThatHasEndedIsTakenOver() throws Exception {
        Process ended = new ProcessBuilder("true").start();
        ended.waitFor();
        Files.writeString(root.resolve(".hotgas.lock"), ended.pid() + "\n");
        assertEquals(1, buildsAfterARun());
    }

    @Test
    void aFailedBuildIsExplainedAndLeavesNoLock() throws Exception {
        script(root.resolve("mvnw"), "echo '[INFO] chatter'; echo '[ERROR] A.java is broken'; exit 1");
        Run run = finish(start());
        assertEquals(List.of(2, ""), List.of(run.exit(), run.out()));
        assertTrue(run.err().contains("A.java is broken\nhotgas: the build failed"), run.err());
        assertFalse(Files.exists(root.resolve(".hotgas.lock")));
    }
}
