package org.hotgas.kinetics.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hotgas.formula.Expr;

/** The terms of a PLOG rate at one pressure. Some may be negative, and so may their sum. */
final class ArrheniusSum {
    private static final int SEARCH_STEPS = 400;
    private static final int BISECTIONS = 20;

    /** The positive term that lasts longest in the cold is taken out of the sum, which then does not underflow. */
    private final ArrheniusTerm lead;

    private final List<ArrheniusTerm> others;

    ArrheniusSum(List<ArrheniusTerm> terms) {
        lead = terms.stream()
                .filter(term -> term.a() > 0)
                .min(Comparator.comparingDouble(ArrheniusTerm::activation))
                .orElse(new ArrheniusTerm(Falloff.LEAST, 0, 0));
        others = terms.stream().filter(term -> term != lead && term.a() != 0).toList();
    }

    boolean canBeNegative() {
        return others.stream().anyMatch(term -> term.a() < 0);
    }

    /** The logarithm of the sum, and a finite stand-in where there is none. */
    Expr log(Expr t) {
        Expr ratio = overLead(t);
        return lead.log(t).plus((canBeNegative() ? Expr.of(0).ifBelow(ratio, ratio, Expr.of(1)) : ratio).log());
    }

    /** 1 where the sum has no logarithm, and else 0. */
    Expr undefined(Expr t) {
        return canBeNegative() ? Expr.of(0).ifBelow(overLead(t), Expr.of(0), Expr.of(1)) : Expr.of(0);
    }

    private Expr overLead(Expr t) {
        return Expr.sum(others.stream()
                        .map(term ->
                                term.exponent(t).minus(lead.exponent(t)).exp().times(term.a() / lead.a()))
                        .toList())
                .plus(1);
    }

    /** Where the sum is negative between two temperatures, as in "below 508 K"; empty if nowhere. */
    String negativeRanges(double coldest, double hottest) {
        if (!canBeNegative() || coldest >= hottest) {
            return "";
        }
        List<String> ranges = new ArrayList<>();
        boolean negative = isNegative(coldest);
        long start = 0;
        double before = coldest;
        for (int k = 1; k <= SEARCH_STEPS; k++) {
            double t = coldest * StrictMath.pow(hottest / coldest, (double) k / SEARCH_STEPS);
            if (isNegative(t) != negative) {
                long zero = Math.round(zero(before, t));
                if (negative) {
                    ranges.add((start == 0 ? "below " : "from " + start + " to ") + zero + " K");
                }
                start = zero;
                negative = !negative;
            }
            before = t;
        }
        if (negative) {
            ranges.add(
                    start == 0
                            ? "from " + Math.round(coldest) + " to " + Math.round(hottest) + " K"
                            : "above " + start + " K");
        }
        return String.join(" and ", ranges);
    }

    private double zero(double from, double to) {
        double low = from;
        double high = to;
        for (int k = 0; k < BISECTIONS; k++) {
            double middle = (low + high) / 2;
            if (isNegative(middle) == isNegative(from)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private boolean isNegative(double t) {
        double sum = lead.a();
        for (ArrheniusTerm term : others) {
            sum += term.a() * StrictMath.exp(term.exponent(t) - lead.exponent(t));
        }
        return sum <= 0;
    }
}
