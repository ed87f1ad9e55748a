package org.hotgas.estimator.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a species' elements from a name such as {@code CH3OH}. */
final class ChemicalFormula {
    private static final Pattern TERM = Pattern.compile("\\G([A-Z][a-z]?)([1-9]\\d{0,2})?");
    private static final double MASS_TOLERANCE = 0.01;

    /** In g/mol, of the elements that gases are commonly made of. They only check a name, and enter no result. */
    private static final Map<String, Double> WEIGHTS = Arrays.stream(("H:1.008 D:2.014 He:4.003 Li:6.94 Be:9.012"
                            + " B:10.81 C:12.01 N:14.01 O:16.00 F:19.00 Ne:20.18 Na:22.99 Mg:24.31 Al:26.98 Si:28.09"
                            + " P:30.97 S:32.06 Cl:35.45 Ar:39.95 K:39.10 Ca:40.08 Ti:47.87 Fe:55.85 Ni:58.69"
                            + " Cu:63.55 Zn:65.38 Ga:69.72 Ge:72.63 As:74.92 Se:78.97 Br:79.90 Kr:83.80 Rb:85.47"
                            + " Mo:95.95 Sn:118.7 Sb:121.8 Te:127.6 I:126.9 Xe:131.3 Cs:132.9 W:183.8 Hg:200.6"
                            + " Pb:207.2 Rn:222 U:238.0")
                    .split(" "))
            .map(entry -> entry.split(":"))
            .collect(Collectors.toUnmodifiableMap(entry -> entry[0], entry -> Double.valueOf(entry[1])));

    private ChemicalFormula() {}

    /** The molar mass, in kg/mol, must agree: a trade name such as HFC23 reads like a formula, and is none. */
    static Map<String, Double> elements(String name, double molarMass) {
        Map<String, Double> elements = new LinkedHashMap<>();
        Matcher term = TERM.matcher(name);
        int end = 0;
        double mass = 0;
        while (term.find() && WEIGHTS.containsKey(term.group(1))) {
            double count = term.group(2) == null ? 1 : Integer.parseInt(term.group(2));
            elements.merge(term.group(1), count, Double::sum);
            mass += count * WEIGHTS.getOrDefault(term.group(1), 0.0);
            end = term.end();
        }
        Plausibility.require(
                end > 0 && end == name.length(),
                "the name \"" + name
                        + "\" is not a plain formula of common elements; give the elements, as in C:1,H:4");
        Plausibility.require(
                Math.abs(molarMass * 1e3 / mass - 1) <= MASS_TOLERANCE,
                "as a formula, " + name + " has a molar mass of " + Text.rounded(mass, 4) + " g/mol, not "
                        + Text.given(molarMass * 1e3) + "; correct the molar mass, or give the elements");
        return elements;
    }
}
