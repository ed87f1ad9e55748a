package org.hotgas.formats.internal.cantera;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hotgas.api.Constants;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.text.Names;
import org.hotgas.api.text.Numbers;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.RateUnits;

/** Reads the rate of one reaction. */
final class RateReader {
    private static final List<String> COMMON = List.of(
            "equation",
            "type",
            "id",
            "note",
            "duplicate",
            "orders",
            "negative-orders",
            "nonreactant-orders",
            "negative-A",
            "efficiencies",
            "default-efficiency");
    private static final List<String> ARRHENIUS = List.of("A", "b", "Ea");
    private static final List<String> BROADENINGS = List.of("Troe", "SRI", "Tsang");
    private static final String LOW = "low-P-rate-constant";
    private static final String HIGH = "high-P-rate-constant";
    private static final String FORWARD = "forward";
    private final Item entry;
    private final Equation equation;
    private final double multiplier;
    private final Faults faults;
    private final String type;

    /** The multiplier is above zero. It scales both limits of a fall-off, which keeps the reduced pressure. */
    RateReader(Item entry, Equation equation, double multiplier, Faults faults) {
        this.entry = entry;
        this.equation = equation;
        this.multiplier = multiplier;
        this.faults = faults;
        this.type = entry.text("type", equation.bracketed() ? "falloff" : "elementary")
                .toLowerCase(Locale.ROOT);
    }

    /** The (+M) that older files write in a Chebyshev reaction means nothing. */
    boolean hasThirdBody() {
        return !equation.collider().isEmpty() && !type.equals("chebyshev");
    }

    /** The sets of a reaction whose concentrations, M apart, have this total power. */
    Sets sets(double order) {
        return switch (type) {
            case "elementary", "arrhenius", "three-body", "three-body-arrhenius" -> simple(order);
            case "falloff", "lindemann", "troe", "sri", "tsang" -> falloff(HIGH, "low", LOW, order, order + 1);
            case "chemically-activated" -> falloff(LOW, "high", HIGH, order, order - 1);
            case "pressure-dependent-arrhenius" -> Sets.NONE.with(plog(order));
            case "chebyshev" -> Sets.NONE.with(chebyshev(order));
            default ->
                throw entry.get("type")
                        .error(
                                "HotGas lacks the rate type "
                                        + entry.get("type").text()
                                        + "; it reads elementary, three-body, falloff, chemically-activated, pressure-dependent-Arrhenius and Chebyshev");
        };
    }

    private void expect(boolean fits, String need, String... fields) {
        if (!fits) {
            throw entry.error("a reaction of the type " + entry.text("type", type) + " " + need
                    + "; correct the equation or the type");
        }
        entry.doubtOthers(Stream.concat(COMMON.stream(), Stream.of(fields)).toList(), faults);
    }

    private Sets simple(double order) {
        expect(!equation.bracketed(), "has no (+M)", "rate-constant");
        if (type.startsWith("three-body")
                && !hasThirdBody()
                && equation.reactants().keySet().stream().noneMatch(equation.products()::containsKey)) {
            throw entry.error("a three-body reaction needs M, or a species, on both sides");
        }
        return Sets.NONE.with(arrhenius(FORWARD, entry.get("rate-constant"), hasThirdBody() ? order + 1 : order));
    }

    private Sets falloff(String first, String kind, String second, double order, double secondOrder) {
        expect(equation.bracketed(), "needs (+M) on both sides", LOW, HIGH, "Troe", "SRI", "Tsang");
        Sets sets = Sets.NONE
                .with(arrhenius(FORWARD, entry.get(first), order))
                .with(arrhenius(kind, entry.get(second), secondOrder));
        List<String> forms = entry.fields().keySet().stream()
                .filter(key -> BROADENINGS.stream().anyMatch(key::equalsIgnoreCase))
                .toList();
        if (forms.size() > 1) {
            throw entry.error("this reaction has both " + String.join(" and ", forms) + "; remove one");
        }
        if (!BROADENINGS.containsAll(forms)) {
            throw entry.get(forms.get(0)).error(Names.unknown("field", forms.get(0), BROADENINGS));
        }
        if (List.of("lindemann", "troe", "sri", "tsang").contains(type)
                && !type.equalsIgnoreCase(forms.isEmpty() ? "lindemann" : forms.get(0))) {
            throw entry.get("type").error("this type does not fit the reaction's broadening; write type: falloff");
        }
        return forms.isEmpty() ? sets : sets.with(broadening(forms.get(0), entry.get(forms.get(0))));
    }

