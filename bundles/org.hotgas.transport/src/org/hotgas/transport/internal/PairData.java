package org.hotgas.transport.internal;

import static org.hotgas.transport.internal.Integral.B_STAR;
import static org.hotgas.transport.internal.Integral.Q11;
import static org.hotgas.transport.internal.Integral.Q12;
import static org.hotgas.transport.internal.Integral.Q13;
import static org.hotgas.transport.internal.Integral.Q22;

import org.hotgas.api.Shape;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.SetKind;
import org.hotgas.formula.Expr;

/** The collision integrals that follow from the sets of one pair, or else from the potentials of its species. */
record PairData(Cell cell, Species i, Species j) {
    /** Q22/Q11. */
    private static final SetKind A_STAR = new SetKind("astar", Shape.PAIR, "");
    /** Q12/Q11. */
    private static final SetKind C_STAR = new SetKind("cstar", Shape.PAIR, "");
    /** The fourth Chapman-Enskog approximation reaches l + s = 8, so databases stop there. */
    private static final int HIGHEST_ORDER = 8;

    static void declareKinds(Definitions define) {
        for (int l = 1; 2 * l <= HIGHEST_ORDER; l++) {
            for (int s = l; l + s <= HIGHEST_ORDER; s++) {
                define.reads(Integral.kind(l, s));
            }
        }
        define.reads(A_STAR);
        define.reads(B_STAR.kind());
        define.reads(C_STAR);
    }

    /**
     * An integral from its own set, or else from the ratios. A higher integral that follows from nothing equals the
     * one below it, as for a cross section that does not depend on energy. The exact recursion in s is not used, since
     * it takes derivatives of tables and fits whose slopes jump.
     */
    Expr integral(Integral integral) {
        if (holds(integral.kind())) {
            return read(integral.kind());
        }
        return switch (integral) {
            case Q11 ->
                holds(A_STAR) && (holds(Q22.kind()) || hasPotentials())
                        ? get(Q22).over(read(A_STAR))
                        : missing(integral);
            case Q12 -> holds(C_STAR) ? get(Q11).times(read(C_STAR)) : get(Q11);
            case Q13 ->
                holds(B_STAR.kind())
                        ? get(Q12).times(5).minus(get(B_STAR).times(get(Q11))).over(4)
                        : get(Q12);
            case Q14 -> get(Q13);
            case Q15 -> get(Integral.Q14);
            case Q22 -> holds(A_STAR) && holds(Q11.kind()) ? get(Q11).times(read(A_STAR)) : missing(integral);
            case Q23 -> get(Q22);
            case Q24 -> get(Integral.Q23);
            case B_STAR ->
                holds(Q13.kind()) && (holds(Q12.kind()) || holds(C_STAR))
                        ? bStar(get(Q11), get(Q12), get(Q13))
                        : missing(integral);
        };
    }

    static Expr bStar(Expr q11, Expr q12, Expr q13) {
        return q12.times(5).minus(q13.times(4)).over(q11);
    }

    /**
     * Whether a set of this kind counts. Q12 to Q15 enter in small differences with Q11, so they are set aside together
     * with the Q11 of their name.
     */
    boolean holds(SetKind kind) {
        Sets sets = cell.sets(i, j);
        return sets.chosen(kind.id())
                .filter(set -> !set.kind().matches("omega1[2-5]") || !isSetAside(sets, set.name()))
                .isPresent();
    }

    private static boolean isSetAside(Sets sets, String name) {
        String q11 = Q11.kind().id();
        return !name.equals(sets.choices().get(q11))
                && sets.all().stream()
                        .anyMatch(set -> set.kind().equals(q11) && set.name().equals(name));
    }

    boolean hasPotentials() {
        return Potential.isGiven(i) && Potential.isGiven(j);
    }

    Expr read(SetKind kind) {
        return cell.curve(kind, i, j).at(cell.temperature(i, j), cell);
    }

    Expr get(Integral integral) {
        return integral.of(cell, i, j);
    }

    private Expr missing(Integral integral) {
        if (CoulombModel.areCharged(i, j)) {
            return CoulombModel.chosen(cell.definition()).equals(GuptaCoulomb.ID)
                    ? GuptaCoulomb.integral(integral, cell, i, j)
                    : DebyeCoulomb.screened(integral, cell, i, j);
        }
        return hasPotentials() ? LennardJonesModel.integral(integral, this) : MissingPairs.integral(integral, this);
    }
}
