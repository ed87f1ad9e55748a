package org.hotgas.formats.internal.cantera;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hotgas.api.text.CaseLimits;
import org.hotgas.api.text.Names;
import org.hotgas.api.text.Numbers;
import org.hotgas.api.text.Units;

/** A multiple of a unit that {@link Units} knows. */
record Measure(double size, String unit) {
    static final Measure KELVIN = new Measure(1, "K");
    private static final Pattern FACTOR =
            Pattern.compile("\\G\\s*+([*/]?)\\s*+(\\p{L}+|1)\\s*+(?:\\^\\s*+([-+]?[\\d.]+))?\\s*+");
    private static final Set<String> SHARED = Set.of(
            "1",
            "kg",
            "g",
            "m",
            "cm",
            "mm",
            "s",
            "ms",
            "K",
            "mol",
            "kmol",
            "J",
            "kJ",
            "cal",
            "kcal",
            "erg",
            "eV",
            "N",
            "Pa",
            "atm",
            "bar",
            "L",
            "angstrom",
            "\u00c5",
            "molecule");
    private static final Map<String, Measure> OTHERS = Map.ofEntries(
            Map.entry("molec", new Measure(1, "molecule")),
            Map.entry("gmol", new Measure(1, "mol")),
            Map.entry("mole", new Measure(1, "mol")),
            Map.entry("kgmol", new Measure(1, "kmol")),
            Map.entry("micron", new Measure(1e-6, "m")),
            Map.entry("min", new Measure(60, "s")),
            Map.entry("hr", new Measure(3600, "s")),
            Map.entry("dyn", new Measure(1e-5, "N")),
            Map.entry("liter", new Measure(1, "L")),
            Map.entry("l", new Measure(1, "L")),
            Map.entry("cc", new Measure(1e-3, "L")));
    private static final String PREFIXES = "YZEPTGMkhdcmunpfazy";
    private static final double[] MULTIPLES = {
        1e24, 1e21, 1e18, 1e15, 1e12, 1e9, 1e6, 1e3, 1e2, 1e-1, 1e-2, 1e-3, 1e-6, 1e-9, 1e-12, 1e-15, 1e-18, 1e-21,
        1e-24
    };

    /** Reads a unit as Cantera writes it, such as {@code cm^3/mol/s}: a slash divides by the next symbol alone. */
    static Measure parse(String text) {
        CaseLimits.requireShortUnit(text);
        Matcher factor = FACTOR.matcher(text);
        List<String> symbols = new ArrayList<>();
        double size = 1;
        int end = 0;
        while (factor.find()) {
            double power =
                    (factor.group(1).equals("/") ? -1 : 1) * (factor.start(3) < 0 ? 1 : Numbers.parse(factor.group(3)));
            Measure symbol = symbol(factor.group(2));
            size *= Math.pow(symbol.size, power);
            symbols.add(
                    power == 1
                            ? symbol.unit
                            : power == -1 ? symbol.unit + "^-1" : symbol.unit + "^" + Numbers.format(power));
            end = factor.end();
        }
        if (end == 0 || end < text.length()) {
            throw new IllegalArgumentException("cannot read the unit \"" + text + "\"; write it like cm^3/mol/s");
        }
        return new Measure(size, String.join(" ", symbols).replaceFirst("^(\\S+) (\\S+)\\^-1$", "$1/$2"));
    }

    private static Measure symbol(String name) {
        int prefix = PREFIXES.indexOf(name.charAt(0));
        return plain(name)
                .or(() ->
                        plain(name.substring(1)).filter(base -> prefix >= 0).map(base -> base.times(MULTIPLES[prefix])))
                .orElseThrow(() -> new IllegalArgumentException(
                        Names.unknown("unit", name, SHARED.stream().sorted().toList())));
    }

    private static Optional<Measure> plain(String name) {
        return SHARED.contains(name) ? Optional.of(new Measure(1, name)) : Optional.ofNullable(OTHERS.get(name));
    }

    Measure times(double factor) {
        return new Measure(size * factor, unit);
    }

    /** This over a measure whose unit is one symbol. */
    Measure per(Measure other) {
        return new Measure(size / other.size, (unit.contains("/") ? "(" + unit + ")" : unit) + "/" + other.unit);
    }

    double in(String wanted) {
        return unit.equals(wanted) ? size : size * Units.factor(unit, wanted);
    }

    /** This measure in a unit of one symbol, which can take a power: its own, or else the SI unit. */
    Measure simple(String si) {
        double converted = in(si);
        return unit.matches("\\p{L}+") ? this : new Measure(converted, si);
    }

    /** An activation energy, which may be given for a mole, for a molecule or as a temperature, in a unit of ours. */
    Measure activation() {
        Measure energy = unit.equals("eV") ? new Measure(size, "eV/molecule") : this;
        if (!unit.equals("K")) {
            energy.in("J/mol");
        }
        return energy;
    }
}
