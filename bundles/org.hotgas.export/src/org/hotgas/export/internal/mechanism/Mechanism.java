package org.hotgas.export.internal.mechanism;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.api.Constants;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.ModelChoice;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Species;
import org.hotgas.api.text.Numbers;
import org.hotgas.export.internal.Marks;
import org.hotgas.export.internal.Range;

/** A gas in the forms of Cantera or CHEMKIN, with a record of what that changed. */
final class Mechanism {
    static final Map<String, String> OPTIONS = Map.of(
            "T",
            "the range of refits and their errors, such as 300:6000; default: where all species' thermodynamics hold");

    /** Ranges are added to a refit for Cantera until all its errors are below this. */
    private static final double GOAL = 1e-4;

    private static final int MOST_RANGES = 16;

    final Case gasCase;
    final Range range;
    final Samples samples;
    final Roster roster;
    final List<Step> steps;
    final Map<Species, Nasa> thermo = new LinkedHashMap<>();
    final Map<String, LennardJones> potentials = new LinkedHashMap<>();
    private final List<String> remarks = new ArrayList<>();
    private final Consumer<String> report;
    private final double pressure;

    /** A classic mechanism has CHEMKIN's limits: 1 atm, two ranges of 7 coefficients, 9 digits, and short names. */
    Mechanism(Gas gas, Parameters options, boolean classic, Consumer<String> report) {
        this.report = report;
        gasCase = gas.definition();
        range = options.has("T") ? Range.of(options, "T", "K") : valid(gasCase);
        samples = new Samples(gas, range);
        pressure = classic ? Constants.ATMOSPHERE : gasCase.standardState().pressure();
        say("refits and errors are for " + Numbers.format(range.from()) + " to " + Numbers.format(range.to()) + " K");
        roster = new Roster(gasCase.species(), classic ? 16 : Integer.MAX_VALUE, this::say);
        for (Species species : gasCase.species()) {
            thermo.put(species, polynomials(species, classic));
        }
        steps = Step.of(gas, samples, this::say);
        for (Step step : steps) {
            if (step.source().thirdBody().isPresent()
                    && (step.rate() instanceof Rate.Plog || step.rate() instanceof Rate.Chebyshev)) {
                throw new HotGasException(
                        step.source().location(),
                        "reaction " + step.source().id()
                                + " has M beside a rate that depends on pressure, which this format cannot hold; use --to c");
            }
        }
        backwardRates();
        for (Species species : gasCase.species()) {
            LennardJones.of(gas, species, samples, this::say).ifPresent(found -> potentials.put(species.name(), found));
        }
        dropped(gas);
    }

    void say(String line) {
        remarks.add(line);
        report.accept(line);
    }

    /** The mark and all that was reported, as comments. */
    String heading(String comment) {
        return Stream.concat(Stream.of(Marks.of(gasCase)), remarks.stream())
                .map(line -> comment(comment, line))
                .collect(Collectors.joining());
    }

    /** One line of printable ASCII, which no text can leave. */
    static String comment(String sign, String text) {
        return sign + " " + text.strip().replaceAll("\\s+", " ").replaceAll("[^ -~]", "?") + "\n";
    }

    /** The citation of a species' thermodynamics. */
    String source(Species species) {
        String source =
                species.sets().chosen("thermo").orElseThrow().provenance().source();
        return gasCase.sources().getOrDefault(source, source);
    }

    private static Range valid(Case gasCase) {
        double from = 0;
        double to = Double.POSITIVE_INFINITY;
        for (Species species : gasCase.species()) {
            CoefficientSet set = species.sets()
                    .chosen("thermo")
                    .orElseThrow(() -> new HotGasException(
                            species.location(),
                            species.name()
                                    + " has no thermodynamics, which this format needs; give it a set for \"thermo\""));
            from = Math.max(from, set.provenance().validFrom());
            to = Math.min(to, set.provenance().validTo());
        }
        if (!(0 < from && from < to && to < Double.POSITIVE_INFINITY)) {
            throw new HotGasException(
                    "the species state no common range of temperature; give one, such as --T 300:6000");
        }
        return new Range(from, to);
    }

