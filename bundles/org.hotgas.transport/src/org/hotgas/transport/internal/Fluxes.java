package org.hotgas.transport.internal;

import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Constants.ELEMENTARY_CHARGE;
import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.ELECTRIC_FIELD;
import static org.hotgas.api.Property.MASS_FLUX;
import static org.hotgas.api.Property.MOLAR_MASS;
import static org.hotgas.api.Property.MOLE_FRACTION_GRADIENT;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE;

import java.util.List;
import java.util.function.Function;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;

/**
 * A way to get diffusive fluxes from gradients of the mole fractions, with no net mass and no net current. There is no
 * diffusion by gradients of pressure or temperature.
 */
abstract class Fluxes implements Model {
    /** About the size of kT/(p D) in a hot neutral gas, in m s. */
    private static final double NEUTRAL_FRICTION = 1e-20;

    /** Charged species that have gradients count, together, as at least this plentiful. */
    private static final double LEAST_FRACTION = 1e-200;
    /** eE/kT, in 1/m, beyond which the field comes from that floor: a gradient of charges that are not there. */
    private static final double STRONGEST_FIELD = 1e150;

    /** Each species' flux of particles over the number density, in m/s, and last eE/kT, in 1/m. */
    abstract List<Expr> solve(Cell cell);

    @Override
    public final String slot() {
        return "flux";
    }

    @Override
    public final void define(Definitions define) {
        define.species(MASS_FLUX, (cell, i) -> solution(cell)
                .get(cell.species().indexOf(i))
                .times(cell.get(DENSITY).over(cell.get(MOLAR_MASS)))
                .times(i.molarMass()));
        define.mixture(ELECTRIC_FIELD, cell -> {
            Expr field = solution(cell).get(cell.species().size());
            return field.times(cell.get(TEMPERATURE))
                    .times(BOLTZMANN / ELEMENTARY_CHARGE)
                    .flagOutside(
                            field,
                            -STRONGEST_FIELD,
                            STRONGEST_FIELD,
                            Status.UNDEFINED.because(
                                    () ->
                                            "the electric field is infinite, since charged species that are absent have gradients"));
        });
    }

    private List<Expr> solution(Cell cell) {
        if (!cell.isInput(MOLE_FRACTION_GRADIENT)) {
            throw new HotGasException("mass_flux and electric_field need the gradients of the mole fractions; give the"
                    + " input grad_X, in a table as columns such as grad_X_"
                    + cell.species().get(0).name());
        }
        return cell.once(Fluxes.class, () -> solve(cell).stream()
                .map(value -> ifNeutral(cell, "gradients", i -> cell.input(MOLE_FRACTION_GRADIENT, i), value))
                .map(value -> ifNeutral(cell, "mole fractions", cell::x, value))
                .toList());
    }

    /** Flags a value where the charges are far from balance, as when a table leaves the electrons out. */
    private static Expr ifNeutral(Cell cell, String what, Function<Species, Expr> amount, Expr value) {
        Function<Species, Expr> charge = i -> amount.apply(i).times(i.charge());
        Expr margin = cell.sum(i -> charge.apply(i).abs())
                .times(0.5)
                .minus(cell.sum(charge).abs());
        return value.flagOutside(
                margin,
                0,
                Double.POSITIVE_INFINITY,
                Status.EXTRAPOLATED.because(() -> "the fluxes are those of a neutral plasma, but the " + what
                        + " of ions and electrons do not balance"));
    }

    /** About the size of the frictions in the cell, which between cold ions are millions of times a neutral gas's. */
    static Expr typicalFriction(Cell cell) {
        Function<Species, Expr> drag =
                i -> cell.sum(j -> j != i, j -> cell.x(j).times(cell.get(BinaryDiffusion.FRICTION, i, j)));
        return cell.once(
                        BinaryDiffusion.FRICTION,
                        () -> List.of(
                                cell.sum(i -> cell.x(i).times(drag.apply(i))).plus(NEUTRAL_FRICTION)))
                .get(0);
    }

    /** The mole fraction that the field acts on. Where there are no charges, it is the limit along their gradients. */
    static Expr fraction(Cell cell, Species i) {
        Function<Species, Expr> steepness =
                j -> cell.input(MOLE_FRACTION_GRADIENT, j).abs();
        Expr all = cell.sum(j -> j.charge() != 0, steepness).max(Double.MIN_NORMAL);
        return cell.x(i).max(steepness.apply(i).over(all).times(LEAST_FRACTION));
    }

    /** A species' share of the mass. Unlike its mass fraction as given, these sum to one. */
    static Expr share(Cell cell, Species i) {
        return cell.x(i).times(i.molarMass()).over(cell.sum(j -> cell.x(j).times(j.molarMass())));
    }

    /** A force on each species, less its share of their sum, which moves the gas as a whole. */
    static Expr relative(Cell cell, Species i, Function<Species, Expr> force) {
        return force.apply(i).minus(share(cell, i).times(cell.sum(force)));
    }

    /** The gradient of a species' partial pressure over n k T, where p, T and Tv are uniform. */
    static Expr gradient(Cell cell, Species i) {
        Function<Species, Expr> given = j -> cell.input(MOLE_FRACTION_GRADIENT, j);
        if (!cell.hasTwoTemperatures()) {
            return relative(cell, i, given);
        }
        // Where hot electrons gather, the number density must fall.
        Expr surplus = electronHeat(cell).minus(1);
        Expr thinning = surplus.times(cell.sum(Species::isElectron, given))
                .over(surplus.times(cell.sum(Species::isElectron, cell::x)).plus(1));
        return relative(cell, i, j -> given.apply(j)
                .minus(cell.x(j).times(thinning))
                .times(j.isElectron() ? electronHeat(cell) : Expr.of(1)));
    }

    /** The friction of a pair against forces over n k T. */
    static Expr friction(Cell cell, Species i, Species j) {
        Expr friction = cell.get(BinaryDiffusion.FRICTION, i, j);
        return i.isElectron() || j.isElectron() ? friction.times(electronHeat(cell)) : friction;
    }

    /** Tv/T. */
    static Expr electronHeat(Cell cell) {
        return cell.hasTwoTemperatures() ? cell.get(VIBRATIONAL_TEMPERATURE).over(cell.get(TEMPERATURE)) : Expr.of(1);
    }
}
