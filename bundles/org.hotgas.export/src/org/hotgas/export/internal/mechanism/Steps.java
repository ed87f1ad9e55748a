package org.hotgas.export.internal.mechanism;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hotgas.api.Constants;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.ModelChoice;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.text.Numbers;

/** Turns the reactions of a gas, at one temperature, into steps whose rates a format holds. */
public final class Steps {
    /** The help of the option that gives the pressure of refits. */
    public static final String PRESSURE_HELP =
            "the pressure at which to refit rates whose dependence on pressure the format lacks";

    private static final Rate NONE = new Rate.Simple(new Arrhenius(0, 0, 0));

    /** A rate that is the same at these pressures, in Pa, depends on T alone. */
    private static final double[] PRESSURES = {1, 1e3, 1e8};

    private final Case gasCase;
    private final Samples samples;
    private final OptionalDouble pressure;
    private final Predicate<Step> holds;
    private final Consumer<String> report;

    /** The predicate tells the steps that the format holds as they are, which every Arrhenius step must be. */
    public Steps(Case gasCase, Samples samples, Parameters options, Predicate<Step> holds, Consumer<String> report) {
        this.gasCase = gasCase;
        this.samples = samples;
        this.holds = holds;
        this.report = report;
        pressure = options.has("p") ? OptionalDouble.of(options.quantity("p", "Pa")) : OptionalDouble.empty();
        if (!(pressure.orElse(1) > 0)) {
            throw options.error("--p must be above zero");
        }
    }

    /**
     * A reaction whose backward rate is not from Gibbs energies becomes irreversible steps. A rate that the format
     * lacks becomes a sum of Arrhenius steps, which is reported.
     */
    public List<Step> all() {
        String model = gasCase.models().stream()
                .filter(choice -> choice.slot().equals("backward"))
                .map(ModelChoice::id)
                .findFirst()
                .orElse("gibbs");
        boolean byGibbs = model.equals("gibbs");
        if (!byGibbs) {
            report.accept("wrote the backward rates of backward=" + model + " as irreversible reactions of their own");
        }
        List<Step> steps = new ArrayList<>();
        for (Reaction r : gasCase.reactions()) {
            boolean stated = r.sets().chosen("reverse").isPresent();
            boolean split = r.reversible() && (stated || !byGibbs);
            Step forward = new Step(
                    r,
                    r.reactants(),
                    r.products(),
                    r.reversible() && !split,
                    r.options().orders(),
                    r.thirdBody(),
                    NONE);
            List<Step> ahead = read(forward, "forward").orElseGet(() -> refit(forward, "kf", pressure));
            steps.addAll(ahead);
            if (split) {
                Step back = new Step(
                        r, r.products(), r.reactants(), false, r.options().backwardOrders(), r.thirdBody(), NONE);
                Optional<List<Step>> own = stated || model.equals("table")
                        ? read(back, stated ? "reverse" : "backward")
                        : Optional.empty();
                steps.addAll(own.orElseGet(() -> backward(back, ahead.get(0), stated)));
            }
        }
        return steps;
    }

    private Optional<List<Step>> read(Step step, String kind) {
        double order = (step.source().options().isFalloff() ? step.with(Optional.empty()) : step).order();
        return RateSets.read(step.source(), kind, order)
                .map(step::with)
                .map(found -> holds.test(found) ? found : withTroe(found))
                .filter(holds)
                .map(List::of);
    }

    /** A fall-off's backward rate is its forward rate times a function of T, so it keeps its form. */
    private List<Step> backward(Step back, Step forward, boolean stated) {
        String id = back.source().id();
        if (forward.rate() instanceof Rate.Simple || !(forward.rate() instanceof Rate.Scalable)) {
            // A fit of Keq depends on the density too, but only weakly.
            boolean weakly = !stated && ofTAlone(p -> samples.of("kf", id, p));
            return refit(back, "kb", weakly ? OptionalDouble.of(pressure.orElse(Constants.ATMOSPHERE)) : pressure);
        }
        DoubleFunction<double[]> ratio = p -> {
            double[] kf = samples.of("kf", id, p);
            double[] kb = samples.of("kb", id, p);
            Arrays.setAll(kb, i -> Math.min(Math.abs(kf[i]), Math.abs(kb[i])) > Double.MIN_NORMAL ? kb[i] / kf[i] : 0);
            return kb;
        };
        if (!ofTAlone(ratio)) {
            return refit(back, "kb", pressure);
        }
        double[] values = ratio.apply(Constants.ATMOSPHERE);
        TermSum sum = fit(back, values);
        report.accept(String.format(
                Locale.ROOT,
                "refitted kb/kf of reaction %s as %s: worst error %.2e of it",
                id,
                sum,
                sum.error(samples.t(), values)));
        return sum.terms().stream().map(back.with(forward.rate())::times).toList();
    }

