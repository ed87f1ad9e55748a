package org.hotgas.api.spi;

import java.util.List;
import org.hotgas.api.HotGasException;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Species;
import org.osgi.annotation.versioning.ConsumerType;

/** Reads coefficient sets of one form, such as {@code arrhenius}, for any kind but thermodynamics. */
@ConsumerType
public interface CurveForm extends Provider {
    /**
     * The formula of a set.
     *
     * @param unit the SI unit that the value must have; empty for a pure number
     * @param species the one or two species that hold the set; none if a reaction does
     * @throws HotGasException with the location, if the set is faulty
     */
    Curve read(CoefficientSet set, String unit, List<Species> species);

    /**
     * The formula of a reaction's set. Only a form that needs the reaction itself overrides this.
     *
     * @throws HotGasException with the location, if the set is faulty
     */
    default Curve readRate(CoefficientSet set, String unit, Reaction reaction) {
        return read(set, unit, List.of());
    }
}
