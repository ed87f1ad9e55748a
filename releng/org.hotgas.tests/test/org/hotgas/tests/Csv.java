package org.hotgas.tests;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A row of a table beside the tests, which has a header, comments that start with #, and no quoting. */
record Csv(List<String> header, List<String> cells) {
    static List<Csv> read(String resource) {
        try (InputStream stream = Objects.requireNonNull(Csv.class.getResourceAsStream(resource), resource)) {
            List<List<String>> lines = new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> List.of(line.split(",", -1)))
                    .toList();
            List<Csv> rows = new ArrayList<>();
            lines.subList(1, lines.size()).forEach(cells -> rows.add(new Csv(lines.get(0), cells)));
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String text(String column) {
        return cells.get(header.indexOf(column));
    }

    double number(String column) {
        return Double.parseDouble(text(column));
    }

    boolean is(String column, String value) {
        return text(column).equals(value);
    }

    @Override
    public String toString() {
        return String.join(",", cells);
    }
}
