package org.hotgas.formats.internal.cantera;

import static org.hotgas.formats.internal.cantera.RateNumbers.HIGH;
import static org.hotgas.formats.internal.cantera.RateNumbers.LOW;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.text.Names;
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
    private static final List<String> BROADENINGS = List.of("Troe", "SRI", "Tsang");
    private static final String BURKE = "linear-burke";
    private static final String PLASMA = "two-temperature-plasma";
    private static final String FORWARD = "forward";
    private final Item entry;
    private final Equation equation;
    private final double multiplier;
    private final Faults faults;
    private final String type;
    private final RateNumbers numbers;

    /** The multiplier is above zero. It scales both limits of a fall-off, which keeps the reduced pressure. */
    RateReader(Item entry, Equation equation, double multiplier, Faults faults) {
        this.entry = entry;
        this.equation = equation;
        this.multiplier = multiplier;
        this.faults = faults;
        numbers = new RateNumbers(multiplier, faults);
        type = entry.text("type", equation.bracketed() ? "falloff" : "elementary")
                .toLowerCase(Locale.ROOT);
    }

    /** The (+M) of a Chebyshev reaction in older files means nothing, and a linear-Burke rate holds its colliders. */
    boolean hasThirdBody() {
        return !equation.collider().isEmpty()
                && !(equation.bracketed() && List.of("chebyshev", BURKE).contains(type));
    }

    /**
     * The sets of a reaction whose concentrations, M apart, have this total power.
     *
     * @param colliders gives the name in the case of a collider, unless it is left out
     */
    Sets sets(double order, Function<Item, Optional<String>> colliders) {
        double withM = hasThirdBody() ? order + 1 : order;
        return switch (type.replaceFirst("^three-body-", "")) {
            case "elementary", "arrhenius", "three-body" -> Sets.NONE.with(arrhenius(FORWARD, simple(), withM));
            case "blowers-masel" -> Sets.NONE.with(twoEnergies("blowers-masel", withM, "Ea0", "w"));
            case PLASMA -> Sets.NONE.with(twoEnergies(PLASMA, withM, "Ea-gas", "Ea-electron"));
            case "falloff", "lindemann", "troe", "sri", "tsang" -> falloff(HIGH, "low", LOW, order, order + 1);
            case "chemically-activated" -> falloff(LOW, "high", HIGH, order, order - 1);
            case "pressure-dependent-arrhenius" -> Sets.NONE.with(plog(withM));
            case "chebyshev" -> Sets.NONE.with(chebyshev(order));
            case BURKE -> {
                expectNoCollider("colliders");
                yield Sets.NONE.with(new ColliderRates(entry, order, multiplier, faults).read(colliders));
            }
            default ->
                throw entry.get("type")
                        .error("HotGas lacks the rate type "
                                + entry.get("type").text()
                                + "; it reads elementary, three-body, falloff, chemically-activated, pressure-dependent-Arrhenius, Chebyshev,"
                                + " linear-Burke, Blowers-Masel and two-temperature-plasma");
        };
    }

    private void expect(boolean fits, String need, String... fields) {
        if (!fits) {
            throw entry.error("a reaction of the type " + entry.text("type", type) + " " + need
                    + "; correct the equation or the type");
        }
        entry.doubtOthers(Stream.concat(COMMON.stream(), Stream.of(fields)).toList(), faults);
    }

    private void expectNoCollider(String... fields) {
        expect(
                equation.collider().isEmpty() || equation.bracketed() && !equation.namesCollider(),
                "has no third body but (+M)",
                fields);
    }

    /** The rate constant of a reaction that has one. */
    private Item simple() {
        expect(!equation.bracketed(), "has no (+M)", "rate-constant");
        if (type.startsWith("three-body")
                && !hasThirdBody()
                && equation.reactants().keySet().stream().noneMatch(equation.products()::containsKey)) {
            throw entry.error("a three-body reaction needs M, or a species, on both sides");
        }
        return entry.get("rate-constant");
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

    private CoefficientSet broadening(String form, Item given) {
        Draft draft = new Draft(given);
        if (form.equals("Troe")) {
            List<Double> troe = numbers.troe(given);
            List<String> names = List.of("alpha", "T3", "T1", "T2");
            IntStream.range(0, troe.size()).forEach(k -> draft.put(names.get(k), troe.get(k), k == 0 ? "" : "K"));
        } else {
            boolean sri = form.equals("SRI");
            List<String> names = sri ? List.of("A", "B", "C", "D", "E") : List.of("A", "B");
            given.allowOnly(names, faults);
            names.forEach(name -> given.find(name)
                    .ifPresent(value -> draft.put(sri ? name.toLowerCase(Locale.ROOT) : name, value.number(), "")));
        }
        return draft.set("broadening", form.toLowerCase(Locale.ROOT));
    }

    private CoefficientSet arrhenius(String kind, Item given, double order) {
        RateUnits units = given.units().rates();
        double[] values = signed(given, order, List.of("A", "b", "Ea")).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        return units.arrhenius(kind, values, order, new Draft(given).provenance(""), given.location());
    }

    private CoefficientSet twoEnergies(String form, double order, String first, String second) {
        Item given = simple();
        RateUnits units = given.units().rates();
        List<Double> values = signed(given, order, List.of("A", "b", first, second));
        Draft draft = new Draft(given)
                .put("A", values.get(0), units.of(order))
                .put("b", values.get(1), "")
                .put(first, values.get(2), units.energy())
                .put(second, values.get(3), units.energy());
        return (values.get(0) < 0 ? draft.put("negative", "true") : draft).set(FORWARD, form);
    }

    private List<Double> signed(Item given, double order, List<String> fields) {
        List<Double> values = numbers.rate(given, fields, order, given.units().rates());
        if (values.get(0) < 0 && !entry.flag("negative-A")) {
            throw given.error("A is negative; if that is meant, add negative-A: true");
        }
        return values;
    }

    private CoefficientSet plog(double order) {
        expect(
                !equation.bracketed() && !equation.collider().equals(Equation.ANY),
                "has no third body",
                "rate-constants");
        RateUnits units = entry.units().rates();
        Draft draft = new Draft(entry).put("unit", units.of(order)).put("Ea-unit", units.energy());
        numbers.plog(entry, order, units).forEach(draft::row);
        return draft.set(FORWARD, "plog");
    }

    private CoefficientSet chebyshev(double order) {
        expectNoCollider("temperature-range", "pressure-range", "data");
        List<Item> t = entry.get("temperature-range").list(2);
        RateUnits units = entry.units().rates();
        Draft draft =
                new Draft(entry).range(t.get(0).kelvin(), t.get(1).kelvin()).put("unit", units.of(order));
        RateNumbers.chebyshevLimits(entry).forEach(draft::put);
        numbers.chebyshev(entry, order, units).forEach(draft::row);
        return draft.set(FORWARD, "chebyshev");
    }
}
