package org.hotgas.kinetics.internal;

import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE;

import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.spi.Curve;
import org.hotgas.api.spi.CurveForm;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * A rate of the gas temperature T and the electron temperature Te, which is Tv: Kossyi et al., Plasma Sources Sci.
 * Technol. 1, 207 (1992).
 *
 * <pre>k = A (Te/K)^b exp(-Ea_gas/(R T)) exp(Ea_electron (Te - T)/(R T Te))</pre>
 */
@Component(service = CurveForm.class, property = "hotgas.id=two-temperature-plasma")
public final class TwoTemperaturePlasmaForm extends RateForm implements CurveForm {
    static final String ID = "two-temperature-plasma";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String description() {
        return "A Tv^b exp(-Ea_gas/RT) exp(Ea_electron (Tv - T)/(R T Tv))";
    }

    @Override
    Curve rate(CoefficientSet set, String unit, Reaction reaction) {
        Parameters given = set.parameters();
        given.allowOnly("A", "b", "Ea-gas", "Ea-electron", "negative");
        double b = given.has("b") ? given.number("b") : 0;
        double gas = given.has("Ea-gas") ? ArrheniusTerm.activation(given, "Ea-gas") : 0;
        double electron = given.has("Ea-electron") ? ArrheniusTerm.activation(given, "Ea-electron") : 0;
        return timesA(set, unit, (t, cell) -> {
            Expr te = cell.get(VIBRATIONAL_TEMPERATURE);
            return te.log()
                    .times(b)
                    .minus(t.reciprocal().times(gas))
                    .plus(t.reciprocal().minus(te.reciprocal()).times(electron));
        });
    }
}
