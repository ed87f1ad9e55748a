package org.hotgas.export.internal.mechanism;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A function of temperature as a sum of a few Arrhenius terms of one sign, each of which becomes a reaction. */
public record TermSum(List<Arrhenius> terms) {
    /** Terms are added until the worst relative error is below this. */
    private static final double GOAL = 3e-3;

    /** A sum with a larger error is no fit. */
    private static final double WORST = 0.25;

    private static final int MOST_TERMS = 6;
    private static final int MOST_STEPS = 150;
    private static final int FITTED_POINTS = 50;

    /** No factor of a term, beside that of the first fit, is beyond exp of this, so a program's doubles hold them. */
    private static final double LARGEST_LOG = 250;

    /** Fits values of one sign where they have not underflowed; empty if no sum fits, or most have. */
    static Optional<TermSum> of(double[] t, double[] k) {
        int[] used = IntStream.range(0, t.length)
                .filter(i -> Math.abs(k[i]) > Double.MIN_NORMAL)
                .toArray();
        if (Arrays.stream(k).allMatch(value -> value == 0)) {
            return Optional.of(new TermSum(List.of(new Arrhenius(0, 0, 0))));
        }
        if (2 * used.length < t.length || Arrays.stream(used).anyMatch(i -> k[i] < 0 != k[used[0]] < 0)) {
            return Optional.empty();
        }
        Arrhenius sign = Arrhenius.constant(Math.signum(k[used[0]]));
        return ofLogs(
                        Arrays.stream(used).mapToDouble(i -> t[i]).toArray(),
                        Arrays.stream(used)
                                .mapToDouble(i -> StrictMath.log(Math.abs(k[i])))
                                .toArray())
                .map(sum -> new TermSum(sum.terms.stream().map(sign::times).toList()));
    }

    /** Fits a positive function, given by its logarithms at rising temperatures; empty if no sum fits. */
    public static Optional<TermSum> ofLogs(double[] t, double[] ln) {
        double[] x = Samples.solve(
                Arrays.stream(t)
                        .mapToObj(each -> new double[] {1, StrictMath.log(each), -1 / each})
                        .toArray(double[][]::new),
                ln);
        Arrhenius first = new Arrhenius(StrictMath.exp(x[0]), x[1], x[2]);
        int[] some = IntStream.rangeClosed(0, FITTED_POINTS)
                .map(k -> k * (t.length - 1) / FITTED_POINTS)
                .toArray();
        Correction correction = new Correction(
                Arrays.stream(some).mapToDouble(i -> t[i]).toArray(),
                Arrays.stream(some).mapToDouble(i -> ln[i] - first.log(t[i])).toArray());
        TermSum best = new TermSum(List.of(first));
        double least = best.errorOfLogs(t, ln);
        for (int count = 2; count <= MOST_TERMS && least > GOAL; count++) {
            List<Arrhenius> factors = correction.fit(count);
            TermSum sum = new TermSum(factors.stream().map(first::times).toList());
            double error = sum.errorOfLogs(t, ln);
            if (error < least && factors.stream().allMatch(factor -> isModerate(factor, t[0], t[t.length - 1]))) {
                best = sum;
                least = error;
            }
        }
        return least <= WORST ? Optional.of(best) : Optional.empty();
    }

    private static boolean isModerate(Arrhenius k, double coldest, double hottest) {
        return DoubleStream.of(StrictMath.log(k.a()), k.b() * StrictMath.log(hottest), k.ta() / coldest)
                .allMatch(ln -> Math.abs(ln) < LARGEST_LOG);
    }

    /** The logarithm of the magnitude. */
    public double log(double t) {
        double[] logs = terms.stream().mapToDouble(term -> term.log(t)).toArray();
        double largest = Arrays.stream(logs).max().orElseThrow();
        return largest
                + StrictMath.log(Arrays.stream(logs)
                        .map(ln -> StrictMath.exp(ln - largest))
                        .sum());
    }

