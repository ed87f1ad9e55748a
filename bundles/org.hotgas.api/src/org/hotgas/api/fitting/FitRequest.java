package org.hotgas.api.fitting;

import java.util.List;
import java.util.Optional;
import org.hotgas.api.Property;

/**
 * What to fit, and how.
 *
 * @param property {@link Property#VISCOSITY}, {@link Property#CONDUCTIVITY} or {@link Property#CP}, of a pure species
 * @param samples positive, and in strictly rising temperature; cp is per mole
 * @param joins the rising temperatures, K, at which the ranges of a Blottner or NASA set meet
 * @param anchor needed for cp alone
 * @param source a citation of the samples
 */
public record FitRequest(
        Property property,
        List<Sample> samples,
        FitForm form,
        List<Double> joins,
        Optional<Anchor> anchor,
        String source) {
    /** Copies the lists. */
    public FitRequest {
        samples = List.copyOf(samples);
        joins = List.copyOf(joins);
    }
}
