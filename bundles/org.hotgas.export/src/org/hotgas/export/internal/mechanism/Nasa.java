package org.hotgas.export.internal.mechanism;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Row;
import org.hotgas.api.cases.Species;
import org.hotgas.export.internal.Range;

/**
 * NASA polynomials of one species.
 *
 * @param edges the lowest temperature, the joins and the highest, K
 * @param rows for each range from the coldest, its 7 or 9 coefficients
 */
public record Nasa(double[] edges, double[][] rows) {
    /** The temperature of enthalpies of formation, K. */
    public static final double STANDARD_T = 298.15;

    /** The weight of a condition that a fit is to meet exactly. */
    private static final double BINDING = 1e5;

    /** The worst errors: relative in cp, and absolute in h/RT and s/R. */
    public record Errors(double cp, double h, double s) {
        /** The largest of the three. */
        public double worst() {
            return Math.max(cp, Math.max(h, s));
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.2e of cp, %.2e in h/RT, %.2e in s/R", cp, h, s);
        }
    }

    /** The chosen set as it stands, with its entropy moved to a standard pressure; empty if it is no plain NASA set. */
    public static Optional<Nasa> exact(Case gasCase, Species species, double standardPressure) {
        return species.sets()
                .chosen("thermo")
                .filter(set -> List.of("nasa7", "nasa9").contains(set.form()))
                .filter(set -> set.rows().stream()
                        .allMatch(row -> row.parameters().has("from")
                                && !row.parameters().has("blend")))
                .map(set -> {
                    double own =
                            set.standardState().orElse(gasCase.standardState()).pressure();
                    int count = set.rows().size();
                    Nasa nasa = new Nasa(new double[count + 1], new double[count][]);
                    for (int r = 0; r < count; r++) {
                        Row row = set.rows().get(r);
                        nasa.edges[r] = row.parameters().quantity("from", "K");
                        nasa.edges[r + 1] = row.parameters().quantity("to", "K");
                        nasa.rows[r] = row.numbers(7, 9);
                        nasa.rows[r][nasa.rows[r].length - 1] += StrictMath.log(own / standardPressure);
                    }
                    return nasa;
                });
    }

    /** With a range of constant cp at each end that falls short, which is how a case continues its polynomials. */
    public Nasa covering(Range range) {
        List<Double> allEdges = new ArrayList<>(Arrays.stream(edges).boxed().toList());
        List<double[]> allRows = new ArrayList<>(Arrays.asList(rows));
        if (range.from() < edges[0]) {
            allEdges.add(0, range.from());
            allRows.add(0, constantCp(edges[0]));
        }
        if (range.to() > edges[rows.length]) {
            allEdges.add(range.to());
            allRows.add(constantCp(edges[rows.length]));
        }
        return new Nasa(allEdges.stream().mapToDouble(Double::doubleValue).toArray(), allRows.toArray(double[][]::new));
    }

    /** Without what lies outside a range, which must overlap its own. */
    Nasa within(double from, double to) {
        int first = 0;
        while (edges[first + 1] <= from) {
            first++;
        }
        int end = rows.length;
        while (edges[end - 1] >= to) {
            end--;
        }
        double[] kept = Arrays.copyOfRange(edges, first, end + 1);
        Arrays.setAll(kept, k -> Math.max(from, Math.min(to, kept[k])));
        return new Nasa(kept, Arrays.copyOfRange(rows, first, end));
    }

    private double[] constantCp(double t) {
        double[] v = at(t);
        double[] row = {0, 0, v[0], 0, 0, 0, 0, (v[1] - v[0]) * t, v[2] - v[0] * StrictMath.log(t)};
        return Arrays.copyOfRange(row, 9 - rows[0].length, 9);
    }

    /**
     * Fits 7 coefficients in each range to cp, h and s at once, and keeps all three continuous.
     *
     * @param thermo cp/R, h/RT and s/R at each t, as {@link Samples#thermo} gives them
     * @param edges as in {@code fit(t, thermo, low, common, high)}
     */
    public static Nasa fit(double[] t, double[][] thermo, double... edges) {
        return fit(t, thermo, OptionalDouble.empty(), edges);
    }

