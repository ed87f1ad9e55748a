package org.hotgas.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.hotgas.api.Backend;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGas;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.text.DraftFile;
import org.hotgas.cli.internal.output.Console;
import org.hotgas.cli.internal.output.Destination;

/** What all commands share. The library is loaded when first needed, so that help comes at once. */
final class Session {
    private static final int MOST_WARNINGS = 20;

    private final Console console;
    private final List<Path> inputs = new ArrayList<>();
    private @Nullable HotGas hotGas;
    private @Nullable Backend fastest;
    private List<Path> outputs = List.of();
    private Optional<Preload> preload = Optional.empty();

    Session(Console console) {
        this.console = console;
    }

    Console console() {
        return console;
    }

    HotGas hotGas() {
        HotGas loaded = hotGas;
        if (loaded == null) {
            loaded = guarded(HotGas.load());
            hotGas = loaded;
        }
        return loaded;
    }

    /** Names the files that the command writes. It may then read none of them, as a case or as a part of one. */
    void writesTo(List<Path> files) {
        outputs = files;
    }

    private HotGas guarded(HotGas library) {
        return library.watching(input -> {
            outputs.forEach(output -> FileOptions.protect(List.of(input), Optional.of(output), Optional.empty()));
            inputs.add(input);
        });
    }

    /** Whether a case has been read from this file, under any name. */
    boolean hasRead(Path file) {
        return inputs.stream().anyMatch(input -> DraftFile.isSameFile(input, file));
    }

    void use(Preload loaded) {
        hotGas = guarded(loaded.hotGas());
        preload = Optional.of(loaded);
    }

    /** A built-in gas or a file. */
    Case read(String nameOrPath, Consumer<Problem> warnings) {
        return preload.flatMap(loaded -> loaded.read(nameOrPath, warnings))
                .orElseGet(() -> hotGas().read(nameOrPath, warnings));
    }

    /** Reads and compiles a command's case, and shows its warnings. */
    Gas gas(CaseOptions gasCase) {
        List<Problem> notes = new ArrayList<>();
        Case read = gasCase.read(this, notes::add);
        warn(notes);
        Gas gas = hotGas().compile(read);
        warn(gas.warnings());
        return gas;
    }

    Backend fastestBackend() {
        Backend found = fastest;
        if (found == null) {
            found = VectorModule.load() ? hotGas().fastestBackend() : Backend.PLAIN;
            fastest = found;
        }
        return found;
    }

    /** Writes a whole text to standard output. */
    void print(String text) {
        Destination.print(text, Optional.empty(), console);
    }

    /** Shows the first of many warnings, as a database has, and counts the others. */
    void warn(List<Problem> warnings) {
        warnings.stream().limit(MOST_WARNINGS).forEach(this::warn);
        if (warnings.size() > MOST_WARNINGS) {
            console.note(
                    (warnings.size() - MOST_WARNINGS) + " more warnings; hotgas check, on the same input, lists all");
        }
    }

    void warn(Problem warning) {
        console().say(warning.toString());
    }
}
