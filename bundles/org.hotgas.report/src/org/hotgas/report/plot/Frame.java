package org.hotgas.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The rectangle between two axes: turns data into marks on a canvas. */
record Frame(Canvas canvas, int left, int top, int width, int height, Axis x, Axis y) {
    private static final int TICK_SIZE = 12;
    private static final int EXPONENT_SIZE = 9;
    private static final int MOST_MARKED = 12;

    /** Whether a vertical position is on or above the floor. Nothing lies beyond the other three sides. */
    static boolean isInside(double position) {
        return position > -1e-6;
    }

    void drawAxes() {
        int bottom = top + height;
        for (Axis.Tick tick : x.ticks()) {
            double at = left + width * x.position(tick.value());
            canvas.line(at, bottom, at, bottom + (tick.label().isEmpty() ? 3 : 5), Pen.FRAME);
            if (!tick.label().isEmpty()) {
                canvas.line(at, top, at, bottom, Pen.GRID);
                label(tick, at, bottom + 21, tick.exponent().isEmpty() ? Canvas.Anchor.MIDDLE : Canvas.Anchor.END);
            }
        }
        int exponentRoom = (int) (Canvas.LETTER_WIDTH
                * EXPONENT_SIZE
                * y.ticks().stream()
                        .mapToInt(tick -> tick.exponent().length())
                        .max()
                        .orElse(0));
        for (Axis.Tick tick : y.ticks()) {
            double at = bottom - height * y.position(tick.value());
            canvas.line(left - (tick.label().isEmpty() ? 3 : 5), at, left, at, Pen.FRAME);
            if (!tick.label().isEmpty()) {
                canvas.line(left, at, left + width, at, Pen.GRID);
                label(tick, left - 9 - exponentRoom, at + 4, Canvas.Anchor.END);
            }
        }
        canvas.line(List.of(pixel(0, 0), pixel(1, 0), pixel(1, 1), pixel(0, 1), pixel(0, 0)), Pen.FRAME);
    }

    /** Joins the points if they run one way along the horizontal axis; if not, they are no curve, and get dots. */
    void drawLine(Panel.Line line, Pen pen) {
        boolean joined = line.isJoined();
        boolean marked = line.isMarked();
        List<Point> run = new ArrayList<>();
        Point previous = Point.GAP;
        for (Point point : line.points()) {
            Point next = point.isGap() ? Point.GAP : new Point(x.position(point.x()), y.position(point.y()));
            if (joined && !previous.isGap() && !next.isGap() && isInside(previous.y()) != isInside(next.y())) {
                double share = previous.y() / (previous.y() - next.y());
                run.add(pixel(previous.x() + share * (next.x() - previous.x()), 0));
            }
            boolean seen = !next.isGap() && isInside(next.y());
            if (seen && marked) {
                pen.mark(canvas, pixel(next.x(), next.y()));
            }
            if (seen && joined) {
                run.add(pixel(next.x(), next.y()));
            } else {
                finish(run, pen);
            }
            previous = next;
        }
        finish(run, pen);
    }

    private void finish(List<Point> run, Pen pen) {
        if (run.size() == 1) {
            pen.mark(canvas, run.get(0));
        } else if (!run.isEmpty()) {
            canvas.line(run, pen);
        }
        run.clear();
    }

    private void label(Axis.Tick tick, double atX, double atY, Canvas.Anchor anchor) {
        canvas.text(tick.label().replaceFirst("^-", "\u2212"), atX, atY, TICK_SIZE, anchor);
        if (!tick.exponent().isEmpty()) {
            canvas.text(tick.exponent().replace('-', '\u2212'), atX, atY - 5, EXPONENT_SIZE, Canvas.Anchor.START);
        }
    }

    private Point pixel(double across, double up) {
        return new Point(left + width * across, top + height * (1 - up));
    }

    /** Whether each of a line's points gets a marker. */
    static boolean isMarked(List<Point> points) {
        return points.size() <= MOST_MARKED || !isMonotonic(points);
    }

    static boolean isMonotonic(List<Point> points) {
        double[] xs = points.stream()
                .filter(point -> !point.isGap())
                .mapToDouble(Point::x)
                .toArray();
        return IntStream.range(1, xs.length).allMatch(k -> xs[k] >= xs[k - 1])
                || IntStream.range(1, xs.length).allMatch(k -> xs[k] <= xs[k - 1]);
    }
}
