package org.hotgas.equilibrium.internal;

import java.util.Arrays;
import java.util.stream.Stream;
import org.hotgas.formula.graph.Routine;

/**
 * How an equilibrium shifts. Something pushes each ln n_j by u_j; the element potentials answer so that the balances
 * still hold, and the result is the net change of each ln n_j.
 *
 * <p>Its arguments are the amounts and then one or more pushes, and its results are the changes for each push.
 */
record Shift(Tableau all, int pushes) implements Routine {
    @Override
    public int results() {
        return pushes * all.columns;
    }

    @Override
    public Worker newWorker(boolean vectors, int cells) {
        return new Work(all, pushes);
    }

    private static final class Work implements Worker {
        private final Tableau all;
        private final Tableau tableau;
        private final double[] amounts;
        private final double[] push;
        private final double[] weights;
        private final double[][] changes;
        private final double[][] directions;
        private final double[][] system;

        Work(Tableau all, int pushes) {
            this.all = all;
            tableau = new Tableau(all);
            amounts = new double[all.columns];
            push = new double[all.columns];
            weights = new double[all.columns];
            changes = new double[pushes][all.columns];
            directions = Stream.concat(Arrays.stream(tableau.nu), Arrays.stream(changes))
                    .toArray(double[][]::new);
            system = new double[all.rows][all.rows + pushes];
        }

        @Override
        public void run(double[][] arguments, double[][] results, int cells) {
            int n = all.columns;
            for (int c = 0; c < cells; c++) {
                gather(arguments, 0, c, amounts);
                tableau.copy(all);
                tableau.preferLargest(amounts, 0);
                for (int p = 0; p < changes.length; p++) {
                    gather(arguments, (p + 1) * n, c, push);
                    tableau.lessBasis(push, changes[p]);
                }
                rebalance();
                for (int p = 0; p < changes.length; p++) {
                    for (int j = 0; j < n; j++) {
                        results[p * n + j][c] = changes[p][j];
                    }
                }
            }
        }

        private static void gather(double[][] arguments, int first, int cell, double[] target) {
            for (int j = 0; j < target.length; j++) {
                target[j] = arguments[first + j][cell];
            }
        }

        /** Each balance is divided by the amount of its basis species, its largest, so the system is of order one. */
        private void rebalance() {
            int m = tableau.rows;
            for (int k = 0; k < m; k++) {
                double largest = amounts[tableau.basis[k]];
                for (int j = 0; j < weights.length; j++) {
                    weights[j] = largest > 0 ? tableau.nu[k][j] * amounts[j] / largest : 0;
                }
                weights[tableau.basis[k]] = 1;
                tableau.dots(weights, directions, directions.length, system[k]);
            }
            Gauss.solve(system, m, changes.length);
            for (int k = 0; k < m; k++) {
                for (int p = 0; p < changes.length; p++) {
                    tableau.addRow(k, -system[k][m + p], changes[p]);
                }
            }
        }
    }
}
