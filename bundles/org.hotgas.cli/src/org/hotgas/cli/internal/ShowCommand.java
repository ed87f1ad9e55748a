package org.hotgas.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hotgas.api.HotGas;
import org.hotgas.api.cases.Case;
import org.hotgas.cli.internal.output.Destination;
import org.hotgas.cli.internal.output.Exit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hotgas show}. */
@Command(
        name = "show",
        description = "One case as self-contained XML.",
        footerHeading = "%nExamples:%n",
        footer = {"  hotgas show air5", "  hotgas show air11 --model mixing=wilke -o my-air.xml"})
final class ShowCommand implements Callable<Integer> {
    private final Session session;

    @Mixin
    CaseOptions gasCase = new CaseOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write here instead of to standard output.")
    Optional<Path> file = Optional.empty();

    ShowCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        HotGas hotGas = session.hotGas();
        Case read = gasCase.read(session, session::warn);
        if (!gasCase.models.isEmpty()) {
            // A misspelt model must not be saved.
            hotGas.compile(read);
        }
        Destination.print(hotGas.write(read), file, session.console());
        return Exit.DONE;
    }
}
