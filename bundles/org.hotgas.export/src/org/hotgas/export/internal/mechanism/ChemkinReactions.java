package org.hotgas.export.internal.mechanism;

import static org.hotgas.export.internal.mechanism.ChemkinExporter.numbers;
import static org.hotgas.export.internal.mechanism.ChemkinExporter.rounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.api.Constants;
import org.hotgas.api.cases.Species;

/** The reactions of chem.inp. */
final class ChemkinReactions {
    /** CHEMKIN-II reads so much of a line, and ignores the rest in silence. */
    private static final int COLUMNS = 80;

    private static final int MOST_SPECIES = 3;
    private static final int MOST_DIGITS = 12;
    private static final int FEWEST_DIGITS = 7;

    /** By how many atoms CHEMKIN-II lets the sides of a reaction differ. */
    private static final double IMBALANCE = 1e-3;

    /** Ends the refusal of what only CHEMKIN-II cannot read. */
    static final String LATER = "; use --option dialect=later for a later CHEMKIN or for ck2yaml, or use --to cantera";

    private final Mechanism m;
    private final boolean later;
    private final List<Step> steps;
    private final BitSet duplicates;

    /** For a later CHEMKIN, only the limits of the syntax hold. */
    ChemkinReactions(Mechanism m, boolean later) {
        this.m = m;
        this.later = later;
        Efficiencies efficiencies = new Efficiencies(m.gasCase.speciesNames(), later);
        List<Step> all = new ArrayList<>();
        m.steps.forEach(step -> efficiencies.fitted(step).forEach(each -> all.add(each.withoutSpectators())));
        String extended = ids(all, step -> !holds(step, false));
        if (!later) {
            Map<String, Species> species = new HashMap<>();
            m.gasCase.species().forEach(each -> species.put(each.name(), each));
            all.forEach(step -> requireSides(step, species));
            if (!extended.isEmpty()) {
                m.say("the reactions " + extended + " use PLOG, CHEB or HIGH, which need a CHEMKIN later than"
                        + " CHEMKIN-II; for that one, give --p to refit them at one pressure");
            }
        }
        steps = later || !extended.isEmpty() ? all : Duplicates.arranged(all);
        duplicates = later || !extended.isEmpty() ? Duplicates.ofLaterChemkin(steps) : Duplicates.ofChemkin(steps);
        String negative = ids(steps, step -> step.orders().values().stream().anyMatch(order -> order < 0));
        if (!negative.isEmpty()) {
            m.say("the reactions " + negative + " have a negative order: where that species is absent their rate is"
                    + " zero in the case and in Cantera, but infinite in CHEMKIN-II");
        }
    }

    /** Whether CHEMKIN-II has the form of a step's rate, or else a later CHEMKIN if that counts. */
    static boolean holds(Step step, boolean orLater) {
        if (step.rate() instanceof Rate.Falloff rate) {
            return !rate.broadening().equals("tsang") && (orLater || !rate.activated());
        }
        boolean ofPressure = step.rate() instanceof Rate.Plog || step.rate() instanceof Rate.Chebyshev;
        return step.rate() instanceof Rate.Simple
                || orLater && ofPressure && step.thirdBody().isEmpty();
    }

    private static String ids(List<Step> steps, Predicate<Step> test) {
        return steps.stream()
                .filter(test)
                .map(step -> step.source().id())
                .distinct()
                .collect(Collectors.joining(" "));
    }

    static boolean hasFewSpecies(Step step) {
        return Math.max(step.reactants().size(), step.products().size()) <= MOST_SPECIES;
    }

    private static void requireSides(Step step, Map<String, Species> species) {
        if (!hasFewSpecies(step)) {
            throw step.refusal(
                    "has more than the " + MOST_SPECIES + " species on a side that CHEMKIN-II takes" + LATER);
        }
        Map<String, Double> gained = new HashMap<>();
        for (int sign : new int[] {-1, 1}) {
            (sign < 0 ? step.reactants() : step.products()).forEach((name, moles) -> Roster.composition(
                            Optional.ofNullable(species.get(name)).orElseThrow())
                    .forEach((symbol, count) -> gained.merge(symbol, sign * moles * count, Double::sum)));
        }
        if (gained.values().stream().anyMatch(atoms -> Math.abs(atoms) > IMBALANCE)) {
            throw step.refusal("does not balance to the " + IMBALANCE + " atoms that CHEMKIN-II allows" + LATER);
        }
    }

    /** The names that keep a line from its columns, or that would end a (+collider) early. */
    Set<String> unfitNames() {
        Set<String> unfit = new HashSet<>();
        String standIn = "S" + 2 * m.thermo.size();
        UnaryOperator<String> name = own -> unfit.contains(own) ? standIn : own;
        for (Step step : steps) {
            Efficiencies.named(step).filter(own -> own.contains(")")).ifPresent(unfit::add);
            List<String> longestFirst = Stream.of(
                            step.reactants().keySet(),
                            step.products().keySet(),
                            Efficiencies.named(step).stream().toList())
                    .flatMap(Collection::stream)
                    .sorted(Comparator.comparingInt(String::length).reversed())
                    .toList();
            for (String own : longestFirst) {
                if (!later
                        && own.length() > standIn.length()
                        && first(step, name, FEWEST_DIGITS, true).length() > COLUMNS) {
                    unfit.add(own);
                }
            }
        }
        return unfit;
    }

