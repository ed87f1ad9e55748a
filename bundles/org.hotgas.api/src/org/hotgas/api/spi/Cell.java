package org.hotgas.api.spi;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Property;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.formula.Expr;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The gas in one cell, as formulas: what a model builds on. Asking twice gives the same formula. Asking for what the
 * case lacks throws a {@link HotGasException} that names it.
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
