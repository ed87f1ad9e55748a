package org.hotgas.thermo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.SpeciesThermo;
import org.hotgas.formula.Expr;

/**
 * Thermodynamics that is a {@link Series} in each range of temperature. The first and last have no end.
 *
 * @param continued whether the first range only continues the set below its rows
 */
record PolynomialThermo(
        double[] joins, List<Range> ranges, Provenance provenance, List<Problem> warnings, boolean continued)
        implements SpeciesThermo {
    private static final double ROOM = 298.15;
    private static final double USUAL_START = 300;
    private static final double COLDEST = 1;
    private static final double HOTTEST = 1e6;
    private static final double SCAN_STEP = 1.02;
    private static final double SLOPE_STEP = 1e-4;

    /** The smallest jump in the slope of h/R that counts. */
    private static final double LEAST_KINK = 1e-4;

    /** The three functions of one range: cp/R, h/R and s/R. */
    record Range(Series cp, Series h, Series s) {
        /** The range with this cp/R, and these constants of integration in h/R and s/R. */
        static Range of(Series cp, double enthalpyConstant, double entropyConstant) {
            return new Range(
                    cp,
                    cp.integral().plus(Series.powers(0, enthalpyConstant)),
                    cp.times(1, -1).integral().plus(Series.powers(0, entropyConstant)));
        }

        /** The range of constant cp that meets this one at a temperature, in cp, h and s. */
        Range continuedAt(double t) {
            double constant = cp.at(t);
            return of(Series.powers(0, constant), h.at(t) - constant * t, s.at(t) - constant * StrictMath.log(t));
        }
    }

    /**
     * The checked thermodynamics of a set's rows. Below the first row's {@code from} and above the last row's
     * {@code to} it goes on at constant cp, since a polynomial runs wild there. A row that states no limits has none.
     */
    static PolynomialThermo of(CoefficientSet set, Species species, double[] joins, List<Range> ranges) {
        List<Problem> warnings = PolynomialChecks.check(set, species, joins, ranges);
        Parameters first = set.rows().get(0).parameters();
        if (!first.has("from")) {
            return new PolynomialThermo(joins, ranges, set.provenance(), warnings, false);
        }
        double from = first.quantity("from", "K");
        double to = set.rows().get(set.rows().size() - 1).parameters().quantity("to", "K");
        List<Range> all = new ArrayList<>(ranges);
        DoubleStream ends = Arrays.stream(joins);
        if (!ranges.get(ranges.size() - 1).cp.isConstant()) {
            all.add(ranges.get(ranges.size() - 1).continuedAt(to));
            ends = DoubleStream.concat(ends, DoubleStream.of(to));
        }
        boolean continued = from > 0 && !ranges.get(0).cp.isConstant();
        if (continued) {
            all.add(0, ranges.get(0).continuedAt(from));
            ends = DoubleStream.concat(DoubleStream.of(from), ends);
        }
        return new PolynomialThermo(ends.toArray(), all, set.provenance(), warnings, continued);
    }

    @Override
    public Expr cpOverR(Expr t) {
        return piecewise(t, Range::cp);
    }

    @Override
    public Expr enthalpyOverR(Expr t) {
        return piecewise(t, Range::h);
    }

    /** A fit that starts at 300 K is made to give the heat of formation at 298.15 K, so it is used there itself. */
    @Override
    public Expr referenceEnthalpyOverR() {
        return continued && ROOM < joins[0] && joins[0] <= USUAL_START
                ? Expr.of(ranges.get(1).h.at(ROOM))
                : enthalpyOverR(Expr.of(ROOM));
    }

    @Override
    public Expr entropyOverR(Expr t) {
        return piecewise(t, Range::s);
    }

    @Override
    public Expr gibbsOverRt(Expr t) {
        return piecewise(t, range -> range.h.times(1, -1).plus(range.s.times(-1, 0)));
    }

    @Override
    public List<Double> kinks() {
        return IntStream.range(0, joins.length)
                .filter(r -> Math.abs(slope(r, joins[r]) - slope(r + 1, joins[r])) > LEAST_KINK)
                .mapToObj(r -> joins[r])
                .toList();
    }

    private double slope(int range, double t) {
        Series h = ranges.get(range).h;
        return (h.at(t * (1 + SLOPE_STEP)) - h.at(t * (1 - SLOPE_STEP))) / (2 * SLOPE_STEP * t);
    }

    private Expr piecewise(Expr t, Function<Range, Series> function) {
        return Series.piecewise(t, joins, ranges.stream().map(function).toList());
    }

    @Override
    public double lowestTemperature() {
        double t = Math.max(provenance.validFrom(), COLDEST);
        while (t > COLDEST && energyRises(t / SCAN_STEP)) {
            t /= SCAN_STEP;
        }
        return Math.max(t, COLDEST);
    }

    @Override
    public double highestTemperature() {
        double t = provenance.validTo();
        while (t < HOTTEST && energyRises(t * SCAN_STEP)) {
            t *= SCAN_STEP;
        }
        return Math.max(Math.min(t, HOTTEST), provenance.validTo());
    }

    private boolean energyRises(double t) {
        int range = 0;
        while (range < joins.length && joins[range] < t) {
            range++;
        }
        return ranges.get(range).cp.at(t) > 1;
    }
}
