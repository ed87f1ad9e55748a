package org.hotgas.estimator.internal.fitting;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hotgas.api.Constants;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Property;
import org.hotgas.api.fitting.Anchor;
import org.hotgas.api.fitting.FitForm;
import org.hotgas.api.fitting.FitRequest;
import org.hotgas.api.fitting.Sample;

/** Refuses a request whose samples do not fix a set of its form. */
final class RequestChecks {
    /** Each is left out in turn, and the rest are compiled. */
    private static final int MOST_SPLINE_SAMPLES = 500;

    /** Translation alone gives 5/2; the rest is room for rounded tables. */
    private static final double LEAST_CP_OVER_R = 2.45;

    /** That of 160 atoms with every vibration excited. */
    private static final double MOST_CP_OVER_R = 480;

    /** Hydrogen atoms have 14 at room temperature, and the largest molecules of a gas a few hundred. */
    private static final double LEAST_ENTROPY_OVER_R = 1;

    private static final double MOST_ENTROPY_OVER_R = 2000;

    /** K: enough for 298.15 K and a table from 300 K. */
    private static final double ANCHOR_REACH = 2;

    private RequestChecks() {}

    /** The samples' file as a whole. */
    static Location table(FitRequest request) {
        return request.samples().isEmpty()
                ? Location.NONE
                : new Location(request.samples().get(0).location().file(), 0);
    }

    static void check(FitRequest request) {
        String form = request.form().name().toLowerCase(Locale.ROOT);
        if (!request.form().suits(request.property())) {
            throw new HotGasException(form + " is not a form for " + request.property()
                    + "; cp takes nasa7 or spline, and viscosity and conductivity take spline, sutherland or blottner");
        }
        checkSamples(request);
        checkCount(request, form);
        if (!request.joins().isEmpty()) {
            checkJoins(request, form);
        }
        if (request.property().equals(Property.CP)) {
            checkAnchor(request);
        }
    }

    private static void checkSamples(FitRequest request) {
        double before = 0;
        for (Sample sample : request.samples()) {
            if (!(sample.temperature() > before
                    && sample.value() > 0
                    && Double.isFinite(sample.temperature() + sample.value()))) {
                throw new HotGasException(
                        sample.location(), "samples must be positive and finite, and rise in temperature");
            }
            before = sample.temperature();
            double overR = sample.value() / Constants.GAS_CONSTANT;
            if (request.property().equals(Property.CP) && (overR < LEAST_CP_OVER_R || overR > MOST_CP_OVER_R)) {
                throw new HotGasException(
                        sample.location(),
                        String.format(
                                Locale.ROOT,
                                "cp is %.4g R here, too %s for an ideal gas; check its unit and, if that is per kg, the molar mass",
                                overR,
                                overR < LEAST_CP_OVER_R ? "small" : "large"));
            }
        }
    }

    private static void checkCount(FitRequest request, String form) {
        int count = request.samples().size();
        int fewest = FittedSets.fewestSamples(request.form());
        if (count < fewest) {
            throw new HotGasException(
                    table(request),
                    form + " needs " + fewest + " points or more, and " + request.property() + " has " + count
                            + "; add points, or choose another form");
        }
        if (request.form() == FitForm.SPLINE && count > MOST_SPLINE_SAMPLES) {
            throw new HotGasException(
                    table(request),
                    "a spline takes at most " + MOST_SPLINE_SAMPLES + " points, and " + request.property() + " has "
                            + count + "; thin them, or choose another form");
        }
    }

    private static void checkJoins(FitRequest request, String form) {
        if (request.form() != FitForm.BLOTTNER && request.form() != FitForm.NASA7) {
            throw new HotGasException("joins are for blottner and nasa7, not for " + form);
        }
        double[] edges = FittedSets.edges(request);
        if (!IntStream.range(1, edges.length).allMatch(r -> edges[r] > edges[r - 1])) {
            throw new HotGasException(
                    table(request),
                    "the joins must rise, and lie inside the points of " + request.property() + ", "
                            + span(edges[0], edges[edges.length - 1]));
        }
        int fewest = FittedSets.fewestSamples(request.form());
        for (int r = 1; r < edges.length; r++) {
            double from = edges[r - 1];
            double to = edges[r];
            List<Sample> inside = request.samples().stream()
                    .filter(sample -> sample.temperature() >= from && sample.temperature() <= to)
                    .toList();
            if (inside.size() < fewest) {
                throw new HotGasException(
                        inside.isEmpty() ? table(request) : inside.get(0).location(),
                        form + " needs " + fewest + " points or more in each range, and " + request.property() + " has "
                                + inside.size() + " " + span(from, to) + "; move or drop a join, or add points");
            }
        }
    }

    private static void checkAnchor(FitRequest request) {
        Anchor anchor = request.anchor()
                .orElseThrow(
                        () -> new HotGasException("a fit of cp needs the enthalpy and entropy at one temperature"));
        if (!(anchor.entropy() > 0
                && anchor.standardState().pressure() > 0
                && Double.isFinite(anchor.enthalpy() + anchor.entropy()))) {
            throw new HotGasException(
                    "the entropy and its pressure must be positive; give the absolute entropy, not that of formation");
        }
        double overR = anchor.entropy() / Constants.GAS_CONSTANT;
        if (overR < LEAST_ENTROPY_OVER_R || overR > MOST_ENTROPY_OVER_R) {
            throw new HotGasException(
                    String.format(Locale.ROOT, "the entropy is %.4g R, which no gas has; check its unit", overR));
        }
        double[] edges = FittedSets.edges(request);
        double last = edges[edges.length - 1];
        if (!(anchor.temperature() > Math.max(0, edges[0] - ANCHOR_REACH)
                && anchor.temperature() < last + ANCHOR_REACH)) {
            throw new HotGasException(
                    table(request),
                    "h and s are given at " + FittedSets.kelvin(anchor.temperature()) + ", but cp is known only "
                            + span(edges[0], last) + "; give them at a temperature in that range");
        }
    }

    private static String span(double from, double to) {
        return "from " + FittedSets.kelvin(from) + " to " + FittedSets.kelvin(to);
    }
}
