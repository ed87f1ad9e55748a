package org.hotgas.core.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hotgas.api.Column;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Property;
import org.hotgas.api.cases.Species;
import org.hotgas.formula.Expr;
import org.hotgas.formula.graph.Jacobian;

/** The formulas of a request's output columns, derivatives among them. */
final class OutputFormulas {
    /** These are proportional to the electrons, so in equilibrium even a trace that the case lacks is all of them. */
    private static final Set<Property> OF_ELECTRONS =
            Set.of(Property.ELECTRON_DENSITY, Property.ELECTRICAL_CONDUCTIVITY, Property.RADIATION);

    private final ColumnIds ids;
    private final List<Column> inputs;
    private final GasCell given;
    private final GasCell state;
    private final Jacobian jacobian;

    /** The first cell holds the inputs, and the second is the same or its equilibrium. */
    OutputFormulas(ColumnIds ids, List<Column> inputs, GasCell given, GasCell state) {
        this.ids = ids;
        this.inputs = inputs;
        this.given = given;
        this.state = state;
        jacobian = new Jacobian(List.of(state.get(Property.TEMPERATURE), state.get(Property.VIBRATIONAL_TEMPERATURE)));
    }

    Expr formula(Column column) {
        Optional<DerivativeId> derivative = DerivativeId.parse(column.id());
        if (derivative.isEmpty()) {
            boolean lacksElectrons = state.isEquilibrium()
                    && OF_ELECTRONS.contains(column.property())
                    && state.species().stream().noneMatch(Species::isElectron);
            return lacksElectrons
                    ? state.get(column).flagAlways(state.lacks("e-", "to which the result is proportional"))
                    : state.get(column);
        }
        Column input = only(derivative.get().input());
        if (!inputs.contains(input)) {
            throw new HotGasException(column.id() + " is by " + input.id() + ", which is not given; the inputs are "
                    + inputs.stream().map(Column::property).distinct().toList()
                    + ". Give the state by " + input.property() + ", or take the derivative by one of those");
        }
        Expr output = state.get(only(derivative.get().output()));
        return jacobian.of(output, given.variable(input)).withFlagsOf(output);
    }

    private Column only(String id) {
        return ids.resolve(id, Location.NONE).get(0);
    }
}
