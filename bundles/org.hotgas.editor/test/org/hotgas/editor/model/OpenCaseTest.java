package org.hotgas.editor.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.hotgas.api.HotGas;
import org.hotgas.api.HotGasException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenCaseTest {
    private static final HotGas HOT_GAS = CaseTextTest.HOT_GAS;
    private static final String OWN = CaseTextTest.OWN;
    private static final String EDITED = OWN.replace("39.9480", "40");

    private final BlockingQueue<Runnable> ui = new LinkedBlockingQueue<>();
    private final List<OpenCase> opened = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void closeCases() {
        opened.forEach(OpenCase::close);
    }

    private OpenCase open(Path file) {
        opened.add(OpenCase.file(HOT_GAS, file, ui::add));
        return opened.get(opened.size() - 1);
    }

    private Path file() {
        return folder.resolve("argon.xml");
    }

    private OpenCase edited(String mass) throws IOException {
        OpenCase open = open(Files.writeString(file(), OWN));
        open.edit("change of molar-mass", text -> text.withAttribute(CaseTextTest.ARGON, "molar-mass", mass));
        return open;
    }

    @Test
    void neitherASaveNorAnExportReplacesAFileThatIsIncludedAtAnyDepth() throws IOException {
        Files.writeString(file(), OWN);
        Files.writeString(folder.resolve("middle.xml"), "<case version='1'><include file='argon.xml'/></case>");
        OpenCase open = open(
                Files.writeString(folder.resolve("top.xml"), "<case version='1'><include file='middle.xml'/></case>"));
        assertFalse(open.saveAs(file()).isSaved());
        assertFalse(Export.xml(HOT_GAS, open.current(), file()).isSaved());
        assertTrue(Export.isInput(open.current(), open.path(), file()));
        assertTrue(Export.isInput(open.current(), open.path(), folder.resolve("top.xml")));
        assertFalse(Export.isInput(open.current(), open.path(), folder.resolve("other.xml")));
        assertEquals(OWN, Files.readString(file()));
    }

    private List<Finding> findings(OpenCase open) throws InterruptedException {
        while (open.isChecking()) {
            Objects.requireNonNull(ui.poll(60, TimeUnit.SECONDS)).run();
        }
        return open.findings();
    }

    @Test
    void undoAndRedoMoveTheDirtyMark() throws IOException {
        OpenCase open = edited("40 g/mol");
        assertTrue(open.isDirty());
        open.undo();
        assertFalse(open.isDirty());
        open.redo();
        assertTrue(open.save().isSaved());
        assertEquals(EDITED, Files.readString(file()));
        assertFalse(open.isDirty());
        open.undo();
        assertTrue(open.isDirty());
    }

    @Test
    void aCaseWithProblemsSavesAndReopens() throws Exception {
        OpenCase open = edited("<heavy>");
        open.edit("typo", text -> text.withContent(CaseTextTest.ROW, "2,5"));
        List<Finding> unsaved = findings(open);
        assertEquals(
                List.of(CaseTextTest.ARGON, CaseTextTest.ROW),
                unsaved.stream().map(Finding::place).toList());
        assertEquals("molar-mass", unsaved.get(0).attribute());
        assertTrue(open.save().isSaved());
        assertEquals(
                HOT_GAS.check(file().toString()),
                unsaved.stream().map(Finding::problem).toList());
        assertEquals(unsaved, findings(open(file())));
    }

    @Test
    void aFileThatIsNotWellFormedIsRefusedWithItsLine() throws IOException {
        String broken = OWN.replace("</set>", "</sat>");
        Files.writeString(file(), broken);
        assertEquals(
                10,
                assertThrows(HotGasException.class, () -> open(file()))
                        .problems()
                        .get(0)
                        .location()
                        .line());
        assertEquals(broken, Files.readString(file()));
    }

    @Test
    void aChangeOnDiskIsNotOverwrittenUnasked() throws IOException {
        OpenCase open = edited("40 g/mol");
        String theirs = OWN.replace("39.9480", "39.9481");
        Files.writeString(file(), theirs);
        assertEquals(SaveResult.Kind.CHANGED_ON_DISK, open.save().kind());
        assertEquals(theirs, Files.readString(file()));
        open.reload();
        assertEquals(theirs, open.current().text());
        open.undo();
        Files.writeString(file(), OWN);
        assertTrue(open.overwrite().isSaved());
        assertEquals(EDITED, Files.readString(file()));
    }

    /** The faults are simulated, since permissions do not bind root and a test cannot fill a disk. */
    @Test
    void aWriteThatFailsHalfWayLosesNothing() throws IOException {
        OpenCase open = edited("40 g/mol");
        Map<IOException, SaveResult.Kind> faults = Map.of(
                new IOException("No space left on device"), SaveResult.Kind.DISK_FULL,
                new AccessDeniedException("draft"), SaveResult.Kind.READ_ONLY,
                new FileSystemException("draft", null, "Read-only file system"), SaveResult.Kind.READ_ONLY);
        for (Map.Entry<IOException, SaveResult.Kind> fault : faults.entrySet()) {
            open.use(new Disk() {
                @Override
                void write(Path draft, byte[] bytes) throws IOException {
                    super.write(draft, Arrays.copyOf(bytes, 100));
                    throw fault.getKey();
                }
            });
            assertEquals(fault.getValue(), open.save().kind());
            assertEquals(OWN, Files.readString(file()));
            assertArrayEquals(new String[] {"argon.xml"}, folder.toFile().list());
            assertTrue(open.isDirty());
        }
        open.use(new Disk());
        assertTrue(open.save().isSaved());
        assertEquals(EDITED, Files.readString(file()));
    }

    @Test
    void relativeIncludesSurviveSavingElsewhere() throws IOException {
        Files.writeString(file(), OWN);
        OpenCase open = open(Files.writeString(
                folder.resolve("top.xml"), "<case version=\"1\"><include file=\"argon.xml\"/></case>"));
        open.edit("mass", text -> text.withAttribute(CaseTextTest.ARGON, "molar-mass", "40 g/mol"));
        assertFalse(open.saveAs(file()).isSaved());
        Path moved = Files.createDirectory(folder.resolve("sub")).resolve("top.xml");
        assertTrue(open.saveAs(moved).isSaved());
        assertEquals(0.04, HOT_GAS.read(moved).species().get(0).molarMass(), 1e-15);
        open.undo();
        assertEquals(0.039948, open.current().resolve().species().get(0).molarMass(), 1e-15);
    }

    @Test
    void anotherProgramsFileBecomesANewCase() throws IOException {
        OpenCase open = open(Files.writeString(folder.resolve("argon.yaml"), """
                phases:
                - {name: gas, thermo: ideal-gas, species: [Ar]}
                species:
                - name: Ar
                  composition: {Ar: 1}
                  thermo: {model: NASA7, temperature-ranges: [200, 6000], data: [[2.5, 0, 0, 0, 0, -745.375, 4.38]]}
                """));
        assertEquals(List.of(CaseTextTest.ARGON), open.current().children(Place.CASE, "species"));
        assertEquals(SaveResult.Kind.NEEDS_PATH, open.save().kind());
    }

    @Test
    void unsavedWorkIsOfferedBackOnlyWhenItsEditorHasGone() throws Exception {
        Path state = folder.resolve("state");
        List<String> failures = new ArrayList<>();
        Recovery first = new Recovery(state, failures::add);
        first.watch(edited("40 g/mol"));
        for (int k = 0; k < 3000 && !hasCopy(state); k++) {
            Thread.sleep(20);
        }
        assertTrue(hasCopy(state));
        Recovery second = new Recovery(state, failures::add);
        assertEquals(List.of(), second.offers());
        first.close();
        Files.writeString(file(), OWN + "\n");
        OpenCase back = second.restore(second.offers().get(0), HOT_GAS, ui::add);
        opened.add(back);
        second.watch(back);
        assertEquals(EDITED, back.current().text());
        assertTrue(back.isDirty());
        assertEquals(SaveResult.Kind.CHANGED_ON_DISK, back.save().kind());
        assertTrue(back.overwrite().isSaved());
        second.close();
        assertArrayEquals(new String[0], state.toFile().list());
        assertEquals(List.of(), failures);
    }

    private static boolean hasCopy(Path state) {
        return Files.isDirectory(state)
                && Arrays.stream(state.toFile().list()).anyMatch(name -> name.endsWith(".unsaved"));
    }

    @Test
    void recentFilesComeNewestFirstAndOnce() throws IOException {
        Path other = Files.writeString(folder.resolve("other.xml"), OWN);
        List.of(Files.writeString(file(), OWN), other, folder.resolve("gone.xml"), file())
                .forEach(new RecentFiles(folder)::add);
        assertEquals(List.of(file(), other), new RecentFiles(folder).list());
    }
}
