package org.hotgas.transport.internal;

import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Constants.ELEMENTARY_CHARGE;
import static org.hotgas.api.Property.ELECTRICAL_CONDUCTIVITY;
import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hotgas.api.Problem;
import org.hotgas.api.Property;
import org.hotgas.api.Shape;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.ModelChoice;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.api.spi.Neutrality;
import org.hotgas.formula.Expr;

/**
 * The electrons' conductivities to two or more Sonine terms: Devoto, Phys. Fluids 10, 2105 (1967). The electrical one
 * takes the terms from 0. The thermal one is at zero current, where term 0 vanishes, and takes those from 1.
 */
abstract class ElectronTransport implements Model {
    static final String SLOT = "electrons";

    static final Property THERMAL = Property.intermediate("electron-conductivity", Shape.MIXTURE);

    abstract int terms();

    /** The electrons' thermal conductivity, W/(m K); empty where the case leaves it to the mixing rule. */
    static Optional<Expr> conductivity(Cell cell) {
        String order = Slots.id(cell.definition(), SLOT, AutoElectrons.ID);
        return order.equals(FirstOrderElectrons.ID)
                        || order.equals(AutoElectrons.ID) && !CoulombModel.screensElectrons(cell.definition())
                ? Optional.empty()
                : Optional.of(cell.get(THERMAL));
    }

    @Override
    public final String id() {
        return Integer.toString(terms());
    }

    @Override
    public final String slot() {
        return SLOT;
    }

    @Override
    public final void define(Definitions define) {
        define.mixture(ELECTRICAL_CONDUCTIVITY, cell -> electrical(cell, terms()));
        define.mixture(THERMAL, cell -> thermal(cell, terms()));
    }

    static Expr electrical(Cell cell, int terms) {
        Expr value = cell.sum(Species::isElectron, e -> mobility(cell, e, 0, terms))
                .times(ELEMENTARY_CHARGE * ELEMENTARY_CHARGE / BOLTZMANN)
                .over(cell.get(VIBRATIONAL_TEMPERATURE));
        return Neutrality.byElectrons(cell, value, Neutrality.TRACE);
    }

    static Expr thermal(Cell cell, int terms) {
        return cell.sum(Species::isElectron, e -> mobility(cell, e, 1, terms)).times(25.0 / 4 * BOLTZMANN);
    }

    @Override
    public final List<Problem> warnings(Case gasCase) {
        String coulomb = CoulombModel.chosen(gasCase);
        boolean byOwnSets = coulomb.equals(AutoCoulomb.ID)
                && gasCase.species().stream().anyMatch(Species::isElectron)
                && !CoulombModel.screensElectrons(gasCase);
        if (!byOwnSets && !List.of(GuptaCoulomb.ID, YosCoulomb.ID).contains(coulomb)) {
            return List.of();
        }
        String data = byOwnSets ? "the charged pairs' own sets, as with coulomb=gupta" : "coulomb=" + coulomb;
        return List.of(Problem.error(
                Slots.choice(gasCase, SLOT).map(ModelChoice::location).orElse(gasCase.location()),
                "electrons=" + id() + " cannot be used with " + data + ", whose cross sections already hold"
                        + " the correction of the higher terms; choose coulomb=debye or electrons=1"));
    }

    /** x_e over (8/3) s times the Schur complement of the first term, in 1/(m s): x_e over Delta1 for term 0 alone. */
    private static Expr mobility(Cell cell, Species e, int first, int terms) {
        Expr slowness =
                cell.get(VIBRATIONAL_TEMPERATURE).pow(-0.5).times(Math.sqrt(2 * e.mass() / (Math.PI * BOLTZMANN)));
        Expr resistance = complement(new ElectronMatrix(cell, e).block(first, terms - 1));
        return cell.x(e).over(resistance.times(slowness).times(8.0 / 3));
    }

    /** Eliminates the terms from the last up. A pivot that is not positive shows contradictory integrals. */
    private static Expr complement(List<List<Expr>> q) {
        int last = q.size() - 1;
        Expr pivot = q.get(last).get(last);
        Expr checked = pivot.flagOutside(
                pivot,
                Double.MIN_NORMAL,
                Double.POSITIVE_INFINITY,
                Status.UNDEFINED.because(() ->
                        "the electrons' collision integrals contradict each other, and give a negative conductivity"));
        if (last == 0) {
            return checked;
        }
        List<List<Expr>> rest = new ArrayList<>();
        for (int m = 0; m < last; m++) {
            Expr factor = q.get(m).get(last).over(checked);
            List<Expr> row = new ArrayList<>();
            for (int p = 0; p < last; p++) {
                row.add(q.get(m).get(p).minus(factor.times(q.get(last).get(p))));
            }
            rest.add(row);
        }
        return complement(rest);
    }
}
