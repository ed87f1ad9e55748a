package org.hotgas.editor.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hotgas.api.HotGas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;

/** A case with its history, its file and its checks. Its factories are slow, and for a background thread. */
public final class OpenCase implements Editing {
    private static final int CHECK_DELAY_MILLIS = 250;
    private static final Pattern ROOT =
            Pattern.compile("(?s)(?:[^<]|<!--.*?-->|<\\?.*?\\?>)*+<(?:!DOCTYPE\\s+)?([\\w.-]+)");

    private record Version(String label, PatchedText text, Place selection) {}

    private final HotGas hotGas;
    private final Background work;
    private final Background checks;
    private final Deque<Version> undone = new ArrayDeque<>();
    private final Deque<Version> done = new ArrayDeque<>();
    private final List<Consumer<Change>> listeners = new ArrayList<>();
    private PatchedText current;
    private PatchedText saved;
    /** What the file held when it was last read or written; empty if the case has no file. */
    private Optional<byte[]> onDisk;

    private boolean isRecovered;
    private Disk disk = new Disk();
    private Place selection = Place.CASE;
    private String selectedAttribute = "";
    private List<Finding> findings = List.of();
    private boolean isChecking;

    private OpenCase(HotGas hotGas, PatchedText saved, PatchedText current, Optional<byte[]> onDisk, Executor ui) {
        this.hotGas = hotGas;
        this.saved = saved;
        this.current = current;
        this.onDisk = onDisk;
        work = new Background(ui, 2);
        checks = new Background(ui, 1);
        check();
    }

    /**
     * Opens a file. Another program's becomes a new case that has no file yet.
     *
     * @throws HotGasException if it cannot be read or is not well-formed
     */
    public static OpenCase file(HotGas hotGas, Path path, Executor ui) {
        Path file = path.toAbsolutePath().normalize();
        byte[] bytes = Disk.read(file);
        if (!isCase(file, bytes)) {
            String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
            return unsaved(hotGas, file.resolveSibling(name + "-case.xml"), hotGas.write(hotGas.read(file)), ui);
        }
        PatchedText text = PatchedText.of(hotGas, file, bytes);
        return new OpenCase(hotGas, text, text, Optional.of(bytes), ui);
    }

    private static boolean isCase(Path file, byte[] bytes) {
        String text = new String(bytes, Encoding.of(bytes).charset())
                .replace("\uFEFF", "")
                .stripLeading();
        Matcher root = ROOT.matcher(text);
        return text.startsWith("<") && root.lookingAt()
                ? root.group(1).equalsIgnoreCase("case")
                : file.toString().endsWith(".xml");
    }

    /** A new case that includes a built-in gas. */
    public static OpenCase builtIn(HotGas hotGas, String name, Executor ui) {
        hotGas.read(name);
        String text = "<case version=\"1\">\n  <include gas=\"" + Markup.escape(name, '"') + "\"/>\n</case>\n";
        return unsaved(hotGas, Path.of("my-" + name + ".xml"), text, ui);
    }

    /** A new case with nothing in it. */
    public static OpenCase blank(HotGas hotGas, Executor ui) {
        return unsaved(hotGas, Path.of("untitled.xml"), "<case version=\"1\">\n</case>\n", ui);
    }

    private static OpenCase unsaved(HotGas hotGas, Path name, String xml, Executor ui) {
        PatchedText text = PatchedText.of(hotGas, name.toAbsolutePath(), Encoding.PLAIN.encode(xml));
        return new OpenCase(hotGas, text, text, Optional.empty(), ui);
    }

    /** Work from before a crash, with what its file held then. */
    static OpenCase recovered(HotGas hotGas, Path file, byte[] work, Optional<byte[]> onDisk, Executor ui) {
        PatchedText text = PatchedText.of(hotGas, file, work);
        OpenCase open = new OpenCase(
                hotGas, onDisk.map(bytes -> PatchedText.of(hotGas, file, bytes)).orElse(text), text, onDisk, ui);
        open.isRecovered = true;
        return open;
    }

    @Override
    public HotGas hotGas() {
        return hotGas;
    }

    @Override
    public CaseText current() {
        return current;
    }

    @Override
    public CaseText saved() {
        return saved;
    }

    @Override
    public void edit(String label, UnaryOperator<CaseText> change) {
        PatchedText changed = (PatchedText) change.apply(current);
        if (!changed.isSameAs(current)) {
            done.push(new Version(label, current, selection));
            undone.clear();
            show(changed, selection);
        }
    }

    /** Takes back the last change, if there is one. */
    public void undo() {
        move(done, undone);
    }

    /** Makes the last undone change again, if there is one. */
    public void redo() {
        move(undone, done);
    }

    /** What {@link #undo} would take back. */
    public Optional<String> undoLabel() {
        return done.stream().findFirst().map(Version::label);
    }

    /** What {@link #redo} would do. */
    public Optional<String> redoLabel() {
        return undone.stream().findFirst().map(Version::label);
    }

