package org.hotgas.api.cases;

import java.util.List;
import java.util.Optional;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.text.CaseLimits;
import org.hotgas.api.text.Numbers;

/**
 * The numbers of one formula, and where they come from. The form alone knows what the parameters and rows mean.
 *
 * @param kind what it describes, such as {@code thermo} or {@code omega11}
 * @param name tells it from other sets of its kind
 * @param form the id of the provider that reads it, such as {@code nasa7}
 * @param standardState for a thermodynamic set whose own differs from the case's
 */
public record CoefficientSet(
        String kind,
        String name,
        String form,
        Provenance provenance,
        Optional<StandardState> standardState,
        Parameters parameters,
        List<Row> rows) {
    /** Copies the rows. */
    public CoefficientSet {
        rows = List.copyOf(rows);
    }

    /**
     * The temperatures, K, at which rows with {@code from} and {@code to} meet. A single row needs neither.
     *
     * @throws HotGasException with the location, if there is no row or too many, or rows overlap or leave a gap
     */
    public double[] joins() {
        if (rows.isEmpty()) {
            throw parameters.error("a set of the form " + form + " needs at least one row of coefficients");
        }
        if (rows.size() > CaseLimits.RANGES) {
            throw parameters.error(
                    CaseLimits.exceeded(CaseLimits.RANGES, "rows in one " + form + " set", "fit wider ranges"));
        }
        double[] joins = new double[rows.size() - 1];
        for (int r = 0; r < rows.size(); r++) {
            Parameters row = rows.get(r).parameters();
            if (joins.length == 0 && !row.has("from") && !row.has("to")) {
                break;
            }
            double from = row.quantity("from", "K");
            double to = row.quantity("to", "K");
            if (!(from < to)) {
                throw row.error("this row must run upward; swap from and to");
            }
            if (r > 0 && from != joins[r - 1]) {
                throw row.error("this row must start at " + Numbers.format(joins[r - 1]) + " K, where the last ends");
            }
            if (r < joins.length) {
                joins[r] = to;
            }
        }
        return joins;
    }

    /**
     * The size of the set's {@code unit} in the given SI unit. Only a pure number may leave it out.
     *
     * @throws HotGasException with the location, if it is missing or does not convert
     */
    public double unitSize(String si) {
        return si.isEmpty() && !parameters.has("unit") ? 1 : parameters.unitSize("unit", si);
    }

    /** Where it was written. */
    public Location location() {
        return parameters.location();
    }
}
