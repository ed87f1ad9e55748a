package org.hotgas.transport.internal;

import java.util.Optional;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.ModelChoice;

/** What a case chooses, for models that depend on the choice in another slot. */
final class Slots {
    private Slots() {}

    /** The case's choice; empty if it leaves the slot to the default. */
    static Optional<ModelChoice> choice(Case gasCase, String slot) {
        return gasCase.models().stream()
                .filter(each -> each.slot().equals(slot))
                .findFirst();
    }

    /** The id of the model in a slot. */
    static String id(Case gasCase, String slot, String byDefault) {
        return choice(gasCase, slot).map(ModelChoice::id).orElse(byDefault);
    }
}
