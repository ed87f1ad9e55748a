package org.hotgas.estimator.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hotgas.api.text.AtomicWeights;

/** Reads a species' elements from a name such as {@code CH3OH}. */
final class ChemicalFormula {
    private static final Pattern TERM = Pattern.compile("\\G([A-Z][a-z]?)([1-9]\\d{0,2})?");

    private ChemicalFormula() {}

    /** The molar mass, in kg/mol, must agree: a trade name such as HFC23 reads like a formula, and is none. */
    static Map<String, Double> elements(String name, double molarMass) {
        Map<String, Double> elements = new LinkedHashMap<>();
        Matcher term = TERM.matcher(name);
        int end = 0;
        while (term.find() && AtomicWeights.knows(term.group(1))) {
            double count = term.group(2) == null ? 1 : Integer.parseInt(term.group(2));
            elements.merge(term.group(1), count, Double::sum);
            end = term.end();
        }
        Plausibility.require(
                end > 0 && end == name.length(),
                "the name \"" + name
                        + "\" is not a plain formula of common elements; give the elements, as in C:1,H:4");
        AtomicWeights.requireMass(name, elements, molarMass);
        return elements;
    }
}
