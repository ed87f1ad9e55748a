package org.hotgas.transport.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hotgas.api.Status;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Model;
import org.hotgas.api.text.Numbers;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/**
 * Each pair's integrals as a power of T times a polynomial in ln T, fitted to the theory when a request is compiled.
 * All pairs share the terms, so an integral is one short sum. Beyond the fit the power alone goes on.
 */
@Component(
        service = Model.class,
        property = {"hotgas.id=polynomial", "hotgas.slot=lennard-jones"})
public final class PolynomialIntegrals extends LennardJonesModel implements Model {
    private static final double COLDEST = 200;
    private static final double HOTTEST = 6000;
    private static final double MIDDLE = StrictMath.log(COLDEST * HOTTEST) / 2;
    private static final double HALF_WIDTH = StrictMath.log(HOTTEST / COLDEST) / 2;
    private static final int TERMS = 6;

    /** Near the -1/6 of pure repulsion, to which Omega* tends in a hot gas. */
    private static final double POWER = -0.16;

    /** Chebyshev's points, in ln T from the middle: least squares on them is close to the least worst error. */
    private static final double[] POINTS = IntStream.range(0, 2 * TERMS)
            .mapToDouble(k -> HALF_WIDTH * StrictMath.cos(Math.PI * (k + 0.5) / (2 * TERMS)))
            .toArray();

    @Override
    public String id() {
        return "polynomial";
    }

    @Override
    public String description() {
        return "the same theory as a polynomial in ln T for each pair, 200-6000 K: for large mechanisms";
    }

    @Override
    Expr reduced(Integral integral, Cell cell, Expr t, Potential pair) {
        boolean falls = integral != Integral.B_STAR;
        double power = falls ? POWER : 0;
        ReducedCurve curve = curve(integral, pair);
        double shift = MIDDLE - StrictMath.log(pair.epsilon());
        double[] values = Arrays.stream(POINTS)
                .map(u -> StrictMath.exp(curve.log(u + shift, falls) - power * u))
                .toArray();
        double[] coefficients = Polynomials.fit(POINTS, values, TERMS);
        List<Expr> terms = cell.once(List.of(PolynomialIntegrals.class, t, power), () -> terms(t, power));
        return Expr.sum(IntStream.range(0, TERMS)
                        .mapToObj(k -> terms.get(k).times(coefficients[k]))
                        .toList())
                .flagOutside(
                        t,
                        COLDEST,
                        HOTTEST,
                        Status.EXTRAPOLATED.because(() -> "lennard-jones=polynomial is fitted from "
                                + Numbers.format(COLDEST) + " to " + Numbers.format(HOTTEST) + " K"));
    }

    private static List<Expr> terms(Expr t, double power) {
        Expr u = t.log().minus(MIDDLE);
        Expr within = u.max(-HALF_WIDTH).min(HALF_WIDTH);
        Expr factor = u.times(power).exp();
        return IntStream.range(0, TERMS)
                .mapToObj(k -> within.pow(k).times(factor))
                .toList();
    }
}
