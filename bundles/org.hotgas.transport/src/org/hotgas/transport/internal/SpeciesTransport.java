package org.hotgas.transport.internal;

import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Constants.GAS_CONSTANT;
import static org.hotgas.api.Property.CONDUCTIVITY;
import static org.hotgas.api.Property.CP;
import static org.hotgas.api.Property.CV;
import static org.hotgas.api.Property.MASS_FRACTION;
import static org.hotgas.api.Property.MOLAR_MASS;
import static org.hotgas.api.Property.OMEGA11;
import static org.hotgas.api.Property.PRANDTL;
import static org.hotgas.api.Property.SPECIES_CONDUCTIVITY;
import static org.hotgas.api.Property.SPECIES_VISCOSITY;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE;
import static org.hotgas.api.Property.VISCOSITY;
import static org.hotgas.transport.internal.Collisions.DELTA1;
import static org.hotgas.transport.internal.Collisions.DELTA2;

import java.util.List;
import org.hotgas.api.Problem;
import org.hotgas.api.Property;
import org.hotgas.api.Shape;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.api.spi.SetKind;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * The viscosity and frozen conductivity of each pure species: from its own set if it has one, and else from its
 * collision integrals, by Gupta et al., NASA RP-1232, eqs. 17 and 18.
 */
@Component(property = "hotgas.id=species-transport")
public final class SpeciesTransport implements Model {
    /** The part of a species' conductivity that heavy particles' translation and rotation carry. */
    static final Property TR_SHARE = Property.intermediate("species-conductivity-share", Shape.SPECIES);

    /** For mixing: a species that is absent must not make the mixture undefined, whatever its heat capacity. */
    static final Property UNCHECKED_CONDUCTIVITY = Property.intermediate("unchecked-conductivity", Shape.SPECIES);

    /** What inelastic collisions take off a species' conductivity, over k mu/m: the slot below gives it. */
    static final Property RELAXATION_LOSS = Property.intermediate("relaxation-loss", Shape.SPECIES);

    static final String CONDUCTIVITY_SLOT = "species-conductivity";

    static final SetKind VISCOSITY_SET = new SetKind("viscosity", Shape.SPECIES, "Pa s");
    static final SetKind CONDUCTIVITY_SET = new SetKind("conductivity", Shape.SPECIES, "W/(m K)");
    /** The value of rho D/mu for a Lennard-Jones gas over a wide range, given below eq. 20. */
    private static final double TYPICAL_DIFFUSION_RATIO = 1.32;

    @Override
    public String id() {
        return "species-transport";
    }

    @Override
    public List<Problem> warnings(Case gasCase) {
        return IgnoredFits.overriddenPotentials(gasCase);
    }

    @Override
    public void define(Definitions define) {
        define.reads(VISCOSITY_SET);
        define.reads(CONDUCTIVITY_SET);
        define.species(
                SPECIES_VISCOSITY,
                (cell, i) -> has(cell, i, VISCOSITY_SET)
                        ? cell.curve(VISCOSITY_SET, i).at(cell.temperature(i), cell)
                        : kineticViscosity(cell, i));
        define.species(SPECIES_CONDUCTIVITY, (cell, i) -> {
            Expr value = Conductivities.notNegative("conductivity of " + i.name(), cell.get(UNCHECKED_CONDUCTIVITY, i));
            return followsCp(cell, i)
                    ? wherePositive(
                            cell.thermo(i)
                                    .cpOverR(cell.get(VIBRATIONAL_TEMPERATURE))
                                    .minus(1),
                            value)
                    : value;
        });
        define.species(
                UNCHECKED_CONDUCTIVITY,
                (cell, i) -> has(cell, i, CONDUCTIVITY_SET)
                        ? fittedConductivity(cell, i)
                        : bracket(cell, i, internalCpOverR(cell, i))
                                .times(cell.get(SPECIES_VISCOSITY, i))
                                .times(BOLTZMANN / i.mass()));
        define.species(
                TR_SHARE,
                (cell, i) -> i.isElectron()
                        ? Expr.of(0)
                        : bracket(cell, i, Expr.of(i.rotationalCpOverR()))
                                .over(bracket(cell, i, internalCpOverR(cell, i))));
        define.mixture(PRANDTL, cell -> cell.get(VISCOSITY)
                .times(
                        cell.hasTwoTemperatures()
                                ? wholeCv(cell)
                                        .plus(cell.get(MOLAR_MASS).reciprocal().times(GAS_CONSTANT))
                                : cell.get(CP))
                .over(cell.get(CONDUCTIVITY)));
    }

