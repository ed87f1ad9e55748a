package org.hotgas.api.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;

/**
 * Converts values with units to SI, and checks their dimension. Every method throws an
 * {@link IllegalArgumentException} with a message for the user if it cannot.
 */
public final class Units {
    private static final Map<String, Unit> SYMBOLS = new LinkedHashMap<>();
    private static final Map<String, Unit> PARSED = new ConcurrentHashMap<>();
    private static final int MOST_REMEMBERED = 1000;
    private static final Set<String> CELSIUS = Set.of("degC", "\u00b0C");
    private static final double ICE_POINT = 273.15;

    static {
        SYMBOLS.put("1", Unit.ONE);
        Unit.BASES.forEach(base -> SYMBOLS.put(base, Unit.base(base)));
        define("g", "1e-3", "kg");
        define("N", "1", "kg m/s2");
        define("J", "1", "N m");
        define("W", "1", "J/s");
        define("Pa", "1", "N/m2");
        define("C", "1", "A s");
        define("V", "1", "W/A");
        define("S", "1", "A/V");
        define("bar", "1e5", "Pa");
        define("P", "0.1", "Pa s");
        define("cal", "4.184", "J");
        prefixes("k", "1e3", "m", "mol", "J", "W", "Pa", "cal");
        prefixes("M", "1e6", "J", "W", "Pa");
        prefixes("G", "1e9", "Pa");
        prefixes("h", "1e2", "Pa");
        prefixes("d", "1e-1", "m");
        prefixes("c", "1e-2", "m", "P");
        prefixes("m", "1e-3", "m", "g", "s", "W", "Pa", "bar", "P");
        for (String micro : List.of("u", "\u00b5", "\u03bc")) {
            prefixes(micro, "1e-6", "m", "s", "W", "Pa", "P");
        }
        prefixes("n", "1e-9", "m", "s");
        define("angstrom \u00c5 \u212b", "1e-10", "m");
        define("L", "1e-3", "m3");
        define("poise", "1", "P");
        define("atm", "101325", "Pa");
        define("Torr torr", "133.32236842105263157894736842105", "Pa");
        define("psi", "6894.757293168361336722673445347", "Pa");
        define("erg", "1e-7", "J");
        define("eV", "1.602176634e-19", "J");
        define("meV", "1.602176634e-22", "J");
        define("min", "60", "s");
        define("debye Debye", "3.3356409519815204957557671447492e-30", "C m");
        define("molecule", "1.6605390671738466324947210e-24", "mol");
    }

    private Units() {}

    private static void define(String names, String size, String unit) {
        for (String name : names.split(" ")) {
            SYMBOLS.put(name, UnitParser.parse(unit, SYMBOLS).scaled(new BigDecimal(size)));
        }
    }

    private static void prefixes(String prefix, String size, String... units) {
        for (String unit : units) {
            define(prefix + unit, size, unit);
        }
    }

    /** A number with an optional unit, such as {@code 1 atm} or {@code 1atm}, in the SI unit. A bare number is SI. */
    public static double quantity(String text, String si) {
        String quantity = text.strip();
        Matcher number = Numbers.DECIMAL.matcher(quantity);
        int end = number.lookingAt() ? number.end() : quantity.length();
        String unit = quantity.substring(end).strip();
        if (unit.isEmpty() || ",.+-".indexOf(unit.charAt(0)) >= 0 || si.isEmpty()) {
            return Numbers.parse(quantity);
        }
        double value = Numbers.parse(quantity.substring(0, end));
        if (unit.equals(si)) {
            return value;
        }
        if (si.equals("K") && CELSIUS.contains(unit)) {
            return value + ICE_POINT;
        }
        double converted = size(unit, si).multiply(BigDecimal.valueOf(value)).doubleValue();
        if (Double.isInfinite(converted)) {
            throw new IllegalArgumentException(quantity + " is too large");
        }
        return converted;
    }

    /** What converts many numbers in one unit, a temperature in Celsius included, to the SI unit. */
    public static DoubleUnaryOperator converter(String unit, String si) {
        if (si.equals("K") && CELSIUS.contains(unit.strip())) {
            return value -> value + ICE_POINT;
        }
        double factor = factor(unit, si);
        return value -> value * factor;
    }

    /** The size of a unit in the SI unit. */
    public static double factor(String unit, String si) {
        return size(unit, si).doubleValue();
    }

    private static BigDecimal size(String unit, String si) {
        Unit given = parse(unit);
        Unit wanted = parse(si);
        if (!given.measuresSameAs(wanted)) {
            throw new IllegalArgumentException("\"" + unit.strip() + "\" is the wrong kind of unit here; "
                    + (si.isEmpty() ? "this is a pure number" : "use one that converts to " + si));
        }
        return given.size().divide(wanted.size(), MathContext.DECIMAL128);
    }

    private static Unit parse(String unit) {
        if (PARSED.size() > MOST_REMEMBERED) {
            PARSED.clear();
        }
        return PARSED.computeIfAbsent(unit, text -> UnitParser.parse(text, SYMBOLS));
    }
}
