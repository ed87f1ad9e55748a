package org.hotgas.api.text;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.hotgas.api.HotGasException;

/** Catches a molar mass that is not that of the formula typed beside it. */
public final class AtomicWeights {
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

    private AtomicWeights() {}

    /** Whether this is the symbol of a common element. */
    public static boolean knows(String symbol) {
        return WEIGHTS.containsKey(symbol);
    }

    /**
     * Checks a molar mass, in kg/mol, if all the elements are common ones.
     *
     * @throws HotGasException if it is more than 1 % from theirs
     */
    public static void requireMass(String name, Map<String, Double> elements, double molarMass) {
        double mass = elements.entrySet().stream()
                .mapToDouble(each -> each.getValue() * WEIGHTS.getOrDefault(each.getKey(), Double.NaN))
                .sum();
        if (Math.abs(molarMass * 1e3 / mass - 1) > MASS_TOLERANCE) {
            throw new HotGasException(
                    "as a formula, " + name + " has a molar mass of " + Numbers.format(Math.round(mass * 100) / 100.0)
                            + " g/mol, not " + Numbers.format(Math.round(molarMass * 1e5) / 100.0)
                            + "; correct the molar mass, or give the elements, with a symbol of its own for an isotope");
        }
    }
}
