package org.hotgas.tools;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hotgas.api.Location;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Row;
import org.hotgas.api.text.Numbers;

/** The numbers of one temperature range, in K. */
record Piece(double from, double to, double... numbers) {
    /** Where a row that holds the last value is said to end. It goes on beyond, as every last row does. */
    static final double FAR = 100_000;

    /** The rows of a set. A lone row with no range has the set's. */
    static List<Piece> of(CoefficientSet set) {
        List<Piece> pieces = new ArrayList<>();
        for (Row row : set.rows()) {
            Parameters range = row.parameters();
            pieces.add(new Piece(
                    range.has("from")
                            ? range.quantity("from", "K")
                            : set.provenance().validFrom(),
                    range.has("to")
                            ? range.quantity("to", "K")
                            : set.provenance().validTo(),
                    row.numbers(1, Integer.MAX_VALUE)));
        }
        return pieces;
    }

    static List<Row> rows(List<Piece> pieces) {
        List<Row> rows = new ArrayList<>();
        for (Piece piece : pieces) {
            Map<String, String> range = new LinkedHashMap<>();
            if (pieces.size() > 1) {
                range.put("from", Numbers.format(piece.from) + " K");
                range.put("to", Numbers.format(piece.to) + " K");
            }
            rows.add(new Row(
                    new Parameters(range, Location.NONE),
                    Arrays.stream(piece.numbers).boxed().toList()));
        }
        return rows;
    }
}
