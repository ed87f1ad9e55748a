package org.hotgas.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.hotgas.api.HotGas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.text.Numbers;
import org.hotgas.cli.internal.output.Destination;
import org.hotgas.cli.internal.output.Exit;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hotgas import}. */
@Command(
        name = "import",
        description = "CHEMKIN, NASA CEA, Cantera or Mutation++ files as a case.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  hotgas import chem.inp therm.dat tran.dat -o mechanism.xml",
            "  hotgas import thermo.inp --elements N,O,E -o air.xml",
            "  hotgas import thermo.inp trans.inp --species N2,O2,Ar -o cool-air.xml",
            "",
            "Exit 0: written, though perhaps with warnings; 2: errors, and nothing written."
        })
final class ImportCommand implements Callable<Integer> {
    private final Session session;

    @CommandLine.Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "The files of one gas, in any order. Their content tells their formats (see hotgas list formats).")
    List<Path> files = new ArrayList<>();

    @Mixin
    SelectionOptions selection = new SelectionOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.xml",
            description = "Write here instead of to standard output.")
    Optional<Path> output = Optional.empty();

    ImportCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        HotGas hotGas = session.hotGas();
        List<Problem> notes = new ArrayList<>();
        Case read = selection.read(hotGas, files, notes::add);
        List<Problem> doubts = hotGas.check(read);
        if (doubts.stream().anyMatch(Problem::isError)) {
            throw new HotGasException(doubts.stream().filter(Problem::isError).toList());
        }
        Destination.print(hotGas.write(read), output, session.console());
        session.warn(notes);
        session.warn(doubts);
        session.console()
                .say("took " + read.species().size() + " species, "
                        + read.pairs().size() + " pairs and " + read.reactions().size()
                        + " reactions, at a standard pressure of "
                        + Numbers.format(read.standardState().pressure()) + " Pa"
                        + read.models().stream()
                                .map(model -> ", " + model.slot() + "=" + model.id())
                                .collect(Collectors.joining()));
        return Exit.DONE;
    }
}
