package org.hotgas.formats.internal.chemkin;

import java.util.Map;
import java.util.function.Function;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.formats.internal.Faults;

/**
 * A species in a THERMO section. Each part is read only if it is wanted, so that other entries' faults stop nothing.
 * A part throws its error, and gives its warnings to the argument.
 *
 * @param card its first line
 * @param isWhole whether it has the lines that an entry needs
 * @param formula its elements, among which the electron counts
 */
record ThermoEntry(
        String name,
        Card card,
        boolean isGas,
        boolean isWhole,
        Function<Faults, Map<String, Double>> formula,
        Function<Faults, CoefficientSet> thermo) {}
