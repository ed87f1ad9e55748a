package org.hotgas.formats.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;

/** The elements, for files that give no weights of their own. */
public final class Elements {
    /** The symbol that other programs give the electron, which they count as an element. */
    public static final String ELECTRON = "E";

    /** In g/mol: IUPAC's standard atomic weights, as Cantera 3.2 rounds them, and CODATA's electron. */
    private static final Map<String, Double> WEIGHTS = Arrays.stream("""
            H:1.008 He:4.002602 Li:6.94 Be:9.0121831 B:10.81 C:12.011 N:14.007 O:15.999 F:18.998403163
            Ne:20.1797 Na:22.98976928 Mg:24.305 Al:26.9815384 Si:28.085 P:30.973761998 S:32.06 Cl:35.45 Ar:39.95
            K:39.0983 Ca:40.078 Sc:44.955908 Ti:47.867 V:50.9415 Cr:51.9961 Mn:54.938043 Fe:55.845 Co:58.933194
            Ni:58.6934 Cu:63.546 Zn:65.38 Ga:69.723 Ge:72.63 As:74.921595 Se:78.971 Br:79.904 Kr:83.798
            Rb:85.4678 Sr:87.62 Y:88.90584 Zr:91.224 Nb:92.90637 Mo:95.95 Ru:101.07 Rh:102.90549 Pd:106.42
            Ag:107.8682 Cd:112.414 In:114.818 Sn:118.71 Sb:121.76 Te:127.6 I:126.90447 Xe:131.293
            Cs:132.90545196 Ba:137.327 La:138.90547 Ce:140.116 Pr:140.90766 Nd:144.242 Sm:150.36 Eu:151.964
            Gd:157.25 Tb:158.925354 Dy:162.5 Ho:164.930328 Er:167.259 Tm:168.934218 Yb:173.045 Lu:174.9668
            Hf:178.49 Ta:180.94788 W:183.84 Re:186.207 Os:190.23 Ir:192.217 Pt:195.084 Au:196.96657 Hg:200.592
            Tl:204.38 Pb:207.2 Bi:208.9804 Th:232.0377 Pa:231.03588 U:238.02891 D:2.0141017781 T:3.016049282
            Tr:3.016049282 E:5.485799088728283e-4
            """.split("\\s+"))
            .map(entry -> entry.split(":"))
            .collect(Collectors.toUnmodifiableMap(entry -> entry[0], entry -> Double.valueOf(entry[1])));

    private static final int MOST_CHARGES = 100;
    private static final Pattern COUNT = Pattern.compile("\\d*+");

    private Elements() {}

    /** A symbol in any letter case as chemists write it: {@code AR} is {@code Ar}. */
    public static String symbol(String written) {
        return written.isEmpty()
                ? written
                : written.substring(0, 1).toUpperCase(Locale.ROOT)
                        + written.substring(1).toLowerCase(Locale.ROOT);
    }

    /** The weight of an element, in g/mol; empty if it has no standard one. */
    public static OptionalDouble weight(String written) {
        String symbol = symbol(written);
        return WEIGHTS.containsKey(symbol)
                ? OptionalDouble.of(WEIGHTS.getOrDefault(symbol, 0.0))
                : OptionalDouble.empty();
    }

    /** Whether a name spells out these atoms and no others, as C2H5OH does. A prefix, as in cC6H9, does not count. */
    public static boolean spells(String name, Map<String, Double> atoms) {
        Map<String, Double> spelt = new HashMap<>();
        String rest = name.replaceFirst("^[a-z]++-?(?=[A-Z])", "");
        Matcher count = COUNT.matcher(rest);
        for (int at = 0; at < rest.length(); at = count.end()) {
            boolean hasTwoLetters = at + 1 < rest.length() && atoms.containsKey(symbol(rest.substring(at, at + 2)));
            int end = at + (hasTwoLetters ? 2 : 1);
            count.region(end, rest.length()).lookingAt();
            spelt.merge(
                    symbol(rest.substring(at, end)),
                    count.group().isEmpty() ? 1 : Double.parseDouble(count.group()),
                    Double::sum);
        }
        return spelt.equals(atoms);
    }

    /** The charge of a species whose formula has this many electrons. */
    public static int charge(double electrons, String species, Location at) {
        if (electrons != Math.rint(electrons) || Math.abs(electrons) > MOST_CHARGES) {
            throw new HotGasException(
                    at,
                    "the count of electrons in " + species + " must be a whole number from -" + MOST_CHARGES + " to "
                            + MOST_CHARGES);
        }
        return (int) -electrons;
    }
}
