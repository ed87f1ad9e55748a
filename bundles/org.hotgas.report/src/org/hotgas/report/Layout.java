package org.hotgas.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hotgas.api.Column;

/**
 * The columns of a table: text first, then numbers, then the status. No two have the same name.
 *
 * @param texts columns of the user's own text
 * @param numbers columns of SI values
 * @param remark what a reader must know of the values; only the format for people shows it
 */
public record Layout(List<Text> texts, List<Column> numbers, String remark) {
    /** The name of the last column. */
    public static final String STATUS = "status";

    /**
     * A column of text.
     *
     * @param width how many characters its cells are likely to have; a longer one is still written whole
     */
    public record Text(String name, int width) {}

    /** Renames each text column whose name is taken, so that a script finds the result under its id. */
    public Layout {
        numbers = List.copyOf(numbers);
        Set<String> results = new HashSet<>(Set.of(STATUS));
        numbers.forEach(column -> results.add(column.id()));
        Set<String> taken = new HashSet<>(results);
        Map<String, Integer> repeats = new HashMap<>();
        List<Text> renamed = new ArrayList<>();
        for (Text text : texts) {
            String wanted = results.contains(text.name()) ? "input_" + text.name() : text.name();
            String name = wanted;
            while (!taken.add(name)) {
                name = wanted + "_" + (1 + repeats.merge(wanted, 1, Integer::sum));
            }
            renamed.add(new Text(name, text.width()));
        }
        texts = List.copyOf(renamed);
    }

    /** A layout with no remark. */
    public Layout(List<Text> texts, List<Column> numbers) {
        this(texts, numbers, "");
    }

    /** The names of all the columns, in order. */
    public List<String> names() {
        List<String> names = new ArrayList<>();
        texts.forEach(text -> names.add(text.name()));
        numbers.forEach(column -> names.add(column.id()));
        names.add(STATUS);
        return names;
    }
}
