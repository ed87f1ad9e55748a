package org.hotgas.thermo.internal;

import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.ELECTRON_DENSITY;
import static org.hotgas.api.Property.MASS_FRACTION;
import static org.hotgas.api.Property.MOLAR_MASS;
import static org.hotgas.api.Property.MOLE_FRACTION;
import static org.hotgas.api.Property.PARTIAL_DENSITY;

import java.util.Arrays;
import java.util.List;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Property;
import org.hotgas.api.Shape;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Composition;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * The composition in all its forms, from the one that was given.
 *
 * <p>A fraction below zero counts as zero, except in the partial densities, from which rates are formed: there it lets
 * the chemistry pull a solver's undershoot back. Mass fractions are not scaled to a sum of one, so that a solver's
 * energy is the sum of its species' energies; mole fractions always are.
 */
@Component
public final class CompositionModel implements Model {
    /** The sum of Y/M, in mol/kg. */
    static final Property MOLES = Property.intermediate("moles", Shape.MIXTURE);

    private static final Property SUM_OF_GIVEN = Property.intermediate("sum-of-given-fractions", Shape.MIXTURE);

    @Override
    public String id() {
        return "composition";
    }

    @Override
    public void define(Definitions define) {
        define.mixture(MOLES, cell -> cell.sum(i -> cell.get(MASS_FRACTION, i).over(i.molarMass())));
        define.mixture(
                SUM_OF_GIVEN, cell -> cell.sum(i -> cell.input(MOLE_FRACTION, i).max(0)));
        define.mixture(
                MOLAR_MASS,
                cell -> cell.isInput(MOLE_FRACTION)
                        ? cell.sum(i -> cell.x(i).times(i.molarMass()))
                        : cell.get(MOLES).reciprocal());
        define.mixture(ELECTRON_DENSITY, cell -> cell.get(DENSITY)
                .times(cell.sum(
                        Species::isElectron, i -> cell.get(MASS_FRACTION, i).over(i.mass()))));
        define.species(
                MOLE_FRACTION,
                (cell, i) -> cell.isInput(MOLE_FRACTION)
                        ? cell.input(MOLE_FRACTION, i).max(0).over(cell.get(SUM_OF_GIVEN))
                        : cell.get(MASS_FRACTION, i).over(i.molarMass()).over(cell.get(MOLES)));
        define.species(MASS_FRACTION, (cell, i) -> signedMassFraction(cell, i).max(0));
        define.species(
                PARTIAL_DENSITY,
                (cell, i) -> cell.isInput(PARTIAL_DENSITY)
                        ? cell.input(PARTIAL_DENSITY, i)
                        : cell.get(DENSITY).times(signedMassFraction(cell, i)));
    }

    private static Expr signedMassFraction(Cell cell, Species i) {
        if (cell.isInput(MASS_FRACTION)) {
            return cell.input(MASS_FRACTION, i);
        }
        if (cell.isInput(PARTIAL_DENSITY)) {
            return cell.input(PARTIAL_DENSITY, i).over(cell.get(DENSITY));
        }
        if (cell.isInput(MOLE_FRACTION)) {
            return cell.input(MOLE_FRACTION, i)
                    .times(i.molarMass())
                    .over(cell.get(SUM_OF_GIVEN).times(cell.get(MOLAR_MASS)));
        }
        return Expr.of(ownMassFraction(cell.definition(), i));
    }

    private static double ownMassFraction(Case gasCase, Species i) {
        List<Species> species = gasCase.species();
        if (species.size() == 1) {
            return 1;
        }
        Composition composition = gasCase.composition()
                .orElseThrow(() -> new HotGasException(
                        gasCase.location(), "the case has no composition of its own; give X or Y, or add one to it"));
        double[] masses = composition.normalised(gasCase);
        if (composition.basis().equals(MOLE_FRACTION)) {
            Arrays.setAll(masses, k -> masses[k] * species.get(k).molarMass());
        }
        return masses[gasCase.speciesNames().indexOf(i.name())]
                / Arrays.stream(masses).sum();
    }
}
