package org.hotgas.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hotgas.api.HotGasException;
import org.hotgas.cli.internal.output.Exit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hotgas export}. */
@Command(
        name = "export",
        description = "A case as code, tables or input for a host solver.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  hotgas export air11 --to c -o air11-c",
            "  hotgas export air11 --to table --p 0.01:10atm --T 300:20000 -o air",
            "  hotgas export park-air5 --to cantera -o air.yaml",
            "",
            "\"hotgas list exports\" shows the formats, and the options that each takes.",
            "Exit 0: written; 2: errors, and nothing written."
        })
final class ExportCommand implements Callable<Integer> {
    private final Session session;

    @Mixin
    CaseOptions gasCase = new CaseOptions();

    @Option(names = "--to", required = true, paramLabel = "FORMAT", description = "The format.")
    String format = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "PATH",
            description = "The folder or file to write.")
    Path output = Path.of("");

    @Option(names = "--inputs", paramLabel = "IDS", description = "What the host gives.")
    Optional<String> inputs = Optional.empty();

    @Option(names = "--properties", paramLabel = "IDS", description = "What the host gets.")
    Optional<String> properties = Optional.empty();

    @Option(names = "--name", paramLabel = "NAME", description = "The prefix of generated names.")
    Optional<String> name = Optional.empty();

    @Option(names = "--T", paramLabel = "FROM:TO", description = "The range of temperature.")
    Optional<String> temperature = Optional.empty();

    @Option(names = "--p", paramLabel = "FROM:TO", description = "The range of pressure.")
    Optional<String> pressure = Optional.empty();

    @Option(names = "--rho", paramLabel = "FROM:TO", description = "The range of density.")
    Optional<String> density = Optional.empty();

    @Option(names = "--e", paramLabel = "FROM:TO", description = "The range of energy.")
    Optional<String> energy = Optional.empty();

    @Option(names = "--h", paramLabel = "FROM:TO", description = "The range of enthalpy.")
    Optional<String> enthalpy = Optional.empty();

    @Option(names = "--X", paramLabel = "FRACTIONS", description = "The composition, by moles.")
    Optional<String> moles = Optional.empty();

    @Option(names = "--Y", paramLabel = "FRACTIONS", description = "The composition, by mass.")
    Optional<String> masses = Optional.empty();

    @Option(names = "--error", paramLabel = "NUMBER", description = "The largest relative error of a table.")
    Optional<String> error = Optional.empty();

    @Option(names = "--equilibrium", description = "In chemical equilibrium, which only a table can hold.")
    boolean equilibrium;

    @Option(
            names = "--option",
            paramLabel = "NAME=VALUE",
            description = "Any other option of the format. May be repeated.")
    Map<String, String> others = new LinkedHashMap<>();

    ExportCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Map<String, String> options = new LinkedHashMap<>(others);
        if (equilibrium) {
            options.put("equilibrium", "true");
        }
        Map.ofEntries(
                        Map.entry("inputs", inputs),
                        Map.entry("properties", properties),
                        Map.entry("name", name),
                        Map.entry("T", temperature),
                        Map.entry("p", pressure),
                        Map.entry("rho", density),
                        Map.entry("e", energy),
                        Map.entry("h", enthalpy),
                        Map.entry("X", moles),
                        Map.entry("Y", masses),
                        Map.entry("error", error))
                .forEach((key, value) -> value.ifPresent(text -> {
                    if (options.put(key, text) != null) {
                        throw new HotGasException("--" + key + " and --option both give " + key + "; keep one");
                    }
                }));
        List<Path> files = session.hotGas()
                .export(session.gas(gasCase), format, options, output, session.console()::say, session::hasRead);
        session.console().say("wrote " + (files.equals(List.of(output)) ? "" : files.size() + " files in ") + output);
        return Exit.DONE;
    }
}
