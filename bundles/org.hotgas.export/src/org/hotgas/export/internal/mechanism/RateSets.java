package org.hotgas.export.internal.mechanism;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hotgas.api.Constants;
import org.hotgas.api.Shape;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Row;
import org.hotgas.api.spi.SetKind;
import org.hotgas.export.internal.Range;

/** Reads the sets of rates. The case has been checked, so they are well formed. */
final class RateSets {
    private RateSets() {}

    /** The rate of a reaction's set of one kind, with its fall-off; empty if {@link Rate} has no such form. */
    static Optional<Rate> read(Reaction r, String kind, double order) {
        Optional<CoefficientSet> chosen = r.sets().chosen(kind);
        if (chosen.isEmpty()) {
            return Optional.empty();
        }
        CoefficientSet set = chosen.get();
        if (r.options().isFalloff()) {
            return kind.equals("forward") ? falloff(r, set, order) : Optional.empty();
        }
        Parameters p = set.parameters();
        String unit = unit(r, order);
        return switch (set.form()) {
            case "arrhenius" -> Optional.of(new Rate.Simple(arrhenius(set, unit)));
            case "plog" -> Optional.of(plog(set.rows(), set, unit));
            case "chebyshev" -> Optional.of(chebyshev(set.rows(), p, set.unitSize(unit)));
            case "blowers-masel" -> Optional.of(new Rate.BlowersMasel(term(p, unit, "Ea0"), kelvins(p, "w")));
            case "two-temperature-plasma" ->
                Optional.of(new Rate.Plasma(term(p, unit, "Ea-gas"), kelvins(p, "Ea-electron")));
            case "linear-burke" -> Optional.of(burke(set, unit));
            default -> Optional.empty();
        };
    }

    /** The species that a fall-off or a linear-burke set names as colliders. */
    static Set<String> colliders(Reaction r) {
        Set<String> names = new HashSet<>();
        r.thirdBody()
                .filter(body -> r.options().isFalloff())
                .ifPresent(body -> names.addAll(body.efficiencies().keySet()));
        inUse(r).flatMap(set -> set.rows().stream())
                .filter(row -> row.parameters().has("collider"))
                .forEach(row -> names.add(row.parameters().text("collider").strip()));
        return names;
    }

    /** The highest T-cold of a reaction's sets, below which {@link #read} gives another rate than the case; or 0. */
    static double coldEnd(Reaction r) {
        return inUse(r).mapToDouble(set -> kelvins(set.parameters(), "T-cold"))
                .max()
                .orElse(0);
    }

    private static Stream<CoefficientSet> inUse(Reaction r) {
        return Stream.of("forward", "reverse", "low", "high").flatMap(kind -> r.sets().chosen(kind).stream());
    }

    private static String unit(Reaction r, double order) {
        return new SetKind("rate", Shape.REACTION, "s-1", each -> 1 - order).unitOf(r);
    }

    private static Arrhenius arrhenius(CoefficientSet set, String unit) {
        return term(set.parameters(), unit, set.parameters().has("Ea") ? "Ea" : "Ta");
    }

    private static Arrhenius term(Parameters p, String unit, String activation) {
        return new Arrhenius(p.quantity("A", unit), p.has("b") ? p.number("b") : 0, kelvins(p, activation));
    }

    /** A temperature, or a molar energy over R; 0 if it is not given. */
    private static double kelvins(Parameters p, String name) {
        if (!p.has(name)) {
            return 0;
        }
        return name.startsWith("T") || p.text(name).matches(".*[\\d.\\s]K\\s*")
                ? p.quantity(name, "K")
                : p.quantity(name, "J/mol") / Constants.GAS_CONSTANT;
    }

    private static Arrhenius term(Row row, CoefficientSet set, double size) {
        Parameters p = set.parameters();
        double kelvins =
                p.text("Ea-unit").strip().equals("K") ? 1 : p.unitSize("Ea-unit", "J/mol") / Constants.GAS_CONSTANT;
        double[] n = row.numbers(3, 3);
        return new Arrhenius(n[0] * size, n[1], n[2] * kelvins);
    }

