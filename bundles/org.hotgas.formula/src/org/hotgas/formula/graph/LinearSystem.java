package org.hotgas.formula.graph;

import java.util.ArrayList;
import java.util.List;
import org.hotgas.formula.Expr;

/** Writes out the solution of a linear system as formulas, by Doolittle's factors without pivoting. */
public final class LinearSystem {
    private LinearSystem() {}

    /** The x of {@code matrix x = rightSide}. */
    public static List<Expr> solve(List<List<Expr>> matrix, List<Expr> rightSide) {
        int n = rightSide.size();
        if (matrix.size() != n || matrix.stream().anyMatch(row -> row.size() != n)) {
            throw new IllegalArgumentException("the matrix must have " + n + " rows and " + n + " columns");
        }
        // Row i holds L left of the diagonal, U from it on, and the eliminated right side last.
        List<List<Expr>> factors = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            List<Expr> row = new ArrayList<>();
            for (int j = 0; j <= n; j++) {
                List<Expr> terms = new ArrayList<>();
                terms.add(j < n ? matrix.get(i).get(j) : rightSide.get(i));
                for (int k = 0; k < Math.min(i, j); k++) {
                    terms.add(row.get(k).times(factors.get(k).get(j)).negate());
                }
                row.add(j < i ? Expr.sum(terms).over(factors.get(j).get(j)) : Expr.sum(terms));
            }
            factors.add(row);
        }
        List<Expr> x = new ArrayList<>(rightSide);
        for (int i = n - 1; i >= 0; i--) {
            List<Expr> row = factors.get(i);
            List<Expr> terms = new ArrayList<>();
            terms.add(row.get(n));
            for (int k = i + 1; k < n; k++) {
                terms.add(row.get(k).times(x.get(k)).negate());
            }
            x.set(i, Expr.sum(terms).over(row.get(i)));
        }
        return x;
    }
}
