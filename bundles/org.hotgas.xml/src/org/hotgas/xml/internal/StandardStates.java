package org.hotgas.xml.internal;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.hotgas.api.Constants;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Species;
import org.hotgas.api.cases.StandardState;
import org.hotgas.api.spi.SetKind;

/** Keeps each thermodynamic set with the standard state that it was written for. */
final class StandardStates {
    /** Fills the record of a case that states none and has no thermodynamic set, so that no number depends on it. */
    static final StandardState UNUSED = new StandardState(Constants.ATMOSPHERE, 298.15);

    private StandardStates() {}

    static List<CoefficientSet> thermoSets(Collection<Species> species) {
        return species.stream()
                .flatMap(one -> one.sets().all().stream())
                .filter(set -> set.kind().equals(SetKind.THERMO))
                .toList();
    }

    /** The set, saying itself what it took from its case. */
    static CoefficientSet stamped(CoefficientSet set, StandardState ofCase) {
        return set.kind().equals(SetKind.THERMO) && set.standardState().isEmpty()
                ? Copies.withState(set, Optional.of(ofCase))
                : set;
    }

    /** The set, silent on what its case says for it. */
    static CoefficientSet unstamped(CoefficientSet set, StandardState ofCase) {
        boolean same = set.standardState()
                .filter(own -> own.pressure() == ofCase.pressure() && own.enthalpyZero() == ofCase.enthalpyZero())
                .isPresent();
        return same ? Copies.withState(set, Optional.empty()) : set;
    }
}
