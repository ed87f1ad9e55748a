package org.hotgas.editor.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.function.Predicate;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.hotgas.api.ExportFormat;
import org.hotgas.api.HotGas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.text.DraftFile;
import org.hotgas.editor.model.CaseText;
import org.hotgas.editor.model.Export;
import org.hotgas.editor.model.OpenCase;
import org.hotgas.editor.model.RecentFiles;
import org.hotgas.editor.model.Recovery;
import org.hotgas.editor.model.SaveResult;

/** Opens, saves and closes cases, one at a time, and asks before work is lost. */
final class Documents {
    private final Workspace workspace;
    private final HotGas hotGas;
    private final RecentFiles recent;
    private final Recovery recovery;
    private final Menus menus;
    private Runnable dropCopy = () -> {};

    Documents(Workspace workspace, HotGas hotGas, boolean ownsWindow) {
        this.workspace = workspace;
        this.hotGas = hotGas;
        Path state = StateFolder.find();
        recent = new RecentFiles(state);
        recovery = new Recovery(state, message -> workspace.later(() -> error("No copy of unsaved work", message)));
        menus = new Menus(workspace, this, ownsWindow);
        workspace.addListener(SWT.Dispose, event -> {
            workspace.current().ifPresent(OpenCase::close);
            recovery.close();
        });
    }

    /** Offers what a crash left behind, and opens the file if one is named. Recovered work is not left unasked. */
    void start(String file) {
        showStart();
        boolean isRecovered = recover();
        if (!file.isEmpty() && (!isRecovered || !isOpen(file) && wantsInstead(file) && mayLeave())) {
            load(() -> OpenCase.file(hotGas, Path.of(file), workspace::later));
        }
    }

