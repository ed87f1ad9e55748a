package org.hotgas.export.internal.openfoam;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotgas.api.Constants;
import org.hotgas.api.Gas;
import org.hotgas.api.cases.Species;
import org.hotgas.export.internal.mechanism.Samples;
import org.hotgas.export.internal.mechanism.WorstError;

/** mu = as sqrt(T)/(1 + ts/T), in Pa s. OpenFOAM takes the conductivity from it, by the modified Eucken rule. */
record Sutherland(double as, double ts) {
    private static final int TRIED = 400;

    /** One for each species, in order. */
    static List<Sutherland> of(Gas gas, Samples samples, Janaf janaf, Consumer<String> report) {
        List<Species> all = gas.definition().species();
        double[] t = samples.t();
        List<Sutherland> fits = new ArrayList<>();
        WorstError viscosity = new WorstError();
        WorstError conductivity = new WorstError();
        WorstError charged = new WorstError();
        List<String> without = new ArrayList<>();
        for (Species species : all) {
            String name = species.name();
            Optional<double[]> found = samples.find("species_viscosity", name);
            if (found.isEmpty()) {
                without.add(name);
                fits.add(new Sutherland(0, 0));
                continue;
            }
            double[] mu = found.get();
            Sutherland fit = fit(t, mu);
            fits.add(fit);
            boolean neutral = species.charge() == 0;
            (neutral ? viscosity : charged).compare(name, t, mu, i -> fit.at(t[i]));
            if (neutral) {
                double r = Constants.GAS_CONSTANT / species.molarMass();
                IntToDoubleFunction eucken = i -> fit.at(t[i]) * r * (1.32 * (janaf.at(name, t[i])[0] - 1) + 1.77);
                samples.find("species_conductivity", name)
                        .ifPresent(truth -> conductivity.compare(name, t, truth, eucken));
            }
        }
        if (!without.isEmpty()) {
            report.accept("wrote a viscosity and conductivity of zero for " + String.join(" ", without)
                    + ", since the case gives no viscosity over the whole range; a mixture loses their share by mass");
        }
        viscosity.report("refitted the viscosities of neutral species to Sutherland's law", report);
        charged.report(
                "refitted the viscosities of the charged species "
                        + all.stream()
                                .filter(each -> each.charge() != 0 && !without.contains(each.name()))
                                .map(Species::name)
                                .collect(Collectors.joining(" "))
                        + " likewise, at 1 atm in equal parts of all species",
                report);
        conductivity.report("left the conductivities of neutral species to OpenFOAM's Eucken rule", report);
        report.accept(
                "dropped the mixing rule, diffusion and the conductivity of any charged species: OpenFOAM averages"
                        + " As and Ts by mass, which adds to the errors of transport");
        return fits;
    }

    /** The least worst ratio. ts stays within the range, since a huge one would spoil OpenFOAM's average. */
    private static Sutherland fit(double[] t, double[] mu) {
        Sutherland best = new Sutherland(0, 0);
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k <= TRIED; k++) {
            Sutherland shape = new Sutherland(1, t[t.length - 1] * k * k / (TRIED * TRIED));
            DoubleSummaryStatistics ratios = IntStream.range(0, t.length)
                    .mapToDouble(i -> mu[i] / shape.at(t[i]))
                    .summaryStatistics();
            if (ratios.getMax() / ratios.getMin() < least) {
                least = ratios.getMax() / ratios.getMin();
                best = new Sutherland(2 / (1 / ratios.getMax() + 1 / ratios.getMin()), shape.ts);
            }
        }
        return best;
    }

    private double at(double t) {
        return as * Math.sqrt(t) / (1 + ts / t);
    }

    String dictionary() {
        return "    transport { As " + as + "; Ts " + ts + "; }\n";
    }
}
