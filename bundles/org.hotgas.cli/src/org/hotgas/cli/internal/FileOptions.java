package org.hotgas.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.hotgas.api.HotGasException;
import org.hotgas.api.text.DraftFile;
import org.hotgas.cli.internal.output.Console;
import org.hotgas.cli.internal.output.PlotFile;
import org.hotgas.cli.internal.output.Report;
import org.hotgas.report.Format;
import org.hotgas.report.Layout;
import org.hotgas.report.plot.Picture;
import org.hotgas.report.plot.Plot;
import picocli.CommandLine.Option;

/** Where a table and its plot go, and in what format. */
final class FileOptions {
    @Option(
            names = "--format",
            paramLabel = "table|csv|json",
            order = 41,
            description = "Default: csv or json if the output's name ends so, else table.")
    Optional<String> format = Optional.empty();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 42,
            description = "Write here, all or nothing, instead of to standard output.")
    Optional<Path> file = Optional.empty();

    @Option(names = "--plot", paramLabel = "FILE", order = 43, description = "Also draw the results, as .svg or .png.")
    Optional<Path> plot = Optional.empty();

    /** The same options, with the table on standard output. */
    FileOptions withoutFile() {
        FileOptions others = new FileOptions();
        others.format = format;
        others.plot = plot;
        return others;
    }

    /** Refuses to write over an input, or two outputs to one file. */
    void protect(List<Path> inputs) {
        protect(inputs, file, plot);
    }

    /** The same, for a command with options of its own. */
    static void protect(List<Path> inputs, Optional<Path> file, Optional<Path> plot) {
        List<Path> used = new ArrayList<>(inputs);
        for (Path output : Stream.concat(file.stream(), plot.stream()).toList()) {
            if (used.stream().anyMatch(other -> DraftFile.isSameFile(other, output))) {
                throw new HotGasException("this command already uses " + output + "; write to another file");
            }
            used.add(output);
        }
    }

    /**
     * Opens the outputs.
     *
     * @param drawn an empty plot, if one is wanted
     */
    Report open(Console console, Layout layout, Optional<Plot> drawn, String title, OptionalLong expectedRows) {

        Format chosen = format.map(word -> Words.parse("format", word, Format.class))
                .or(() -> file.flatMap(named -> Words.find(extension(named), Format.class)))
                .orElse(Format.TABLE);
        Optional<PlotFile> picture = drawn.map(empty -> {
            Path named = plot.orElseThrow();
            Picture kind = picture(named);
            kind.probe();
            return new PlotFile(empty, title, kind, named);
        });
        return new Report(console, chosen.printer(layout), file, picture, expectedRows);
    }

    /** The kind of picture that a name asks for. */
    static Picture picture(Path named) {
        return Words.find(extension(named), Picture.class)
                .orElseThrow(() -> new HotGasException("--plot takes a name that ends in .svg or .png, not " + named));
    }

    private static String extension(Path path) {
        String name = path.toString();
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }
}
