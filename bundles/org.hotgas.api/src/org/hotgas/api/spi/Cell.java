package org.hotgas.api.spi;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.hotgas.api.Constants;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Property;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.formula.Expr;
import org.hotgas.formula.Flag;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The gas in one cell, as formulas: what a model builds on. Asking twice gives the same formula. Asking for what the
 * case lacks throws a {@link HotGasException} that names it. Formulas are in {@link Property#unit()}, and
 * temperatures in K. Use a cell only on the thread that it was handed to, and do not keep it.
 */
@ProviderType
public interface Cell {
    /** The case. */
    Case definition();

    /** The case's species, in order. */
    default List<Species> species() {
        return definition().species();
    }

    /** The species of this name. */
    Species species(String name);

    /**
     * The flag of a state that needs a species which the case lacks. Its cause names a built-in gas that has the
     * species and the case's elements, if there is one.
     *
     * @param species an atom, an atomic ion or the electron, named as in {@code N}, {@code N++} and {@code e-}
     * @param why a clause that follows the name, such as "which would exceed about 1 %"
     */
    Flag lacks(String species, String why);

    /** Whether the composition is that of chemical equilibrium. */
    boolean isEquilibrium();

    /** Whether the request gives Tv or ev. If not, Tv is the very same formula as T. */
    default boolean hasTwoTemperatures() {
        return isInput(Property.VIBRATIONAL_TEMPERATURE) || isInput(Property.VIBRATIONAL_ENERGY);
    }

    /** The temperature of a species' translation: Tv for the electron, else T. */
    default Expr temperature(Species species) {
        return get(species.isElectron() ? Property.VIBRATIONAL_TEMPERATURE : Property.TEMPERATURE);
    }

    /** The temperature of a pair's collisions: Tv if one is the electron, else T. */
    default Expr temperature(Species i, Species j) {
        return temperature(i.isElectron() ? i : j);
    }

    /** Particles per m3, electrons included. */
    default Expr numberDensity() {
        return hasTwoTemperatures()
                ? get(Property.DENSITY).over(get(Property.MOLAR_MASS)).times(Constants.AVOGADRO)
                : get(Property.PRESSURE).over(get(Property.TEMPERATURE).times(Constants.BOLTZMANN));
    }

    /** Whether the request gives this property. */
    boolean isInput(Property property);

    /** A per-species input exactly as it was given; {@link #get(Property, Species)} has it cleaned. */
    Expr input(Property property, Species species);

    /** A property of the mixture. */
    Expr get(Property property);

    /** A property of a species. */
    Expr get(Property property, Species species);

    /** A property of a pair. */
    Expr get(Property property, Species i, Species j);

    /** A property of a reaction. */
    Expr get(Property property, Reaction reaction);

    /** Formulas that are built together and serve several properties: the first call with a key builds them. */
    List<Expr> once(Object key, Supplier<List<Expr>> formulas);

    /** A species' chosen thermodynamics, in the case's standard state, flagged outside its range. */
    SpeciesThermo thermo(Species species);

    /** The sets of a pair; none if the case does not list it. */
    Sets sets(Species i, Species j);

    /** A species' chosen set of this kind, flagged outside its range. */
    Curve curve(SetKind kind, Species species);

    /** A pair's chosen set of this kind, flagged outside its range. */
    Curve curve(SetKind kind, Species i, Species j);

    /** A reaction's chosen set of this kind, flagged outside its range. */
    Curve curve(SetKind kind, Reaction reaction);

    /** A value made from a set of constants, flagged where T is outside the set's range and if the set is estimated. */
    default Expr flagged(Expr value, CoefficientSet set) {
        return flagged(value, set, get(Property.TEMPERATURE));
    }

    /** Likewise, for a set that is used at another temperature. */
    Expr flagged(Expr value, CoefficientSet set, Expr temperature);

    /** The temperature, K, down to which some species' energy falls: no search for a temperature goes lower. */
    default double lowestTemperature() {
        return species().stream()
                .mapToDouble(i -> thermo(i).lowestTemperature())
                .min()
                .orElseThrow();
    }

    /** The temperature, K, up to which some species' energy rises: no search for a temperature goes higher. */
    default double highestTemperature() {
        return species().stream()
                .mapToDouble(i -> thermo(i).highestTemperature())
                .max()
                .orElseThrow();
    }

    /** The mole fraction: never negative, and summing to one. */
    default Expr x(Species species) {
        return get(Property.MOLE_FRACTION, species);
    }

    /** The sum of a term over all species. */
    default Expr sum(Function<Species, Expr> term) {
        return sum(species -> true, term);
    }

    /** The sum of a term over some species. */
    default Expr sum(Predicate<Species> which, Function<Species, Expr> term) {
        return Expr.sum(species().stream().filter(which).map(term).toList());
    }
}
