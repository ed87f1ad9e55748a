package org.hotgas.equilibrium.internal;

import java.util.Arrays;
import org.hotgas.api.Property;
import org.hotgas.api.spi.Cell;

/** What fixes a state beside its density, or its pressure. */
enum Constraint {
    TEMPERATURE(Property.TEMPERATURE),
    ENERGY(Property.ENERGY),
    ENTHALPY(Property.ENTHALPY),
    ENTROPY(Property.ENTROPY),
    /** The pressure, beside the density. */
    PRESSURE(Property.PRESSURE);

    final Property property;

    Constraint(Property property) {
        this.property = property;
    }

    /** That of a request. */
    static Constraint of(Cell cell) {
        return Arrays.stream(values())
                .filter(each -> cell.isInput(each.property))
                .findFirst()
                .orElseThrow();
    }
}
