package org.hotgas.core.internal;

import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.ENERGY;
import static org.hotgas.api.Property.ENTHALPY;
import static org.hotgas.api.Property.ENTROPY;
import static org.hotgas.api.Property.MASS_FRACTION;
import static org.hotgas.api.Property.MOLE_FRACTION;
import static org.hotgas.api.Property.MOLE_FRACTION_GRADIENT;
import static org.hotgas.api.Property.PARTIAL_DENSITY;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.api.Property.TEMPERATURE_GUESS;
import static org.hotgas.api.Property.VIBRATIONAL_ENERGY;
import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE;
import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE_GUESS;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Property;
import org.hotgas.api.Shape;
import org.hotgas.api.Status;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.text.Names;
import org.hotgas.formula.Expr;

/** Which inputs fix a state, and which of their values are possible. */
final class StateInputs {
    /** How far fractions may be below zero, all together, and their sum off one. */
    private static final double SLACK = 0.01;

    private static final List<Property> POSITIVE = List.of(TEMPERATURE, VIBRATIONAL_TEMPERATURE, PRESSURE, DENSITY);
    private static final List<Property> VIBRATIONAL = List.of(VIBRATIONAL_TEMPERATURE, VIBRATIONAL_ENERGY);
    private static final List<Property> GUESSES = List.of(TEMPERATURE_GUESS, VIBRATIONAL_TEMPERATURE_GUESS);
    private static final List<Property> THERMAL = List.of(TEMPERATURE, ENERGY, ENTHALPY, ENTROPY);
    private static final List<Property> DENSITIES = List.of(DENSITY, PARTIAL_DENSITY);
    static final List<Property> COMPOSITIONS = List.of(MOLE_FRACTION, MASS_FRACTION, PARTIAL_DENSITY);
    private static final List<Property> ALL = Stream.of(
                    POSITIVE, THERMAL, VIBRATIONAL, COMPOSITIONS, GUESSES, List.of(MOLE_FRACTION_GRADIENT))
            .flatMap(List::stream)
            .distinct()
            .toList();

    private StateInputs() {}

    /** The properties of the ids, which must fix a state exactly once. */
    static List<Property> resolve(List<String> ids) {
        List<String> known = ALL.stream().map(Property::id).toList();
        List<Property> inputs = new ArrayList<>();
        for (String id : ids) {
            if (!known.contains(id)) {
                throw new HotGasException(Names.unknown("input", id, known));
            }
            inputs.add(ALL.get(known.indexOf(id)));
        }
        long thermal = count(inputs, THERMAL);
        long densities = count(inputs, DENSITIES);
        if (thermal > 1
                || densities > 1
                || thermal + densities + count(inputs, List.of(PRESSURE)) != 2
                || new HashSet<>(inputs).size() < inputs.size()) {
            throw new HotGasException("the inputs " + ids + " do not fix a state exactly once; give p or rho with one"
                    + " of T, e, h and s, or p with rho (a first guess of the temperature is T_guess)");
        }
        if (count(inputs, VIBRATIONAL) > 1) {
            throw new HotGasException(
                    "the inputs " + ids + " give Tv and ev; keep one (a first guess of Tv is Tv_guess)");
        }
        if (inputs.contains(VIBRATIONAL_TEMPERATURE_GUESS) && count(inputs, VIBRATIONAL) == 0) {
            throw new HotGasException("the inputs " + ids + " have Tv_guess and no ev; add ev, or give Tv itself");
        }
        if (count(inputs, COMPOSITIONS) > 1) {
            throw new HotGasException("the inputs " + ids + " give the composition twice; keep one");
        }
        return inputs;
    }

    private static long count(List<Property> inputs, List<Property> among) {
        return inputs.stream().filter(among::contains).count();
    }

    /** A formula that flags the cells whose inputs are impossible. */
    static Expr checks(Cell cell) {
        List<Expr> checks = new ArrayList<>();
        for (Property input : ALL) {
            if (!cell.isInput(input) || GUESSES.contains(input)) {
                continue;
            }
            if (input.shape() == Shape.MIXTURE) {
                double lowest = POSITIVE.contains(input) ? Double.MIN_NORMAL : -Double.MAX_VALUE;
                checks.add(within(
                        cell.get(input),
                        lowest,
                        Double.MAX_VALUE,
                        input + (lowest > 0 ? " is not a finite number above zero" : " is not a finite number")));
                continue;
            }
            Expr sum = cell.sum(each -> cell.input(input, each));
            if (input.equals(MOLE_FRACTION_GRADIENT)) {
                checks.add(within(sum, -Double.MAX_VALUE, Double.MAX_VALUE, input + " is not finite"));
                continue;
            }
            Expr positive = cell.sum(each -> cell.input(input, each).max(0));
            checks.add(
                    input.equals(PARTIAL_DENSITY)
                            ? within(
                                    sum,
                                    Double.MIN_NORMAL,
                                    Double.MAX_VALUE,
                                    "the partial densities have no sum above zero")
                            : within(sum, 1 - SLACK, 1 + SLACK, "the sum of " + input + " is more than 1 % from one"));
            checks.add(within(
                    sum.times(1 + SLACK).minus(positive),
                    0,
                    Double.POSITIVE_INFINITY,
                    "more than 1 % of " + input + " is negative"));
        }
        if (cell.isInput(VIBRATIONAL_ENERGY)) {
            // An ev that no Tv gives is no state, though T may follow from it.
            checks.add(cell.get(VIBRATIONAL_TEMPERATURE));
        }
        return Expr.sum(checks);
    }

    private static Expr within(Expr value, double low, double high, String fault) {
        return value.flagOutside(value, low, high, Status.INVALID_INPUT.because(() -> fault));
    }
}