    private void move(Deque<Version> from, Deque<Version> to) {
        if (!from.isEmpty()) {
            Version version = from.pop();
            to.push(new Version(version.label(), current, selection));
            show(version.text(), version.selection());
        }
    }

    private void show(PatchedText text, Place wanted) {
        current = text.file().equals(current.file()) ? text : text.at(current.file());
        Place place = wanted;
        while (current.entry(place).isEmpty()) {
            place = place.parent();
        }
        boolean moved = !place.equals(selection);
        if (moved) {
            selection = place;
            selectedAttribute = "";
        }
        check();
        tell(Change.TEXT);
        if (moved) {
            tell(Change.SELECTION);
        }
    }

    /** Whether closing would lose work. */
    public boolean isDirty() {
        return isRecovered || !current.isSameAs(saved);
    }

    /** Its file; empty until a new case is saved. */
    public Optional<Path> path() {
        return onDisk.map(bytes -> current.file());
    }

    /** The name of its file, or the one that is suggested for it. */
    public String title() {
        return String.valueOf(current.file().getFileName());
    }

    /** Saves to its file, unless another program has changed that. */
    public SaveResult save() {
        if (isChangedOnDisk()) {
            return new SaveResult(
                    SaveResult.Kind.CHANGED_ON_DISK,
                    current.file()
                            + " has been changed by another program. Your edits are kept; overwrite the file, save them elsewhere, or reload it.");
        }
        return overwrite();
    }

    /** Saves to its file, whatever that holds now. */
    public SaveResult overwrite() {
        return onDisk.isPresent()
                ? saveAs(current.file())
                : new SaveResult(SaveResult.Kind.NEEDS_PATH, "This case has no file yet; choose one.");
    }

    /** Saves to a file, which becomes its own. Relative includes are rewritten to lead where they did. */
    public SaveResult saveAs(Path path) {
        Path file = path.toAbsolutePath().normalize();
        if (!file.equals(current.file()) && current.includes(file)) {
            return new SaveResult(
                    SaveResult.Kind.FAILED, "Cannot save " + file + ": this case includes it. Choose another name.");
        }
        PatchedText text = current.at(file);
        byte[] bytes = text.bytes();
        try {
            disk.replace(file, bytes);
        } catch (IOException e) {
            return SaveResult.failure(file, e);
        }
        boolean moved = !file.equals(current.file());
        current = text;
        markSaved(text, bytes);
        if (moved) {
            show(text, selection);
        }
        tell(Change.FILE);
        return new SaveResult(SaveResult.Kind.SAVED, "Saved " + file + ".");
    }

    /** Whether its file holds something else than was last read or written. A deleted file has nothing to lose. */
    public boolean isChangedOnDisk() {
        try {
            return onDisk.isPresent()
                    && Files.exists(current.file())
                    && !Arrays.equals(onDisk.get(), Disk.read(current.file()));
        } catch (HotGasException e) {
            return true;
        }
    }

    /**
     * Reads its file again. Undo brings the edits back.
     *
     * @throws HotGasException if the file cannot be opened, and then nothing has changed
     */
    public void reload() {
        byte[] bytes =
                Disk.read(path().orElseThrow(() -> new HotGasException("this case has no file yet; save it first")));
        PatchedText text = PatchedText.of(hotGas, current.file(), bytes);
        markSaved(text, bytes);
        done.push(new Version("reload", current, selection));
        undone.clear();
        show(text, selection);
        tell(Change.FILE);
    }

    private void markSaved(PatchedText text, byte[] bytes) {
        saved = text;
        onDisk = Optional.of(bytes);
        isRecovered = false;
    }

    /** Ends its background work. No listener is called after this. */
    public void close() {
        listeners.clear();
        work.close();
        checks.close();
    }

    Optional<byte[]> onDisk() {
        return onDisk;
    }

    void use(Disk other) {
        disk = other;
    }

    @Override
    public Place selection() {
        return selection;
    }

    @Override
    public String selectedAttribute() {
        return selectedAttribute;
    }

    @Override
    public void select(Place place, String attribute) {
        selection = place;
        selectedAttribute = attribute;
        tell(Change.SELECTION);
    }

    @Override
    public List<Finding> findings() {
        return findings;
    }

    @Override
    public boolean isChecking() {
        return isChecking;
    }

    private void check() {
        PatchedText text = current;
        isChecking = true;
        checks.run(
                this,
                CHECK_DELAY_MILLIS,
                () -> Findings.of(hotGas, text),
                this::found,
                message -> found(List.of(new Finding(Problem.error(Location.NONE, message), Place.CASE, ""))));
    }

    private void found(List<Finding> found) {
        findings = found;
        isChecking = false;
        tell(Change.FINDINGS);
    }

    @Override
    public Runnable listen(Consumer<Change> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    private void tell(Change change) {
        for (Consumer<Change> listener : List.copyOf(listeners)) {
            // One listener may dispose of another.
            if (listeners.contains(listener)) {
                listener.accept(change);
            }
        }
    }

    @Override
    public <T> void compute(Object key, Supplier<T> job, Consumer<T> answer, Consumer<String> failed) {
        work.run(key, 0, job, answer, failed);
    }
}
