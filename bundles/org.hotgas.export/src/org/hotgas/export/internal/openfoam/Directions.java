package org.hotgas.export.internal.openfoam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hotgas.export.internal.mechanism.BackwardRates;
import org.hotgas.export.internal.mechanism.Samples;
import org.hotgas.export.internal.mechanism.Step;
import org.hotgas.export.internal.mechanism.TermSum;
import org.hotgas.export.internal.mechanism.WorstError;

/**
 * Up to v2206 at least, OpenFOAM divides kf by a Kc of no less than 1e-6 in kmol and m, so that nothing recombines in a
 * cool gas. A step whose Kc falls below that is written the other way round, with kf times a fit of 1/Kc as its rate.
 * The equilibrium stays exact, and both directions have the error of the fit.
 */
final class Directions {
    /** A little above the limit, since Kc is known only at the sampled temperatures. */
    private static final double LN_LEAST_KC = StrictMath.log(1.1e-6);

    private Directions() {}

    static List<Step> of(List<Step> steps, Samples samples, Janaf janaf, Consumer<String> report) {
        double[] t = samples.t();
        List<Step> written = new ArrayList<>();
        Map<String, TermSum> inverses = new HashMap<>();
        WorstError worst = new WorstError();
        for (Step step : steps) {
            double[] lnInverse = Arrays.stream(step.reversible() ? t : new double[0])
                    .map(each -> -janaf.lnKc(step, each))
                    .toArray();
            double toKmol = (moles(step.products()) - moles(step.reactants())) * StrictMath.log(1000);
            if (Arrays.stream(lnInverse).allMatch(ln -> -ln - toKmol >= LN_LEAST_KC)) {
                written.add(step);
                continue;
            }
            TermSum inverse = inverses.computeIfAbsent(step.source().id(), id -> TermSum.ofLogs(t, lnInverse)
                    .orElseThrow(
                            () -> step.refusal("has a backward rate that no sum of Arrhenius terms fits; narrow --T")));
            for (int i = 0; i < t.length; i++) {
                worst.add("reaction " + step.source().id(), t[i], StrictMath.expm1(inverse.log(t[i]) - lnInverse[i]));
            }
            // Where Kc is too small in both directions, each of them needs steps of its own.
            boolean reversible = Arrays.stream(lnInverse).allMatch(ln -> ln + toKmol >= LN_LEAST_KC);
            if (!reversible) {
                written.add(step.irreversible());
            }
            inverse.terms().forEach(term -> written.add(step.turned(reversible).times(term)));
        }
        worst.report(
                "refitted " + inverses.size() + " of the reactions in the other direction, since older versions of"
                        + " OpenFOAM hold Kc above 1e-6",
                report);
        BackwardRates.report(
                steps,
                samples,
                (step, at) -> Optional.ofNullable(inverses.get(step.source().id()))
                        .map(inverse -> -inverse.log(at))
                        .orElseGet(() -> janaf.lnKc(step, at)),
                report);
        return written;
    }

    private static double moles(Map<String, Double> side) {
        return side.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
