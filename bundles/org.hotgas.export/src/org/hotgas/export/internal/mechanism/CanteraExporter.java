package org.hotgas.export.internal.mechanism;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotgas.api.Gas;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Exporter;
import org.osgi.service.component.annotations.Component;

/** A gas as a YAML file for Cantera 3. */
@Component(property = "hotgas.id=cantera")
public final class CanteraExporter implements Exporter {
    private static final Map<Class<?>, String> TYPES = Map.of(
            Rate.Plog.class, "pressure-dependent-Arrhenius",
            Rate.Chebyshev.class, "Chebyshev",
            Rate.BlowersMasel.class, "Blowers-Masel",
            Rate.Plasma.class, "two-temperature-plasma",
            Rate.Burke.class, "linear-Burke");

    @Override
    public String id() {
        return "cantera";
    }

    @Override
    public String description() {
        return "a YAML file for Cantera, at one temperature";
    }

    @Override
    public Map<String, String> options() {
        return Map.of("T", Mechanism.RANGE_HELP, "p", Steps.PRESSURE_HELP);
    }

    @Override
    public String suffix() {
        return ".yaml";
    }

    @Override
    public Map<String, String> export(Gas gas, Parameters options, Consumer<String> report) {
        Mechanism m = new Mechanism(gas, options, false, CanteraExporter::holds, report);
        Roster roster = new Roster(m.gasCase.species(), name -> true, m::say);
        StringBuilder out =
                new StringBuilder("\nunits: {length: m, quantity: mol, activation-energy: K, pressure: Pa}\n");
        List<String> weighed = roster.elements().stream()
                .filter(symbol -> roster.weight(symbol).isPresent())
                .toList();
        out.append(weighed.isEmpty() ? "" : "\nelements:\n");
        weighed.forEach(symbol -> out.append("- {symbol: " + quote(symbol) + ", atomic-weight: "
                + roster.weight(symbol).orElseThrow() + "}\n"));
        out.append("\nphases:\n").append(phase(m, roster, "gas", m.gasCase.speciesNames()));
        if (!m.potentials.isEmpty() && m.potentials.size() < m.thermo.size()) {
            m.say("the phase gas has no transport; the phase neutral has, with only the species that have a potential");
            out.append(phase(m, roster, "neutral", List.copyOf(m.potentials.keySet())));
        }
        out.append("\nspecies:\n");
        m.gasCase.species().forEach(species -> out.append(species(m, roster, species)));
        out.append(m.steps.isEmpty() ? "" : "\nreactions:\n");
        List<Step> steps = m.steps.stream()
                .map(step -> step.rate() instanceof Rate.Simple ? step : step.withoutSpectators())
                .toList();
        BitSet duplicates = Duplicates.ofYaml(steps);
        for (int i = 0; i < steps.size(); i++) {
            out.append(reaction(roster, steps.get(i), m.thermo.keySet()));
            out.append(duplicates.get(i) ? "  duplicate: true\n" : "");
        }
        return Map.of(
                "gas.yaml",
                m.heading().map(line -> Mechanism.comment("#", line)).collect(Collectors.joining()) + out);
    }

    /** M cannot stand beside a rate that depends on pressure. */
    private static boolean holds(Step step) {
        Rate rate = step.rate();
        return step.thirdBody().isEmpty()
                || !(rate instanceof Rate.Plog || rate instanceof Rate.Chebyshev || rate instanceof Rate.Burke);
    }

    private static String phase(Mechanism m, Roster roster, String name, List<String> species) {
        boolean all = species.size() == m.thermo.size();
        return "- name: " + name + "\n  thermo: ideal-gas\n"
                + "  elements: "
                + roster.elements().stream().map(CanteraExporter::quote).toList() + "\n"
                + "  species: "
                + species.stream().map(roster::name).map(CanteraExporter::quote).toList() + "\n"
                + (m.steps.isEmpty()
                        ? ""
                        : "  kinetics: gas\n"
                                + (all ? "" : "  reactions: declared-species\n  skip-undeclared-third-bodies: true\n"))
                + (m.potentials.keySet().containsAll(species) ? "  transport: mixture-averaged\n" : "");
    }

    private static String species(Mechanism m, Roster roster, Species species) {
        Nasa nasa = m.thermo(species.name());
        StringBuilder out = new StringBuilder("- name: " + quote(roster.name(species.name())) + "\n")
                .append("  composition: " + map(Roster.composition(species), symbol -> symbol) + "\n")
                .append("  thermo:\n    model: " + (nasa.isClassic() ? "NASA7" : "NASA9") + "\n")
                .append("    reference-pressure: " + m.gasCase.standardState().pressure() + "\n")
                .append("    temperature-ranges: " + Arrays.toString(nasa.edges()) + "\n    data:\n");
        for (double[] row : nasa.rows()) {
            out.append("    - " + Arrays.toString(nasa.isClassic() ? row : Nasa.nine(row)) + "\n");
        }
        out.append("    note: " + quote(m.source(species).strip().replaceAll("\\s+", " ")) + "\n");
        LennardJones p = m.potentials.get(species.name());
        if (p != null) {
            out.append("  transport:\n    model: gas\n    geometry: "
                    + List.of("atom", "linear", "nonlinear").get(p.shape())
                    + "\n    well-depth: " + p.epsilon() + "\n    diameter: " + p.sigma() + "\n    dipole: "
                    + p.dipole()
                    + "\n    polarizability: " + p.polarizability() + "\n    rotational-relaxation: " + p.relaxation()
                    + "\n");
        }
        return out.toString();
    }

