package org.hotgas.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hotgas.api.HotGasException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An export's folder holds one gas, and all of the user's own files. */
class ExportFolderTest {
    private static final String TABLE = " table p=1:2bar T=300:400 properties=rho";
    private static final String OLD = "air7 c name=gas calls=energy,sources";
    private static final String NEW = "air5 c name=gas calls=energy";

    /** Makes the rename with the number AT kill its own process, or fail. */
    private static final String FAULTY_RENAME = """
            #include <errno.h>
            #include <fcntl.h>
            #include <signal.h>
            #include <stdio.h>
            int rename(const char *from, const char *to) {
                static int count;
                if (++count != AT) return renameat(AT_FDCWD, from, AT_FDCWD, to);
                if (KILL) raise(SIGKILL);
                errno = EIO;
                return -1;
            }
            """;

    @TempDir
    Path root;

    private final List<String> report = new ArrayList<>();

    /** The words are a gas, a format and options. It gives all that the folder then holds. */
    private Map<String, String> export(String words, String folder) throws IOException {
        String[] parts = words.split(" ");
        Map<String, String> options = new HashMap<>();
        Stream.of(parts).skip(2).forEach(word -> options.put(word.split("=")[0], word.split("=")[1]));
        Gases.HOT_GAS.export(Gases.of(parts[0]), parts[1], options, root.resolve(folder), report::add);
        return contents(folder);
    }

    private Map<String, String> contents(String folder) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.list(root.resolve(folder))) {
            for (Path file : files.toList()) {
                texts.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return texts;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "air5 chemkin | allison-air chemkin | tran.dat",
                "air5 c inputs=T,p,Y properties=h | air5 c calls=energy | air5_eval.c",
                OLD + "|" + NEW + "| gas_sources.c",
                "air7 c | air5 c calls=energy | air7.h",
                "air7" + TABLE + " name=gas| air5" + TABLE + " name=gas| ''",
                "air7 openfoam T=300:3000 | air5 openfoam T=300:3000 | ''",
                "gupta-air7 gupta-fortran | gupta-air5 gupta-fortran | ''"
            })
    void aNewExportReplacesTheOldAndKeepsTheUsersFiles(String first, String second, String removed) throws IOException {
        Map<String, String> mine =
                new HashMap<>(Map.of("notes.txt", "Written by HotGas, and me", "air7_eval.c", "mine"));
        export(first, "out").forEach((name, text) -> {
            mine.put(name + ".bak", text);
            mine.put("my_" + name, text);
        });
        for (Map.Entry<String, String> file : mine.entrySet()) {
            Files.writeString(root.resolve("out").resolve(file.getKey()), file.getValue());
        }
        Map<String, String> expected = export(second, "fresh");
        expected.putAll(mine);
        Map<String, String> found = export(second, "out");
        assertEquals(expected.keySet(), found.keySet());
        assertEquals(expected, found);
        assertEquals(
                !removed.isEmpty(),
                report.stream().anyMatch(line -> line.startsWith("removed") && line.contains(removed)));
    }

    @Test
    void oneGasMayBeThereInSeveralForms() throws IOException {
        List<String> all =
                List.of("air5 c calls=energy", "air5 chemkin", "air5" + TABLE, "air5" + TABLE + " name=cold");
        Map<String, String> expected = new TreeMap<>();
        for (String words : all) {
            expected.putAll(export(words, "alone" + all.indexOf(words)));
            assertEquals(expected, export(words, "out"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"air7 c calls=energy", "air7" + TABLE, "air7 openfoam T=300:3000", "gupta-air7 gupta-fortran"})
    void anotherGasInAnotherFormatIsRefused(String first) throws IOException {
        Map<String, String> before = export(first, "out");
        String message = assertThrows(HotGasException.class, () -> export("air5 chemkin", "out"))
                .getMessage();
        assertTrue(
                message.matches(".*holds the gas " + first.split(" ")[0] + " \\(\\w{8}\\) in the format "
                        + first.split(" ")[1] + " .*"),
                message);
        assertEquals(before, contents("out"));
    }

    @Test
    void anotherGasUnderAnotherNameIsRefused() throws IOException {
        Map<String, String> before = export("air7" + TABLE, "out");
        assertThrows(HotGasException.class, () -> export("air5" + TABLE, "out"));
        assertEquals(before, contents("out"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAndPermissionsStay() throws IOException {
        export(OLD, "out");
        Path link = root.resolve("out/gas.h");
        Path header = Files.move(link, root.resolve("kept.h"));
        Files.createSymbolicLink(link, header);
        Files.setPosixFilePermissions(header, PosixFilePermissions.fromString("rw-r-----"));
        assertEquals(export(NEW, "fresh"), export(NEW, "out"));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(header)));
    }

    @Test
    void theDraftOfAnExportThatStillRunsIsLeftAlone() throws IOException {
        String start = ".hotgas-" + ProcessHandle.current().pid() + "-";
        Path live = Files.createFile(root.resolve(start + System.currentTimeMillis() + "-1.part"));
        Path ofAnEarlierProcess = Files.createFile(root.resolve(start + "0-1.part"));
        Gases.HOT_GAS.export(Gases.of("air5"), "cantera", Map.of(), root.resolve("air.yaml"), line -> {});
        assertTrue(Files.exists(live));
        assertFalse(Files.exists(ofAnEarlierProcess));
    }

    /** The old export has 8 files and the new one 7, so there are 15 renames. */
    @ParameterizedTest
    @CsvSource({"1, 1", "5, 1", "10, 1", "15, 1", "12, 0"})
    @EnabledOnOs(value = OS.LINUX, disabledReason = "the fault comes through LD_PRELOAD")
    void aKilledExportLeavesOneGasAndAFailedOneTheOld(int rename, int kills) throws Exception {
        Tools.require("gcc");
        Map<String, String> old = export(OLD, "out");
        Map<String, String> fresh = export(NEW, "fresh");
        Files.writeString(root.resolve("fault.c"), FAULTY_RENAME);
        Tools.run(root, "gcc", "-shared", "-fPIC", "-DAT=" + rename, "-DKILL=" + kills, "fault.c", "-o", "fault.so");
        String printed = Tools.run(
                root,
                "sh",
                "-c",
                "LD_PRELOAD=./fault.so \"$0\" -XX:TieredStopAtLevel=1 -cp \"$1\" org.hotgas.cli.internal.Main"
                        + " export air5 --to c --name gas --option calls=energy -o out; echo $?",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                System.getProperty("java.class.path"));
        Map<String, String> left = contents("out");
        if (kills == 0) {
            assertTrue(printed.contains("cannot write") && printed.endsWith("2\n"), printed);
            assertEquals(old, left);
            return;
        }
        assertTrue(printed.endsWith("137\n"), printed);
        assertTrue(left.keySet().removeIf(name -> name.endsWith(".part")));
        assertTrue(
                old.entrySet().containsAll(left.entrySet()) || fresh.entrySet().containsAll(left.entrySet()));
        assertEquals(fresh, export(NEW, "out"));
    }
}
