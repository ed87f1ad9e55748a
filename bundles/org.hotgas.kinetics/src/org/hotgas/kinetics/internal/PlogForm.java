package org.hotgas.kinetics.internal;

import static org.hotgas.api.Property.PRESSURE;

import java.util.List;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Curve;
import org.hotgas.api.spi.CurveForm;
import org.osgi.service.component.annotations.Component;

/** The form of {@link Plog}, at the pressure of the cell. */
@Component(property = "hotgas.id=plog")
public final class PlogForm implements CurveForm {
    @Override
    public String id() {
        return "plog";
    }

    @Override
    public String description() {
        return "Arrhenius rates at several pressures, interpolated in ln p";
    }

    @Override
    public Curve read(CoefficientSet set, String unit, List<Species> species) {
        return curve(set, unit, "this set");
    }

    @Override
    public Curve readRate(CoefficientSet set, String unit, Reaction reaction) {
        return curve(set, unit, "reaction " + reaction.id());
    }

    private static Curve curve(CoefficientSet set, String unit, String holder) {
        set.parameters().allowOnly("unit", "Ea-unit");
        set.rows().forEach(row -> row.parameters().allowOnly("p"));
        Plog rate = new Plog(set, set.rows(), set.unitSize(unit));
        return new ExponentialCurve((t, cell) -> rate.log(t, cell.get(PRESSURE), cell), rate.warnings(holder));
    }
}
