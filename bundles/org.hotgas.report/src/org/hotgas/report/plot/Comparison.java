package org.hotgas.report.plot;

import java.util.ArrayList;
import java.util.List;
import org.hotgas.api.Column;
import org.hotgas.api.Property;
import org.hotgas.api.Shape;
import org.hotgas.api.fitting.Deviation;
import org.hotgas.api.fitting.Fit;
import org.hotgas.api.fitting.Sample;

/** Draws fitted curves over their points, each beside a panel of its errors. For one thread. */
public final class Comparison {
    private static final Column TEMPERATURE = Column.of(Property.TEMPERATURE);
    private static final Property ERROR = Property.of("error", Shape.MIXTURE, "%", "relative error");

    private final List<Panel> panels = new ArrayList<>();

    /** Adds a row of two panels. The property gives the label and unit of the vertical axis. */
    public void add(Property property, Fit fit) {
        List<Point> given =
                points(fit.deviations().stream().map(Deviation::sample).toList());
        panels.add(new Panel(
                "",
                TEMPERATURE,
                property.id(),
                property,
                List.of(new Panel.Line("fit", points(fit.curve())), new Panel.Line("table", given, true))));
        boolean meetsPoints = !fit.leftOut().isEmpty();
        List<Point> errors = (meetsPoints ? fit.leftOut() : fit.deviations())
                .stream()
                        .map(each -> new Point(each.sample().temperature(), 100 * each.relative()))
                        .toList();
        // The line at zero keeps the axis linear, and as wide as that of the curve.
        List<Point> zero = fit.curve().stream()
                .map(each -> new Point(each.temperature(), 0))
                .toList();
        panels.add(new Panel(
                meetsPoints ? "at each point, when it is left out" : "fit over table, less one",
                TEMPERATURE,
                ERROR.id(),
                ERROR,
                List.of(new Panel.Line("", zero), new Panel.Line("", errors, true))));
    }

    /** The picture's file. */
    public byte[] draw(Picture picture, String title) {
        return new Figure(title, "", panels).draw(picture);
    }

    private static List<Point> points(List<Sample> samples) {
        return samples.stream()
                .map(each -> new Point(each.temperature(), each.value()))
                .toList();
    }
}