    private static CoefficientSet broadening(String form, Item given) {
        Draft draft = new Draft(given);
        if (form.equals("Troe")) {
            allowOnly(given, List.of("A", "T3", "T1", "T2"));
            draft.put("alpha", given.get("A").number(), "")
                    .put("T3", given.get("T3").kelvin(), "K")
                    .put("T1", given.get("T1").kelvin(), "K");
            // Cantera takes T2 = 0 to mean that there is no such term.
            given.find("T2").map(Item::kelvin).filter(t -> t != 0).ifPresent(t -> draft.put("T2", t, "K"));
        } else {
            boolean sri = form.equals("SRI");
            allowOnly(given, sri ? List.of("A", "B", "C", "D", "E") : List.of("A", "B"));
            given.amounts().forEach((name, value) -> draft.put(sri ? name.toLowerCase(Locale.ROOT) : name, value, ""));
        }
        return draft.set("broadening", form.toLowerCase(Locale.ROOT));
    }

    private static void allowOnly(Item given, List<String> names) {
        given.fields().forEach((name, value) -> {
            if (!names.contains(name)) {
                throw value.error(Names.unknown("field", name, names));
            }
        });
    }

    private CoefficientSet arrhenius(String kind, Item given, double order) {
        RateUnits units = given.units().rates();
        double[] numbers = numbers(given, ARRHENIUS, order, units);
        if (numbers[0] < 0 && !entry.flag("negative-A")) {
            throw given.error("A is negative; if that is meant, add negative-A: true");
        }
        return units.arrhenius(kind, numbers, order, new Draft(given).provenance(""), given.location());
    }

    /** A, b and the activation, in the wanted units. */
    private double[] numbers(Item given, List<String> fields, double order, RateUnits wanted) {
        if (!given.isList()) {
            allowOnly(given, fields);
        }
        List<Item> parts = given.isList()
                ? given.list(3)
                : ARRHENIUS.stream().map(given::get).toList();
        Item energy = parts.get(2);
        return new double[] {
            multiplier * parts.get(0).quantity(given.units().rate(order), wanted.of(order)),
            parts.get(1).number(),
            energy.checked(
                    () -> activation(energy.measure(given.units().activation()).activation(), wanted.energy()))
        };
    }

    private static double activation(Measure given, String wanted) {
        if (given.unit().equals("K") == wanted.equals("K")) {
            return given.in(wanted);
        }
        return wanted.equals("K")
                ? given.in("J/mol") / Constants.GAS_CONSTANT
                : new Measure(given.size() * Constants.GAS_CONSTANT, "J/mol").in(wanted);
    }

    private CoefficientSet plog(double order) {
        expect(equation.collider().isEmpty(), "has no third body", "rate-constants");
        RateUnits units = entry.units().rates();
        Draft draft = new Draft(entry).put("unit", units.of(order)).put("Ea-unit", units.energy());
        List<Item> rates = new ArrayList<>(entry.get("rate-constants").list());
        rates.sort((a, b) -> Double.compare(a.get("P").pascal(), b.get("P").pascal()));
        for (Item rate : rates) {
            draft.row(
                    rate,
                    Map.of("p", Numbers.format(rate.get("P").pascal()) + " Pa"),
                    Arrays.stream(numbers(rate, List.of("P", "A", "b", "Ea"), order, units))
                            .boxed()
                            .toList());
        }
        return draft.set(FORWARD, "plog");
    }

    private CoefficientSet chebyshev(double order) {
        expect(
                equation.collider().isEmpty() || equation.bracketed() && !equation.namesCollider(),
                "has no third body",
                "temperature-range",
                "pressure-range",
                "data");
        List<Item> t = entry.get("temperature-range").list(2);
        List<Item> p = entry.get("pressure-range").list(2);
        Measure unit = entry.units().rate(order);
        Draft draft = new Draft(entry)
                .range(t.get(0).kelvin(), t.get(1).kelvin())
                .put("unit", unit.unit())
                .put("T-min", t.get(0).kelvin(), "K")
                .put("T-max", t.get(1).kelvin(), "K")
                .put("p-min", p.get(0).pascal(), "Pa")
                .put("p-max", p.get(1).pascal(), "Pa");
        double shift = Math.log10(multiplier * unit.size());
        for (Item row : entry.get("data").list()) {
            List<Double> numbers = new ArrayList<>(row.numbers());
            if (!numbers.isEmpty()) {
                numbers.set(0, numbers.get(0) + shift);
            }
            shift = 0;
            draft.row(row, Map.of(), numbers);
        }
        return draft.set(FORWARD, "chebyshev");
    }
}
