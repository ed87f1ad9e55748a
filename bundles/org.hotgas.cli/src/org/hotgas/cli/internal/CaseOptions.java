package org.hotgas.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hotgas.api.HotGas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.text.ModelChoices;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The case that a command works on, and the models to use in place of its own. */
final class CaseOptions {
    @CommandLine.Parameters(
            index = "0",
            paramLabel = "CASE",
            description = "A built-in gas (see hotgas list gases) or a file in any format (see hotgas list formats).")
    String name = "";

    @Option(
            names = "--model",
            paramLabel = "SLOT=ID",
            order = 30,
            description =
                    "A model in place of the case's choice, such as mixing=wilke (see hotgas list models). May be repeated.")
    List<String> models = new ArrayList<>();

    @Option(
            names = "--with",
            paramLabel = "FILE",
            order = 31,
            description = "A file that goes with CASE, such as its thermodynamic or transport data. May be repeated.")
    List<Path> companions = new ArrayList<>();

    @Mixin
    SelectionOptions selection = new SelectionOptions();

    /** Whether CASE alone says what to read. */
    boolean isWhole() {
        return companions.isEmpty() && !selection.isGiven();
    }

    private Case readAsGiven(Session session, Consumer<Problem> warnings) {
        if (isWhole()) {
            return session.read(name, warnings);
        }
        HotGas hotGas = session.hotGas();
        if (hotGas.gases().containsKey(name)) {
            throw new HotGasException("--with, --species, --elements and --phase are for files, and " + name
                    + " is built in; save it first with: hotgas show " + name + " -o " + name + ".xml");
        }
        return selection.read(
                hotGas,
                Stream.concat(Stream.of(Path.of(name)), companions.stream()).toList(),
                warnings);
    }

    Case read(Session session, Consumer<Problem> warnings) {
        Case gasCase = readAsGiven(session, warnings);
        return ModelChoices.apply(
                gasCase,
                "--model",
                models.stream()
                        .flatMap(list -> Words.list("--model", list).stream())
                        .toList());
    }
}