    String text(UnaryOperator<String> name) {
        StringBuilder out = new StringBuilder();
        WorstError rounding = new WorstError();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            int digits = MOST_DIGITS;
            String first = first(step, name, digits, false);
            while (!later && first.length() > COLUMNS) {
                if (digits < FEWEST_DIGITS) {
                    throw step.refusal("is longer than the " + COLUMNS + " columns that CHEMKIN-II reads" + LATER);
                }
                first = first(step, name, digits, true);
                digits -= first.length() > COLUMNS ? 1 : 0;
            }
            Arrhenius k = main(step);
            Arrhenius written = new Arrhenius(rounded(k.a(), digits), rounded(k.b(), digits), rounded(k.ta(), digits));
            for (double t : new double[] {m.range.from(), m.range.to()}) {
                rounding.add("reaction " + step.source().id(), t, StrictMath.expm1(written.log(t) - k.log(t)));
            }
            out.append(Mechanism.comment("!", "reaction " + step.source().id())).append(first + "\n");
            auxiliary(step, name).forEach(line -> out.append("  " + line + "\n"));
            out.append(duplicates.get(i) ? "  DUPLICATE\n" : "");
        }
        if (rounding.error() > 1e-7) {
            m.say("rounded rates to keep their lines within " + COLUMNS + " columns: " + rounding);
        }
        return out.toString();
    }

    private static String first(Step step, UnaryOperator<String> name, int digits, boolean tight) {
        String collider = step.thirdBody().isPresent() ? " + M" : "";
        if (step.rate() instanceof Rate.Falloff || step.rate() instanceof Rate.Chebyshev) {
            collider = " (+" + Efficiencies.named(step).map(name).orElse("M") + ")";
        }
        String equation = Roster.equation(step, collider, name);
        return (tight ? equation.replace(" ", "").replace("<=>", "=") : equation + " ") + " "
                + terms(main(step), digits);
    }

    /** The term that follows the equation. */
    private static Arrhenius main(Step step) {
        if (step.rate() instanceof Rate.Falloff rate) {
            return inCentimetres(rate.activated() ? rate.low() : rate.high(), step.order());
        }
        return step.rate() instanceof Rate.Simple rate ? inCentimetres(rate.k(), step.order()) : Arrhenius.constant(1);
    }

    private List<String> auxiliary(Step step, UnaryOperator<String> name) {
        double order = step.order();
        List<String> lines = new ArrayList<>();
        if (step.rate() instanceof Rate.Falloff rate) {
            Arrhenius limit =
                    rate.activated() ? inCentimetres(rate.high(), order - 1) : inCentimetres(rate.low(), order + 1);
            lines.add(line(rate.activated() ? "HIGH /" : "LOW /", limit.a(), limit.b(), limit.ta()));
            if (!rate.constants().isEmpty()) {
                lines.add(line(
                        rate.broadening().equals("sri") ? "SRI /" : "TROE /",
                        rate.constants().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray()));
            }
        } else if (step.rate() instanceof Rate.Plog rate) {
            for (Rate.Level level : rate.levels()) {
                Arrhenius k = inCentimetres(level.k(), order);
                lines.add(line("PLOG /", level.pressure() / Constants.ATMOSPHERE, k.a(), k.b(), k.ta()));
            }
        } else if (step.rate() instanceof Rate.Chebyshev rate) {
            lines.add(line("TCHEB /", rate.t().from(), rate.t().to()));
            lines.add(line(
                    "PCHEB /", rate.p().from() / Constants.ATMOSPHERE, rate.p().to() / Constants.ATMOSPHERE));
            lines.add("CHEB /" + rate.rows().length + " " + rate.rows()[0].length + "/");
            double[] all =
                    Arrays.stream(rate.rows()).flatMapToDouble(Arrays::stream).toArray();
            all[0] += 6 * (order - 1);
            for (int k = 0; k < all.length; k += 3) {
                lines.add(line("CHEB /", Arrays.copyOfRange(all, k, Math.min(k + 3, all.length))));
            }
        }
        if (Efficiencies.named(step).isEmpty()) {
            step.thirdBody().ifPresent(body -> body.efficiencies()
                    .forEach((own, value) -> lines.add(line(name.apply(own) + "/", value))));
        }
        step.orders().forEach((own, power) -> lines.add(line("FORD /" + name.apply(own) + " ", power)));
        return lines;
    }

    /** With as many digits as the columns hold after an indent of two. Five numbers of seven digits fit. */
    private static String line(String start, double... values) {
        return IntStream.iterate(MOST_DIGITS, digits -> digits - 1)
                .mapToObj(digits -> start + numbers(digits, values) + "/")
                .filter(line -> line.length() <= COLUMNS - 2)
                .findFirst()
                .orElseThrow();
    }

    private static Arrhenius inCentimetres(Arrhenius k, double order) {
        return k.times(Arrhenius.constant(StrictMath.pow(1e6, order - 1)));
    }

    private static String terms(Arrhenius k, int digits) {
        return numbers(digits, k.a(), k.b(), k.ta());
    }
}
