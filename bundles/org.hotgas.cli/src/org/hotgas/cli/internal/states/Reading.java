package org.hotgas.cli.internal.states;

import java.util.function.DoubleUnaryOperator;
import org.hotgas.api.Column;
import org.hotgas.api.Property;
import org.hotgas.report.table.Title;

/**
 * What a column of a table is taken for.
 *
 * @param index of the column in the table
 * @param title with the unit that --column gives, if any
 */
record Reading(int index, Title title, Column column, Source source) {
    /** How the meaning is known, from the surest way to the least sure. */
    enum Source {
        /** From --column. */
        MAPPED,
        /** By our own name. */
        EXACT,
        /** By our own name in another letter case, or by another name of Tv. */
        ALIKE,
        /** By a solver's name. */
        SOLVER
    }

    Property variable() {
        return column.property();
    }

    /** Whether it is headed by a solver's name for T, p or the density. */
    boolean hasSolversName() {
        return SolverNames.scalar(title.name()).isPresent();
    }

    /** The same column as another input. */
    Reading as(Property other) {
        return new Reading(index, title, Column.of(other), source);
    }

    /**
     * What converts its numbers to SI.
     *
     * @throws IllegalArgumentException with a message for the user, if the unit does not fit
     */
    DoubleUnaryOperator toSi() {
        return title.converter(variable().unit());
    }
}
