package org.hotgas.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hotgas.formula.Expr;

/** Identities: compiled random formulas and their derivatives equal plain arithmetic on dual numbers. */
class RandomFormulaTest {
    private static final int CELLS = 37;

    /** A formula, with its value and slope in each cell. Every value is positive and of moderate size. */
    private record Known(Expr expr, double[] value, double[] slope) {
        Known map(Expr mapped, DoubleUnaryOperator f, DoubleUnaryOperator df) {
            return of(mapped, c -> f.applyAsDouble(value[c]), c -> df.applyAsDouble(value[c]) * slope[c]);
        }

        static Known of(Expr expr, IntFunction<Double> value, IntFunction<Double> slope) {
            return new Known(
                    expr,
                    IntStream.range(0, CELLS).mapToDouble(value::apply).toArray(),
                    IntStream.range(0, CELLS).mapToDouble(slope::apply).toArray());
        }
    }

    @Property(tries = 150, seed = "7")
    void valuesAndSlopesSurviveSimplification(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] inputs = new double[3][];
        Arrays.setAll(inputs, k -> random.doubles(CELLS, 0.5, 2).toArray());
        List<Known> known = new ArrayList<>();
        Run run = Run.of(
                variables -> {
                    for (int k = 0; k < inputs.length; k++) {
                        double[] input = inputs[k];
                        double slope = k == 0 ? 1 : 0;
                        known.add(Known.of(variables.get(k), c -> input[c], c -> slope));
                    }
                    while (known.size() < 30) {
                        Known next = grow(known, random);
                        if (Arrays.stream(next.value).allMatch(value -> value > 0.02 && value < 50)) {
                            known.add(next);
                        }
                    }
                    known.removeIf(each -> random.nextInt(3) > 0);
                    return known.stream()
                            .flatMap(each -> Stream.of(each.expr, each.expr.derivative(variables.get(0))))
                            .toList();
                },
                inputs);
        for (int k = 0; k < known.size(); k++) {
            assertArrayEquals(known.get(k).value, run.values()[2 * k], 1e-10);
            assertArrayEquals(known.get(k).slope, run.values()[2 * k + 1], 1e-9);
        }
    }

    private static Known grow(List<Known> known, SplittableRandom random) {
        Known a = known.get(random.nextInt(known.size()));
        Known b = known.get(random.nextInt(known.size()));
        double w = random.nextDouble(0.2, 2);
        double power = random.nextInt(-6, 7) / (random.nextBoolean() ? 2.0 : 3.0);
        return switch (random.nextInt(10)) {
            case 0 ->
                Known.of(
                        a.expr.plus(b.expr.times(w)),
                        c -> a.value[c] + w * b.value[c],
                        c -> a.slope[c] + w * b.slope[c]);
            case 1 ->
                Known.of(
                        a.expr.times(b.expr),
                        c -> a.value[c] * b.value[c],
                        c -> a.slope[c] * b.value[c] + a.value[c] * b.slope[c]);
            case 2 -> a.map(a.expr.reciprocal(), x -> 1 / x, x -> -1 / (x * x));
            case 3 -> a.map(a.expr.pow(power), x -> Math.pow(x, power), x -> power * Math.pow(x, power - 1));
            case 4 -> a.map(a.expr.negate().plus(w).exp(), x -> Math.exp(w - x), x -> -Math.exp(w - x));
            case 5 -> a.map(a.expr.log().plus(4), x -> Math.log(x) + 4, x -> 1 / x);
            case 6 -> a.map(a.expr.times(w), x -> w * x, x -> w);
            case 7 -> a.map(a.expr.minus(w).abs().plus(0.1), x -> Math.abs(x - w) + 0.1, x -> Math.signum(x - w));
            case 8 ->
                Known.of(
                        a.expr.ifBelow(Expr.of(w), b.expr, a.expr.min(3.1)),
                        c -> a.value[c] < w ? b.value[c] : Math.min(a.value[c], 3.1),
                        c -> a.value[c] < w ? b.slope[c] : a.value[c] < 3.1 ? a.slope[c] : 0);
            default ->
                Known.of(
                        a.expr.piecewise(
                                new double[] {w}, List.of(Expr.of(1), b.expr.times(2)), new double[][] {{w, 1}, {0, w}
                                }),
                        c -> a.value[c] <= w ? w + 2 * b.value[c] : 2 * w * b.value[c],
                        c -> 2 * b.slope[c] * (a.value[c] <= w ? 1 : w));
        };
    }
}
