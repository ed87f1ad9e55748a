package org.hotgas.transport.internal;

import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Property.CONDUCTIVITY;
import static org.hotgas.api.Property.CONDUCTIVITY_TR;
import static org.hotgas.api.Property.CONDUCTIVITY_VE;
import static org.hotgas.api.Property.VISCOSITY;

import java.util.List;
import java.util.function.Function;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;

/**
 * A mixing rule that gives the viscosity and the translational conductivity. The conductivity of the internal modes is
 * then that of Gupta et al., NASA RP-1232, eqs. 38 and 51c.
 */
abstract class KineticMixing implements Model {
    /** What heavy particles and what free electrons carry of one transport coefficient. */
    record Parts(Expr heavy, Expr electrons) {
        /** The sums of each species' part. */
        static Parts of(Cell cell, Function<Species, Expr> part) {
            return new Parts(cell.sum(Collisions::isHeavy, part), cell.sum(Species::isElectron, part));
        }

        Expr total() {
            return heavy.plus(electrons);
        }
    }

    abstract Parts viscosity(Cell cell);

    abstract Parts translationalConductivity(Cell cell);

    /** The conductivity, W/(m K), of an internal mode of a species with a heat capacity of R. */
    Expr internalConductivity(Cell cell, Species i) {
        // The species' own term stands apart, so that the sum of the others is the one that diffusion forms too.
        Function<Species, Expr> term = j -> cell.x(j).times(cell.get(Collisions.DELTA1, i, j));
        return cell.x(i).times(BOLTZMANN).over(cell.sum(j -> j != i, term).plus(term.apply(i)));
    }

    @Override
    public final String slot() {
        return "mixing";
    }

    @Override
    public final void define(Definitions define) {
        define.mixture(
                VISCOSITY,
                cell -> Conductivities.notNegative("viscosity", viscosity(cell).total()));
        define.mixture(
                CONDUCTIVITY,
                cell -> SpeciesTransport.wherePositive(
                        SpeciesTransport.wholeCv(cell),
                        Conductivities.notNegative(
                                "conductivity",
                                translational(cell)
                                        .total()
                                        .plus(internal(cell, i -> SpeciesTransport.internalCpOverR(cell, i))))));
        define.mixture(CONDUCTIVITY_TR, cell -> heavy(cell).translationalRotational(cell));
        define.mixture(
                CONDUCTIVITY_VE,
                cell -> SpeciesTransport.wherePositive(
                        SpeciesTransport.wholeCv(cell),
                        heavy(cell)
                                .vibrationalElectronic(cell, translational(cell).electrons())));
    }

    private Conductivities heavy(Cell cell) {
        return new Conductivities(
                translationalConductivity(cell).heavy().plus(internal(cell, i -> Expr.of(i.rotationalCpOverR()))),
                internal(cell, i -> SpeciesTransport.internalCpOverR(cell, i).minus(i.rotationalCpOverR())));
    }

    @Override
    public List<Problem> warnings(Case gasCase) {
        return IgnoredFits.warnings(gasCase, id());
    }

    /** Electrons pass almost no energy to heavy particles, so their part can be replaced on its own. */
    private Parts translational(Cell cell) {
        Parts own = translationalConductivity(cell);
        return new Parts(own.heavy(), ElectronTransport.conductivity(cell).orElse(own.electrons()));
    }

    private Expr internal(Cell cell, Function<Species, Expr> cpOverR) {
        return cell.sum(Collisions::isHeavy, i -> cpOverR.apply(i).times(internalConductivity(cell, i)));
    }
}
