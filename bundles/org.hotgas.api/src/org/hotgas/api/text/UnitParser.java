package org.hotgas.api.text;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a unit such as {@code cm3/(mol s)}, {@code kg m^-3} or {@code W/m/K}. */
final class UnitParser {
    private static final Pattern SYMBOL = Pattern.compile("[\\p{L}\u00b0]+|1(?![\\d.])");
    private static final Pattern EXPONENT =
            Pattern.compile("(?:\\^|\\*\\*)?([+-]?\\d{1,2}(?:\\.\\d+)?)(?!\\d)|([\u00b2\u00b3])");
    private static final Pattern TIMES = Pattern.compile("[\\s*.\u00b7]*");
    private static final double LARGEST = 1e300;

    private final String text;
    private final Map<String, Unit> symbols;
    private int at;

    private UnitParser(String text, Map<String, Unit> symbols) {
        this.text = text;
        this.symbols = symbols;
    }

    static Unit parse(String text, Map<String, Unit> symbols) {
        UnitParser parser = new UnitParser(text.strip(), symbols);
        CaseLimits.requireShortUnit(parser.text);
        Unit unit = parser.quotient();
        if (parser.at < parser.text.length()) {
            throw parser.unreadable();
        }
        return unit;
    }

    /** All that follows a slash is below the line, so {@code J/kg K} is {@code J/(kg K)}, as engineers mean it. */
    private Unit quotient() {
        Unit unit = Unit.ONE;
        int sign = 1;
        while (at < text.length() && text.charAt(at) != ')') {
            if (take('/')) {
                sign = -1;
                take(TIMES);
            }
            Unit factor = factor();
            double power = sign * exponent();
            double size = unit.size().doubleValue() * Math.pow(factor.size().doubleValue(), power);
            if (!(size < LARGEST && size > 1 / LARGEST)) {
                throw new IllegalArgumentException(
                        "the unit \"" + text + "\" is too large or too small; check its exponents");
            }
            unit = unit.times(factor, power);
            take(TIMES);
        }
        return unit;
    }

    private Unit factor() {
        if (take('(')) {
            Unit inner = quotient();
            if (!take(')')) {
                throw unreadable();
            }
            return inner;
        }
        String symbol = take(SYMBOL).orElseThrow(this::unreadable).group();
        if (!symbols.containsKey(symbol)) {
            boolean otherCase = symbols.keySet().stream().anyMatch(symbol::equalsIgnoreCase);
            throw new IllegalArgumentException(Names.unknown("unit", symbol, symbols.keySet())
                    + (otherCase ? " Letter case matters in a unit: mW is not MW." : ""));
        }
        return symbols.getOrDefault(symbol, Unit.ONE);
    }

    private double exponent() {
        return take(EXPONENT)
                .map(found -> found.group(1) == null
                        ? Character.getNumericValue(found.group().charAt(0))
                        : Double.parseDouble(found.group(1)))
                .orElse(1.0);
    }

    private boolean take(char wanted) {
        boolean there = at < text.length() && text.charAt(at) == wanted;
        at += there ? 1 : 0;
        return there;
    }

    private Optional<Matcher> take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        at = matcher.end();
        return Optional.of(matcher);
    }

    private IllegalArgumentException unreadable() {
        return new IllegalArgumentException("cannot read the unit \"" + text + "\"; write it like cm3/(mol s)");
    }
}
