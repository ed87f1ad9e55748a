package org.hotgas.transport.internal;

import java.util.Map;
import java.util.Objects;
import org.hotgas.api.Property;
import org.hotgas.api.Shape;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;

/** What becomes of a Q11, Q22 or B* that a request needs and the sets of a pair do not give. */
abstract class MissingPairs implements Model {
    private static final Map<Integral, Property> STAND_INS = Map.of(
            Integral.Q11, Property.intermediate("missing-omega11", Shape.PAIR),
            Integral.Q22, Property.intermediate("missing-omega22", Shape.PAIR),
            Integral.B_STAR, Property.intermediate("missing-bstar", Shape.PAIR));

    /** What the case's model puts in the place of an integral. */
    static Expr integral(Integral integral, PairData pair) {
        return pair.cell().get(Objects.requireNonNull(STAND_INS.get(integral)), pair.i(), pair.j());
    }

    abstract Expr standIn(Integral integral, PairData pair);

    @Override
    public final String slot() {
        return "missing-pairs";
    }

    @Override
    public final void define(Definitions define) {
        define.readsConstants(Polarizability.KIND, (set, species) -> Polarizability.read(set));
        STAND_INS.forEach((integral, property) ->
                define.pair(property, (cell, i, j) -> standIn(integral, new PairData(cell, i, j))));
    }
}
