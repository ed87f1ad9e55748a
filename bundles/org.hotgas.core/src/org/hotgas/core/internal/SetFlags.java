package org.hotgas.core.internal;

import java.util.stream.Stream;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.text.Numbers;
import org.hotgas.formula.Expr;
import org.hotgas.formula.graph.Kind;
import org.hotgas.formula.graph.Node;

/** The flags that a coefficient set's provenance calls for, each of which names the set as its cause. */
record SetFlags(Case gasCase, CoefficientSet set) {
    /** A temperature found from an energy at the very end of a range may miss that end by rounding. */
    static final double ROUNDING = 1e-12;

    Expr on(Expr value, Expr temperature) {
        Provenance provenance = set.provenance();
        // A value at a fixed temperature, such as h(298.15 K), is a datum and says nothing of the cell.
        Expr ranged = Node.of(temperature).kind() == Kind.CONSTANT
                ? value
                : value.flagOutside(
                        temperature,
                        provenance.validFrom() * (1 - ROUNDING),
                        provenance.validTo() * (1 + ROUNDING),
                        Status.EXTRAPOLATED.because(() -> name() + " is valid from "
                                + Numbers.format(provenance.validFrom()) + " to "
                                + Numbers.format(provenance.validTo()) + " K"));
        return provenance.estimated()
                ? ranged.flagAlways(Status.ESTIMATED.because(() -> name() + " is an estimate"))
                : ranged;
    }

    private String name() {
        Stream<String> holders = Stream.of(
                        gasCase.species().stream()
                                .filter(each -> isIn(each.sets()))
                                .map(each -> " of " + each.name()),
                        gasCase.pairs().stream()
                                .filter(each -> isIn(each.sets()))
                                .map(each -> " of the pair " + each.first() + " " + each.second()),
                        gasCase.reactions().stream()
                                .filter(each -> isIn(each.sets()))
                                .map(each -> " of reaction " + each.id()))
                .flatMap(names -> names);
        return "the " + set.kind() + " set \"" + set.name() + "\""
                + holders.findFirst().orElse("");
    }

    /** Two species may have equal sets, so it takes the very object. */
    private boolean isIn(Sets sets) {
        return sets.all().stream().anyMatch(each -> each == set);
    }
}
