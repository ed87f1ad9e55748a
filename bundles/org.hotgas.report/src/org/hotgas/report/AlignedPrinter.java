package org.hotgas.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.hotgas.api.Column;

/** Columns for people to read. Their widths are fixed by the layout, so rows need not wait for each other. */
final class AlignedPrinter implements Printer {
    private static final int NUMBER_WIDTH = "-1.23456e-10".length();
    private static final int GAP = 2;

    private final Layout layout;
    private final int[] textWidths;
    private final int[] numberWidths;

    AlignedPrinter(Layout layout) {
        this.layout = layout;
        textWidths = layout.texts().stream()
                .mapToInt(text -> Math.max(text.width(), text.name().length()))
                .toArray();
        numberWidths = layout.numbers().stream()
                .mapToInt(column -> Math.max(
                        NUMBER_WIDTH,
                        Math.max(column.id().length(), unit(column).length())))
                .toArray();
    }

    @Override
    public byte[] header() {
        Bytes out = new Bytes();
        for (int k = 0; k < textWidths.length; k++) {
            text(layout.texts().get(k).name(), k, out);
        }
        for (int k = 0; k < numberWidths.length; k++) {
            number(layout.numbers().get(k).id(), k, out);
        }
        out.add(Layout.STATUS).add('\n');
        for (int k = 0; k < textWidths.length; k++) {
            text("", k, out);
        }
        for (int k = 0; k < numberWidths.length; k++) {
            number(unit(layout.numbers().get(k)), k, out);
        }
        out.add(layout.remark().isEmpty() ? "" : "(" + layout.remark() + ")");
        return (new String(out.take(), UTF_8).stripTrailing() + "\n").getBytes(UTF_8);
    }

    @Override
    public void print(Rows rows, Bytes out) {
        for (int row = 0; row < rows.count(); row++) {
            for (int k = 0; k < textWidths.length; k++) {
                text(rows.texts().get(k)[row], k, out);
            }
            for (int k = 0; k < numberWidths.length; k++) {
                double value = rows.numbers().get(k)[row];
                number(Double.isFinite(value) ? Rounded.text(value) : "-", k, out);
            }
            out.add(StatusWords.of(rows.status()[row])).add('\n');
        }
    }

    private void text(String text, int column, Bytes out) {
        char[] shown = text.toCharArray();
        for (int k = 0; k < shown.length; k++) {
            // A control character would break the row, or command the terminal.
            shown[k] = Character.isISOControl(shown[k]) ? ' ' : shown[k];
        }
        out.add(new String(shown)).spaces(textWidths[column] - shown.length).spaces(GAP);
    }

    private void number(String text, int column, Bytes out) {
        out.spaces(numberWidths[column] - text.length()).add(text).spaces(GAP);
    }

    private static String unit(Column column) {
        String unit = column.property().unit();
        return "[" + (unit.isEmpty() ? "-" : unit) + "]";
    }
}
