package org.hotgas.transport.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.formula.Expr;

/**
 * The whole matrix of Butler and Brokaw (J. Chem. Phys. 26, 1636, 1957), in a form that needs no list of reactions.
 *
 * <p>In local equilibrium, a gradient of ln T pushes each species by its h/RT and by the gradients of the element
 * potentials m_k. The velocities V answer by the Stefan-Maxwell equations, and carry no element and no charge:
 *
 * <pre>
 * sum_j F_ij x_j (V_i - V_j) + sum_k nu_ki m_k = h_i/RT        sum_i nu_ki x_i V_i = 0
 * </pre>
 *
 * The conductivity is k times the sum of x_i V_i h_i/RT.
 */
final class ButlerBrokaw {
    private ButlerBrokaw() {}

    /**
     * The sum of x_i V_i h_i/RT.
     *
     * @param friction the F of two different species
     * @param typical about the size of F
     */
    static Expr solve(Cell cell, BiFunction<Species, Species, Expr> friction, Expr typical) {
        List<Species> species = cell.species();
        int n = species.size();
        List<Expr> x =
                species.stream().map(i -> ReactiveModel.fraction(cell, i)).toList();
        MajorBasis basis = MajorBasis.of(species, x);
        List<Expr> heats = basis.lessBasis(
                species.stream().map(i -> ReactiveModel.enthalpyOverRt(cell, i)).toList());
        List<List<Expr>> matrix = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            List<Expr> row = new ArrayList<>();
            List<Expr> drags = new ArrayList<>();
            for (int j = 0; j < n; j++) {
                drags.add(j == i ? Expr.of(0) : x.get(j).times(friction.apply(species.get(i), species.get(j))));
                // Friction alone cannot tell a common velocity. The net flux of atoms is zero, so it can be added.
                row.add(x.get(j)
                        .times(typical)
                        .times(species.get(i).atoms() * species.get(j).atoms())
                        .minus(drags.get(j)));
            }
            row.set(i, row.get(i).plus(Expr.sum(drags)));
            for (List<Expr> nu : basis.rows()) {
                row.add(nu.get(i));
            }
            matrix.add(row);
        }
        int m = basis.rows().size();
        for (int k = 0; k < m; k++) {
            List<Expr> row = new ArrayList<>();
            for (int j = 0; j < n; j++) {
                row.add(basis.rows()
                        .get(k)
                        .get(j)
                        .times(x.get(j))
                        .over(basis.largest().get(k)));
            }
            row.addAll(Collections.nCopies(m, Expr.of(0)));
            matrix.add(row);
        }
        List<Expr> rightSide = new ArrayList<>(heats);
        rightSide.addAll(Collections.nCopies(m, Expr.of(0)));
        List<Expr> velocities = Expr.solve(matrix, rightSide);
        return Expr.sum(IntStream.range(0, n)
                .mapToObj(i -> x.get(i).times(heats.get(i)).times(velocities.get(i)))
                .toList());
    }
}