    /** Eq. 17. A pair's fit can turn negative; the integrals of a potential cannot, and are spared the check. */
    private static Expr kineticViscosity(Cell cell, Species i) {
        Expr viscosity = cell.get(DELTA2, i, i).reciprocal().times(i.mass());
        return cell.sets(i, i).all().isEmpty()
                ? viscosity
                : Conductivities.notNegative("viscosity of " + i.name(), viscosity);
    }

    /** A set is for one temperature. At two, its internal part is scaled to the heat capacity at Tv. */
    private static Expr fittedConductivity(Cell cell, Species i) {
        Expr fitted = cell.curve(CONDUCTIVITY_SET, i).at(cell.temperature(i), cell);
        if (!cell.hasTwoTemperatures() || i.isElectron()) {
            return fitted;
        }
        Expr internalAtT = cell.thermo(i).cpOverR(cell.get(TEMPERATURE)).minus(2.5);
        return fitted.times(bracket(cell, i, internalCpOverR(cell, i))).over(bracket(cell, i, internalAtT));
    }

    /** The mixture's cv in both pools of energy. */
    static Expr wholeCv(Cell cell) {
        Expr tv = cell.get(VIBRATIONAL_TEMPERATURE);
        return cell.hasTwoTemperatures()
                ? cell.sum(i -> cell.get(MASS_FRACTION, i)
                        .times(cell.thermo(i).cpOverR(tv).minus(1))
                        .times(GAS_CONSTANT / i.molarMass()))
                : cell.get(CV);
    }

    /** The bracket of eq. 19a, the modified Eucken relation, less what the case's model takes off for relaxation. */
    private static Expr bracket(Cell cell, Species i, Expr internal) {
        return internal.times(diffusionRatio(cell, i)).plus(15.0 / 4).minus(cell.get(RELAXATION_LOSS, i));
    }

    /** rho D/mu of the pure species. */
    static Expr diffusionRatio(Cell cell, Species i) {
        return cell.sets(i, i).chosen(OMEGA11.id()).isPresent()
                        || Potential.isGiven(i)
                        || CoulombModel.computes(cell, i, i) && !has(cell, i, VISCOSITY_SET)
                ? cell.get(DELTA2, i, i).over(cell.get(DELTA1, i, i))
                : Expr.of(TYPICAL_DIFFUSION_RATIO);
    }

    /** The heat capacity over R of all but translation. */
    static Expr internalCpOverR(Cell cell, Species i) {
        return cell.thermo(i).cpOverR(cell.get(VIBRATIONAL_TEMPERATURE)).minus(2.5);
    }

    /** Whether a species' conductivity is formed from its heat capacity. */
    static boolean followsCp(Cell cell, Species i) {
        return !has(cell, i, CONDUCTIVITY_SET);
    }

    /** A conductivity that is formed from heat capacities is undefined where their extrapolation leaves no cv. */
    static Expr wherePositive(Expr cv, Expr conductivity) {
        return conductivity.flagOutside(
                cv,
                Double.MIN_NORMAL,
                Double.POSITIVE_INFINITY,
                Status.UNDEFINED.because(() -> "a conductivity rests on a cv that is not above zero"));
    }

    /** Eq. 17 solved for Q22, for a species with a set for its viscosity. */
    static Expr omega22FromViscosity(Cell cell, Species i) {
        Expr viscosity = cell.curve(VISCOSITY_SET, i).at(cell.temperature(i), cell);
        return Expr.of(5.0 / 16 * i.mass()).over(viscosity.times(Collisions.slowness(cell, i, i)));
    }

    static boolean has(Cell cell, Species i, SetKind kind) {
        return i.sets().chosen(kind.id()).isPresent() && !CoulombModel.replacesSets(cell, i, i);
    }
}
