package org.hotgas.api.cases;

import java.util.Map;
import java.util.Optional;
import org.hotgas.api.Constants;
import org.hotgas.api.HotGasException;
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

    /**
     * The heat capacity of its rotation over R: 0, 1 or 3/2.
     *
     * @throws HotGasException if it has three atoms or more and no stated geometry
     */
    public double rotationalCpOverR() {
        double atoms = atoms();
        if (geometry.isEmpty() && atoms > 2) {
            throw new HotGasException(
                    location, "the rotation of " + name + " is not known; add geometry=\"linear\" or \"nonlinear\"");
        }
        return switch (geometry.orElse(atoms > 1 ? Geometry.LINEAR : Geometry.ATOM)) {
            case ATOM -> 0;
            case LINEAR -> 1;
            case NONLINEAR -> 1.5;
        };
    }

    /** The number of atoms in one particle; 0 for the electron. */
    public double atoms() {
        return elements.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** The mass of one particle, kg. */
    public double mass() {
        return molarMass / Constants.AVOGADRO;
    }
}
