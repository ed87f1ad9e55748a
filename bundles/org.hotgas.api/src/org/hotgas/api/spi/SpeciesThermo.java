package org.hotgas.api.spi;

import java.util.List;
import org.hotgas.api.Problem;
import org.hotgas.formula.Expr;
import org.osgi.annotation.versioning.ConsumerType;

/** One mole of a species as an ideal gas, as formulas of the temperature in K. */
@ConsumerType
public interface SpeciesThermo {
    /** The heat capacity over R. */
    Expr cpOverR(Expr temperature);

    /** The enthalpy, that of formation included, over R: in K. */
    Expr enthalpyOverR(Expr temperature);

    /** The enthalpy over R at 298.15 K, from which the energy of vibration is counted. */
    default Expr referenceEnthalpyOverR() {
        return enthalpyOverR(Expr.of(298.15));
    }

    /** The entropy at the standard pressure, over R. */
    Expr entropyOverR(Expr temperature);

    /** The Gibbs energy at the standard pressure, over RT. */
    default Expr gibbsOverRt(Expr temperature) {
        return enthalpyOverR(temperature).over(temperature).minus(entropyOverR(temperature));
    }

    /** The temperature, K, down to which the energy keeps falling. Where the species is present, searches end there. */
    double lowestTemperature();

    /** The temperature, K, up to which the energy keeps rising. Where the species is present, searches end there. */
    double highestTemperature();

    /** Whether the species only feeds an equilibrium, as a lumped air or a fuel does, and is never a product. */
    default boolean isReactantOnly() {
        return false;
    }

    /** The temperatures, K, at which the slope of the enthalpy jumps. */
    default List<Double> kinks() {
        return List.of();
    }

    /** The same formulas without the flags of their set: for the temperatures that a search only tries. */
    default SpeciesThermo unflagged() {
        return this;
    }

    /** What is doubtful in the set that this was read from. It is asked at every compilation: keep it quick. */
    default List<Problem> warnings() {
        return List.of();
    }
}
