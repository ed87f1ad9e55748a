package org.hotgas.transport.internal;

import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Property.B_STAR;
import static org.hotgas.api.Property.OMEGA11;
import static org.hotgas.api.Property.OMEGA22;
import static org.hotgas.api.Property.TEMPERATURE;

import java.util.List;
import org.hotgas.api.Property;
import org.hotgas.api.Shape;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.api.spi.SetKind;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/** The collision integrals of each pair, and the forms in which kinetic theory uses them. */
@Component
public final class Collisions implements Model {
    /** ln Lambda, which the model in the slot {@code coulomb} gives. */
    static final Property COULOMB_LOGARITHM = Property.intermediate("coulomb-logarithm", Shape.MIXTURE);
    /** Gupta et al., NASA RP-1232, eq. 34, in m s. */
    static final Property DELTA1 = Property.intermediate("delta1", Shape.PAIR);
    /** Gupta et al., NASA RP-1232, eq. 35, in m s. */
    static final Property DELTA2 = Property.intermediate("delta2", Shape.PAIR);

    @Override
    public String id() {
        return "collisions";
    }

    @Override
    public void define(Definitions define) {
        for (Property integral : List.of(OMEGA11, OMEGA22, B_STAR)) {
            SetKind kind = new SetKind(integral.id(), Shape.PAIR, integral.unit());
            define.reads(kind);
            define.pair(integral, (cell, i, j) -> cell.curve(kind, i, j).at(cell.get(TEMPERATURE), cell));
        }
        define.pair(DELTA1, (cell, i, j) -> slowness(cell, i, j)
                .times(cell.get(OMEGA11, i, j))
                .times(8.0 / 3));
        define.pair(DELTA2, (cell, i, j) -> slowness(cell, i, j)
                .times(cell.get(OMEGA22, i, j))
                .times(16.0 / 5));
    }

    private static Expr slowness(Cell cell, Species i, Species j) {
        double reducedMass = i.mass() * j.mass() / (i.mass() + j.mass());
        return cell.get(TEMPERATURE).pow(-0.5).times(Math.sqrt(2 * reducedMass / (Math.PI * BOLTZMANN)));
    }

    static boolean isHeavy(Species species) {
        return !species.isElectron();
    }
}
