package org.hotgas.report.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.hotgas.api.Column;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Property;
import org.hotgas.report.Rounded;

/**
 * Collects rows, in bounded memory, and draws them: a panel for each property, against the first coordinate, with a
 * line for each species or for each value of the other coordinates. For one thread.
 */
public final class Plot {
    private static final int MOST_GROUPS = 48;
    private static final int MOST_PANELS = 48;
    private static final int MOST_LINES = 2000;
    private static final int BUCKETS_IN_ALL = 200_000;
    private static final int MOST_BUCKETS = 2048;

    private final List<Column> coordinates;
    private final List<Column> values;
    private final int buckets;
    private final int groupCount;
    private final Map<List<Double>, List<Series>> groups = new LinkedHashMap<>();

    /**
     * An empty plot.
     *
     * @param coordinates the horizontal axis, then whatever tells one line from another
     * @param groupCount how many different values those others take together
     * @throws HotGasException if that is more than a picture can show
     */
    public Plot(List<Column> coordinates, long groupCount, List<Column> values) {
        this.coordinates = List.copyOf(coordinates);
        this.values = List.copyOf(values);
        if (values.isEmpty()) {
            throw new HotGasException(
                    "nothing to plot against " + coordinates.get(0).id() + "; add to --properties");
        }
        if (groupCount > MOST_GROUPS) {
            throw new HotGasException("the plot would have " + groupCount + " lines for each property, and "
                    + MOST_GROUPS + " is the most; give fewer values for all but "
                    + coordinates.get(0).id());
        }
        long panels = byProperty().values().stream()
                .mapToLong(columns -> columns.size() == 1 ? 1 : groupCount)
                .sum();
        long lines = groupCount * values.size();
        if (panels > MOST_PANELS || lines > MOST_LINES) {
            throw new HotGasException("the plot would have " + lines + " lines in " + panels + " panels, and "
                    + MOST_LINES + " in " + MOST_PANELS + " is the most; ask for fewer properties or values");
        }
        this.groupCount = (int) groupCount;
        buckets = (int) Math.min(MOST_BUCKETS, BUCKETS_IN_ALL / lines);
    }

    /**
     * Adds rows, in order. A value that is NaN leaves a gap in its line; a coordinate after the first that is NaN does
     * not apply to that row.
     *
     * @param columns an array for each coordinate, then one for each value
     */
    public void add(List<double[]> columns, int count) {
        for (int row = 0; row < count; row++) {
            List<Double> key = new ArrayList<>();
            for (int k = 1; k < coordinates.size(); k++) {
                key.add(columns.get(k)[row]);
            }
            List<Series> lines = groups.computeIfAbsent(key, this::newGroup);
            for (int k = 0; k < values.size(); k++) {
                lines.get(k).add(columns.get(0)[row], columns.get(coordinates.size() + k)[row]);
            }
        }
    }

    /**
     * The picture's file.
     *
     * @param note a line below the title; may be empty
     * @throws HotGasException if this machine cannot draw that kind of picture
     */
    public byte[] draw(Picture picture, String title, String note) {
        List<Panel> panels = new ArrayList<>();
        byProperty().forEach((property, columns) -> {
            if (columns.size() == 1) {
                List<Panel.Line> lines = new ArrayList<>();
                groups.forEach((key, series) -> lines.add(line(label(key), series, columns.get(0))));
                panels.add(new Panel("", coordinates.get(0), columns.get(0).id(), property, lines));
            } else {
                groups.forEach((key, series) -> panels.add(new Panel(
                        label(key),
                        coordinates.get(0),
                        property.id(),
                        property,
                        columns.stream()
                                .map(column -> line(Labels.subject(column), series, column))
                                .toList())));
            }
        });
        return new Figure(title, note, panels).draw(picture);
    }

    private List<Series> newGroup(List<Double> key) {
        if (groups.size() == groupCount) {
            throw new IllegalStateException("more than the " + groupCount + " groups announced: " + key);
        }
        return values.stream().map(column -> new Series(buckets)).toList();
    }

    private Panel.Line line(String label, List<Series> group, Column column) {
        return new Panel.Line(label, group.get(values.indexOf(column)).points());
    }

    private Map<Property, List<Column>> byProperty() {
        return values.stream()
                .collect(Collectors.groupingBy(Column::property, LinkedHashMap::new, Collectors.toList()));
    }

    private String label(List<Double> key) {
        StringJoiner label = new StringJoiner(", ");
        for (int k = 0; k < key.size(); k++) {
            Column column = coordinates.get(k + 1);
            double value = key.get(k);
            if (!Double.isNaN(value)) {
                label.add((column.id() + " = " + Rounded.text(value) + " " + Labels.unit(column.property())).strip());
            }
        }
        return label.toString();
    }
}