    private Nasa polynomials(Species species, boolean classic) {
        double[] t = samples.t();
        double[][] values = samples.thermo(species, pressure);
        var stated = species.sets().chosen("thermo").orElseThrow().provenance();
        if (range.from() < stated.validFrom() || range.to() > stated.validTo()) {
            say("the thermodynamics of " + species.name() + " is extrapolated in part of that range");
        }
        Optional<Nasa> exact = Nasa.exact(gasCase, species, pressure).filter(nasa -> !classic || nasa.isClassic());
        Nasa nasa = exact.orElseGet(() -> classic ? twoRanges(t, values) : manyRanges(t, values));
        if (classic) {
            for (double[] row : nasa.rows()) {
                Arrays.setAll(
                        row,
                        k -> new BigDecimal(row[k]).round(new MathContext(9)).doubleValue());
            }
        }
        Nasa.Errors errors = nasa.errors(t, values);
        if (exact.isEmpty() || worst(errors) > 1e-6) {
            say((exact.isEmpty() ? "refitted" : "rounded") + " the thermodynamics of " + species.name() + " (ranges: "
                    + nasa.rows().length + "): worst errors " + errors);
        }
        return nasa;
    }

    private static double worst(Nasa.Errors errors) {
        return Math.max(errors.cp(), Math.max(errors.h(), errors.s()));
    }

    private Nasa twoRanges(double[] t, double[][] values) {
        return IntStream.rangeClosed(2, 18)
                .mapToDouble(k -> Math.rint(10 * t[k * (t.length - 1) / 20]) / 10)
                .filter(join -> range.from() < join && join < range.to())
                .mapToObj(join -> Nasa.fit(t, values, range.from(), join, range.to()))
                .min(Comparator.comparingDouble(nasa -> worst(nasa.errors(t, values))))
                .orElseThrow(() -> new HotGasException("--T is too narrow for two ranges; widen it"));
    }

    private static Nasa manyRanges(double[] t, double[][] values) {
        for (int count = 1; ; count *= 2) {
            int ranges = count;
            Nasa nasa = Nasa.fit(
                    t,
                    values,
                    IntStream.rangeClosed(0, count)
                            .mapToDouble(k -> t[k * (t.length - 1) / ranges])
                            .toArray());
            if (count == MOST_RANGES || worst(nasa.errors(t, values)) < GOAL) {
                return nasa;
            }
        }
    }

    /** Reports how far the program's equilibrium constants, and so its backward rates, are from the case's. */
    private void backwardRates() {
        String model = gasCase.models().stream()
                .filter(choice -> choice.slot().equals("backward"))
                .map(ModelChoice::id)
                .findFirst()
                .orElse("gibbs");
        double[] t = samples.t();
        Map<String, double[]> exported = new HashMap<>();
        Map<String, double[]> own = new HashMap<>();
        thermo.forEach((species, nasa) -> {
            double[][] values = samples.thermo(species, pressure);
            exported.put(
                    species.name(),
                    Arrays.stream(t)
                            .mapToObj(nasa::at)
                            .mapToDouble(v -> v[2] - v[1])
                            .toArray());
            own.put(
                    species.name(),
                    IntStream.range(0, t.length)
                            .mapToDouble(i -> values[2][i] - values[1][i])
                            .toArray());
        });
        double worst = 0;
        String where = "";
        for (Step step : steps.stream().filter(Step::reversible).toList()) {
            double[] stated = model.equals("gibbs")
                    ? new double[0]
                    : samples.of("keq", step.source().id());
            for (int i = 0; i < t.length; i++) {
                double ln = stated.length == 0 ? lnKeq(step, own, i, t[i]) : StrictMath.log(stated[i]);
                double error = Math.abs(StrictMath.expm1(ln - lnKeq(step, exported, i, t[i])));
                if (Double.isFinite(ln) && error > worst) {
                    worst = error;
                    where = String.format(
                            Locale.ROOT, "reaction %s at %.0f K", step.source().id(), t[i]);
                }
            }
        }
        if (!model.equals("gibbs")) {
            say("dropped the model backward=" + model + ": the program takes backward rates from its Gibbs energies");
        }
        if (worst > 1e-9) {
            say(String.format(Locale.ROOT, "backward rates move: worst error %.2e of one, in %s", worst, where));
        }
    }

    private double lnKeq(Step step, Map<String, double[]> minusGibbs, int i, double t) {
        double standard = StrictMath.log(pressure / Constants.GAS_CONSTANT / t);
        Function<Map<String, Double>, Double> sum = side -> side.entrySet().stream()
                .mapToDouble(
                        each -> each.getValue() * (minusGibbs.getOrDefault(each.getKey(), new double[0])[i] + standard))
                .sum();
        return sum.apply(step.products()) - sum.apply(step.reactants());
    }