    private List<Step> refit(Step step, String property, OptionalDouble at) {
        Reaction r = step.source();
        boolean ofTAlone = ofTAlone(p -> samples.of(property, r.id(), p));
        if (!ofTAlone && at.isEmpty()) {
            throw step.refusal("depends on pressure in a way that this format lacks;"
                    + " give --p to refit it at one pressure, or use --to c");
        }
        double p = at.orElse(Constants.ATMOSPHERE);
        double[] t = samples.t();
        double[] k = samples.of(property, r.id(), p);
        TermSum sum = fit(step, k);
        String line = String.format(
                Locale.ROOT,
                "refitted %s of reaction %s as %s: worst error %.2e of it",
                property,
                r.id(),
                sum,
                sum.error(t, k));
        if (!ofTAlone) {
            line = "dropped the dependence of reaction " + r.id() + " on pressure; at " + Numbers.format(p) + " Pa, "
                    + line + inPureColliders(r, property, p, sum);
        }
        report.accept(line);
        Step bare = r.options().isFalloff() ? step.with(Optional.empty()) : step;
        return sum.terms().stream()
                .map(term -> bare.with(new Rate.Simple(term)))
                .toList();
    }

    /** The error of a refit where the rate depends on the composition, or nothing if it does not. */
    private String inPureColliders(Reaction r, String property, double p, TermSum sum) {
        List<String> names = gasCase.speciesNames();
        Set<String> named = RateSets.colliders(r);
        if (named.isEmpty()) {
            return "";
        }
        names.stream().filter(name -> !named.contains(name)).findFirst().ifPresent(named::add);
        Map.Entry<String, Double> worst = names.stream()
                .filter(named::contains)
                .map(name -> Map.entry(name, sum.error(samples.t(), samples.inPure(name, property, r.id(), p))))
                .max(Map.Entry.comparingByValue())
                .orElseThrow();
        return String.format(
                Locale.ROOT, " in equal parts of all species, and %.2e in pure %s", worst.getValue(), worst.getKey());
    }

    private static boolean ofTAlone(DoubleFunction<double[]> atPressure) {
        double[] usual = atPressure.apply(Constants.ATMOSPHERE);
        return Arrays.stream(PRESSURES).mapToObj(atPressure).allMatch(other -> IntStream.range(0, usual.length)
                .filter(i -> Math.min(Math.abs(other[i]), Math.abs(usual[i])) > Double.MIN_NORMAL)
                .allMatch(i -> Math.abs(other[i] / usual[i] - 1) <= 1e-9));
    }

    private TermSum fit(Step step, double[] k) {
        return TermSum.of(samples.t(), k)
                .orElseThrow(() -> step.refusal(
                        "has a rate that no sum of Arrhenius terms fits over this range; narrow --T, or use --to c"));
    }

    /** Tsang's centre A + B T as Troe's alpha exp(-T/T1). Any other step stays. */
    private Step withTroe(Step step) {
        if (!(step.rate() instanceof Rate.Falloff rate && rate.broadening().equals("tsang"))) {
            return step;
        }
        double a = rate.constants().get(0);
        double b = rate.constants().get(1);
        double[] t = samples.t();
        if (Arrays.stream(t).anyMatch(each -> a + b * each <= 0)) {
            throw step.refusal("has a broadening that falls to zero; choose a narrower range with --T");
        }
        double[] x = b == 0
                ? new double[] {StrictMath.log(a), 1 / Rate.Falloff.HUGE}
                : Samples.solve(
                        Arrays.stream(t)
                                .mapToObj(each -> new double[] {1, -each})
                                .toArray(double[][]::new),
                        Arrays.stream(t)
                                .map(each -> StrictMath.log(a + b * each))
                                .toArray());
        Step troe = step.with(new Rate.Falloff(
                rate.low(), rate.high(), rate.activated(), "troe", List.of(StrictMath.exp(x[0]), 0.0, 1 / x[1])));
        if (b != 0 && holds.test(troe)) {
            report.accept(String.format(
                    Locale.ROOT,
                    "refitted Tsang's broadening of reaction %s as Troe's: worst error %.2e of its centre",
                    step.source().id(),
                    Arrays.stream(t)
                            .map(each -> Math.abs(StrictMath.exp(x[0] - x[1] * each) / (a + b * each) - 1))
                            .max()
                            .orElse(0)));
        }
        return troe;
    }
}
