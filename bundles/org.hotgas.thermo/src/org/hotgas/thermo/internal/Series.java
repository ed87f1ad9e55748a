package org.hotgas.thermo.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hotgas.formula.Expr;

/** A sum of terms c T^k and c T^k ln T: the shape that cp, h, s and g have in every polynomial form. Immutable. */
final class Series {
    static final Series ZERO = new Series(Map.of());

    private static final Comparator<Term> ORDER =
            Comparator.comparing(Term::logarithm).thenComparingInt(Term::power);

    private final Map<Term, Double> coefficients;

    private record Term(int power, boolean logarithm) {
        Expr at(Expr t) {
            return logarithm ? t.pow(power).times(t.log()) : t.pow(power);
        }
    }

    private Series(Map<Term, Double> coefficients) {
        this.coefficients = coefficients;
    }

    /** The sum of {@code c[k] T^(lowest + k)}. */
    static Series powers(int lowest, double... c) {
        Map<Term, Double> terms = new TreeMap<>(ORDER);
        for (int k = 0; k < c.length; k++) {
            terms.put(new Term(lowest + k, false), c[k]);
        }
        return new Series(terms);
    }

    Series plus(Series other) {
        Map<Term, Double> sum = new TreeMap<>(ORDER);
        sum.putAll(coefficients);
        other.coefficients.forEach((term, c) -> sum.merge(term, c, Double::sum));
        return new Series(sum);
    }

    /** This times {@code factor T^power}. */
    Series times(double factor, int power) {
        Map<Term, Double> product = new TreeMap<>(ORDER);
        coefficients.forEach((term, c) -> product.put(new Term(term.power + power, term.logarithm), factor * c));
        return new Series(product);
    }

    /** The integral over T, with no constant, of a series that has no logarithm. */
    Series integral() {
        Map<Term, Double> integral = new TreeMap<>(ORDER);
        coefficients.forEach((term, c) ->
                integral.put(new Term(term.power + 1, term.power == -1), term.power == -1 ? c : c / (term.power + 1)));
        return new Series(integral);
    }

    double at(double t) {
        double sum = 0;
        for (Map.Entry<Term, Double> entry : coefficients.entrySet()) {
            Term term = entry.getKey();
            double value = entry.getValue() * (term.logarithm ? StrictMath.log(t) : 1);
            // Products, since every set is scanned at start-up, when pow is still slow.
            for (int k = Math.abs(term.power); k > 0; k--) {
                value = term.power > 0 ? value * t : value / t;
            }
            sum += value;
        }
        return sum;
    }

    /** The formula that is one series in each range of the temperature. */
    static Expr piecewise(Expr t, double[] joins, List<Series> ranges) {
        List<Term> terms = ranges.stream()
                .flatMap(series -> series.coefficients.keySet().stream())
                .distinct()
                .sorted(ORDER)
                .toList();
        double[][] rows = new double[ranges.size()][];
        Arrays.setAll(rows, r -> terms.stream()
                .mapToDouble(term -> ranges.get(r).coefficients.getOrDefault(term, 0.0))
                .toArray());
        return t.piecewise(joins, terms.stream().map(term -> term.at(t)).toList(), rows);
    }
}
