package org.hotgas.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hotgas.api.Backend;
import org.hotgas.api.Column;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.cli.internal.output.FileErrors;
import org.hotgas.cli.internal.output.Report;
import org.hotgas.cli.internal.run.Backends;
import org.hotgas.cli.internal.run.Evaluation;
import org.hotgas.cli.internal.run.FrozenComposition;
import org.hotgas.cli.internal.run.Job;
import org.hotgas.cli.internal.states.PlotCoordinates;
import org.hotgas.cli.internal.states.States;
import org.hotgas.report.Layout;
import org.hotgas.report.plot.Plot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hotgas eval}. */
@Command(
        name = "eval",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "Properties at the given states, or at the case's own.",
            "",
            "A state takes p or rho with one of T, e, h and s, or p with rho; Tv or ev beside them gives it a second temperature. VALUES are a number, a list a,b,c, a range first:last:step or a logarithmic range such as 1e2:1e6:log41, in SI or with a unit. Several lists make a grid, in which the last changes fastest. The default properties are T,p,rho,h,cp,viscosity,conductivity.",
            ""
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  hotgas eval air11 --T 9000 --p 1atm --equilibrium",
            "  hotgas eval air11 --equilibrium --T 300:8000:100 --p 0.1,1,10atm --plot air.svg",
            "  hotgas eval air5 --T 9000 --rho 0.01 --Y N2:0.6,N:0.4 --properties production",
            "  hotgas eval air5 --T 9000 --Tv 4000 --p 1atm --properties energy_exchange",
            "  hotgas eval air5 --T 300:2000:100 --p 1atm",
            "  hotgas eval air11 --equilibrium --rho 0.01 --e 2e7 --properties T,X,gamma_eq",
            "  hotgas eval air11 --states cells.csv --properties T,diffusion -o out.csv",
            "",
            "Exit 0: done; 1: some rows could not be computed; 2: bad usage or input."
        })
final class EvalCommand implements Callable<Integer> {
    private static final int INTERRUPT_MILLIS = 200;

    private final Session session;

    @Mixin
    CaseOptions gasCase = new CaseOptions();

    @Mixin
    StateOptions grid = new StateOptions();

    @Mixin
    TableOptions table = new TableOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 50,
            description = "The most threads to use. Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--backend",
            paramLabel = "auto|vector|plain",
            order = 51,
            description =
                    "All give the same digits. Default: auto, which is plain below 3 million rows, where that is done sooner.")
    String backend = "auto";

    @Option(
            names = {"-v", "--verbose"},
            order = 52,
            description = "Say which back end ran and why, and how many threads.")
    boolean verbose;

    EvalCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        if (threads < 1) {
            throw new HotGasException("--threads must be 1 or more");
        }
        Gas gas = session.gas(gasCase);
        output.files.protect(table.path().stream().toList());
        try (InputStream in = table.open(session.console())) {
            return evaluate(gas, table.states(in, grid.values(), gas.definition(), session.console()));
        } catch (IOException e) {
            throw FileErrors.reading(table.name(), e);
        }
    }

    private int evaluate(Gas gas, States states) throws IOException {
        List<Column> properties = output.columns(gas);
        Optional<PlotCoordinates> coordinates =
                output.wantsPlot() ? Optional.of(states.plotCoordinates(output.horizontal, gas)) : Optional.empty();
        List<Column> plotted =
                coordinates.map(chosen -> chosen.worthPlotting(properties)).orElse(List.of());
        Optional<Plot> plot = coordinates.map(chosen -> new Plot(chosen.columns(), chosen.groups(), plotted));
        Job job = Job.of(gas, states, properties, coordinates);
        Backends backends = new Backends(
                Words.parse("back end", backend, Backend.class), session::fastestBackend, states.expected());
        Evaluation evaluation = new Evaluation(job, states, backends, threads);
        String title = gas.definition().name()
                + (states.isEquilibrium() ? " in equilibrium" : "")
                + coordinates.map(PlotCoordinates::constants).orElse("");
        Layout layout =
                new Layout(states.texts(), job.printed(), FrozenComposition.remark(states.inputs(), job.printed()));
        try (Report report = output.files.open(session.console(), layout, plot, title, states.expected())) {
            evaluation.run(report, plotted);
            if (table.isStream() && (output.files.file.isPresent() || output.wantsPlot())) {
                awaitInterrupt();
            }
            int exit = report.finish();
            evaluation.notes().forEach(session.console()::note);
            if (verbose) {
                backends.whyPlain(report.rows()).ifPresent(session.console()::say);
                session.console()
                        .say(report.rows() + (report.rows() == 1 ? " row, " : " rows, ") + evaluation.summary());
            }
            return exit;
        }
    }

    /**
     * Ctrl-C also ends the program that feeds a pipe, which then looks like a whole table. The JVM needs a moment to
     * act on the signal, and the old files must last until it has.
     */
    private static void awaitInterrupt() {
        try {
            Thread.sleep(INTERRUPT_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
