package org.hotgas.estimator.internal.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hotgas.api.HotGas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;
import org.hotgas.api.Property;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.fitting.Deviation;
import org.hotgas.api.fitting.Fit;
import org.hotgas.api.fitting.FitForm;
import org.hotgas.api.fitting.FitRequest;
import org.hotgas.api.fitting.Fitter;
import org.hotgas.api.fitting.Sample;
import org.osgi.service.component.annotations.Component;

/** Fits a set, compiles it, and measures it at the samples and between them. */
@Component
public final class TableFitter implements Fitter {
    private static final int CURVE_POINTS = 400;
    private static final int FEWEST_SPLINE_STEPS = 16;

    /** A true peak between two samples of a smooth table seldom stands this far above both. */
    private static final double OVERSHOOT = 1e-3;

    private static final double POOR = 0.05;
    private static final double POOR_LEFT_OUT = 0.02;

    /** The viscosity and conductivity of a neutral gas rise at least as this power of T. */
    private static final double FLATTEST = 0.4;

    @Override
    public Fit fit(FitRequest request, HotGas hotGas) {
        RequestChecks.check(request);
        List<Sample> samples = request.samples();
        FittedSets sets = new FittedSets(request, samples);
        CompiledSet compiled = compile(sets.set(""), request, hotGas);
        List<Sample> curve = curve(request, compiled);
        List<Deviation> deviations = compiled.deviations(samples);
        Deviation worst = Deviation.worst(deviations).orElseThrow();
        List<Deviation> leftOut = request.form() == FitForm.SPLINE ? leftOut(request, hotGas) : List.of();

        List<Problem> warnings = new ArrayList<>(compiled.warnings());
        overshoot(request, curve, Math.abs(worst.relative())).ifPresent(warnings::add);
        if (Math.abs(worst.relative()) > POOR) {
            warnings.add(Problem.warning(
                    worst.sample().location(),
                    "the fit misses this " + request.property() + " by " + percent(worst.relative())
                            + "; check the row, or try joins or another form"));
        }
        Deviation.worst(leftOut)
                .filter(missed -> Math.abs(missed.relative()) > POOR_LEFT_OUT)
                .ifPresent(
                        missed -> warnings.add(
                                Problem.warning(
                                        missed.sample().location(),
                                        "the spline of the other points misses this " + request.property() + " by "
                                                + percent(missed.relative())
                                                + ", so it may be as far off between points; if they scatter, choose a smoother form")));
        flatEnd(request, compiled).ifPresent(warnings::add);
        int unknowns = (request.joins().size() + 1) * (FittedSets.fewestSamples(request.form()) - 1) + 1;
        boolean isUntested = samples.size() == unknowns;
        if (isUntested) {
            warnings.add(Problem.warning(
                    RequestChecks.table(request),
                    "no point of " + request.property()
                            + " is left over to test the fit, so its error between the points is unknown; add points"));
        }
        String uncertainty = Deviation.worst(leftOut)
                .map(missed -> "that of the table, and " + percent(missed.relative()) + " at a point left out")
                .orElse("that of the table, and " + percent(worst.relative()) + " at its " + samples.size()
                        + " points");
        return new Fit(sets.set(isUntested ? "" : uncertainty), deviations, leftOut, curve, warnings);
    }

    /** A form's refusal speaks to the author of a set, so the author of the table is told first what to do. */
    private static CompiledSet compile(CoefficientSet set, FitRequest request, HotGas hotGas) {
        try {
            return new CompiledSet(set, request.property(), hotGas);
        } catch (HotGasException e) {
            List<Problem> problems = new ArrayList<>(e.problems());
            problems.add(
                    0,
                    Problem.error(
                            set.location(),
                            "the fit of " + request.property()
                                    + " is no usable set; if close points scatter, average them or choose a smoother form. The set's fault is:"));
            throw new HotGasException(problems);
        }
    }

