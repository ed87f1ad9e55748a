package org.hotgas.kinetics.internal;

import static org.hotgas.api.Property.PRESSURE;

import java.util.List;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Curve;
import org.hotgas.api.spi.CurveForm;
import org.osgi.service.component.annotations.Component;

/** The form of {@link Chebyshev}, at the pressure of the cell. */
@Component(property = "hotgas.id=chebyshev")
public final class ChebyshevForm implements CurveForm {
    @Override
    public String id() {
        return "chebyshev";
    }

    @Override
    public String description() {
        return "log10 k as a Chebyshev series in 1/T and ln p";
    }

    @Override
    public Curve read(CoefficientSet set, String unit, List<Species> species) {
        Parameters given = set.parameters();
        given.allowOnly("unit", "T-min", "T-max", "p-min", "p-max");
        set.rows().forEach(row -> row.parameters().allowOnly());
        Chebyshev rate = new Chebyshev(set, given, set.rows(), set.unitSize(unit));
        return new ExponentialCurve((t, cell) -> rate.log(t, cell.get(PRESSURE), cell));
    }
}
