package org.hotgas.formats.internal.cantera;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hotgas.api.Constants;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Row;
import org.hotgas.api.text.Numbers;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.RateUnits;

/** Reads the numbers of rates in the units of a set, with the phase's multiplier in them. */
record RateNumbers(double multiplier, Faults faults) {
    static final String LOW = "low-P-rate-constant";
    static final String HIGH = "high-P-rate-constant";
    static final List<String> ARRHENIUS = List.of("A", "b", "Ea");

    /** A, b and the energies that the further fields name. As in Cantera, an energy that is not given is 0. */
    List<Double> rate(Item given, List<String> fields, double order, RateUnits wanted) {
        return terms(given, fields, a -> multiplier * a.quantity(given.units().rate(order), wanted.of(order)), wanted);
    }

    /** Likewise for a collider's efficiency, whose A has no unit. */
    List<Double> efficiency(Item given, RateUnits wanted) {
        return terms(given, ARRHENIUS, Item::number, wanted);
    }

    private List<Double> terms(Item given, List<String> fields, Function<Item, Double> factor, RateUnits wanted) {
        List<String> names = fields.stream().filter(name -> !name.equals("P")).toList();
        List<Optional<Item>> parts = new ArrayList<>();
        if (given.isList()) {
            given.list(Math.max(2, Math.min(given.list().size(), names.size())))
                    .forEach(part -> parts.add(Optional.of(part)));
        } else {
            given.allowOnly(fields, faults);
            names.forEach(name -> parts.add(parts.size() < 2 ? Optional.of(given.get(name)) : given.find(name)));
        }
        List<Double> values = new ArrayList<>(List.of(
                factor.apply(parts.get(0).orElseThrow()),
                parts.get(1).orElseThrow().number()));
        for (int k = 2; k < names.size(); k++) {
            values.add(
                    k < parts.size()
                            ? parts.get(k)
                                    .map(energy -> activation(energy, wanted.energy()))
                                    .orElse(0.0)
                            : 0);
        }
        return values;
    }

    private static double activation(Item energy, String wanted) {
        return energy.checked(() -> {
            Measure given = energy.measure(energy.units().activation()).activation();
            if (given.unit().equals("K") == wanted.equals("K")) {
                return given.in(wanted);
            }
            return wanted.equals("K")
                    ? given.in("J/mol") / Constants.GAS_CONSTANT
                    : new Measure(given.size() * Constants.GAS_CONSTANT, "J/mol").in(wanted);
        });
    }

    /** Alpha, T3, T1 and perhaps T2. */
    List<Double> troe(Item given) {
        given.allowOnly(List.of("A", "T3", "T1", "T2"), faults);
        List<Double> values = new ArrayList<>(List.of(
                given.get("A").number(),
                given.get("T3").kelvin(),
                given.get("T1").kelvin()));
        // Cantera takes T2 = 0 to mean that there is no such term.
        given.find("T2").map(Item::kelvin).filter(t -> t != 0).ifPresent(values::add);
        return values;
    }

    List<Row> plog(Item holder, double order, RateUnits wanted) {
        return holder.get("rate-constants").list().stream()
                .sorted(Comparator.comparingDouble(rate -> rate.get("P").pascal()))
                .map(rate -> new Row(
                        new Parameters(Map.of("p", Numbers.format(rate.get("P").pascal()) + " Pa"), rate.location()),
                        rate(rate, List.of("P", "A", "b", "Ea"), order, wanted)))
                .toList();
    }

    static Map<String, String> chebyshevLimits(Item holder) {
        List<Item> t = holder.get("temperature-range").list(2);
        List<Item> p = holder.get("pressure-range").list(2);
        Map<String, String> limits = new LinkedHashMap<>();
        limits.put("T-min", Numbers.format(t.get(0).kelvin()) + " K");
        limits.put("T-max", Numbers.format(t.get(1).kelvin()) + " K");
        limits.put("p-min", Numbers.format(p.get(0).pascal()) + " Pa");
        limits.put("p-max", Numbers.format(p.get(1).pascal()) + " Pa");
        return limits;
    }

    List<Row> chebyshev(Item holder, double order, RateUnits wanted) {
        double size = holder.checked(() -> holder.units().rate(order).in(wanted.of(order)));
        List<Row> rows = new ArrayList<>();
        for (Item row : holder.get("data").list()) {
            List<Double> values = new ArrayList<>(row.numbers());
            if (rows.isEmpty() && !values.isEmpty()) {
                values.set(0, values.get(0) + Math.log10(multiplier * size));
            }
            rows.add(new Row(new Parameters(Map.of(), row.location()), values));
        }
        return rows;
    }
}
