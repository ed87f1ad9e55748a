package org.hotgas.export.internal.openfoam;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotgas.api.Gas;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Species;
import org.hotgas.export.internal.Range;
import org.hotgas.export.internal.mechanism.BackwardRates;
import org.hotgas.export.internal.mechanism.Nasa;
import org.hotgas.export.internal.mechanism.Samples;
import org.hotgas.export.internal.mechanism.Step;

/** Two NASA polynomials for each species. They all join at one temperature, since OpenFOAM adds their coefficients. */
final class Janaf {
    /** OpenFOAM's standard pressure, Pa. */
    private static final double BAR = 1e5;

    private static final int TRIED_JOINS = 12;

    private final Map<String, Nasa> fits = new HashMap<>();
    private final Range range;
    private final double common;

    /**
     * A species' cp/R, h/RT and s/R at each t, and its h/RT at 298.15 K. OpenFOAM takes the enthalpy of formation from
     * the colder polynomial there, even outside the range, and with it the sensible enthalpy and the heat release.
     */
    private record Target(double[] t, double[][] values, double formation) {
        Nasa fit(double join) {
            return Nasa.fit(t, values, OptionalDouble.of(formation), t[0], join, t[t.length - 1]);
        }

        Nasa.Errors errors(Nasa nasa) {
            return nasa.errors(t, values);
        }

        /** To 2.5 J/mol, which lets polynomials that start at 300 K pass. */
        boolean hasFormation(Nasa nasa) {
            return Math.abs(nasa.at(Nasa.STANDARD_T)[1] - formation) < 1e-3;
        }
    }

    Janaf(Gas gas, Samples samples, Range range, Consumer<String> report) {
        this.range = range;
        Case gasCase = gas.definition();
        double[] t = samples.t();
        Samples standard = new Samples(gas, new double[] {Nasa.STANDARD_T});
        List<Target> targets = gasCase.species().stream()
                .map(each -> new Target(t, samples.thermo(each, BAR), standard.thermo(each, BAR)[1][0]))
                .toList();
        common = usualJoin(gasCase, t).orElseGet(() -> bestJoin(t, targets));
        for (int i = 0; i < targets.size(); i++) {
            Species species = gasCase.species().get(i);
            Target target = targets.get(i);
            Optional<Nasa> kept = classic(gasCase, species)
                    .filter(own -> own.rows().length == 1 || own.edges()[1] == common)
                    .filter(own -> target.errors(own).worst() < 1e-8 && target.hasFormation(own));
            Nasa fit = kept.orElseGet(() -> target.fit(common));
            if (kept.isEmpty()) {
                report.accept(String.format(
                        Locale.ROOT,
                        "refitted the thermodynamics of %s, joined at %.5g K: worst errors %s",
                        species.name(),
                        common,
                        target.errors(fit)));
            }
            fits.put(species.name(), fit);
        }
    }

    /** Where the polynomials of all species hold, if they are of OpenFOAM's kind already. */
    static Optional<Range> ownRange(Case gasCase) {
        double from = 0;
        double to = Double.POSITIVE_INFINITY;
        for (Species species : gasCase.species()) {
            Optional<double[]> edges = classic(gasCase, species).map(Nasa::edges);
            if (edges.isEmpty()) {
                return Optional.empty();
            }
            from = Math.max(from, edges.get()[0]);
            to = Math.min(to, edges.get()[edges.get().length - 1]);
        }
        return from < to ? Optional.of(new Range(from, to)) : Optional.empty();
    }

    private static Optional<Nasa> classic(Case gasCase, Species species) {
        return Nasa.exact(gasCase, species, BAR).filter(Nasa::isClassic);
    }

    /** The join that spares the most species a refit, unless it leaves too short a range to fit the others in. */
    private static Optional<Double> usualJoin(Case gasCase, double[] t) {
        Map<Double, Integer> counts = new TreeMap<>();
        for (Species species : gasCase.species()) {
            classic(gasCase, species)
                    .filter(own -> own.rows().length == 2)
                    .map(own -> own.edges()[1])
                    .ifPresent(join -> counts.merge(join, 1, Integer::sum));
        }
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .filter(join -> t[t.length / TRIED_JOINS] <= join && join <= t[t.length - t.length / TRIED_JOINS]);
    }

    private static double bestJoin(double[] t, List<Target> targets) {
        return IntStream.range(1, TRIED_JOINS)
                .mapToDouble(k -> t[k * t.length / TRIED_JOINS])
                .mapToObj(join -> Map.entry(
                        join,
                        targets.stream()
                                .mapToDouble(target ->
                                        target.errors(target.fit(join)).worst())
                                .max()
                                .orElse(0)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** cp/R, h/RT and s/R, as OpenFOAM will find them. */
    double[] at(String species, double t) {
        return fit(species).at(t);
    }

    /** ln Kc in mol and m, as OpenFOAM will find it. */
    double lnKc(Step step, double t) {
        return BackwardRates.lnKc(step, this::fit, BAR, t);
    }

    String dictionary(String species) {
        double[][] rows = fit(species).rows();
        return "    thermodynamics\n    {\n        Tlow " + range.from() + ";\n        Tcommon " + common
                + ";\n        Thigh " + range.to() + ";\n        lowCpCoeffs " + list(rows[0])
                + ";\n        highCpCoeffs " + list(rows[rows.length - 1]) + ";\n    }\n";
    }

    private Nasa fit(String species) {
        return Optional.ofNullable(fits.get(species)).orElseThrow();
    }

    private static String list(double[] row) {
        return Arrays.stream(row).mapToObj(Double::toString).collect(Collectors.joining(" ", "(", ")"));
    }
}
