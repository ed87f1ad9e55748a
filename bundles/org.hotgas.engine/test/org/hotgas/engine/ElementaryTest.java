package org.hotgas.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hotgas.formula.Expr;
import org.junit.jupiter.api.Test;

/** Validation: our exponential and logarithm against the JDK's, which are good to one unit in the last place. */
class ElementaryTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void exponentialIsWithinTwoUnitsInTheLastPlace() {
        double[] x = DoubleStream.concat(random.doubles(5000, -708, 709), random.doubles(5000, -1, 1))
                .toArray();
        compare(x, Run.of(Expr::exp, x).first(), StrictMath::exp);
    }

    @Test
    void logarithmIsWithinTwoUnitsInTheLastPlace() {
        double[] x = Stream.of(
                        random.doubles(4000, -744, 709).map(StrictMath::exp),
                        random.doubles(4000, 0.5, 2),
                        random.doubles(2000, 1 - 1e-9, 1 + 1e-9),
                        DoubleStream.of(Double.MIN_VALUE, Double.MIN_NORMAL, Double.MAX_VALUE, 1))
                .flatMapToDouble(each -> each)
                .toArray();
        compare(x, Run.of(Expr::log, x).first(), StrictMath::log);
    }

    private static void compare(double[] x, double[] actual, DoubleUnaryOperator exact) {
        for (int c = 0; c < x.length; c++) {
            double expected = exact.applyAsDouble(x[c]);
            assertEquals(expected, actual[c], 2 * Math.ulp(expected), "at " + x[c]);
        }
    }

    @Test
    void specialValuesFollowTheUsualRules() {
        double inf = Double.POSITIVE_INFINITY;
        double nan = Double.NaN;
        double loudNan = Double.longBitsToDouble(0x7ff8000000000123L);
        assertArrayEquals(
                new double[] {1, 0, 0, inf, inf, nan, nan},
                Run.of(Expr::exp, 0, -709, -inf, 1e300, inf, nan, loudNan).first());
        assertArrayEquals(
                new double[] {-inf, -inf, nan, nan, inf, nan},
                Run.of(Expr::log, 0, -0.0, -1, -inf, inf, nan).first());
    }
}
