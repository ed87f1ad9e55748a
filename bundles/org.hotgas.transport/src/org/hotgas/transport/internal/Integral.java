package org.hotgas.transport.internal;

import org.hotgas.api.Property;
import org.hotgas.api.Shape;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.SetKind;
import org.hotgas.formula.Expr;

/** The collision integrals Q(l,s) that the models use, in m2 with pi included, and the ratio B*. */
enum Integral {
    Q11(Property.OMEGA11, kind(1, 1)),
    Q12(kind(1, 2)),
    Q13(kind(1, 3)),
    Q14(kind(1, 4)),
    Q15(kind(1, 5)),
    Q22(Property.OMEGA22, kind(2, 2)),
    Q23(kind(2, 3)),
    Q24(kind(2, 4)),
    /** (5 Q12 - 4 Q13)/Q11. */
    B_STAR(Property.B_STAR, new SetKind(Property.B_STAR.id(), Shape.PAIR, ""));

    private final Property property;
    private final SetKind kind;

    Integral(SetKind kind) {
        this(Property.intermediate(kind.id(), Shape.PAIR), kind);
    }

    Integral(Property property, SetKind kind) {
        this.property = property;
        this.kind = kind;
    }

    /** The kind of set that holds Q(l,s). */
    static SetKind kind(int l, int s) {
        return new SetKind("omega" + l + s, Shape.PAIR, "m2");
    }

    SetKind kind() {
        return kind;
    }

    Property property() {
        return property;
    }

    /** The value for a pair, wherever it comes from. */
    Expr of(Cell cell, Species i, Species j) {
        return cell.get(property, i, j);
    }
}
