package org.hotgas.api.cases;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Property;
import org.hotgas.api.text.Names;

/**
 * Fractions by the names of species. Species that are not named are absent.
 *
 * @param basis {@link Property#MOLE_FRACTION} or {@link Property#MASS_FRACTION}
 */
public record Composition(Property basis, Map<String, Double> fractions, Location location) {
    /** Copies the fractions. */
    public Composition {
        if (!basis.equals(Property.MOLE_FRACTION) && !basis.equals(Property.MASS_FRACTION)) {
            throw new IllegalArgumentException("a composition is X or Y, not " + basis);
        }
        fractions = Ordered.copy(fractions);
    }

    /**
     * The fractions in the order of the case's species, scaled to a sum of one.
     *
     * @throws HotGasException if a name is not one of the species, or the sum is not positive
     */
    public double[] normalised(Case gasCase) {
        List<String> names = gasCase.speciesNames();
        double[] values = new double[names.size()];
        fractions.forEach((name, fraction) -> {
            if (!names.contains(name)) {
                throw new HotGasException(location, Names.unknown("species", name, names));
            }
            values[names.indexOf(name)] = fraction;
        });
        double sum = Arrays.stream(values).sum();
        if (!(sum > 0 && Double.isFinite(sum))) {
            throw new HotGasException(location, "the fractions sum to " + sum + "; give at least one above zero");
        }
        return Arrays.stream(values).map(value -> value / sum).toArray();
    }
}
