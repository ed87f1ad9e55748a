package org.hotgas.api.fitting;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * How far a curve passes from a sample.
 *
 * @param relative the curve's value over the sample's, less one
 */
public record Deviation(Sample sample, double relative) {
    /** The largest in size; empty if there are none. */
    public static Optional<Deviation> worst(List<Deviation> deviations) {
        return deviations.stream().max(Comparator.comparingDouble(each -> Math.abs(each.relative)));
    }
}
