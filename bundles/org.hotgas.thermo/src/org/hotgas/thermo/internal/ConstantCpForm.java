package org.hotgas.thermo.internal;

import static org.hotgas.api.Constants.GAS_CONSTANT;

import java.util.List;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.SpeciesThermo;
import org.hotgas.api.spi.ThermoForm;
import org.hotgas.thermo.internal.PolynomialThermo.Range;
import org.osgi.service.component.annotations.Component;

/** h = h0 + cp (T - T0) and s = s0 + cp ln(T/T0), per mole. */
@Component(property = "hotgas.id=constant-cp")
public final class ConstantCpForm implements ThermoForm {
    @Override
    public String id() {
        return "constant-cp";
    }

    @Override
    public String description() {
        return "a constant heat capacity";
    }

    @Override
    public SpeciesThermo read(CoefficientSet set, Species species, Case gasCase) {
        Parameters given = set.parameters();
        given.allowOnly("T0", "h0", "s0", "cp");
        if (!set.rows().isEmpty()) {
            throw given.error("a set of the form constant-cp has no rows; delete them");
        }
        double t0 = given.quantity("T0", "K");
        double h0 = given.quantityWithUnit("h0", "J/mol") / GAS_CONSTANT;
        double s0 = given.quantityWithUnit("s0", "J/(mol K)") / GAS_CONSTANT;
        double cp = given.quantityWithUnit("cp", "J/(mol K)") / GAS_CONSTANT;
        if (!(t0 > 0)) {
            throw given.error("T0 must be above 0 K");
        }
        if (!(cp > 1)) {
            throw given.error("cp of " + species.name() + " is R or less, which no gas has; check its value and unit");
        }
        Range range = Range.of(Series.powers(0, cp), h0 - cp * t0, s0 - cp * StrictMath.log(t0));
        return new PolynomialThermo(new double[0], List.of(range), set.provenance(), List.of(), false);
    }
}
