package org.hotgas.cli.internal.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import org.hotgas.api.Cause;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;
import org.hotgas.report.Bytes;
import org.hotgas.report.Printer;
import org.hotgas.report.Rows;

/**
 * A command's table, with its plot, its progress and its closing counts. Any thread may print pages; one writes them,
 * in order. Unless it is finished, closing it leaves no file.
 */
public final class Report implements AutoCloseable {
    private final Console console;
    private final Printer printer;
    private final Optional<PlotFile> plot;
    private final Optional<Progress> progress;
    private final Destination table;
    private final Optional<Destination> picture;
    private final Tally tally = new Tally();

    /**
     * Opens the files, so that a wrong path is found before the work.
     *
     * @param expected how many rows will come, if that is known
     */
    public Report(
            Console console, Printer printer, Optional<Path> file, Optional<PlotFile> plot, OptionalLong expected) {
        this.console = console;
        this.printer = printer;
        this.plot = plot;
        boolean rowsScrollBy = console.outIsTerminal() && Destination.isStandardOutput(file);
        progress = console.showsProgress() && !rowsScrollBy
                ? Optional.of(new Progress(console.err(), expected, System::nanoTime))
                : Optional.empty();
        table = Destination.open(file, console);
        try {
            table.write(printer.header());
            picture = plot.map(wanted -> Destination.open(Optional.of(wanted.path()), console));
        } catch (RuntimeException e) {
            table.close();
            throw e;
        }
    }

    /**
     * Prints rows.
     *
     * @param place names the origin of a row of the block
     * @param causes gives the causes of the status of a row of the block
     * @param plotted the arrays for the plot, which the page keeps
     * @param scratch the calling thread's own
     */
    public Page print(
            Rows rows,
            IntFunction<String> place,
            IntFunction<List<Cause>> causes,
            List<double[]> plotted,
            Bytes scratch) {
        printer.print(rows, scratch);
        return new Page(rows.count(), scratch.take(), new Tally(rows, place, causes), plotted);
    }

    /** Prints rows whose statuses have no known causes. */
    public Page print(Rows rows, IntFunction<String> place, List<double[]> plotted, Bytes scratch) {
        return print(rows, place, row -> List.of(), plotted, scratch);
    }

    /** Writes the next page. */
    public void write(Page page) {
        table.write(page.text());
        tally.add(page.tally());
        plot.ifPresent(wanted -> wanted.plot().add(page.plotted(), page.count()));
        progress.ifPresent(bar -> bar.advanceTo(tally.rows()));
    }

    /** Sends out what is written so far, unless it goes to a file. */
    public void flush() {
        table.flush();
    }

    /** Whether a page could still be recalled after it was written. */
    public boolean canHold(Page page) {
        return page.text().length <= table.room();
    }

    /** Whether a flush sends anything out. */
    public boolean isStream() {
        return table.room() < Long.MAX_VALUE;
    }

    /** How many rows are written. */
    public long rows() {
        return tally.rows();
    }

    /** An error that has stopped the work, with a warning added if rows have already gone out. */
    public HotGasException stoppedBy(HotGasException error) {
        if (!table.hasLeaked()) {
            return error;
        }
        List<Problem> problems = new ArrayList<>(error.problems());
        problems.add(Problem.error(
                Location.NONE,
                "the output is incomplete: " + rows() + " rows had gone out. With -o FILE, all is written or nothing"));
        return new HotGasException(problems);
    }

    /** Makes the output final, and returns the exit code. */
    public int finish() {
        progress.ifPresent(Progress::clear);
        plot.ifPresent(wanted ->
                picture.orElseThrow().write(wanted.plot().draw(wanted.picture(), wanted.title(), tally.brief())));
        table.write(printer.footer());
        try {
            table.commit();
        } catch (ClosedPipeException e) {
            // Every row is in the plot, so it is kept.
            picture.ifPresent(Destination::commit);
            throw e;
        }
        picture.ifPresent(Destination::commit);
        if (tally.rows() == 0) {
            console.note("the table has no rows");
        }
        tally.summary().forEach(console::say);
        return tally.hasFailures() ? Exit.SOME_FAILED : Exit.DONE;
    }

    @Override
    public void close() {
        progress.ifPresent(Progress::clear);
        try {
            table.close();
        } finally {
            picture.ifPresent(Destination::close);
        }
    }
}
