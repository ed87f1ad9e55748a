package org.hotgas.formats.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hotgas.api.Constants;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Row;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.SetKind;
import org.hotgas.api.text.Numbers;

/**
 * Narrows a polynomial whose cp falls to R or less within its stated range. Other programs do not look, so published
 * mechanisms have such fits, but a case may not: the energy would fall as the temperature rises.
 */
public final class PoorFits {
    private static final int SAMPLES = 256;
    private static final Map<String, Integer> COEFFICIENTS = Map.of("nasa7", 7, "nasa9", 9, "shomate", 7);

    /** A range of temperature, in K. */
    private record Span(double from, double to) {
        double ratio() {
            return to / Math.max(from, 1);
        }

        Span within(Span other) {
            return new Span(Math.max(from, other.from), Math.min(to, other.to));
        }

        @Override
        public String toString() {
            return Numbers.format(from) + " to " + Numbers.format(to) + " K";
        }
    }

    private PoorFits() {}

    /** The case with each such fit cut to the widest range in which it is sound, and a warning for each. */
    public static Case narrowed(Case read, Consumer<Problem> problems) {
        return new Case(
                read.name(),
                read.description(),
                read.standardState(),
                read.sources(),
                read.models(),
                read.species().stream().map(each -> narrowed(each, problems)).toList(),
                read.pairs(),
                read.reactions(),
                read.composition(),
                read.states(),
                read.outputs(),
                read.location());
    }

    private static Species narrowed(Species species, Consumer<Problem> problems) {
        List<CoefficientSet> sets = species.sets().all().stream()
                .map(set -> isPolynomial(set) ? narrowed(set, species.name(), problems) : set)
                .toList();
        return Parts.with(
                species, species.geometry(), new Sets(sets, species.sets().choices()));
    }

    /** A set that is malformed is left for its form to refuse. */
    private static boolean isPolynomial(CoefficientSet set) {
        int count = COEFFICIENTS.getOrDefault(set.form(), 0);
        if (!set.kind().equals(SetKind.THERMO) || count == 0) {
            return false;
        }
        try {
            set.joins();
        } catch (HotGasException malformed) {
            return false;
        }
        return set.rows().stream()
                .allMatch(
                        row -> row.values().size() == count && row.parameters().has("from"));
    }

    private static CoefficientSet narrowed(CoefficientSet set, String name, Consumer<Problem> problems) {
        Provenance old = set.provenance();
        Span stated = new Span(old.validFrom(), old.validTo());
        Optional<Span> sound = soundPart(set, stated);
        if (sound.isEmpty()) {
            return set;
        }
        Span kept = sound.get();
        List<Row> rows = new ArrayList<>();
        for (Row row : set.rows()) {
            Span own = span(row).within(kept);
            if (own.from < own.to) {
                rows.add(Parts.range(
                        own.from, own.to, row.values(), row.parameters().location()));
            }
        }
        String change = "narrowed from " + stated + " to " + kept + ", beyond which its cp falls to R or less";
        problems.accept(Problem.warning(set.location(), "the range of " + name + " is " + change));
        String note = (old.note() + "\nThe range is " + change + ".").strip();
        return new CoefficientSet(
                set.kind(),
                set.name(),
                set.form(),
                new Provenance(old.source(), kept.from, kept.to, old.estimated(), old.uncertainty(), note),
                set.standardState(),
                set.parameters(),
                rows);
    }

    /** The widest stretch in ln T with cp above R; empty if that is all of the range, or none of it. */
    private static Optional<Span> soundPart(CoefficientSet set, Span stated) {
        Span widest = new Span(0, 0);
        double start = Double.NaN;
        boolean isPoor = false;
        for (Row row : set.rows()) {
            Span own = span(row).within(stated);
            for (int k = 0; k <= SAMPLES && own.from < own.to; k++) {
                double t = k == SAMPLES ? own.to : own.from + (own.to - own.from) * k / SAMPLES;
                if (cpOverR(set.form(), row.values(), t) > 1) {
                    start = Double.isNaN(start) ? isPoor ? Math.ceil(t) : t : start;
                    Span stretch = new Span(start, k == SAMPLES ? t : Math.floor(t));
                    widest = stretch.from < stretch.to && stretch.ratio() > widest.ratio() ? stretch : widest;
                } else {
                    isPoor = true;
                    start = Double.NaN;
                }
            }
        }
        return isPoor && widest.from < widest.to ? Optional.of(widest) : Optional.empty();
    }

    private static Span span(Row row) {
        return new Span(row.parameters().quantity("from", "K"), row.parameters().quantity("to", "K"));
    }

    private static double cpOverR(String form, List<Double> a, double t) {
        if (!form.equals("shomate")) {
            return new NasaPolynomial(a).cpOverR(t);
        }
        double kilo = t / 1000;
        return (a.get(0) + kilo * (a.get(1) + kilo * (a.get(2) + kilo * a.get(3))) + a.get(4) / kilo / kilo)
                / Constants.GAS_CONSTANT;
    }
}
