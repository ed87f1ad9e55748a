package org.hotgas.cli.internal.states;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Property;

/** What may fix a state, as an option, as an attribute of a case's states or as a column. */
public final class Variables {
    /** Those with one value for the mixture. */
    static final List<Property> SCALARS = List.of(
            Property.TEMPERATURE,
            Property.VIBRATIONAL_TEMPERATURE,
            Property.PRESSURE,
            Property.DENSITY,
            Property.ENERGY,
            Property.VIBRATIONAL_ENERGY,
            Property.ENTHALPY,
            Property.ENTROPY);

    /** Those that give a second temperature, beside the two that fix the state. */
    static final List<Property> VIBRATIONAL = List.of(Property.VIBRATIONAL_TEMPERATURE, Property.VIBRATIONAL_ENERGY);

    /** Those that give the composition alone. */
    static final List<Property> FRACTIONS = List.of(Property.MOLE_FRACTION, Property.MASS_FRACTION);

    /** Those with a column for each species. */
    static final List<Property> COMPOSITIONS =
            List.of(Property.MOLE_FRACTION, Property.MASS_FRACTION, Property.PARTIAL_DENSITY);

    private static final List<Property> DENSITIES = List.of(Property.DENSITY, Property.PARTIAL_DENSITY);
    private static final String RULE = "a state takes p or rho with one of T, e, h and s, or p with rho";

    private Variables() {}

    /** The names of the options that make a grid. */
    public static List<String> names() {
        return Stream.concat(SCALARS.stream(), FRACTIONS.stream())
                .map(Property::id)
                .toList();
    }

    /** Whether it is one of the two that fix a state. */
    static boolean isFixing(Property variable) {
        return !FRACTIONS.contains(variable) && !VIBRATIONAL.contains(variable);
    }

    /** How many of the two values that fix a state these give. */
    static long fixing(Collection<Property> given) {
        return given.stream().filter(Variables::isFixing).count();
    }

    /**
     * Refuses variables that fix no state, or fix one twice over.
     *
     * @param ifTooFew what to do then
     * @param ifTooMany what to do then
     */
    static void requireState(List<Property> given, Location location, String ifTooFew, String ifTooMany) {
        List<Property> compositions =
                given.stream().filter(COMPOSITIONS::contains).toList();
        List<Property> fixed = given.stream().filter(Variables::isFixing).toList();
        long densities = fixed.stream().filter(DENSITIES::contains).count();
        if (fixed.size() > 2 || densities > 1) {
            throw new HotGasException(location, list(fixed) + " fix the state twice over; " + ifTooMany);
        }
        if (given.containsAll(VIBRATIONAL)) {
            throw new HotGasException(location, "Tv and ev fix the second temperature twice over; " + ifTooMany);
        }
        if (compositions.size() > 1) {
            throw new HotGasException(location, list(compositions) + " fix the composition twice over; " + ifTooMany);
        }
        if (fixed.size() < 2) {
            String problem = fixed.isEmpty() ? "no state is given" : list(fixed) + " alone does not fix a state";
            throw new HotGasException(location, problem + ": " + RULE + "; " + ifTooFew);
        }
        if (densities == 0 && !fixed.contains(Property.PRESSURE)) {
            throw new HotGasException(location, list(fixed) + " do not fix a state: " + RULE);
        }
    }

    /** As {@code T, p and rho}. */
    static String list(List<Property> variables) {
        List<String> ids = variables.stream().map(Property::id).toList();
        int last = ids.size() - 1;
        return (last > 0 ? String.join(", ", ids.subList(0, last)) + " and " : "") + ids.get(last);
    }
}
