package org.hotgas.cli.internal.output;

import java.util.List;
import org.hotgas.report.plot.Plot;

/**
 * A block of rows that is ready to be written, and borrows nothing.
 *
 * @param plotted the arrays that {@link Plot#add} takes; none if there is no plot
 */
public record Page(int count, byte[] text, Tally tally, List<double[]> plotted) {}
