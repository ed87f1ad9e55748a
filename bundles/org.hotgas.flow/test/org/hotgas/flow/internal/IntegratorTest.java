package org.hotgas.flow.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Function;
import org.hotgas.api.HotGasException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Validation on problems with known solutions. */
class IntegratorTest {
    private record Equations(
            Function<double[], double[]> f, Function<double[], double[][]> df, double[] floors, double[][] invariants)
            implements Ode {
        @Override
        public double[] slope(double[] y) {
            return f.apply(y);
        }

        @Override
        public double[][] jacobian(double[] y) {
            return df.apply(y);
        }
    }

    private static final double[][] NONE = {};

    /** Circles at a rate of r^2, so that it is not linear. From (1, 0), it is (cos t, sin t). */
    private static final Ode CIRCLE = new Equations(
            y -> new double[] {-y[1] * (y[0] * y[0] + y[1] * y[1]), y[0] * (y[0] * y[0] + y[1] * y[1])},
            y -> new double[][] {
                {-2 * y[0] * y[1], -y[0] * y[0] - 3 * y[1] * y[1]}, {3 * y[0] * y[0] + y[1] * y[1], 2 * y[0] * y[1]}
            },
            new double[] {1, 1},
            NONE);

    private static double errorInSteps(int steps) {
        double[] y = {Math.cos(0.3), Math.sin(0.3)};
        for (int k = 0; k < steps; k++) {
            y = new RadauStep(CIRCLE, y, 1e-11).take(1.0 / steps).orElseThrow().y();
        }
        return Math.hypot(y[0] - Math.cos(1.3), y[1] - Math.sin(1.3));
    }

    private static double[] follow(Integrator integrator, double end) {
        for (int steps = 0; integrator.at() < end; steps++) {
            assertTrue(steps < 20_000, "too many steps");
            integrator.advance(end);
        }
        return integrator.y();
    }

    @Test
    void theMethodHasOrderFive() {
        assertEquals(5, Math.log(errorInSteps(10) / errorInSteps(20)) / Math.log(2), 0.1);
    }

    @Test
    void theErrorEstimateFallsWithTheFourthPowerOfTheStep() {
        RadauStep step = new RadauStep(CIRCLE, new double[] {0.8, 0.6}, 1e-11);
        assertEquals(
                16,
                step.take(0.02).orElseThrow().error()
                        / step.take(0.01).orElseThrow().error(),
                0.5);
    }

    @Test
    void aLongStepDampsAStiffDecay() {
        Ode decay = new Equations(y -> new double[] {-y[0]}, y -> new double[][] {{-1}}, new double[] {1}, NONE);
        // The stability function tends to -3/z.
        assertEquals(
                3e-8,
                new RadauStep(decay, new double[] {1}, 1e-6)
                        .take(1e8)
                        .orElseThrow()
                        .y()[0],
                1e-13);
    }

    @Test
    void robertsonsReactionsKeepTheirSumAndReachTheirAsymptote() {
        Ode robertson = new Equations(
                y -> new double[] {
                    -0.04 * y[0] + 1e4 * y[1] * y[2],
                    0.04 * y[0] - 1e4 * y[1] * y[2] - 3e7 * y[1] * y[1],
                    3e7 * y[1] * y[1]
                },
                y -> new double[][] {
                    {-0.04, 1e4 * y[2], 1e4 * y[1]}, {0.04, -1e4 * y[2] - 6e7 * y[1], -1e4 * y[1]}, {0, 6e7 * y[1], 0}
                },
                new double[] {1e-14, 1e-14, 1e-14},
                new double[][] {{1, 1, 1}, {2, 2, 2}});
        double[] y = follow(new Integrator(robertson, new double[] {1, 0, 0}, 1e-6, 1e11), 1e11);
        // Late on, y1 = 4e-6 y0 and y0' = -3e7 y1^2.
        assertEquals(1, y[0] * 3e7 * 16e-12 * 1e11, 1e-4);
        assertEquals(1, y[0] + y[1] + y[2], 1e-14);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-6, 1e-9})
    void theErrorKeepsWithinTheTolerance(double tolerance) {
        double[] y = follow(new Integrator(CIRCLE, new double[] {1, 0}, tolerance, 1.5), 1.5);
        assertArrayEquals(new double[] {Math.cos(1.5), Math.sin(1.5)}, y, tolerance);
    }

    /** y' = y (1 - y). */
    private static final Ode LOGISTIC = new Equations(
            y -> new double[] {y[0] * (1 - y[0])}, y -> new double[][] {{1 - 2 * y[0]}}, new double[] {1e-8}, NONE);

    /** It reaches one half at t = -ln(seed). */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e-20, 1e-60})
    void growthIsFollowedFromASeedOfAnySize(double seed) {
        double[] y = follow(new Integrator(LOGISTIC, new double[] {seed}, 0.01, 1e12), -Math.log(seed));
        assertEquals(0.5, y[0], 0.005);
    }

    @Test
    void aModeWithoutASeedDoesNotShortenTheSteps() {
        assertEquals(0, follow(new Integrator(LOGISTIC, new double[] {0}, 1e-6, 1e12), 1e12)[0]);
    }

    @Test
    void aSolutionThatBlowsUpStallsThere() {
        Ode square = new Equations(
                y -> new double[] {y[0] * y[0]}, y -> new double[][] {{2 * y[0]}}, new double[] {1}, NONE);
        Integrator integrator = new Integrator(square, new double[] {1}, 1e-6, 1);
        HotGasException stall = assertThrows(HotGasException.class, () -> follow(integrator, 2));
        assertTrue(String.valueOf(stall.getMessage()).contains("too short"));
        assertEquals(1, integrator.at(), 1e-6);
    }
}
