package org.hotgas.core.internal;

import java.util.ArrayList;
import java.util.List;
import org.hotgas.api.Column;
import org.hotgas.api.Property;
import org.hotgas.api.Request;
import org.hotgas.api.spi.Equilibrium;
import org.hotgas.formula.Expr;
import org.hotgas.formula.graph.Share;

/**
 * All the formulas of a request.
 *
 * @param checks those whose flags count, and whose values are not wanted
 */
record RequestFormulas(List<Expr> variables, List<Expr> outputs, List<Expr> checks, List<Share> shares) {
    static RequestFormulas of(
            BoundCase bound, ColumnIds ids, Request request, List<Column> inputs, List<Column> outputs) {
        GasCell cell = new GasCell(bound, inputs);
        GasCell state = request.isEquilibrium() ? cell.equilibrated() : cell;
        OutputFormulas wanted = new OutputFormulas(ids, inputs, cell, state);
        List<Expr> formulas = outputs.stream().map(wanted::formula).toList();
        List<Expr> checks = new ArrayList<>(List.of(StateInputs.checks(cell)));
        // The temperature is checked even where no output needs it: a state that cannot exist has no properties.
        checks.add(cell.get(request.isEquilibrium() ? Equilibrium.TEMPERATURE : Property.TEMPERATURE));
        checks.add(IdealGasLimits.checks(state));
        return new RequestFormulas(inputs.stream().map(cell::variable).toList(), formulas, checks, state.shares());
    }
}
