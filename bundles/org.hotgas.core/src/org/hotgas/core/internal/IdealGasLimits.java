package org.hotgas.core.internal;

import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.MOLAR_MASS;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.api.Property.VIBRATIONAL_TEMPERATURE;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hotgas.api.Constants;
import org.hotgas.api.Status;
import org.hotgas.api.spi.SetKind;
import org.hotgas.api.text.Numbers;
import org.hotgas.formula.Expr;
import org.hotgas.formula.Flag;

/** Flags the states that no mixture of ideal gases describes, whatever is asked of them. */
final class IdealGasLimits {
    /** mol/m3. A second virial coefficient of 30 cm3/mol then moves the pressure by 6 %. */
    private static final double DENSEST = 2000;

    /** K. A request may read no set, but beyond these a temperature needs one that vouches for the gas. */
    private static final double COLDEST = 10;

    private static final double HOTTEST = 1e5;

    private IdealGasLimits() {}

    static Expr checks(GasCell state) {
        DoubleSummaryStatistics range = DoubleStream.concat(
                        DoubleStream.of(COLDEST, HOTTEST),
                        state.species().stream()
                                .flatMap(i -> i.sets().chosen(SetKind.THERMO).stream())
                                .flatMapToDouble(set -> DoubleStream.of(
                                        set.provenance().validFrom(),
                                        set.provenance().validTo())))
                .summaryStatistics();
        Expr t = state.get(TEMPERATURE);
        Flag beyond = Status.EXTRAPOLATED.because(() -> "the model of the gas holds from "
                + Numbers.format(range.getMin()) + " to " + Numbers.format(range.getMax()) + " K at most");
        Expr checked = t;
        for (Expr each : List.of(t, state.get(VIBRATIONAL_TEMPERATURE))) {
            checked = checked.flagOutside(
                    each, range.getMin() * (1 - SetFlags.ROUNDING), range.getMax() * (1 + SetFlags.ROUNDING), beyond);
        }
        if (!state.isInput(PRESSURE) && !state.hasComposition()) {
            return checked;
        }
        Expr moles = state.isInput(PRESSURE)
                ? state.get(PRESSURE).over(t.times(Constants.GAS_CONSTANT))
                : state.get(DENSITY).over(state.get(MOLAR_MASS));
        return checked.flagOutside(
                moles,
                Double.NEGATIVE_INFINITY,
                DENSEST,
                Status.EXTRAPOLATED.because(() -> "above 2 kmol/m3 the gas is too dense to be ideal"));
    }
}