    private static String type(Rate rate) {
        if (rate instanceof Rate.Falloff falloff) {
            return falloff.activated() ? "chemically-activated" : "falloff";
        }
        return TYPES.getOrDefault(rate.getClass(), "elementary");
    }

    private static String reaction(Roster roster, Step step, Set<String> species) {
        Rate rate = step.rate();
        boolean threeBody = step.thirdBody().isPresent() && !(rate instanceof Rate.Falloff);
        String collider = threeBody ? " + M" : rate instanceof Rate.Falloff ? " (+M)" : "";
        List<String> lines = new ArrayList<>(List.of(
                "- equation: " + quote(Roster.equation(step, collider, roster::name)),
                "note: " + quote("reaction " + step.source().id()),
                "type: " + (threeBody && rate instanceof Rate.Simple ? "three-body" : type(rate))));
        if (rate instanceof Rate.Burke burke) {
            lines.add("colliders:");
            collider("M", Optional.empty(), Optional.of(burke.reference()), lines);
            burke.colliders().forEach((name, own) -> {
                if (species.contains(name)) {
                    collider(roster.name(name), Optional.of(own.efficiency()), own.rate(), lines);
                }
            });
        } else {
            rate(rate, lines);
        }
        step.thirdBody().ifPresent(body -> {
            lines.add("default-efficiency: " + body.defaultEfficiency());
            lines.add("efficiencies: " + map(body.efficiencies(), roster::name));
        });
        if (!step.orders().isEmpty()) {
            lines.add("orders: " + map(step.orders(), roster::name));
            lines.add("negative-orders: " + step.orders().values().stream().anyMatch(order -> order < 0));
            lines.add("nonreactant-orders: "
                    + !step.reactants().keySet().containsAll(step.orders().keySet()));
        }
        return String.join("\n  ", lines) + "\n";
    }

    private static void collider(String name, Optional<Arrhenius> efficiency, Optional<Rate> rate, List<String> lines) {
        List<String> own = new ArrayList<>();
        efficiency.ifPresent(given -> own.add("efficiency: {" + terms(given) + "}"));
        rate.ifPresent(given -> {
            own.add("type: " + type(given));
            rate(given, own);
        });
        lines.add("- name: " + quote(name));
        own.forEach(line -> lines.add("  " + line));
    }

    private static void rate(Rate rate, List<String> lines) {
        double a = 0;
        if (rate instanceof Rate.Simple simple) {
            a = simple.k().a();
            lines.add("rate-constant: {" + terms(simple.k()) + "}");
        } else if (rate instanceof Rate.BlowersMasel barrier) {
            a = barrier.k().a();
            lines.add("rate-constant: {" + terms(barrier.k()).replace("Ea", "Ea0") + ", w: " + barrier.w() + "}");
        } else if (rate instanceof Rate.Plasma plasma) {
            a = plasma.k().a();
            lines.add("rate-constant: {" + terms(plasma.k()).replace("Ea", "Ea-gas") + ", Ea-electron: "
                    + plasma.electron() + "}");
        } else if (rate instanceof Rate.Falloff falloff) {
            a = falloff.low().a();
            lines.add("low-P-rate-constant: {" + terms(falloff.low()) + "}");
            lines.add("high-P-rate-constant: {" + terms(falloff.high()) + "}");
            List<Double> constants = falloff.constants();
            String[] keys =
                    switch (falloff.broadening()) {
                        case "troe" -> new String[] {"Troe", "A", "T3", "T1", "T2"};
                        case "sri" -> new String[] {"SRI", "A", "B", "C", "D", "E"};
                        default -> new String[] {"Tsang", "A", "B"};
                    };
            if (!constants.isEmpty()) {
                lines.add(IntStream.range(0, constants.size())
                        .mapToObj(k -> keys[k + 1] + ": " + constants.get(k))
                        .collect(Collectors.joining(", ", keys[0] + ": {", "}")));
            }
        } else if (rate instanceof Rate.Plog plog) {
            lines.add("rate-constants:");
            plog.levels().forEach(level -> lines.add("- {P: " + level.pressure() + ", " + terms(level.k()) + "}"));
        } else if (rate instanceof Rate.Chebyshev series) {
            lines.add("temperature-range: "
                    + List.of(series.t().from(), series.t().to()));
            lines.add("pressure-range: " + List.of(series.p().from(), series.p().to()));
            lines.add("data: " + Arrays.deepToString(series.rows()));
        }
        if (a < 0) {
            lines.add("negative-A: true");
        }
    }

    private static String terms(Arrhenius k) {
        return "A: " + k.a() + ", b: " + k.b() + ", Ea: " + k.ta();
    }

    private static String map(Map<String, Double> values, UnaryOperator<String> name) {
        return values.entrySet().stream()
                .map(each -> quote(name.apply(each.getKey())) + ": " + each.getValue())
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String quote(String text) {
        return text.codePoints()
                .mapToObj(c -> c < ' ' || c > '~' || c == '"' || c == '\\'
                        ? String.format("\\U%08x", c)
                        : Character.toString(c))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
