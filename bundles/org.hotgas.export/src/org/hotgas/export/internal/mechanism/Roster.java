package org.hotgas.export.internal.mechanism;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.hotgas.api.Constants;
import org.hotgas.api.HotGasException;
import org.hotgas.api.cases.Species;

/** The species' names and elements as a kinetics program can hold them. It takes each mass from the elements. */
final class Roster {
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, Double> weights = new HashMap<>();
    private final Set<String> elements = new LinkedHashSet<>();

    /** The predicate tells the names that the format can keep, among those that both formats can. */
    Roster(List<Species> species, Predicate<String> keeps, Consumer<String> report) {
        Set<String> taken = new HashSet<>();
        for (Species each : species) {
            String name = each.name();
            if (keeps.test(name)
                    && name.matches("[A-Za-z][\\w()*,#.-]*\\+*")
                    && !name.equalsIgnoreCase("M")
                    && taken.add(name.toUpperCase(Locale.ROOT))) {
                names.put(name, name);
            }
            if (each.elements().keySet().stream().anyMatch(symbol -> !symbol.matches("(?!E$)[A-Za-z]\\w*"))) {
                throw new HotGasException(
                        each.location(),
                        "an element of " + name
                                + " needs another symbol: letters and digits, and not E, which is the electron");
            }
            elements.addAll(composition(each).keySet());
        }
        int number = 0;
        for (Species each : species) {
            while (!names.containsKey(each.name())) {
                String name = "S" + ++number;
                if (taken.add(name)) {
                    names.put(each.name(), name);
                    report.accept("renamed " + each.name() + " to " + name + ", since the format cannot hold its name");
                }
            }
        }
        weigh(species, report);
    }

    /** Each weight comes from the first species in which it is the only unknown one, so the case's masses are kept. */
    private void weigh(List<Species> species, Consumer<String> report) {
        weights.put(
                "E",
                1000
                        * species.stream()
                                .filter(Species::isElectron)
                                .mapToDouble(Species::molarMass)
                                .findFirst()
                                .orElse(Constants.ELECTRON_MASS * Constants.AVOGADRO));
        List<Species> simplestFirst = species.stream()
                .sorted(Comparator.comparingInt(each -> composition(each).size()))
                .toList();
        for (int pass = 0; pass < elements.size(); pass++) {
            for (Species each : simplestFirst) {
                List<String> unknown = unknown(each);
                if (unknown.size() == 1) {
                    String symbol = unknown.get(0);
                    weights.put(
                            symbol,
                            (1000 * each.molarMass() - grams(each))
                                    / each.elements().getOrDefault(symbol, 1.0));
                }
            }
        }
        double worst = species.stream()
                .filter(each -> unknown(each).isEmpty())
                .mapToDouble(each -> Math.abs(grams(each) / each.molarMass() / 1000 - 1))
                .max()
                .orElse(0);
        if (worst > 1e-12) {
            report.accept(String.format(
                    Locale.ROOT, "molar masses become sums of atomic weights: worst error %.2e of one", worst));
        }
        List<String> open =
                elements.stream().filter(symbol -> !weights.containsKey(symbol)).toList();
        if (!open.isEmpty()) {
            report.accept("dropped the molar masses of the species with " + String.join(", ", open)
                    + ": the program's own atomic weights hold");
        }
    }

    private List<String> unknown(Species species) {
        return composition(species).keySet().stream()
                .filter(symbol -> !weights.containsKey(symbol))
                .toList();
    }

    private double grams(Species species) {
        return composition(species).entrySet().stream()
                .mapToDouble(each -> each.getValue() * weights.getOrDefault(each.getKey(), 0.0))
                .sum();
    }

    /** The atoms, and the electrons beyond a neutral particle's as the element E. */
    static Map<String, Double> composition(Species species) {
        Map<String, Double> all = new LinkedHashMap<>(species.elements());
        all.put("E", (double) -species.charge());
        all.values().removeIf(count -> count == 0);
        return all;
    }

    String name(String inCase) {
        return names.getOrDefault(inCase, inCase);
    }

    Set<String> elements() {
        return elements;
    }

    /** In g/mol; empty if the species' masses do not fix it. */
    Optional<Double> weight(String symbol) {
        return weights.containsKey(symbol) ? Optional.of(weights.getOrDefault(symbol, 0.0)) : Optional.empty();
    }

    /** With spaces around each sign, and {@code collider} at the end of both sides. */
    static String equation(Step step, String collider, UnaryOperator<String> name) {
        return side(step.reactants(), name)
                + collider
                + (step.reversible() ? " <=> " : " => ")
                + side(step.products(), name)
                + collider;
    }

    private static String side(Map<String, Double> moles, UnaryOperator<String> name) {
        return moles.entrySet().stream()
                .map(each ->
                        (each.getValue() == 1 ? "" : coefficient(each.getValue()) + " ") + name.apply(each.getKey()))
                .collect(Collectors.joining(" + "));
    }

    private static String coefficient(double moles) {
        return new BigDecimal(moles, new MathContext(12)).stripTrailingZeros().toPlainString();
    }
}
