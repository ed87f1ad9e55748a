package org.hotgas.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.UnaryOperator;
import org.hotgas.formula.Expr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Roots: their values, flags and derivatives. */
class RootTest {
    private static Expr root(UnaryOperator<Expr> function, double guess) {
        return Expr.root(function, Expr.of(guess), 0.01, 100, Run.NO_SOLUTION, Run.NOT_CONVERGED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 0.011, 99, -5, 1e9, Double.NaN})
    void anyGuessGivesTheRoot(double guess) {
        Run run = Run.of(y -> root(x -> x.pow(3).minus(y), guess), 8, 1e-3, 729_000);
        assertArrayEquals(new double[] {2, 0.1, 90}, run.first(), 1e-13);
        assertArrayEquals(new int[3], run.status());
    }

    @Test
    void aTargetOutOfReachIsFlaggedAndSparesItsNeighbours() {
        Run run = Run.of(y -> root(x -> x.pow(3).minus(y), 1), 8, -1, 2e6, 27);
        assertArrayEquals(new int[] {0, 2, 2, 0}, run.status());
        assertEquals(Run.of(y -> root(x -> x.pow(3).minus(y), 1), 27).first()[0], run.first()[3]);
    }

    @Test
    void aNanTargetIsFlagged() {
        assertEquals(4, Run.of(y -> root(x -> x.minus(y), 1), Double.NaN).status()[0] & 4);
    }

    @Test
    void aTargetInsideAJumpGivesTheJoin() {
        double[][] rows = {{0, 1}, {1, 1}};
        Run run = Run.of(
                y -> root(
                        x -> x.piecewise(new double[] {5}, List.of(Expr.of(1), x), rows)
                                .minus(y),
                        1),
                4,
                5.001,
                5.5,
                5.999,
                7);
        assertArrayEquals(new double[] {4, 5, 5, 5, 6}, run.first(), 1e-12);
        assertArrayEquals(new int[5], run.status());
    }

    @Test
    void aFunctionOnWhichNewtonCyclesIsSolved() {
        // From any point, Newton's method on sign(u) sqrt|u| goes to its mirror image.
        UnaryOperator<Expr> cusp = u -> u.ifBelow(Expr.of(0), u.negate().sqrt().negate(), u.sqrt());
        Run run = Run.of(y -> root(x -> cusp.apply(x.minus(y)), 4), 5.3);
        assertEquals(5.3, run.first()[0], 1e-7);
        assertEquals(0, run.status()[0]);
    }

    @Test
    void theDerivativeIsThatOfTheImplicitFunction() {
        UnaryOperator<Expr> cubeRoot = y -> root(x -> x.pow(3).minus(y), 1);
        assertEquals(1.0 / 12, Run.of(y -> cubeRoot.apply(y).derivative(y), 8).first()[0], 1e-15);
        assertEquals(
                -1.0 / 144,
                Run.of(y -> cubeRoot.apply(y).derivative(y).derivative(y), 8).first()[0],
                1e-15);
    }

    @Test
    void guardsInsideTheFunctionJudgeTheRootAndNotTheWayToIt() {
        Run run =
                Run.of(y -> root(x -> x.flagOutside(x, 1, 3, Run.OUTSIDE).pow(3).minus(y), 50), 8, 64);
        assertArrayEquals(new int[] {0, 8}, run.status());
    }

    @Test
    void rootsMayFollowAndContainEachOther() {
        UnaryOperator<Expr> squareRoot = y -> root(x -> x.pow(2).minus(y), 1);
        assertArrayEquals(
                new double[] {2, 3},
                Run.of(y -> squareRoot.apply(squareRoot.apply(y)), 16, 81).first(),
                1e-14);
        assertArrayEquals(
                new double[] {4, 9},
                Run.of(y -> root(x -> squareRoot.apply(x).minus(y), 1), 2, 3).first(),
                1e-13);
    }
}
