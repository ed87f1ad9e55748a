package org.hotgas.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.hotgas.api.HotGas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The case that a command works on, and the models to use in place of its own. */
final class CaseOptions {
    @CommandLine.Parameters(
            index = "0",
            paramLabel = "CASE",
            description = "A built-in gas (see hotgas list gases) or a file.")
    String name = "";

    @Option(
            names = "--model",
            paramLabel = "SLOT=ID",
            order = 30,
            description =
                    "A model in place of the case's choice, such as mixing=wilke (see hotgas list models). May be repeated.")
    List<String> models = new ArrayList<>();

    /** The case's file, if it is one. */
    Optional<Path> file() {
        return Optional.of(Path.of(name)).filter(path -> Files.isRegularFile(path));
    }

    Case read(HotGas hotGas, Consumer<Problem> warnings) {
        Case gasCase = hotGas.read(name, warnings);
        Set<String> slots = new HashSet<>();
        for (String choice : models.stream()
                .flatMap(list -> Words.list("--model", list).stream())
                .toList()) {
            String[] parts = choice.split("=", -1);
            if (parts.length != 2) {
                throw new HotGasException("--model takes SLOT=ID, such as mixing=wilke, not \"" + choice + "\"");
            }
            if (!slots.add(parts[0].strip())) {
                throw new HotGasException("--model gives " + parts[0].strip() + " twice");
            }
            gasCase = gasCase.withModel(parts[0].strip(), parts[1].strip());
        }
        return gasCase;
    }
}
