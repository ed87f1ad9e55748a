package org.hotgas.product.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is typed with real keys reaches the file whole, whatever the editor does meanwhile. */
class TypingTest {
    private static Path script;

    @TempDir
    Path work;

    private Path file;
    private Screen screen;
    private Typist typist;
    private Editor editor;

    @BeforeAll
    static void install(@TempDir Path home) throws Exception {
        script = Product.installWithDriver(home.resolve("editor"));
    }

    @BeforeEach
    void openNitrogen() throws Exception {
        screen = new Screen();
        typist = new Typist(screen);
        file = Files.writeString(
                work.resolve("air.xml"), "<case version=\"1\">\n  <include gas=\"gupta-air11-smooth\"/>\n</case>\n");
        editor = new Editor(script, screen, work, "air.xml");
        editor.order("select", "tree", "N2");
        editor.await(curves -> curves.contains("cp"), "drawn", "plot");
        typist.focus("air.xml - HotGas");
    }

    @AfterEach
    void close() {
        if (editor != null) {
            editor.close();
        }
        if (screen != null) {
            screen.close();
        }
    }

    private void click(String... target) throws Exception {
        typist.click(editor.order(
                Stream.concat(Stream.of("where"), Stream.of(target)).toArray(String[]::new)));
    }

    /** The file's white space is the editor's to choose. */
    private void awaitSaved(String... parts) throws Exception {
        try {
            editor.await(title -> Stream.of(parts).allMatch(saved()::contains), "title");
        } catch (AssertionError e) {
            throw new AssertionError("the file holds " + saved(), e);
        }
    }

    private String saved() {
        try {
            return Files.readString(file).replaceAll("\\s+", " ");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void everyCellArrivesWhole() throws Exception {
        click("rows", "1", "2");
        typist.type("3.7\t1.2345e-7\t2.5", "e-9\t-4.2");
        // A save takes what is there, and leaves the cell open.
        typist.press("ctrl+s");
        awaitSaved(">3.7 1.2345e-7 2.5e-9 -4.2 ");
        // A value that is refused stays, to be corrected.
        typist.type("5e\t", "-12\t");
        typist.burst("1e-16\t-1000\t3.25");
        editor.await(cell -> cell.endsWith(" 3.25"), "look", "cell");
        click("tree", "O2");
        editor.await(page -> page.contains("Species O2"), "look", "details");
        // The table is still scrolled to the right.
        click("rows", "0", "5");
        typist.burst("3.53125");
        editor.await(cell -> cell.endsWith(" 3.53125"), "look", "cell");
        typist.press("ctrl+w");
        editor.order("press", "Save");
        awaitSaved(">3.7 1.2345e-7 2.5e-9 -4.25e-12 1e-16 -1000 3.25<", " 3.53125 ");
    }

    @Test
    void aFieldThatRebuildsThePageLeavesTheNextOneWhole() throws Exception {
        click("name");
        typist.press("ctrl+a");
        typist.burst("Nx\tAr:0 \t");
        typist.press("ctrl+a");
        typist.type("28.0", "5 g/mol");
        click("name");
        typist.press("ctrl+a");
        typist.type("Ny");
        click("charge");
        typist.type("0.0", "0");
        click("sets", "1", "0");
        editor.await(page -> page.contains("for vibration"), "look", "details");
        typist.press("ctrl+s");
        awaitSaved("name=\"Ny\"", "elements=\"Ar:0 N:2\"", "molar-mass=\"28.05 g/mol\"", "charge=\"0.00\"");
    }

    @Test
    void undoAfterAClickOnAWarningLogsNoFault() throws Exception {
        click("rows", "1", "2");
        typist.type("3.7");
        typist.press("Return");
        editor.await(problems -> problems.contains("jumps"), "look", "problems");
        click("problems", "1", "1");
        typist.press("ctrl+z");
        editor.await(problems -> !problems.contains("jumps"), "look", "problems");
        assertTrue(editor.order("look", "rows").contains("|3.6748|"));
    }
}