    private boolean isOpen(String file) {
        try {
            return workspace
                    .current()
                    .flatMap(OpenCase::path)
                    .equals(Optional.of(Path.of(file).toAbsolutePath().normalize()));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private boolean wantsInstead(String file) {
        String message =
                "You asked for " + file + ", but the recovered work is another case, and one case is open at a time.";
        return Dialogs.ask(workspace.getShell(), "Open the file now?", message, "Open the File", "Stay Here") == 0;
    }

    private boolean recover() {
        for (Recovery.Unsaved work : recovery.offers()) {
            String time = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm")
                    .format(work.time().atZone(ZoneId.systemDefault()));
            String message = "The editor ended with unsaved changes to " + work.file() + ", last made on " + time
                    + ". Recovering them changes no file until you save.";
            int choice =
                    Dialogs.ask(workspace.getShell(), "Recover unsaved work?", message, "Recover", "Discard", "Later");
            if (choice == 0 && load(() -> recovery.restore(work, hotGas, workspace::later))) {
                return true;
            }
            if (choice == 1) {
                recovery.discard(work);
            }
        }
        return false;
    }

    void blank() {
        replace(() -> OpenCase.blank(hotGas, workspace::later));
    }

    void builtIn(String name) {
        replace(() -> OpenCase.builtIn(hotGas, name, workspace::later));
    }

    void open() {
        Dialogs.file(workspace.getShell(), "Open", SWT.OPEN, folder()).ifPresent(this::open);
    }

    void open(Path file) {
        replace(() -> OpenCase.file(hotGas, file, workspace::later));
    }

    private void replace(Callable<OpenCase> opener) {
        // The control whose event asks for this is about to be disposed of.
        workspace.later(() -> {
            if (mayLeave()) {
                load(opener);
            }
        });
    }

    private boolean load(Callable<OpenCase> opener) {
        Optional<OpenCase> loaded = await("Not opened", opener);
        loaded.ifPresent(open -> {
            forget();
            dropCopy = recovery.watch(open);
            menus.addContextMenu(workspace.showCase(open).tree().tree());
            open.path().ifPresent(recent::add);
        });
        return loaded.isPresent();
    }

    boolean save() {
        return saving(Saving::save);
    }

    boolean saveAs() {
        return saving(Saving::saveAs);
    }

    private boolean saving(Predicate<Saving> how) {
        workspace.commitField();
        Optional<OpenCase> saved =
                workspace.current().filter(open -> how.test(new Saving(workspace.getShell(), open, folder())));
        saved.flatMap(OpenCase::path).ifPresent(recent::add);
        return saved.isPresent();
    }

    void export(OpenCase open) {
        CaseText text = open.current();
        Path suggestion = folder().resolve(open.title().replaceFirst("\\.[^.]*$", "") + "-whole.xml");
        Dialogs.file(workspace.getShell(), "Export", SWT.SAVE, suggestion)
                .filter(file -> isOther(open, file))
                .flatMap(file -> await("Not exported", () -> Export.xml(hotGas, text, file)))
                .filter(Predicate.not(SaveResult::isSaved))
                .ifPresent(result -> error("Not exported", result.message()));
    }

    List<ExportFormat> exports() {
        return hotGas.exports();
    }

    void export(OpenCase open, ExportFormat format) {
        CaseText text = open.current();
        String ending = format.suffix().isEmpty() ? "-" + format.id() : format.suffix();
        Path folder = folder();
        Optional<Path> own = open.path();
        ExportDialog dialog = new ExportDialog(
                workspace.getShell(), format, folder.resolve(open.title().replaceFirst("\\.[^.]*$", "") + ending));
        Optional<List<String>> report = Optional.empty();
        while (report.isEmpty() && !workspace.isDisposed() && dialog.open() == Window.OK) {
            report = await("Not exported", () -> {
                List<String> lines = new ArrayList<>(List.of("Wrote " + dialog.destination()));
                hotGas.export(
                        hotGas.compile(text.resolve()),
                        format.id(),
                        dialog.options(),
                        folder.resolve(dialog.destination()),
                        lines::add,
                        file -> Export.isInput(text, own, file));
                return lines;
            });
        }
        report.ifPresent(lines -> Dialogs.tell(workspace.getShell(), "Exported", String.join("\n", lines)));
    }

    private boolean isOther(OpenCase open, Path file) {
        boolean isOwn =
                open.path().filter(own -> DraftFile.isSameFile(own, file)).isPresent();
        if (isOwn) {
            error("Not exported", file + " is the case that you are editing. Choose another name.");
        }
        return !isOwn;
    }

    void close() {
        if (release()) {
            showStart();
        }
    }

    /** Returns whether the case may go, and if so drops the copy that is kept against a crash. */
    boolean release() {
        boolean mayGo = workspace.isDisposed() || workspace.getEnabled() && mayLeave();
        if (mayGo) {
            forget();
        }
        return mayGo;
    }

    private void forget() {
        dropCopy.run();
        dropCopy = () -> {};
    }

    private boolean mayLeave() {
        workspace.commitField();
        Optional<String> dirty = workspace.current().filter(OpenCase::isDirty).map(OpenCase::title);
        if (dirty.isEmpty()) {
            return true;
        }
        int choice = Dialogs.ask(
                workspace.getShell(),
                "Save changes?",
                dirty.get() + " has changes that are not saved.",
                "Save",
                "Don't Save",
                "Cancel");
        return choice == 1 || choice == 0 && save();
    }

    private void showStart() {
        workspace
                .show(parent -> new StartPage(parent, hotGas.gases(), recent.list(), this))
                .setFocus();
    }

    private Path folder() {
        return workspace
                .current()
                .flatMap(OpenCase::path)
                .map(file -> file.resolveSibling(""))
                .orElse(Path.of("").toAbsolutePath());
    }

    private <T> Optional<T> await(String failure, Callable<T> work) {
        try {
            T result = workspace.await(work);
            return workspace.isDisposed() || result == null ? Optional.empty() : Optional.of(result);
        } catch (ExecutionException e) {
            error(
                    failure,
                    String.valueOf(e.getCause() instanceof HotGasException known ? known.getMessage() : e.getCause()));
            return Optional.empty();
        }
    }

    private void error(String title, String message) {
        if (!workspace.isDisposed()) {
            Dialogs.error(workspace.getShell(), title, message);
        }
    }
}
