package org.hotgas.cli.internal.output;

import java.nio.file.Path;
import org.hotgas.report.plot.Picture;
import org.hotgas.report.plot.Plot;

/**
 * A plot, and where it goes.
 *
 * @param title what the rows are of
 */
public record PlotFile(Plot plot, String title, Picture picture, Path path) {}
