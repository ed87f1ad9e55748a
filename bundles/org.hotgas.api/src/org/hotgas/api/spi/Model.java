package org.hotgas.api.spi;

import java.util.List;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.osgi.annotation.versioning.ConsumerType;

/** Gives the formulas of some properties, in terms of others that it asks the {@link Cell} for. */
@ConsumerType
public interface Model extends Provider {
    /** What this is one alternative for, such as {@code mixing}; empty for a model that every gas has. */
    default String slot() {
        return "";
    }

    /** Whether it fills its slot in a case that makes no choice. */
    default boolean isDefault() {
        return false;
    }

    /** Names the properties that it gives. A formula is built only if a request needs it. */
    void define(Definitions definitions);

    /** What is doubtful in a case that uses this model, such as data that it passes over. An error refuses it. */
    default List<Problem> warnings(Case gasCase) {
        return List.of();
    }
}
