package org.hotgas.formats.internal.cantera;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hotgas.formats.internal.Fortran;
import org.hotgas.formats.internal.Limit;

/**
 * A reaction's equation, with names as written.
 *
 * @param collider {@code M}, or the species in {@code (+AR)}; empty for none
 * @param bracketed whether the collider is written as {@code (+M)}
 */
record Equation(
        Map<String, Double> reactants,
        Map<String, Double> products,
        boolean reversible,
        String collider,
        boolean bracketed) {
    static final String ANY = "M";
    private static final Pattern ARROW = Pattern.compile("\\s(<=>|=>|=)\\s");
    private static final Pattern BRACKET = Pattern.compile("\\(\\+\\s*+(\\S+)\\s*\\)(?=$|\\s+\\+\\s)");

    private record Side(Map<String, Double> amounts, String collider, boolean bracketed) {}

    static Equation parse(Item equation) {
        Limit.EQUATION_LENGTH.check(equation.text().length(), equation.location());
        String[] sides = ARROW.split(equation.text(), -1);
        if (sides.length != 2) {
            throw equation.error("an equation needs one arrow, <=> or =>, with a space on each side");
        }
        Side left = side(sides[0].strip(), equation);
        Side right = side(sides[1].strip(), equation);
        if (!left.collider.equals(right.collider) || left.bracketed != right.bracketed) {
            throw equation.error("the third body must be the same on both sides");
        }
        Matcher arrow = ARROW.matcher(equation.text());
        return new Equation(
                left.amounts,
                right.amounts,
                arrow.find() && !arrow.group(1).equals("=>"),
                left.collider,
                left.bracketed);
    }

    private static Side side(String text, Item at) {
        Matcher bracket = BRACKET.matcher(text);
        boolean bracketed = bracket.find();
        Map<String, Double> amounts = new LinkedHashMap<>();
        for (String term : (bracketed
                        ? (text.substring(0, bracket.start()) + text.substring(bracket.end())).strip()
                        : text)
                .split("\\s\\+\\s", -1)) {
            String[] words = term.strip().split("\\s+");
            if (words.length > 2 || words[0].isEmpty() || words.length == 2 && !Fortran.isNumber(words[0])) {
                throw at.error("cannot read \"" + term.strip() + "\"; write terms like 2 O + M, separated by spaces"
                        + Fortran.commaHint(term));
            }
            amounts.merge(
                    words[words.length - 1],
                    words.length == 1 ? 1.0 : at.checked(() -> Fortran.number(words[0])),
                    Double::sum);
        }
        boolean any = amounts.containsKey(ANY);
        if (any && (bracketed || amounts.getOrDefault(ANY, 0.0) != 1)) {
            throw at.error("M may stand only once on each side");
        }
        amounts.remove(ANY);
        amounts.values().removeIf(moles -> moles == 0);
        if (amounts.isEmpty() || amounts.values().stream().anyMatch(moles -> moles < 0)) {
            throw at.error("each side needs a species, and no coefficient may be negative; correct the equation");
        }
        return new Side(amounts, bracketed ? bracket.group(1) : any ? ANY : "", bracketed);
    }

    /** Whether the collider is one species. */
    boolean namesCollider() {
        return bracketed && !collider.equals(ANY);
    }

    /** The species that Cantera takes as the collider of an equation that names none, as AR in H + O2 + AR. */
    Optional<String> impliedCollider(String type) {
        List<String> both =
                reactants.keySet().stream().filter(products::containsKey).toList();
        if (!collider.isEmpty() || type.equals("elementary") || both.size() != 1) {
            return Optional.empty();
        }
        double fewer = Math.min(reactants.getOrDefault(both.get(0), 0.0), products.getOrDefault(both.get(0), 0.0));
        boolean isWhole = Stream.concat(reactants.values().stream(), products.values().stream())
                .allMatch(moles -> moles == Math.rint(moles));
        boolean hasThree = Stream.of(reactants, products)
                .anyMatch(side ->
                        side.values().stream().mapToDouble(Double::doubleValue).sum() == 3);
        return Optional.of(both.get(0))
                .filter(name -> fewer == 1 && (type.startsWith("three-body") || isWhole && hasThree));
    }

    /** The same with one particle of this species, which stands on both sides, as the collider. */
    Equation withCollider(String name) {
        return new Equation(less(reactants, name), less(products, name), reversible, name, false);
    }

    private static Map<String, Double> less(Map<String, Double> side, String name) {
        Map<String, Double> rest = new LinkedHashMap<>(side);
        rest.merge(name, -1.0, Double::sum);
        rest.values().removeIf(amount -> amount == 0);
        return rest;
    }
}