    private static Optional<Rate> falloff(Reaction r, CoefficientSet set, double order) {
        boolean activated = r.sets().chosen("high").isPresent();
        CoefficientSet other = r.sets().chosen(activated ? "high" : "low").orElseThrow();
        if (!set.form().equals("arrhenius") || !other.form().equals("arrhenius")) {
            return Optional.empty();
        }
        Arrhenius own = arrhenius(set, unit(r, order));
        Arrhenius limit = arrhenius(other, unit(r, order + (activated ? -1 : 1)));
        Optional<CoefficientSet> broadening = r.sets().chosen("broadening");
        return Optional.of(new Rate.Falloff(
                activated ? own : limit,
                activated ? limit : own,
                activated,
                broadening.isPresent() ? broadening.get().form() : "lindemann",
                broadening.isPresent() ? constants(broadening.get()) : List.of()));
    }

    private static List<Double> constants(CoefficientSet set) {
        Parameters p = set.parameters();
        return switch (set.form()) {
            case "troe" ->
                Stream.of("alpha", "T3", "T1", "T2")
                        .filter(p::has)
                        .map(name -> p.quantity(name, name.equals("alpha") ? "" : "K"))
                        .toList();
            case "sri" ->
                List.of(
                        p.number("a"),
                        p.quantity("b", "K"),
                        p.quantity("c", "K"),
                        p.has("d") ? p.number("d") : 1,
                        p.has("e") ? p.number("e") : 0);
            default -> List.of(p.number("A"), p.has("B") ? p.quantity("B", "1/K") : 0);
        };
    }

    private static Rate plog(List<Row> rows, CoefficientSet set, String unit) {
        return new Rate.Plog(rows.stream()
                .map(row -> new Rate.Level(row.parameters().quantity("p", "Pa"), term(row, set, set.unitSize(unit))))
                .sorted(Comparator.comparingDouble(Rate.Level::pressure))
                .toList());
    }

    private static Rate chebyshev(List<Row> rows, Parameters limits, double size) {
        double[][] numbers =
                rows.stream().map(row -> row.numbers(1, Integer.MAX_VALUE)).toArray(double[][]::new);
        numbers[0][0] += StrictMath.log10(size);
        return new Rate.Chebyshev(
                new Range(limits.quantity("T-min", "K"), limits.quantity("T-max", "K")),
                new Range(limits.quantity("p-min", "Pa"), limits.quantity("p-max", "Pa")),
                numbers);
    }

    private static Rate burke(CoefficientSet set, String unit) {
        Map<String, Rate.Collider> colliders = new LinkedHashMap<>();
        by("collider", set.rows()).forEach((name, rows) -> colliders.put(name, collider(by("part", rows), set, unit)));
        Rate reference = Optional.ofNullable(colliders.remove("M"))
                .flatMap(Rate.Collider::rate)
                .orElseThrow();
        return new Rate.Burke(reference, colliders);
    }

    private static Map<String, List<Row>> by(String attribute, List<Row> rows) {
        Map<String, List<Row>> groups = new LinkedHashMap<>();
        rows.forEach(
                row -> groups.computeIfAbsent(row.parameters().text(attribute).strip(), key -> new ArrayList<>())
                        .add(row));
        return groups;
    }

    private static Rate.Collider collider(Map<String, List<Row>> parts, CoefficientSet set, String unit) {
        Function<String, List<Row>> rows = part -> parts.getOrDefault(part, List.of());
        Optional<Rate> rate = Optional.empty();
        if (parts.containsKey("plog")) {
            rate = Optional.of(plog(rows.apply("plog"), set, unit));
        } else if (parts.containsKey("chebyshev")) {
            List<Row> series = rows.apply("chebyshev");
            rate = Optional.of(chebyshev(series, series.get(0).parameters(), set.unitSize(unit)));
        } else if (parts.containsKey("high")) {
            rate = Optional.of(new Rate.Falloff(
                    term(rows.apply("low").get(0), set, set.parameters().unitSize("low-unit", unit + " m3 mol-1")),
                    term(rows.apply("high").get(0), set, set.unitSize(unit)),
                    false,
                    "troe",
                    parts.containsKey("troe")
                            ? rows.apply("troe").get(0).values()
                            : List.of(1.0, 0.0, Rate.Falloff.HUGE)));
        }
        return new Rate.Collider(
                parts.containsKey("efficiency") ? term(rows.apply("efficiency").get(0), set, 1) : Arrhenius.constant(1),
                rate);
    }
}
