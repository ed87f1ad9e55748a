package org.hotgas.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import org.hotgas.cli.internal.output.Console;
import org.hotgas.report.table.DecimalMark;

/** A table that the user has named: a file or, for {@code -}, standard input. */
record TableFile(Path path) {
    /** The value of {@code --decimal}. */
    static Optional<DecimalMark> mark(Optional<String> decimal) {
        return decimal.map(word -> Words.parse("decimal mark", word, DecimalMark.class));
    }

    boolean isPiped() {
        return path.toString().equals("-");
    }

    /** Standard input, a named pipe or a device. */
    boolean isStream() {
        return isPiped() || !Files.isRegularFile(path);
    }

    /** What an output must not replace. A shell may have redirected standard input from a file. */
    Path source() {
        return isPiped() ? Path.of("/dev/stdin") : path;
    }

    String name() {
        return isPiped() ? "standard input" : path.toString();
    }

    InputStream open(Console console) throws IOException {
        return isPiped() ? console.in() : Files.newInputStream(path);
    }

    /** In bytes, if it has one. */
    OptionalLong size() throws IOException {
        return isStream() ? OptionalLong.empty() : OptionalLong.of(Files.size(path));
    }
}
