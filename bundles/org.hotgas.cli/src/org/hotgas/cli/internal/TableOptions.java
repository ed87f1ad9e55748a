package org.hotgas.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Parameters;
import org.hotgas.cli.internal.output.Console;
import org.hotgas.cli.internal.states.Grid;
import org.hotgas.cli.internal.states.StateTable;
import org.hotgas.cli.internal.states.States;
import org.hotgas.report.table.SlowInput;
import picocli.CommandLine.Option;

/** The options that name a table of states, and say how to read it. */
final class TableOptions {
    @Option(
            names = "--states",
            paramLabel = "FILE",
            order = 20,
            description =
                    "A table with columns such as T, p [atm] and Y_N2, or one from Tecplot, ParaView, SU2 or Fluent. Other columns pass through. - is standard input, whose rows are answered as they come.")
    Optional<Path> file = Optional.empty();

    @Option(
            names = "--column",
            paramLabel = "INPUT=NAME",
            order = 21,
            description =
                    "Takes a column as an input: T=Tgas, Y_N2=MassFrac_0, 'p[bar]=P1', or 'X_*=x-*' for every species. none=NAME passes it through. May be repeated.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--inputs",
            paramLabel = "NAMES",
            order = 22,
            description =
                    "The columns to use if the table fixes the state twice over, such as rho,e,Y. A T beside them is the guess. Default: T and p, with rho checked against them.")
    Optional<String> inputs = Optional.empty();

    @Option(
            names = "--operating-pressure",
            paramLabel = "VALUE",
            order = 23,
            description = "Added to the table's pressure, if that is a gauge pressure.")
    Optional<String> operatingPressure = Optional.empty();

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            order = 24,
            description = "The table's decimal mark, if its numbers leave that in doubt.")
    Optional<String> decimal = Optional.empty();

    /** The table's file, if there is a table. */
    Optional<Path> path() {
        return file.map(TableFile::new).map(TableFile::source);
    }

    /** Whether another program may be writing the table. */
    boolean isStream() {
        return file.map(TableFile::new).filter(TableFile::isStream).isPresent();
    }

    String name() {
        return file.map(TableFile::new).map(TableFile::name).orElse("");
    }

    /** The table's bytes; none if there is no table. */
    InputStream open(Console console) throws IOException {
        InputStream in = file.isEmpty() ? InputStream.nullInputStream() : new TableFile(file.get()).open(console);
        return isStream() ? new SlowInput(in) : in;
    }

    /** The table's states, completed by the options; without a table, those of the options or the case. */
    States states(InputStream in, Map<String, String> options, Case gasCase, Console console) throws IOException {
        if (file.isEmpty()) {
            if (inputs.isPresent() || decimal.isPresent() || !columns.isEmpty() || operatingPressure.isPresent()) {
                throw new HotGasException(
                        "--column, --operating-pressure, --inputs and --decimal are for a table; give one with --states FILE");
            }
            return States.of(options, gasCase, console::note);
        }
        Grid grid = new Grid(new Parameters(options, Location.NONE), gasCase.speciesNames(), console::note);
        StateTable.Options reading = new StateTable.Options(
                inputs.map(text -> Words.list("--inputs", text)).orElse(List.of()),
                columns,
                TableFile.mark(decimal),
                operatingPressure.stream()
                        .mapToDouble(text -> Words.quantity("--operating-pressure", text, "Pa"))
                        .findAny());
        OptionalLong bytes = new TableFile(file.get()).size();
        States states = States.of(
                new StateTable(name(), in, gasCase.speciesNames(), grid, reading, console::note), grid, bytes);
        states.noteWhatIsDropped(gasCase, options, console::note);
        return states;
    }
}