    /** Equal steps in each interval, so that close samples are looked between too. */
    private static List<Sample> curve(FitRequest request, CompiledSet compiled) {
        List<Sample> samples = request.samples();
        int intervals = samples.size() - 1;
        int steps = Math.max(request.form() == FitForm.SPLINE ? FEWEST_SPLINE_STEPS : 2, CURVE_POINTS / intervals);
        double[] t = new double[intervals * steps + 1];
        for (int k = 0; k < t.length; k++) {
            double from = samples.get(k / steps).temperature();
            double to = samples.get(Math.min(intervals, k / steps + 1)).temperature();
            t[k] = from + (to - from) * (k % steps) / steps;
        }
        double[] values = compiled.at(t);
        List<Sample> curve = new ArrayList<>();
        for (int k = 0; k < t.length; k++) {
            Location below = samples.get(k / steps).location();
            if (!(values[k] > 0 && Double.isFinite(values[k]))) {
                throw new HotGasException(
                        below,
                        "the fit of " + request.property()
                                + " has no positive value just above this point; check the rows near it, or choose another form");
            }
            curve.add(new Sample(t[k], values[k], below));
        }
        return curve;
    }

    /** The furthest that the curve strays from between two neighbouring samples, if its misses do not explain that. */
    private static Optional<Problem> overshoot(FitRequest request, List<Sample> curve, double miss) {
        List<Sample> samples = request.samples();
        int steps = (curve.size() - 1) / (samples.size() - 1);
        List<Deviation> excesses = new ArrayList<>();
        for (int k = 0; k + 1 < curve.size(); k++) {
            double first = samples.get(k / steps).value();
            double second = samples.get(k / steps + 1).value();
            double value = curve.get(k).value();
            double nearest = Math.max(Math.min(first, second), Math.min(Math.max(first, second), value));
            excesses.add(new Deviation(curve.get(k), value / nearest - 1));
        }
        return Deviation.worst(excesses)
                .filter(excess -> Math.abs(excess.relative()) > miss + OVERSHOOT)
                .map(
                        excess -> Problem.warning(
                                excess.sample().location(),
                                "between this point and the next, the fit of " + request.property()
                                        + " overshoots both by " + percent(excess.relative())
                                        + "; unless the gas has a peak or a dip there, check the rows or choose a smoother form"));
    }

    /** Scatter in the last points can set the curve off the wrong way, for every temperature above them. */
    private static Optional<Problem> flatEnd(FitRequest request, CompiledSet compiled) {
        if (request.property().equals(Property.CP)) {
            return Optional.empty();
        }
        Sample last = request.samples().get(request.samples().size() - 1);
        double[] values = compiled.at(new double[] {last.temperature(), Math.E * last.temperature()});
        double exponent = Math.log(values[1] / values[0]);
        return exponent >= FLATTEST
                ? Optional.empty()
                : Optional.of(Problem.warning(
                        last.location(),
                        String.format(
                                Locale.ROOT,
                                "above this point the %s goes on as T^%.2f, which is too flat for a neutral gas; check the last rows, or do not use the set beyond them",
                                request.property(),
                                exponent)));
    }

    /** The ends stay, since leaving one out would measure extrapolation. */
    private static List<Deviation> leftOut(FitRequest request, HotGas hotGas) {
        List<Deviation> deviations = new ArrayList<>();
        int count = request.samples().size();
        for (int k = 1; count > FittedSets.fewestSamples(FitForm.SPLINE) && k + 1 < count; k++) {
            List<Sample> others = new ArrayList<>(request.samples());
            Sample left = others.remove(k);
            try {
                deviations.addAll(new CompiledSet(new FittedSets(request, others).set(""), request.property(), hotGas)
                        .deviations(List.of(left)));
            } catch (HotGasException e) {
                throw new HotGasException(
                        left.location(),
                        "without this point the spline swings to impossible values, so its error cannot be judged; add points near it, or choose another form");
            }
        }
        return deviations;
    }

    private static String percent(double fraction) {
        return String.format(Locale.ROOT, "%.3g %%", 100 * Math.abs(fraction));
    }
}
