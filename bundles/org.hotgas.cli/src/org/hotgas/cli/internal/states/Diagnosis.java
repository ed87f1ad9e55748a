package org.hotgas.cli.internal.states;

import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hotgas.api.Property;
import org.hotgas.api.text.Units;
import org.hotgas.report.Rounded;

/** Says why a table's numbers may not be what their names promise, and which option would fix that. */
record Diagnosis(ColumnChoice choice) {
    /** Pa. Fluent's default operating pressure. */
    static final double ATMOSPHERE = 101_325;

    /** K. Only a helium tunnel is colder, and a nondimensional temperature is seldom larger. */
    private static final double COLDEST = 40;

    private static final double ICE_POINT = 273.15;
    private static final double CLOSE = 0.05;
    private static final List<String> PRESSURE_UNITS = List.of("hPa", "kPa", "psi", "bar", "atm", "MPa");
    private static final List<String> DENSITY_UNITS = List.of("g/cm3", "g/m3");

    /** The value at or below which a temperature or a pressure under a solver's name is in doubt. */
    static double leastPlausible(Reading input, boolean mayBeGauge) {
        return input.variable().equals(TEMPERATURE) ? COLDEST : mayBeGauge ? ATMOSPHERE / 2 : 0;
    }

    /** For such a value. */
    static String tooLow(Reading input, double value) {
        String name = input.title().name();
        String start = name + " is " + Rounded.text(value);
        return input.variable().equals(TEMPERATURE)
                ? start + ", which is too cold for K; for Celsius give " + ColumnMap.option("T[degC]", name)
                        + ", and for K " + ColumnMap.option("T", name) + ". Nondimensional values must be scaled first"
                : start + " Pa, which looks like a gauge pressure; give what it is relative to, as in"
                        + " --operating-pressure 1atm, or --operating-pressure 0 if it is absolute";
    }

    /**
     * For a value of the table that the gas does not share.
     *
     * @param inputs the row's T, p and rho; NaN for one that is no input
     */
    String contradiction(
            Property variable,
            double given,
            double computed,
            ToDoubleFunction<Property> inputs,
            boolean inEquilibrium) {
        String otherwise = "; --inputs "
                + choice.chosen().stream().map(Property::id).collect(Collectors.joining(","))
                + " uses those columns as they are";
        if (Variables.FRACTIONS.contains(variable)) {
            return "check which species each column holds" + otherwise;
        }
        if (List.of(Property.ENERGY, Property.ENTHALPY, Property.ENTROPY).stream()
                .anyMatch(choice.chosen()::contains)) {
            return "the table may count its energy or entropy from another zero, or hold something else under that name"
                    + otherwise;
        }
        double t = variable.equals(TEMPERATURE) ? given : inputs.applyAsDouble(TEMPERATURE);
        double p = variable.equals(PRESSURE) ? given : inputs.applyAsDouble(PRESSURE);
        // The factor on the pressure that would satisfy the gas law.
        double factor = variable.equals(PRESSURE) ? computed / given : given / computed;
        return unit(PRESSURE, PRESSURE_UNITS, factor)
                        .or(() -> unit(DENSITY, DENSITY_UNITS, 1 / factor))
                        .or(() ->
                                inUnit(TEMPERATURE, "degC").filter(any -> isNew(factor * (t + ICE_POINT) / t, factor)))
                        .or(() -> Optional.of(
                                        "the pressure looks like a gauge pressure: give --operating-pressure 1atm")
                                .filter(any -> isNew(factor * p / (p + ATMOSPHERE), factor)))
                        .orElseGet(() -> t <= COLDEST
                                ? "the values look nondimensional: write them in SI"
                                : otherCauses(inEquilibrium))
                + otherwise;
    }

    private String otherCauses(boolean inEquilibrium) {
        boolean hasComposition = choice.chosen().stream().anyMatch(Variables.COMPOSITIONS::contains);
        return (hasComposition
                        ? "check which species each column holds"
                        : "check the composition (--X, --Y, --column Y_SPECIES=NAME"
                                + (inEquilibrium ? ")" : ", --equilibrium)"))
                + ", the units, and that the pressure is absolute (--operating-pressure)";
    }

    private Optional<String> unit(Property variable, List<String> units, double factor) {
        ToDoubleFunction<String> error = unit -> Math.abs(factor / Units.factor(unit, variable.unit()) - 1);
        return units.stream()
                .min(Comparator.comparingDouble(error))
                .filter(unit -> error.applyAsDouble(unit) < CLOSE)
                .flatMap(unit -> inUnit(variable, unit));
    }

    private Optional<String> inUnit(Property variable, String unit) {
        return choice.columns().of(variable).stream()
                .findFirst()
                .map(reading -> reading.title().name())
                .map(name ->
                        name + " may be in " + unit + ": give " + ColumnMap.option(variable + "[" + unit + "]", name));
    }

    /** Whether a change would bring agreement where there is clearly none. */
    private static boolean isNew(double after, double before) {
        return Math.abs(after - 1) < Math.min(CLOSE, Math.abs(before - 1) / 10);
    }
}
