package org.hotgas.export.internal.mechanism;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import org.hotgas.api.Constants;
import org.hotgas.api.text.Numbers;

/** How far the backward rates that a program derives from equilibrium constants are from the case's. */
public final class BackwardRates {
    private BackwardRates() {}

    /**
     * Reports the worst error, and the loss of T-cold, which it counts.
     *
     * @param lnKc the logarithm of the kf/kb that the program will find, in mol and m, for a step and a temperature
     */
    public static void report(
            List<Step> steps, Samples samples, ToDoubleBiFunction<Step, Double> lnKc, Consumer<String> report) {
        double[] t = samples.t();
        Map<String, Step> byId = new LinkedHashMap<>();
        steps.forEach(step -> byId.putIfAbsent(step.source().id(), step));
        Map<String, Double> continued = new LinkedHashMap<>();
        byId.forEach((id, step) -> continued.put(id, RateSets.coldEnd(step.source())));
        continued.values().removeIf(end -> end <= t[0]);
        double coldEnd = continued.values().stream()
                .mapToDouble(Double::doubleValue)
                .max()
                .orElse(0);
        WorstError all = new WorstError();
        WorstError warm = new WorstError();
        byId.forEach((id, step) -> {
            if (step.reversible()) {
                double[] kb = samples.raw("kb", id, Constants.ATMOSPHERE);
                IntToDoubleFunction lnKf = lnKf(step, samples);
                for (int i = 0; i < t.length; i++) {
                    double ln = lnKf.applyAsDouble(i) - lnKc.applyAsDouble(step, t[i]) - log(kb[i]);
                    all.add("reaction " + id, t[i], StrictMath.expm1(ln));
                    if (t[i] >= coldEnd) {
                        warm.add("reaction " + id, t[i], StrictMath.expm1(ln));
                    }
                }
            }
        });
        if (all.error() > 1e-9) {
            report.accept("backward rates move: " + all);
        }
        if (!continued.isEmpty()) {
            report.accept("dropped T-cold from the reactions " + String.join(" ", continued.keySet()) + ": below "
                    + Numbers.format(coldEnd) + " K their rates differ, and their reverse grows exponentially as the"
                    + " gas cools" + (warm.error() < 0 ? "" : "; above it, backward rates have the " + warm));
        }
    }

    /** An Arrhenius step's own, which may have lost T-cold; or else the case's, as a refit reports its error. */
    private static IntToDoubleFunction lnKf(Step step, Samples samples) {
        String form = step.source().sets().chosen("forward").orElseThrow().form();
        if (step.rate() instanceof Rate.Simple simple
                && form.equals("arrhenius")
                && !step.source().options().isFalloff()) {
            double[] t = samples.t();
            return i -> simple.k().log(t[i]);
        }
        double[] kf = samples.raw("kf", step.source().id(), Constants.ATMOSPHERE);
        return i -> log(kf[i]);
    }

    /** NaN, which is no error, where the case's value is beyond a double. */
    private static double log(double k) {
        return Math.abs(k) > Double.MIN_NORMAL && Double.isFinite(k) ? StrictMath.log(Math.abs(k)) : Double.NaN;
    }

    /** ln Kc in mol and m, from each species' polynomials at a standard pressure in Pa. */
    public static double lnKc(Step step, Function<String, Nasa> thermo, double standardPressure, double t) {
        double standard = StrictMath.log(standardPressure / (Constants.GAS_CONSTANT * t));
        double sum = 0;
        for (int sign : new int[] {-1, 1}) {
            for (Map.Entry<String, Double> term : (sign < 0 ? step.reactants() : step.products()).entrySet()) {
                double[] values = thermo.apply(term.getKey()).at(t);
                sum += sign * term.getValue() * (values[2] - values[1] + standard);
            }
        }
        return sum;
    }
}
