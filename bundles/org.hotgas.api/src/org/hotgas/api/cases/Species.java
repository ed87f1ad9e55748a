package org.hotgas.api.cases;

import java.util.Map;
import java.util.Optional;
import org.hotgas.api.Constants;
import org.hotgas.api.Location;

/**
 * One species.
 *
 * @param elements atoms per particle, by symbol; empty for the electron
 * @param charge in elementary charges
 * @param molarMass kg/mol
 * @param geometry as stated; one or two atoms need none
 * @param note for people; may be empty
 */
public record Species(
        String name,
        Map<String, Double> elements,
        int charge,
        double molarMass,
        Optional<Geometry> geometry,
        Sets sets,
        String note,
        Location location) {
    /** Copies the elements. */
    public Species {
        elements = Ordered.copy(elements);
    }

    /** Whether this is the free electron, whatever its name. */
    public boolean isElectron() {
        return elements.isEmpty() && charge == -1;
    }

    /** The mass of one particle, kg. */
    public double mass() {
        return molarMass / Constants.AVOGADRO;
    }
}