    /** The worst relative error against the magnitudes that have not underflowed. */
    double error(double[] t, double[] k) {
        return IntStream.range(0, t.length)
                .filter(i -> Math.abs(k[i]) > Double.MIN_NORMAL)
                .mapToDouble(i -> Math.abs(StrictMath.expm1(log(t[i]) - StrictMath.log(Math.abs(k[i])))))
                .max()
                .orElse(0);
    }

    private double errorOfLogs(double[] t, double[] ln) {
        return IntStream.range(0, t.length)
                .mapToDouble(i -> Math.abs(StrictMath.expm1(log(t[i]) - ln[i])))
                .max()
                .orElse(0);
    }

    @Override
    public String toString() {
        return terms.size() == 1 ? "A T^b exp(-Ta/T)" : "a sum of " + terms.size() + " Arrhenius terms";
    }

    /**
     * What one Arrhenius term leaves of a function, as logarithms. Levenberg and Marquardt's method fits it with terms
     * exp(c + b ln(T/T0) - d (T0/T - 1)), where T0 is the middle of the range.
     */
    private record Correction(double[] t, double[] ln) {
        List<Arrhenius> fit(int count) {
            double middle = t[t.length / 2];
            double[][] basis = Arrays.stream(t)
                    .mapToObj(each -> new double[] {1, StrictMath.log(each / middle), 1 - middle / each})
                    .toArray(double[][]::new);
            double[] x = bumps(count, middle);
            double damping = 0.1;
            double[][] slopes = new double[t.length + x.length][x.length];
            double[] misses = new double[slopes.length];
            double squares = compare(basis, x, slopes, misses);
            for (int step = 0; step < MOST_STEPS && squares > t.length * GOAL * GOAL / 25; step++) {
                for (int k = 0; k < x.length; k++) {
                    slopes[t.length + k][k] = damping;
                }
                double[] tried = Samples.solve(slopes, misses);
                for (int k = 0; k < x.length; k++) {
                    tried[k] += x[k];
                }
                boolean better = compare(basis, tried, slopes, misses) < squares;
                x = better ? tried : x;
                damping = Math.max(1e-8, damping * (better ? 0.5 : 3));
                squares = compare(basis, x, slopes, misses);
            }
            List<Arrhenius> terms = new ArrayList<>();
            for (int k = 0; k < x.length; k += 3) {
                terms.add(new Arrhenius(
                        StrictMath.exp(x[k] - x[k + 1] * StrictMath.log(middle) + x[k + 2]),
                        x[k + 1],
                        x[k + 2] * middle));
            }
            return terms;
        }

        /** A first guess: terms whose peaks are evenly spaced in ln T, and which overlap. */
        private double[] bumps(int count, double middle) {
            double spacing = StrictMath.log(t[t.length - 1] / t[0]) / count;
            double sharpness = 1 / (spacing * spacing);
            double[] x = new double[3 * count];
            for (int j = 0; j < count; j++) {
                int i = (2 * j + 1) * t.length / (2 * count);
                double peak = t[i] / middle;
                x[3 * j] = ln[i] - 0.7 + sharpness * (1 - peak + StrictMath.log(peak));
                x[3 * j + 1] = -sharpness;
                x[3 * j + 2] = sharpness * peak;
            }
            return x;
        }

        /** Fills the first rows with the errors in ln k and their slopes by x, and returns the sum of their squares. */
        private double compare(double[][] basis, double[] x, double[][] slopes, double[] misses) {
            double squares = 0;
            for (int i = 0; i < t.length; i++) {
                double sum = 0;
                for (int k = 0; k < x.length; k += 3) {
                    slopes[i][k] = StrictMath.exp(x[k] + x[k + 1] * basis[i][1] + x[k + 2] * basis[i][2]);
                    sum += slopes[i][k];
                }
                for (int k = x.length - 1; k >= 0; k--) {
                    slopes[i][k] = slopes[i][k - k % 3] / sum * basis[i][k % 3];
                }
                misses[i] = ln[i] - StrictMath.log(sum);
                squares += misses[i] * misses[i];
            }
            return squares;
        }
    }
}
