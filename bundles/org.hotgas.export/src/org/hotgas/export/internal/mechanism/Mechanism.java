package org.hotgas.export.internal.mechanism;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.api.Constants;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Species;
import org.hotgas.api.text.Numbers;
import org.hotgas.export.internal.Marks;
import org.hotgas.export.internal.Range;

/** A gas in the forms of Cantera or CHEMKIN, with a record of what that changed. */
final class Mechanism {
    static final String RANGE_HELP =
            "the range of refits and their errors, such as 300:6000; default: where all species' thermodynamics hold";

    /** Below this ln Kc, a program's forward rate or its Kc is beyond a double. */
    private static final double UNDERFLOW = -690;

    /** Ranges are added to a refit for Cantera until all its errors are below this. */
    private static final double GOAL = 1e-4;

    private static final int MOST_RANGES = 16;

    final Case gasCase;
    final Range range;
    final Samples samples;
    final List<Step> steps;
    final Map<String, Nasa> thermo = new LinkedHashMap<>();
    final Map<String, LennardJones> potentials;
    private final List<String> remarks = new ArrayList<>();
    private final Consumer<String> report;
    private final double pressure;

    /**
     * A classic mechanism has CHEMKIN's limits: 1 atm, and two ranges of 7 coefficients with 9 digits.
     *
     * @param holds tells the steps that the format holds as they are
     */
    Mechanism(Gas gas, Parameters options, boolean classic, Predicate<Step> holds, Consumer<String> report) {
        this.report = report;
        gasCase = gas.definition();
        range = options.has("T") ? Range.of(options, "T", "K") : valid(gasCase);
        samples = new Samples(gas, range);
        pressure = classic ? Constants.ATMOSPHERE : gasCase.standardState().pressure();
        say("refits and errors are for " + Numbers.format(range.from()) + " to " + Numbers.format(range.to()) + " K");
        samples.reportExtrapolated(this::say);
        for (Species species : gasCase.species()) {
            thermo.put(species.name(), polynomials(species, classic));
        }
        steps = new Steps(gasCase, samples, options, holds, this::say).all();
        BackwardRates.report(steps, samples, this::lnKc, this::say);
        underflows();
        potentials = new Potentials(gas, samples, this::thermo, classic, this::say).all();
        dropped(gas);
    }

    void say(String line) {
        remarks.add(line);
        report.accept(line);
    }

    /** The mark and all that was reported. */
    Stream<String> heading() {
        return Stream.concat(Stream.of(Marks.of(gasCase)), remarks.stream());
    }

    /** Lines of printable ASCII within 80 columns, which no text can leave. */
    static String comment(String sign, String text) {
        return Pattern.compile("\\S.{0,77}(?= |$)|\\S{78}")
                .matcher(text.strip().replaceAll("\\s+", " ").replaceAll("[^ -~]", "?"))
                .results()
                .map(line -> sign + " " + line.group() + "\n")
                .collect(Collectors.joining());
    }

    Nasa thermo(String species) {
        return Optional.ofNullable(thermo.get(species)).orElseThrow();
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
        Provenance stated = species.sets().chosen("thermo").orElseThrow().provenance();
        // The programs fit transport over all the written range, so rows beyond the valid one would spoil it.
        Optional<Nasa> exact = Nasa.exact(gasCase, species, pressure)
                .map(own -> own.covering(range)
                        .within(Math.min(range.from(), stated.validFrom()), Math.max(range.to(), stated.validTo())))
                .filter(own ->
                        (!classic || own.isClassic()) && own.errors(t, values).worst() < 1e-8);
        Nasa nasa = exact.orElseGet(() -> classic ? twoRanges(t, values) : manyRanges(t, values));
        if (classic) {
            for (double[] row : nasa.rows()) {
                Arrays.setAll(
                        row,
                        k -> new BigDecimal(row[k]).round(new MathContext(9)).doubleValue());
            }
        }
        Nasa.Errors errors = nasa.errors(t, values);
        if (exact.isEmpty() || errors.worst() > 1e-6) {
            say((exact.isEmpty() ? "refitted" : "rounded") + " the thermodynamics of " + species.name() + " (ranges: "
                    + nasa.rows().length + "): worst errors " + errors);
        }
        return nasa;
    }

    private Nasa twoRanges(double[] t, double[][] values) {
        return IntStream.rangeClosed(2, 18)
                .mapToDouble(k -> Math.rint(10 * t[k * (t.length - 1) / 20]) / 10)
                .filter(join -> range.from() < join && join < range.to())
                .mapToObj(join -> Nasa.fit(t, values, range.from(), join, range.to()))
                .min(Comparator.comparingDouble(nasa -> nasa.errors(t, values).worst()))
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
            if (count == MOST_RANGES || nasa.errors(t, values).worst() < GOAL) {
                return nasa;
            }
        }
    }

    private double lnKc(Step step, double t) {
        return BackwardRates.lnKc(step, this::thermo, pressure, t);
    }

    /** The programs divide kf by Kc, where HotGas subtracts their logarithms. */
    private void underflows() {
        List<Step> lost = steps.stream()
                .filter(step -> step.reversible() && lnKc(step, range.from()) < UNDERFLOW)
                .toList();
        Arrays.stream(samples.t())
                .filter(t -> !lost.isEmpty() && lost.stream().allMatch(step -> lnKc(step, t) >= UNDERFLOW))
                .findFirst()
                .ifPresent(t -> say(String.format(
                        Locale.ROOT,
                        "below %.0f K the program loses backward rates, since Kc underflows in the reactions %s",
                        Math.ceil(t),
                        lost.stream().map(step -> step.source().id()).distinct().collect(Collectors.joining(" ")))));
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
        Set<String> kinds = new TreeSet<>();
        gasCase.species()
                .forEach(species -> kinds.addAll(species.sets().choices().keySet()));
        gasCase.pairs().forEach(pair -> kinds.addAll(pair.sets().choices().keySet()));
        kinds.removeAll(List.of("thermo", "potential"));
        if (!kinds.isEmpty()) {
            say("dropped the collision integrals and other sets of species and pairs (" + String.join(", ", kinds)
                    + "): diffusion follows from the potentials, with errors that are not measured");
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
}