    private void dropped(Gas gas) {
        if (pressure != gasCase.standardState().pressure()) {
            say("moved the entropies from "
                    + Numbers.format(gasCase.standardState().pressure())
                    + " Pa to the format's 1 atm, which keeps the equilibrium");
        }
        if (gasCase.standardState().enthalpyZero() != 298.15) {
            say("the elements have no enthalpy at "
                    + Numbers.format(gasCase.standardState().enthalpyZero())
                    + " K, not at the usual 298.15 K; add no species from other files");
        }
        if (gas.supports("energy_exchange")
                || gasCase.reactions().stream()
                        .anyMatch(r -> r.options().forwardQ().orElse(1) != 1
                                || r.options().backwardQ().orElse(1) != 1)) {
            say("dropped the second temperature and the exchange of energy: every rate runs at T");
        }
        List<String> continued = gasCase.reactions().stream()
                .filter(r -> r.sets().chosen("forward").stream()
                        .anyMatch(set -> set.parameters().has("T-cold")))
                .map(Reaction::id)
                .toList();
        if (!continued.isEmpty()) {
            say("dropped T-cold from the reactions " + String.join(" ", continued)
                    + ": their reverse grows exponentially as the gas cools");
        }
        List<String> without = gasCase.speciesNames().stream()
                .filter(name -> !potentials.containsKey(name))
                .toList();
        if (!without.isEmpty()) {
            say("no transport data for " + String.join(" ", without)
                    + ": a potential needs a neutral species with a geometry and a viscosity");
        }
        Set<String> kinds = new TreeSet<>();
        gasCase.species()
                .forEach(species -> kinds.addAll(species.sets().choices().keySet()));
        gasCase.pairs().forEach(pair -> kinds.addAll(pair.sets().choices().keySet()));
        kinds.removeAll(List.of("thermo", "potential"));
        if (!kinds.isEmpty()) {
            say("dropped the collision integrals and other sets of species and pairs (" + String.join(", ", kinds)
                    + "): conductivity and diffusion follow from the potentials, with errors that are not measured");
        }
        List<String> models = gasCase.models().stream()
                .filter(choice -> !choice.slot().equals("backward"))
                .map(choice -> choice.slot() + "=" + choice.id())
                .toList();
        if (!models.isEmpty()) {
            say("dropped the choices " + String.join(", ", models) + ": the program applies its own rules to the data");
        }
        say(
                "dropped the composition, the sets not in use, notes, uncertainties, and the marks of estimates and of rates' ranges");
    }

    /** Whether another step of its kind has the same sides, or a multiple of them, and shares a collider. */
    boolean isDuplicate(Step step, Function<Step, String> kind) {
        return steps.stream()
                .anyMatch(other -> other != step
                        && (isMultiple(step, other.reactants(), other.products())
                                || (step.reversible() || other.reversible())
                                        && isMultiple(step, other.products(), other.reactants()))
                        && kind.apply(other).equals(kind.apply(step))
                        && gasCase.speciesNames().stream()
                                .anyMatch(name -> collides(step, name) && collides(other, name)));
    }

    private static boolean collides(Step step, String name) {
        return step.source().thirdBody().isEmpty()
                || step.source().thirdBody().get().efficiency(name) != 0;
    }

    private static boolean isMultiple(Step step, Map<String, Double> left, Map<String, Double> right) {
        return step.reactants().keySet().equals(left.keySet())
                && step.products().keySet().equals(right.keySet())
                && Stream.concat(ratios(step.reactants(), left), ratios(step.products(), right))
                                .distinct()
                                .count()
                        == 1;
    }

    private static Stream<Double> ratios(Map<String, Double> side, Map<String, Double> other) {
        return side.entrySet().stream().map(each -> each.getValue() / other.getOrDefault(each.getKey(), 1.0));
    }

    /** What ends each side of an equation. */
    static String collider(Step step) {
        return step.rate() instanceof Rate.Falloff
                ? " (+M)"
                : step.source().thirdBody().isPresent() ? " + M" : "";
    }

    /** The constants of a broadening. Programs differ on a temperature of zero, so that is made tiny. */
    static List<Double> constants(Rate.Falloff rate) {
        List<Double> all = new ArrayList<>(rate.constants());
        for (int k = 1; k < all.size(); k++) {
            if (all.get(k) == 0
                    && (rate.broadening().equals("troe") || rate.broadening().equals("sri") && k == 2)) {
                all.set(k, 1e-30);
            }
        }
        return all;
    }
}
