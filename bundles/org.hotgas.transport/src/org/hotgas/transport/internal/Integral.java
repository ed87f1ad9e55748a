package org.hotgas.transport.internal;

import org.hotgas.api.Property;
import org.hotgas.api.Shape;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.SetKind;
import org.hotgas.formula.Expr;

/** The collision integrals Q(l,s) that the models use, in m2 with pi included, and their ratios. */
enum Integral {
    Q11(Property.OMEGA11),
    Q22(Property.OMEGA22),
    /** (5 Q12 - 4 Q13)/Q11. */
    B_STAR(Property.B_STAR);

    private final Property property;
    private final SetKind kind;

    Integral(Property property) {
        this.property = property;
        kind = new SetKind(property.id(), Shape.PAIR, property.unit());
    }

    Property property() {
        return property;
    }

    SetKind kind() {
        return kind;
    }

    /** The value for a pair, wherever it comes from. */
    Expr of(Cell cell, Species i, Species j) {
        return cell.get(property, i, j);
    }
}
