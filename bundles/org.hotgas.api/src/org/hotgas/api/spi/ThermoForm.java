package org.hotgas.api.spi;

import org.hotgas.api.HotGasException;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Species;
import org.osgi.annotation.versioning.ConsumerType;

/** Reads thermodynamic sets of one form, such as {@code nasa7}. */
@ConsumerType
public interface ThermoForm extends Provider {
    /**
     * The formulas of a set, in the set's own standard state.
     *
     * @throws HotGasException with the location, if the set is faulty
     */
    SpeciesThermo read(CoefficientSet set, Species species, Case gasCase);
}
