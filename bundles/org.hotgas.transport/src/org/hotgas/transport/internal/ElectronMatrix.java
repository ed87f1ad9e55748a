package org.hotgas.transport.internal;

import static org.hotgas.transport.internal.Integral.Q11;
import static org.hotgas.transport.internal.Integral.Q12;
import static org.hotgas.transport.internal.Integral.Q13;
import static org.hotgas.transport.internal.Integral.Q14;
import static org.hotgas.transport.internal.Integral.Q15;
import static org.hotgas.transport.internal.Integral.Q22;
import static org.hotgas.transport.internal.Integral.Q23;
import static org.hotgas.transport.internal.Integral.Q24;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.formula.Expr;

/**
 * The collision brackets q_mp of electrons between Sonine polynomials m and p, with heavy particles at rest: Devoto,
 * Phys. Fluids 10, 2105 (1967). They are his divided by 8 n n_e, so they are in m2 and stay finite with no electrons.
 */
record ElectronMatrix(Cell cell, Species electron) {
    private static final List<Integral> WITH_HEAVY = List.of(Q11, Q12, Q13, Q14, Q15);
    private static final List<Integral> WITH_ELECTRON = List.of(Q22, Q23, Q24);

    /** The weights of Q11 to Q15 in q_mp, for p up to m. */
    private static final double[][][] HEAVY_WEIGHTS = {
        {{1}},
        {{5.0 / 2, -3}, {25.0 / 4, -15, 12}},
        {{35.0 / 8, -21.0 / 2, 6}, {175.0 / 16, -315.0 / 8, 57, -30}, {1225.0 / 64, -735.0 / 8, 399.0 / 2, -210, 90}}
    };
    /** Those of Q22 to Q24. Collisions between electrons keep their momentum, so the first column is empty. */
    private static final double[][][] ELECTRON_WEIGHTS = {{{}}, {{}, {1}}, {{}, {7.0 / 4, -2}, {77.0 / 16, -7, 5}}};

    /** The rows and columns from {@code first} to {@code last}. */
    List<List<Expr>> block(int first, int last) {
        List<List<Expr>> rows = new ArrayList<>();
        for (int m = first; m <= last; m++) {
            List<Expr> row = new ArrayList<>();
            for (int p = first; p <= last; p++) {
                row.add(element(Math.max(m, p), Math.min(m, p)));
            }
            rows.add(row);
        }
        return rows;
    }

    private Expr element(int m, int p) {
        Expr like = weighted(ELECTRON_WEIGHTS[m][p], WITH_ELECTRON, electron);
        return cell.sum(Collisions::isHeavy, j -> cell.x(j).times(p == 2 ? lastElement(j) : withHeavy(m, p, j)))
                .plus(cell.x(electron).times(like).times(Math.sqrt(2)));
    }

    private Expr withHeavy(int m, int p, Species j) {
        return weighted(HEAVY_WEIGHTS[m][p], WITH_HEAVY, j);
    }

    /**
     * q_22 of one species. Q15 = Q14 = Q13 can give it a value that no cross section has, and with it a negative
     * conductivity, as in nitrogen from 8000 K. So where Q15 is not data, the pair's last pivot is at least that of the
     * cross section E^a exp(-cE) which has the same Q11, Q12 and Q13. A constant one meets that bound exactly.
     */
    private Expr lastElement(Species j) {
        Expr q22 = withHeavy(2, 2, j);
        if (isScreened(j) || new PairData(cell, electron, j).holds(Q15.kind())) {
            return q22;
        }
        Expr q00 = withHeavy(0, 0, j);
        Expr q01 = withHeavy(1, 0, j);
        Expr q02 = withHeavy(2, 0, j);
        Expr second = withHeavy(1, 1, j).minus(q01.pow(2).over(q00));
        Expr coupling = withHeavy(2, 1, j).minus(q01.times(q02).over(q00));
        Expr spread = second.over(Q12.of(cell, electron, j).times(3));
        Expr third = second.times(second.over(q00).plus(spread.pow(2))).over(2);
        return q22.max(q02.pow(2).over(q00).plus(coupling.pow(2).over(second)).plus(third));
    }

    private Expr weighted(double[] weights, List<Integral> integrals, Species j) {
        List<Expr> terms = new ArrayList<>();
        for (int k = 0; k < weights.length; k++) {
            Integral integral = integrals.get(k);
            terms.add((hasGuptasFit(j)
                            ? DebyeCoulomb.screened(integral, cell, electron, j)
                            : integral.of(cell, electron, j))
                    .times(weights[k]));
        }
        return Expr.sum(terms);
    }

    private boolean isScreened(Species j) {
        return CoulombModel.computes(cell, electron, j) || hasGuptasFit(j);
    }

    /**
     * Gupta's fits already hold the correction of the higher terms. Where they stand beside pairs that have no sets, as
     * when an ion is added to air, the true integrals take their place here.
     */
    private boolean hasGuptasFit(Species j) {
        return j.charge() != 0
                && !CoulombModel.computes(cell, electron, j)
                && Stream.of(Q11, Q22)
                        .flatMap(integral ->
                                cell.sets(electron, j).chosen(integral.kind().id()).stream())
                        .anyMatch(set -> LogPolynomialForm.coulombPower(set) != 0);
    }
}
