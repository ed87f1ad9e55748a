package org.hotgas.export.internal.openfoam;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.hotgas.api.cases.ThirdBody;
import org.hotgas.export.internal.Range;
import org.hotgas.export.internal.mechanism.Arrhenius;
import org.hotgas.export.internal.mechanism.Rate;
import org.hotgas.export.internal.mechanism.Step;

/** The dictionary of reactions, in kmol, m, s and K. */
record Reactions(List<String> species, Words words, Range range) {
    /** OpenFOAM stops where a product or an exponential overflows, at about exp(709). */
    private static final double LARGEST_LOG = 690;

    /** OpenFOAM has a chemically activated rate, but reads both of its limits from the same keywords. */
    static boolean holds(Step step) {
        return step.rate() instanceof Rate.Simple
                || step.rate() instanceof Rate.Falloff rate
                        && !rate.activated()
                        && !rate.broadening().equals("tsang");
    }

    String dictionary(List<Step> steps) {
        StringBuilder text = new StringBuilder("reactions\n{\n");
        int count = 0;
        for (Step step : steps) {
            step.orders().forEach((name, power) -> {
                if (power < 0) {
                    throw step.refusal("has a negative order in " + name + ", and OpenFOAM stops wherever that species"
                            + " is absent; give the reaction other orders, or use --to c");
                }
            });
            count++;
            text.append("    step" + count + " // reaction "
                            + Words.plain(step.source().id()) + "\n    {\n")
                    .append(line("reaction \"" + side(step.reactants(), step.orders()) + " = "
                            + side(step.products(), Map.of()) + "\";"))
                    .append(rate(step))
                    .append("    }\n");
        }
        return text.append("}\n").toString();
    }

    private String side(Map<String, Double> moles, Map<String, Double> orders) {
        Map<String, Double> all = new LinkedHashMap<>(moles);
        orders.keySet().stream()
                .filter(name -> orders.getOrDefault(name, 0.0) != 0)
                .forEach(name -> all.putIfAbsent(name, 0.0));
        StringJoiner sum = new StringJoiner(" + ");
        all.forEach((name, n) -> sum.add(
                (n == 1 ? "" : n + " ") + words.of(name) + (orders.containsKey(name) ? "^" + orders.get(name) : "")));
        return sum.toString();
    }

    private String rate(Step step) {
        String type = "type " + (step.reversible() ? "reversible" : "irreversible");
        double order = step.order();
        if (step.rate() instanceof Rate.Falloff falloff) {
            String function =
                    switch (falloff.broadening()) {
                        case "lindemann" -> "Lindemann";
                        case "sri" -> "SRI";
                        default -> "Troe";
                    };
            return line(type + "Arrhenius" + function + "FallOffReaction;")
                    + line("k0 { " + arrhenius(step, falloff.low(), order + 1) + " }")
                    + line("kInf { " + arrhenius(step, falloff.high(), order) + " }")
                    + line("F { " + broadening(falloff) + " }")
                    + line("thirdBodyEfficiencies { "
                            + efficiencies(step.thirdBody().orElseThrow()) + " }");
        }
        Optional<ThirdBody> body = step.thirdBody();
        return line(type + (body.isPresent() ? "thirdBody" : "") + "ArrheniusReaction;")
                + line(arrhenius(step, ((Rate.Simple) step.rate()).k(), order))
                + body.map(each -> line(efficiencies(each))).orElse("");
    }

    private static String broadening(Rate.Falloff falloff) {
        List<Double> c = falloff.constants();
        return switch (falloff.broadening()) {
            case "lindemann" -> "";
            case "sri" ->
                "a " + c.get(0) + "; b " + c.get(1) + "; c " + c.get(2) + "; d " + c.get(3) + "; e " + c.get(4) + ";";
            default ->
                "alpha " + c.get(0) + "; Tsss " + c.get(1) + "; Ts " + c.get(2) + "; Tss "
                        + (c.size() > 3 ? c.get(3) : Rate.Falloff.HUGE) + ";";
        };
    }

    private String efficiencies(ThirdBody body) {
        return species.stream()
                .map(name -> "(" + words.of(name) + " " + body.efficiency(name) + ")")
                .collect(Collectors.joining(" ", "coeffs (", ");"));
    }

    private String arrhenius(Step step, Arrhenius k, double order) {
        if (Math.max(k.log(range.from()), -k.ta() / range.from()) > LARGEST_LOG) {
            throw step.refusal("has a rate that overflows in OpenFOAM at the cold end of the range; start --T higher");
        }
        return "A " + k.a() * StrictMath.pow(1000, order - 1) + "; beta " + k.b() + "; Ta " + k.ta() + ";";
    }

    private static String line(String text) {
        return "        " + text + "\n";
    }
}
