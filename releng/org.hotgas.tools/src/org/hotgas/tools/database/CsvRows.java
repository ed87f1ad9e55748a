package org.hotgas.tools.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a published table: a header, fields that may be quoted, and comments that start with #. */
final class CsvRows {
    /** A comma that an even number of quotes follows. */
    private static final Pattern SEPARATOR = Pattern.compile(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)");

    private CsvRows() {}

    /** Each row's fields, by the names of their columns. */
    static List<Map<String, String>> read(Path file) throws IOException {
        List<String[]> lines = Files.readAllLines(file).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> SEPARATOR.split(line, -1))
                .toList();
        String[] names = lines.get(0);
        return lines.stream()
                .skip(1)
                .map(fields -> IntStream.range(0, names.length)
                        .boxed()
                        .collect(Collectors.toMap(k -> names[k], k -> fields[k].replace("\"", ""))))
                .toList();
    }
}
