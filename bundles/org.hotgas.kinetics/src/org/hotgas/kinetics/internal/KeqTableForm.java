package org.hotgas.kinetics.internal;

import static org.hotgas.api.Constants.AVOGADRO;
import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.MOLAR_MASS;

import java.util.List;
import java.util.stream.IntStream;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Row;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Curve;
import org.hotgas.api.spi.CurveForm;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * ln(Keq/unit) as a polynomial in Z = ln(T0/T), highest power first, with a row for each total number density n: Gupta
 * et al., NASA RP-1232, eq. 5d. The report gives no rule between rows: here ln Keq is linear in ln n, and constant
 * beyond the first and last, where it is flagged.
 */
@Component(property = "hotgas.id=keq-table")
public final class KeqTableForm implements CurveForm {
    private static final int MOST_COEFFICIENTS = 20;

    @Override
    public String id() {
        return "keq-table";
    }

    @Override
    public String description() {
        return "ln Keq as a polynomial in ln(T0/T), for several number densities";
    }

    @Override
    public Curve read(CoefficientSet set, String unit, List<Species> species) {
        set.parameters().allowOnly("T0", "unit");
        double size = set.unitSize(unit);
        double t0 = set.parameters().quantity("T0", "K");
        if (set.rows().isEmpty() || !(t0 > 0)) {
            throw set.parameters().error("a keq-table needs a T0 above 0 K, and at least one row");
        }
        int width = set.rows().get(0).numbers(1, MOST_COEFFICIENTS).length;
        double[] joins = logDensities(set.rows());
        // Each range holds the coefficients of the powers of Z, and then of those powers times ln n.
        double[][] ranges = new double[joins.length + 1][2 * width];
        for (int r = 0; r < ranges.length; r++) {
            int below = Math.max(r - 1, 0);
            int above = Math.min(r, joins.length - 1);
            double[] low = set.rows().get(below).numbers(width, width);
            double[] high = set.rows().get(above).numbers(width, width);
            for (int k = 0; k < width; k++) {
                ranges[r][width + k] = above == below ? 0 : (high[k] - low[k]) / (joins[above] - joins[below]);
                ranges[r][k] = low[k] - ranges[r][width + k] * joins[below];
            }
        }
        return (t, cell) -> {
            Expr n = cell.get(DENSITY).over(cell.get(MOLAR_MASS)).times(AVOGADRO);
            Expr lnN = n.log();
            Expr z = t.reciprocal().times(t0).log();
            List<Expr> basis = IntStream.range(0, 2 * width)
                    .mapToObj(k -> z.pow(width - 1 - k % width).times(lnN.pow(k / width)))
                    .toList();
            Expr value = lnN.piecewise(joins, basis, ranges).exp().times(size);
            return joins.length == 1
                    ? value
                    : new SetLimits(cell.definition(), set)
                            .within(
                                    value,
                                    n,
                                    density(set.rows().get(0)),
                                    density(set.rows().get(joins.length - 1)),
                                    "particles/m3");
        };
    }

    private static double density(Row row) {
        return row.parameters().quantityWithUnit("n", "1/m3");
    }

    private static double[] logDensities(List<Row> rows) {
        double[] logs = new double[rows.size()];
        for (int r = 0; r < logs.length; r++) {
            Parameters row = rows.get(r).parameters();
            row.allowOnly("n");
            logs[r] = StrictMath.log(density(rows.get(r)));
            if (!(logs[r] > (r == 0 ? Double.NEGATIVE_INFINITY : logs[r - 1]))) {
                throw row.error("n must be above zero, and above that of the row before");
            }
        }
        return logs;
    }
}
