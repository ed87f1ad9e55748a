package org.hotgas.transport.internal;

import static org.hotgas.api.Constants.BOLTZMANN;

import java.util.ArrayList;
import java.util.List;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/** Gupta et al., NASA RP-1232, eqs. 48, 49 and 54. Once air ionises, its viscosity is up to twice the true one. */
@Component(
        service = Model.class,
        property = {"hotgas.id=gupta", "hotgas.slot=mixing"})
public final class GuptaMixing extends KineticMixing implements Model {
    @Override
    public String id() {
        return "gupta";
    }

    @Override
    public String description() {
        return "Gupta's sums: the fastest; off by up to 105 % in viscosity and 44 % in conductivity once air ionises";
    }

    @Override
    public List<Problem> warnings(Case gasCase) {
        List<Problem> warnings = new ArrayList<>(super.warnings(gasCase));
        if (CoulombModel.screensElectrons(gasCase)) {
            warnings.add(
                    Problem.warning(
                            gasCase.location(),
                            "with mixing=gupta, coulomb=debye still gives 2 to 5 times the viscosity of an ionised gas; choose mixing=chapman-enskog or yos"));
        }
        return warnings;
    }

    @Override
    Parts viscosity(Cell cell) {
        return Parts.of(cell, i -> cell.x(i).times(i.mass()).over(cell.sum(j -> collisions(cell, i, j))));
    }

    @Override
    Parts translationalConductivity(Cell cell) {
        return Parts.of(cell, i -> cell.x(i).times(15.0 / 4 * BOLTZMANN).over(cell.sum(j -> collisions(cell, i, j)
                .times(alpha(i, j)))));
    }

    private static Expr collisions(Cell cell, Species i, Species j) {
        return cell.x(j).times(cell.get(Collisions.DELTA2, i, j));
    }

    /** Eq. 40b, with the report's rounded limits for an electron and a heavy particle. */
    private static double alpha(Species i, Species j) {
        if (i.isElectron() != j.isElectron()) {
            return i.isElectron() ? 1.45 : 3.54;
        }
        double r = i.mass() / j.mass();
        return 1 + (1 - r) * (0.45 - 2.54 * r) / ((1 + r) * (1 + r));
    }
}
