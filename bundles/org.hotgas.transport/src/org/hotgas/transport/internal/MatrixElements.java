package org.hotgas.transport.internal;

import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Property.B_STAR;
import static org.hotgas.transport.internal.Collisions.DELTA1;
import static org.hotgas.transport.internal.Collisions.DELTA2;

import java.util.List;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.formula.Expr;

/** The elements of the first Chapman-Enskog approximation: Gupta et al., NASA RP-1232, eqs. 31b, 32 and 33. */
enum MatrixElements {
    MOMENTUM {
        @Override
        Expr coupling(Cell cell, Species i, Species j) {
            return cell.get(DELTA1, i, j).times(2).minus(cell.get(DELTA2, i, j)).over(i.mass() + j.mass());
        }

        @Override
        Expr loss(Cell cell, Species i, Species l) {
            return cell.x(l).times(cell.get(DELTA2, i, l)).over(i.mass());
        }
    },

    HEAT {
        @Override
        Expr coupling(Cell cell, Species i, Species j) {
            return cell.get(DELTA1, i, j)
                    .times(33.0 / 2)
                    .minus(starred(cell, i, j))
                    .minus(cell.get(DELTA2, i, j).times(4))
                    .times(scale(i, j) * i.mass() * j.mass());
        }

        @Override
        Expr loss(Cell cell, Species i, Species l) {
            double mi = i.mass();
            double ml = l.mass();
            Expr x = cell.x(l);
            return Expr.sum(List.of(
                            x.times(cell.get(DELTA2, i, l)).times(8 * mi * ml),
                            x.times(cell.get(DELTA1, i, l)).times((mi - ml) * (9 * mi - 15.0 / 2 * ml)),
                            x.times(starred(cell, i, l)).times((mi - ml) * ml)))
                    .times(scale(i, l));
        }

        private Expr starred(Cell cell, Species i, Species j) {
            return cell.get(B_STAR, i, j).times(cell.get(DELTA1, i, j)).times(18.0 / 5);
        }

        private double scale(Species i, Species j) {
            double mass = i.mass() + j.mass();
            return 2 / (15 * BOLTZMANN * mass * mass);
        }
    };

    /** The report's a_ij: what species i and j pass to each other. */
    abstract Expr coupling(Cell cell, Species i, Species j);

    /** The report's x_l B_il. */
    abstract Expr loss(Cell cell, Species i, Species l);

    /** The report's A_i. */
    Expr resistance(Cell cell, Species i) {
        return cell.sum(l -> loss(cell, i, l));
    }
}
