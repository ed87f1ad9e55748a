package org.hotgas.api.fitting;

import java.util.List;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.CoefficientSet;

/**
 * A coefficient set, and how well it does.
 *
 * @param deviations one for each sample
 * @param leftOut for a spline of five samples or more: how far from each inner sample the spline of the others passes
 * @param curve the set's values at close temperatures over its whole range
 * @param warnings what the user should know
 */
public record Fit(
        CoefficientSet set,
        List<Deviation> deviations,
        List<Deviation> leftOut,
        List<Sample> curve,
        List<Problem> warnings) {
    /** Copies the lists. */
    public Fit {
        deviations = List.copyOf(deviations);
        leftOut = List.copyOf(leftOut);
        curve = List.copyOf(curve);
        warnings = List.copyOf(warnings);
    }
}
