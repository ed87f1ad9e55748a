package org.hotgas.formats.internal.cantera;

import static org.hotgas.formats.internal.cantera.RateNumbers.ARRHENIUS;
import static org.hotgas.formats.internal.cantera.RateNumbers.HIGH;
import static org.hotgas.formats.internal.cantera.RateNumbers.LOW;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Row;
import org.hotgas.api.text.Names;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.RateUnits;

/** Reads the {@code colliders} of a linear-Burke reaction. */
final class ColliderRates {
    private static final String EFFICIENCY = "efficiency";
    private static final String EIGENVALUE = "eig0";
    private static final List<Double> ONE = List.of(1.0, 0.0, 0.0);

    private final Item entry;
    private final double order;
    private final RateNumbers numbers;
    private final Faults faults;
    private final RateUnits units;
    private final Draft draft;

    ColliderRates(Item entry, double order, double multiplier, Faults faults) {
        this.entry = entry;
        this.order = order;
        this.faults = faults;
        numbers = new RateNumbers(multiplier, faults);
        units = entry.units().rates();
        draft = new Draft(entry)
                .put("unit", units.of(order))
                .put("low-unit", units.of(order + 1))
                .put("Ea-unit", units.energy());
    }

    /** The function gives the name in the case of a collider, unless it is left out. */
    CoefficientSet read(Function<Item, Optional<String>> names) {
        for (String key : List.of("efficiencies", "default-efficiency")) {
            if (entry.find(key).isPresent()) {
                throw entry.get(key).error("a linear-Burke reaction has no " + key + "; give each under colliders");
            }
        }
        Item list = entry.get("colliders");
        Item reference = list.list().stream()
                .filter(collider -> collider.get("name").text().equals(Equation.ANY))
                .findFirst()
                .orElseThrow(() -> list.error("the reference collider is missing; add one with name: M"));
        if (reference
                .find(EFFICIENCY)
                .filter(given -> !numbers.efficiency(given, units).equals(ONE))
                .isPresent()) {
            throw reference.get(EFFICIENCY).error("the efficiency of M is 1 by definition; remove it");
        }
        rate(Equation.ANY, reference, reference.get("type").text());
        Set<String> seen = new HashSet<>();
        for (Item collider : list.list()) {
            Item written = collider.get("name");
            boolean isReference = written.text().equals(Equation.ANY);
            (isReference ? Optional.of(Equation.ANY) : names.apply(written)).ifPresent(name -> {
                if (!seen.add(name)) {
                    throw written.error("the collider " + name + " is given twice; remove one");
                }
                if (!isReference) {
                    row(name, EFFICIENCY, collider, efficiency(collider, reference));
                    rate(name, collider, collider.text("type", ""));
                }
            });
        }
        return draft.set("forward", "linear-burke");
    }

    /** It is given, or is the ratio of the collider's least negative eigenvalue to that of M. */
    private List<Double> efficiency(Item collider, Item reference) {
        boolean isRatio = reference.find(EIGENVALUE).isPresent();
        if (collider.find(isRatio ? EFFICIENCY : EIGENVALUE).isPresent()) {
            throw collider.error("efficiency and eig0 do not mix; give every collider eig0, M included, or none");
        }
        List<Double> own = numbers.efficiency(collider.get(isRatio ? EIGENVALUE : EFFICIENCY), units);
        List<Double> base = isRatio ? numbers.efficiency(reference.get(EIGENVALUE), units) : ONE;
        if (base.get(0) == 0) {
            throw reference.get(EIGENVALUE).error("the eig0 of M must not be zero; correct its A");
        }
        return List.of(own.get(0) / base.get(0), own.get(1) - base.get(1), own.get(2) - base.get(2));
    }

    private void rate(String name, Item collider, String type) {
        switch (type.toLowerCase(Locale.ROOT)) {
            case "" -> allow(collider);
            case "falloff" -> {
                allow(collider, HIGH, LOW, "Troe");
                row(name, "high", collider, numbers.rate(collider.get(HIGH), ARRHENIUS, order, units));
                row(name, "low", collider, numbers.rate(collider.get(LOW), ARRHENIUS, order + 1, units));
                collider.find("Troe").ifPresent(troe -> row(name, "troe", troe, numbers.troe(troe)));
            }
            case "pressure-dependent-arrhenius" -> {
                allow(collider, "rate-constants");
                rows(name, "plog", collider, Map.of(), numbers.plog(collider, order, units));
            }
            case "chebyshev" -> {
                allow(collider, "temperature-range", "pressure-range", "data");
                rows(
                        name,
                        "chebyshev",
                        collider,
                        RateNumbers.chebyshevLimits(collider),
                        numbers.chebyshev(collider, order, units));
            }
            default ->
                throw collider.get("type")
                        .error(Names.unknown(
                                "type of a collider's rate",
                                type,
                                List.of("falloff", "pressure-dependent-Arrhenius", "Chebyshev")));
        }
    }

    /** The numbers of another type of rate would be lost, so they are an error where a user's own field is not. */
    private void allow(Item collider, String... fields) {
        List<String> known = Stream.concat(Stream.of("name", "note", "type", EFFICIENCY, EIGENVALUE), Stream.of(fields))
                .toList();
        Stream.of(HIGH, LOW, "Troe", "SRI", "Tsang", "rate-constants", "data")
                .filter(key -> !known.contains(key) && collider.find(key).isPresent())
                .findFirst()
                .ifPresent(key -> {
                    throw collider.get(key)
                            .error(key + " does not fit this collider's type; correct the type, or remove it");
                });
        collider.doubtOthers(known, faults);
    }

    private void row(String name, String part, Item at, List<Double> values) {
        rows(name, part, at, Map.of(), List.of(new Row(new Parameters(Map.of(), at.location()), values)));
    }

    private void rows(String name, String part, Item at, Map<String, String> ofFirst, List<Row> rows) {
        if (rows.isEmpty()) {
            throw at.error("the rate of the collider " + name + " has no numbers; add them");
        }
        for (int k = 0; k < rows.size(); k++) {
            Parameters own = rows.get(k).parameters();
            Map<String, String> attributes = new LinkedHashMap<>();
            attributes.put("collider", name);
            attributes.put("part", part);
            attributes.putAll(k == 0 ? ofFirst : Map.of());
            attributes.putAll(own.values());
            draft.row(new Row(
                    new Parameters(attributes, own.location()), rows.get(k).values()));
        }
    }
}
