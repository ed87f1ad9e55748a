package org.hotgas.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import tools.jackson.core.io.JsonStringEncoder;

/** An array of objects, one on each line. The user's text is always a string, and a missing value is null. */
final class JsonPrinter implements Printer {
    private static final byte[] NULL = "null".getBytes(UTF_8);

    private final byte[][] keys;

    JsonPrinter(Layout layout) {
        keys = layout.names().stream()
                .map(name -> string(name, new Bytes()).add(':').take())
                .toArray(byte[][]::new);
    }

    @Override
    public byte[] header() {
        return "[".getBytes(UTF_8);
    }

    @Override
    public void print(Rows rows, Bytes out) {
        for (int row = 0; row < rows.count(); row++) {
            if (rows.start() + row > 0) {
                out.add(',');
            }
            out.add('\n').add('{');
            int key = 0;
            for (String[] column : rows.texts()) {
                string(column[row], out.add(keys[key++])).add(',');
            }
            for (double[] column : rows.numbers()) {
                out.add(keys[key++]);
                (Double.isFinite(column[row]) ? out.number(column[row]) : out.add(NULL)).add(',');
            }
            out.add(keys[key])
                    .add('"')
                    .add(StatusWords.of(rows.status()[row]))
                    .add('"')
                    .add('}');
        }
    }

    @Override
    public byte[] footer() {
        return "\n]\n".getBytes(UTF_8);
    }

    private static Bytes string(String text, Bytes out) {
        return out.add('"')
                .add(JsonStringEncoder.getInstance().quoteAsUTF8(text))
                .add('"');
    }
}
