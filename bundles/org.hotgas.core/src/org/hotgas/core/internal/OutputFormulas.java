package org.hotgas.core.internal;

import java.util.List;
import java.util.Optional;
import org.hotgas.api.Column;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Property;
import org.hotgas.formula.Expr;
import org.hotgas.formula.graph.Jacobian;

/** The formulas of a request's output columns, derivatives among them. */
final class OutputFormulas {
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
            return state.get(column);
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
