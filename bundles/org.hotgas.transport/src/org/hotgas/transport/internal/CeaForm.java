package org.hotgas.transport.internal;

import java.util.List;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Curve;
import org.hotgas.api.spi.CurveForm;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/** ln(value/unit) = A ln T + B/T + C/T^2 + D in each range: Svehla, NASA TM-4647. */
@Component(property = "hotgas.id=cea")
public final class CeaForm implements CurveForm {
    @Override
    public String id() {
        return "cea";
    }

    @Override
    public String description() {
        return "ln of the value as A ln T + B/T + C/T^2 + D, as in NASA CEA's transport fits";
    }

    @Override
    public Curve read(CoefficientSet set, String unit, List<Species> species) {
        set.parameters().allowOnly("unit");
        set.rows().forEach(row -> row.parameters().allowOnly("from", "to"));
        List<double[]> rows = set.rows().stream()
                .map(row -> row.numbers(4, 4))
                .map(abcd -> new double[] {abcd[3], abcd[0], abcd[1], abcd[2]})
                .toList();
        return new LogarithmicFit(set, unit, species, new Terms(), rows);
    }

    private record Terms() implements LogarithmicFit.Basis {
        @Override
        public List<Expr> at(Expr t) {
            return List.of(Expr.of(1), t.log(), t.pow(-1), t.pow(-2));
        }

        @Override
        public double[] tangent(double[] c, double t) {
            return new double[] {
                c[0] + c[1] * StrictMath.log(t) + (c[2] + c[3] / t) / t, c[1] - (c[2] + 2 * c[3] / t) / t
            };
        }
    }
}
