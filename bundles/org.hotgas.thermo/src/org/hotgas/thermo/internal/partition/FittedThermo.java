package org.hotgas.thermo.internal.partition;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hotgas.api.spi.SpeciesThermo;
import org.hotgas.formula.Expr;

/**
 * The formulas of a fitted partition function. Each is a single piecewise sum over functions that all species with the
 * same joins share, which is the shape that the compiler can merge.
 */
record FittedThermo(double[] joins, List<Piece> pieces) implements SpeciesThermo {
    private static final Expr ZERO = Expr.of(0);
    private static final Expr ONE = Expr.of(1);

    @Override
    public Expr cpOverR(Expr t) {
        return piecewise(t, ZERO, ONE, Piece::cpOverR);
    }

    @Override
    public Expr enthalpyOverR(Expr t) {
        return piecewise(t, ONE, t, Piece::slope);
    }

    @Override
    public Expr entropyOverR(Expr t) {
        return piecewise(t, ZERO, ONE, Piece::entropyOverR);
    }

    @Override
    public Expr gibbsOverRt(Expr t) {
        return piecewise(t, t.reciprocal(), ONE, piece -> piece.p().times(-1));
    }

    /** Every method gives a cp of 3R/2 or more, so the energy rises at all temperatures. */
    @Override
    public double lowestTemperature() {
        return PartitionFit.COLDEST;
    }

    @Override
    public double highestTemperature() {
        return PartitionFit.HOTTEST;
    }

    /** In each piece, its enthalpy times one factor plus a polynomial in u times another. */
    private Expr piecewise(Expr t, Expr ofEnthalpy, Expr ofPolynomial, Function<Piece, Polynomial> function) {
        List<Polynomial> polynomials = pieces.stream().map(function).toList();
        int terms = polynomials.stream().mapToInt(Polynomial::terms).max().orElse(0);
        Expr u = localVariable(t);
        List<Expr> basis = new ArrayList<>(List.of(ofEnthalpy));
        double[][] rows = new double[pieces.size()][1 + terms];
        for (int k = 0; k < terms; k++) {
            basis.add(u.pow(k).times(ofPolynomial));
        }
        for (int r = 0; r < rows.length; r++) {
            rows[r][0] = pieces.get(r).enthalpy();
            for (int k = 0; k < terms; k++) {
                rows[r][1 + k] = polynomials.get(r).coefficient(k);
            }
        }
        return t.piecewise(joins, basis, rows);
    }

    /** It runs from -1 to 1 in each fitted range; powers of ln T itself would cancel to nothing. */
    private Expr localVariable(Expr t) {
        double[][] rows = pieces.stream()
                .map(piece -> new double[] {-piece.centre() / piece.scale(), 1 / piece.scale()})
                .toArray(double[][]::new);
        return t.piecewise(joins, List.of(ONE, t.log()), rows);
    }
}
