package org.hotgas.editor.model;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.hotgas.api.HotGas;
import org.hotgas.api.text.DraftFile;

/** Writes a case in the formats that stand alone. */
public final class Export {
    private Export() {}

    /** Whether a file is the case's own, or one that it includes. Slow. */
    public static boolean isInput(CaseText text, Optional<Path> own, Path file) {
        return own.filter(path -> DraftFile.isSameFile(path, file)).isPresent() || text.includes(file);
    }

    /** Writes the case with its includes resolved, whole or not at all. Slow. */
    public static SaveResult xml(HotGas hotGas, CaseText text, Path file) {
        if (text.includes(file)) {
            return new SaveResult(
                    SaveResult.Kind.FAILED,
                    "Cannot export to " + file + ": this case includes it. Choose another name.");
        }
        try {
            new Disk().replace(file, hotGas.write(text.resolve()).getBytes(StandardCharsets.UTF_8));
            return new SaveResult(SaveResult.Kind.SAVED, "Exported " + file + ".");
        } catch (IOException e) {
            return SaveResult.failure(file, e);
        }
    }
}
