package org.hotgas.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No output replaces a file that its command reads. */
class ProtectedInputsTest {
    private static final String EVAL = "eval @ --T 300,400 --p 1atm ";

    @TempDir
    Path folder;

    private Path top;
    private Path inner;

    /** The innermost file brings no species or set, so nothing in the case tells of it. */
    @BeforeEach
    void writeNestedCase() throws IOException {
        Files.createDirectory(folder.resolve("parts"));
        inner = write("parts/inner.xml", "<model slot='mixing' id='wilke'/>");
        write("parts/gas.xml", "<include gas='air5'/><include file='inner.xml'/>");
        top = write("top.xml", "<include file='parts/gas.xml'/>");
    }

    private Path write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), "<case version='1'>" + content + "</case>");
    }

    private static void assertKept(String command, Path input, Path output) throws IOException {
        String before = Files.readString(output);
        Run.of(command, input, output).refused("already uses " + output);
        assertEquals(before, Files.readString(output));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                EVAL + "-o @",
                EVAL + "--plot @",
                "show @ -o @",
                "import @ --output @",
                "export @ --to cantera -o @",
                "relax @ --T 5000 --p 1atm --time 1e-6 -o @",
                "shock @ --T 300 --p 1kPa --speed 1000 -o @",
                "heating @ --radius 1 --speed 5000 --wall-T 1000 --altitude 60km -o @",
                "fit - --form spline --name N2 --gas @ -o @"
            })
    void noCommandReplacesAnIncludedFile(String command) throws IOException {
        assertKept(command, top, inner);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void noOtherPathToItDoes() throws IOException {
        for (Path other : List.of(
                folder.resolve("parts/../parts/./inner.xml"),
                Files.createSymbolicLink(folder.resolve("soft.csv"), inner),
                Files.createLink(folder.resolve("hard.csv"), inner),
                Files.createSymbolicLink(folder.resolve("link"), folder.resolve("parts"))
                        .resolve("inner.xml"))) {
            assertKept(EVAL + "-o @", top, other);
        }
        Run.of(EVAL + "-o @", top, write("parts/unread.xml", "")).succeeded();
    }

    @ParameterizedTest
    @EnumSource(names = {"CHEMKIN", "CANTERA", "MUTATIONPP"})
    void noFileThatAnImportFindsIsReplaced(ImportSample sample) throws IOException {
        for (String name : sample.files()) {
            Files.writeString(folder.resolve(name), sample.text(name));
        }
        for (String name : sample.files()) {
            for (String command : List.of("import @ -o @", EVAL + "-o @")) {
                assertKept(command, folder.resolve(sample.files().get(0)), folder.resolve(name));
            }
        }
    }

    @Test
    void showDoesNotReplaceItsOwnCase() throws IOException {
        assertKept("show @ -o @", top, top);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void twoNewOutputsMayNotBeOneFile() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder.resolve("parts"));
        Path plot = folder.resolve("parts/new.svg");
        for (Path table : List.of(link.resolve("new.svg"), Files.createSymbolicLink(folder.resolve("t.csv"), plot))) {
            Run.of(EVAL + "-o @ --plot @", top, table, plot).refused("already uses");
        }
        assertFalse(Files.exists(plot));
    }
}
