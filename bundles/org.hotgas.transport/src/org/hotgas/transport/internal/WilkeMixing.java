package org.hotgas.transport.internal;

import static org.hotgas.api.Property.CONDUCTIVITY;
import static org.hotgas.api.Property.CONDUCTIVITY_TR;
import static org.hotgas.api.Property.CONDUCTIVITY_VE;
import static org.hotgas.api.Property.SPECIES_VISCOSITY;
import static org.hotgas.api.Property.VISCOSITY;
import static org.hotgas.transport.internal.SpeciesTransport.UNCHECKED_CONDUCTIVITY;
import static org.hotgas.transport.internal.SpeciesTransport.wherePositive;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hotgas.api.Problem;
import org.hotgas.api.Property;
import org.hotgas.api.Shape;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.api.text.Numbers;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * Wilke's rule (J. Chem. Phys. 18, 517, 1950) over the species' viscosities, and the same weights over their frozen
 * conductivities. It needs no data for unlike pairs, and is for neutral gases: an ionised cell is flagged.
 */
@Component(property = {"hotgas.id=wilke", "hotgas.slot=mixing"})
public final class WilkeMixing implements Model {
    /** The mole fraction of charged species up to which the rule holds: in air, its conductivity to about 4 %. */
    private static final double MOST_CHARGED = 5e-4;

    /** x_i over the sum of x_j phi_ij. */
    static final Property WEIGHT = Property.intermediate("wilke-weight", Shape.SPECIES);

    /** What a species' conductivity is multiplied by: the model in the slot {@code conductivity} gives it. */
    static final Property CONDUCTIVITY_WEIGHT = Property.intermediate("conductivity-weight", Shape.SPECIES);

    @Override
    public String id() {
        return "wilke";
    }

    @Override
    public String slot() {
        return "mixing";
    }

    @Override
    public String description() {
        return "Wilke's rule over the pure species: for neutral gases, and needs no data for unlike pairs";
    }

    @Override
    public List<Problem> warnings(Case gasCase) {
        return gasCase.species().stream().allMatch(each -> each.charge() == 0)
                ? List.of()
                : List.of(Problem.warning(
                        gasCase.location(),
                        "mixing=wilke is for neutral gases, so cells are flagged once this one ionises; a plasma needs"
                                + " the pairs' collision integrals, and mixing=yos"));
    }

    @Override
    public void define(Definitions define) {
        define.species(WEIGHT, (cell, i) -> cell.x(i).over(denominator(cell, i, j -> 1)));
        define.mixture(
                VISCOSITY,
                cell -> ifNeutral(cell, cell.sum(i -> cell.get(WEIGHT, i).times(cell.get(SPECIES_VISCOSITY, i)))));
        define.mixture(CONDUCTIVITY, cell -> {
            Expr mixed = ifNeutral(
                    cell,
                    Conductivities.notNegative(
                            "conductivity",
                            cell.sum(Collisions::isHeavy, i -> part(cell, i)).plus(electrons(cell))));
            return cell.species().stream().anyMatch(i -> SpeciesTransport.followsCp(cell, i))
                    ? wherePositive(SpeciesTransport.wholeCv(cell), mixed)
                    : mixed;
        });
        define.mixture(CONDUCTIVITY_TR, cell -> checked(cell, heavy(cell).translationalRotational(cell)));
        define.mixture(
                CONDUCTIVITY_VE, cell -> checked(cell, heavy(cell).vibrationalElectronic(cell, electrons(cell))));
    }

    private static Expr part(Cell cell, Species i) {
        return cell.get(CONDUCTIVITY_WEIGHT, i).times(cell.get(UNCHECKED_CONDUCTIVITY, i));
    }

    private static Conductivities heavy(Cell cell) {
        Expr tr = cell.sum(Collisions::isHeavy, i -> part(cell, i).times(cell.get(SpeciesTransport.TR_SHARE, i)));
        return new Conductivities(
                tr, cell.sum(Collisions::isHeavy, i -> part(cell, i)).minus(tr));
    }

    /** An electron's own set, such as CEA's, wins over the higher terms, which need its pairs. */
    private static Expr electrons(Cell cell) {
        return cell.sum(
                Species::isElectron,
                e -> SpeciesTransport.followsCp(cell, e)
                        ? ElectronTransport.conductivity(cell).orElseGet(() -> part(cell, e))
                        : part(cell, e));
    }

    private static Expr checked(Cell cell, Expr conductivity) {
        return wherePositive(SpeciesTransport.wholeCv(cell), ifNeutral(cell, conductivity));
    }

    private static Expr ifNeutral(Cell cell, Expr value) {
        return value.flagOutside(
                cell.sum(i -> i.charge() != 0, cell::x),
                Double.NEGATIVE_INFINITY,
                MOST_CHARGED,
                Status.EXTRAPOLATED.because(() -> "mixing=wilke is for neutral gases, and over "
                        + Numbers.format(100 * MOST_CHARGED) + " % of the particles are charged"));
    }

    /**
     * The sum of x_j phi_ij, with phi_ij = (1 + sqrt(mu_i/mu_j) (M_j/M_i)^(1/4))^2 / sqrt(8 (1 + M_i/M_j)). With the
     * square multiplied out, it is three weighted sums and has no product for each pair.
     *
     * @param factor what each term is multiplied by
     */
    static Expr denominator(Cell cell, Species i, ToDoubleFunction<Species> factor) {
        Expr root = cell.get(SPECIES_VISCOSITY, i).sqrt();
        List<Expr> terms = new ArrayList<>();
        for (int power = 0; power <= 2; power++) {
            int k = power;
            Expr sum = cell.sum(j -> {
                double ratio = i.molarMass() / j.molarMass();
                return cell.x(j)
                        .times(cell.get(SPECIES_VISCOSITY, j).sqrt().pow(-k))
                        .times(factor.applyAsDouble(j) * StrictMath.pow(ratio, -k / 4.0) / Math.sqrt(8 * (1 + ratio)));
            });
            terms.add(root.pow(k).times(sum).times(k == 1 ? 2 : 1));
        }
        return Expr.sum(terms);
    }
}
