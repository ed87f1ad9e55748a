package org.hotgas.transport.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Row;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Curve;
import org.hotgas.api.spi.CurveForm;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * ln(value/unit) as a polynomial in ln(T/T0), highest power first, in one or more ranges: Gupta et al., NASA RP-1232,
 * eqs. 25, 26, 42c and 45-47. T0 is 1 K unless it is given; one within the range spares a high degree its cancellation.
 * With {@code ln-lambda}, the fit is at a Coulomb logarithm of one, and is multiplied or divided by the cell's.
 */
@Component(property = "hotgas.id=log-polynomial")
public final class LogPolynomialForm implements CurveForm {
    private static final int MOST_COEFFICIENTS = 20;

    @Override
    public String id() {
        return "log-polynomial";
    }

    @Override
    public String description() {
        return "ln of the value as a polynomial in ln T, as in Gupta's and Blottner's fits";
    }

    @Override
    public Curve read(CoefficientSet set, String unit, List<Species> species) {
        set.parameters().allowOnly("unit", "T0", "ln-lambda");
        double t0 = set.parameters().has("T0") ? set.parameters().quantity("T0", "K") : 1;
        if (!(t0 > 0)) {
            throw set.parameters().error("T0 must be above 0 K");
        }
        int coulombPower = coulombPower(set);
        int width = set.rows().stream().mapToInt(row -> row.values().size()).reduce(2, Math::max);
        List<double[]> rows = new ArrayList<>();
        for (Row row : set.rows()) {
            row.parameters().allowOnly("from", "to");
            double[] printed = row.numbers(1, MOST_COEFFICIENTS);
            double[] rising = new double[width];
            for (int k = 0; k < printed.length; k++) {
                rising[k] = printed[printed.length - 1 - k];
            }
            rows.add(rising);
        }
        Curve fit = new LogarithmicFit(set, unit, species, new Powers(width, t0), rows);
        return coulombPower == 0 ? fit : new WithLogarithm(set, fit, coulombPower);
    }

    /** The power of Gupta's Coulomb logarithm that a set's value has as a factor. */
    static int coulombPower(CoefficientSet set) {
        return List.of("over", "none", "times").indexOf(set.parameters().oneOf("ln-lambda", "none", "times", "over"))
                - 1;
    }

    private record Powers(int count, double t0) implements LogarithmicFit.Basis {
        @Override
        public double logarithm(double t) {
            return StrictMath.log(t) - StrictMath.log(t0);
        }

        @Override
        public List<Expr> at(Expr t) {
            Expr lnT = t0 == 1 ? t.log() : t.log().minus(StrictMath.log(t0));
            return IntStream.range(0, count).mapToObj(lnT::pow).toList();
        }

        @Override
        public double[] tangent(double[] row, double t) {
            return Polynomials.shifted(row, logarithm(t));
        }
    }

    private record WithLogarithm(CoefficientSet set, Curve fit, int power) implements Curve {
        @Override
        public Expr at(Expr t, Cell cell) {
            if (!CoulombModel.keepsSets(cell.definition())) {
                throw set.parameters()
                        .error("ln-lambda is Gupta's Coulomb logarithm, but the case has coulomb="
                                + CoulombModel.chosen(cell.definition())
                                + "; choose coulomb=gupta, or give this set without ln-lambda");
            }
            return fit.at(t, cell).times(GuptaCoulomb.logarithm(cell, t).pow(power));
        }

        @Override
        public List<Problem> warnings() {
            return fit.warnings();
        }
    }
}