    /** Likewise, and the coldest polynomial also has the given h/RT at 298.15 K, however far away its range is. */
    public static Nasa fit(double[] t, double[][] thermo, OptionalDouble formation, double... edges) {
        List<Nasa> basis = basis(edges);
        double[][] matrix = new double[3 * t.length + 1][basis.size()];
        double[] right = new double[matrix.length];
        formation.ifPresent(enthalpy -> {
            Arrays.setAll(matrix[3 * t.length], k -> BINDING * at(basis.get(k).rows[0], STANDARD_T)[1]);
            right[3 * t.length] = BINDING * enthalpy;
        });
        for (int i = 0; i < t.length; i++) {
            for (int k = 0; k < basis.size(); k++) {
                double[] values = basis.get(k).at(t[i]);
                for (int q = 0; q < 3; q++) {
                    double weight = q == 0 ? 1 / thermo[0][i] : 1;
                    matrix[3 * i + q][k] = weight * values[q];
                    right[3 * i + q] = weight * thermo[q][i];
                }
            }
        }
        double[] multiples = Samples.solve(matrix, right);
        double[][] sum = new double[edges.length - 1][7];
        for (int k = 0; k < multiples.length; k++) {
            for (int n = 0; n < 7 * sum.length; n++) {
                sum[n / 7][n % 7] += multiples[k] * basis.get(k).rows[n / 7][n % 7];
            }
        }
        return new Nasa(edges.clone(), sum);
    }

    /** Continuous functions: the constants of h, s and cp, and from each edge upward the powers of T less the edge. */
    private static List<Nasa> basis(double[] edges) {
        List<Nasa> basis = new ArrayList<>();
        int count = edges.length - 1;
        for (int k : new int[] {0, 5, 6}) {
            double[][] rows = new double[count][7];
            Arrays.stream(rows).forEach(row -> row[k] = 1);
            basis.add(new Nasa(edges, rows));
        }
        for (int r = 0; r < count; r++) {
            double[] power = {1, 0, 0, 0, 0, 0, 0};
            for (int degree = 1; degree <= 4; degree++) {
                for (int k = degree; k >= 0; k--) {
                    power[k] = ((k > 0 ? power[k - 1] : 0) - edges[r] * power[k]) / (edges[r + 1] - edges[r]);
                }
                double[][] rows = new double[count][7];
                rows[r] = power.clone();
                for (int above = r; above < count; above++) {
                    rows[above][0] += above > r ? 1 : 0;
                    double[] wanted = above > 0 ? at(rows[above - 1], edges[above]) : new double[3];
                    double[] found = at(rows[above], edges[above]);
                    rows[above][5] = (wanted[1] - found[1]) * edges[above];
                    rows[above][6] = wanted[2] - found[2];
                }
                basis.add(new Nasa(edges, rows));
            }
        }
        return basis;
    }

    /** cp/R, h/RT and s/R. */
    public double[] at(double t) {
        int r = 0;
        while (r < rows.length - 1 && t > edges[r + 1]) {
            r++;
        }
        return at(rows[r], t);
    }

    private static double[] at(double[] row, double t) {
        double[] a = nine(row);
        double ln = StrictMath.log(t);
        double cp = a[0] / t / t + a[1] / t + a[2];
        double h = -a[0] / t / t + a[1] * ln / t + a[2] + a[7] / t;
        double s = -a[0] / t / t / 2 - a[1] / t + a[2] * ln + a[8];
        double power = 1;
        for (int k = 1; k <= 4; k++) {
            power *= t;
            cp += a[k + 2] * power;
            h += a[k + 2] * power / (k + 1);
            s += a[k + 2] * power / k;
        }
        return new double[] {cp, h, s};
    }

    /** A row as 9 coefficients. */
    static double[] nine(double[] row) {
        double[] a = new double[9];
        System.arraycopy(row, 0, a, 9 - row.length, row.length);
        return a;
    }

    /** Whether it has 7 coefficients in at most two ranges, which every program reads. */
    public boolean isClassic() {
        return rows.length <= 2 && rows[0].length == 7;
    }

    /** The worst errors against cp/R, h/RT and s/R at each t. */
    public Errors errors(double[] t, double[][] thermo) {
        double[] worst = new double[3];
        for (int i = 0; i < t.length; i++) {
            double[] values = at(t[i]);
            for (int q = 0; q < 3; q++) {
                worst[q] = Math.max(worst[q], Math.abs(values[q] - thermo[q][i]) / (q == 0 ? thermo[0][i] : 1));
            }
        }
        return new Errors(worst[0], worst[1], worst[2]);
    }
}
