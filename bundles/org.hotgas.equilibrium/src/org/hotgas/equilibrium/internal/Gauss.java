package org.hotgas.equilibrium.internal;

/** Solves small linear systems in place, with no allocation. */
final class Gauss {
    private Gauss() {}

    /** Each of the first n rows holds n entries and then the right sides, which become the solutions. */
    static void solve(double[][] rows, int n, int rightSides) {
        int width = n + rightSides;
        for (int k = 0; k < n; k++) {
            int largest = k;
            for (int i = k + 1; i < n; i++) {
                largest = Math.abs(rows[i][k]) > Math.abs(rows[largest][k]) ? i : largest;
            }
            double[] pivot = rows[largest];
            if (largest != k) {
                rows[largest] = rows[k];
                rows[k] = pivot;
            }
            double scale = 1 / pivot[k];
            for (int j = k + 1; j < width; j++) {
                pivot[j] *= scale;
            }
            for (int i = k + 1; i < n; i++) {
                double[] row = rows[i];
                double factor = row[k];
                for (int j = k + 1; j < width; j++) {
                    row[j] -= factor * pivot[j];
                }
            }
        }
        for (int j = n; j < width; j++) {
            for (int i = n - 2; i >= 0; i--) {
                double[] row = rows[i];
                double value = row[j];
                for (int k = i + 1; k < n; k++) {
                    value -= row[k] * rows[k][j];
                }
                row[j] = value;
            }
        }
    }
}
