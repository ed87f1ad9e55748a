package org.hotgas.transport.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Curve;
import org.hotgas.api.spi.CurveForm;
import org.hotgas.formula.Expr;

/**
 * A fit whose logarithm is, in each range of temperature, a weighted sum of the same functions. Below its first row's
 * {@code from} and above its last row's {@code to}, its {@link Continuation} is one more range, which costs a cell
 * within the rows next to nothing. A row that states no limit has none.
 */
final class LogarithmicFit implements Curve {
    /** The functions that a row's numbers multiply. The first two are 1 and ln T. */
    interface Basis {
        List<Expr> at(Expr t);

        /** The second function, which may differ from ln T by a constant. */
        default double logarithm(double t) {
            return StrictMath.log(t);
        }

        /** ln of a row's value at a temperature, and its slope by ln T. */
        double[] tangent(double[] row, double t);
    }

    private final Basis basis;
    private final double size;
    private final List<Double> joins = new ArrayList<>();
    private final List<double[]> rows;
    private final List<Problem> warnings = new ArrayList<>();

    /**
     * Takes the numbers of each of the set's rows, in the order of the basis.
     *
     * @param holders as for {@link CurveForm#read}. A reaction's set is not continued: a rate can be of any steepness
     */
    LogarithmicFit(CoefficientSet set, String unit, List<Species> holders, Basis basis, List<double[]> numbers) {
        this.basis = basis;
        size = set.unitSize(unit);
        rows = new ArrayList<>(numbers);
        Arrays.stream(set.joins()).forEach(joins::add);
        if (!holders.isEmpty()) {
            extend(set, unit.isEmpty() ? 0 : Continuation.STEEPEST);
        }
    }

    private void extend(CoefficientSet set, double steepest) {
        Parameters first = set.rows().get(0).parameters();
        Parameters last = set.rows().get(set.rows().size() - 1).parameters();
        double from = first.has("from") ? first.quantity("from", "K") : 0;
        double to = last.has("to") ? last.quantity("to", "K") : Double.POSITIVE_INFINITY;
        if (from > 0) {
            powerLaw(rows.get(0), from, steepest).ifPresent(row -> {
                // A join belongs to the range below it, and this one to the fit.
                joins.add(0, Math.nextDown(from));
                rows.add(0, row);
            });
        }
        if (0 < to && to < Double.POSITIVE_INFINITY) {
            powerLaw(rows.get(rows.size() - 1), to, steepest).ifPresent(row -> {
                joins.add(to);
                rows.add(row);
            });
        }
        if (set.provenance().validFrom() < from || set.provenance().validTo() > to) {
            warnings.add(Problem.warning(
                    set.location(),
                    "the valid range goes beyond the rows, so their continuation is not flagged there; narrow the"
                            + " set's from and to, or widen those of its rows"));
        }
    }

    /** Empty if the row is that power law itself. */
    private Optional<double[]> powerLaw(double[] row, double end, double steepest) {
        if (Math.abs(row[1]) <= steepest && Arrays.stream(row).skip(2).allMatch(number -> number == 0)) {
            return Optional.empty();
        }
        double[] tangent = basis.tangent(row, end);
        double[] law = new double[row.length];
        law[1] = Continuation.bounded(tangent[1], steepest);
        law[0] = tangent[0] - law[1] * basis.logarithm(end);
        return Optional.of(law);
    }

    @Override
    public Expr at(Expr t, Cell cell) {
        return t.piecewise(
                        joins.stream().mapToDouble(Double::doubleValue).toArray(),
                        basis.at(t),
                        rows.toArray(double[][]::new))
                .exp()
                .times(size);
    }

    @Override
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }
}
