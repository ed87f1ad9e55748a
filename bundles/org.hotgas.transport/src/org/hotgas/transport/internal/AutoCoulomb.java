package org.hotgas.transport.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Pair;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Cell;
import org.hotgas.api.spi.Model;
import org.hotgas.formula.Expr;
import org.osgi.service.component.annotations.Component;

/** Two charged species take their own sets, and else the integrals of {@link DebyeCoulomb}. */
@Component(
        service = Model.class,
        property = {"hotgas.id=auto", "hotgas.slot=coulomb"})
public final class AutoCoulomb extends CoulombModel implements Model {
    static final String ID = "auto";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public boolean isDefault() {
        return true;
    }

    @Override
    public String description() {
        return "debye for each charged pair that has no sets of its own";
    }

    @Override
    Expr integral(Integral integral, Cell cell, Species i, Species j) {
        return DebyeCoulomb.screened(integral, cell, i, j);
    }

    static boolean hasIntegrals(Sets sets) {
        return Stream.of(Integral.Q11, Integral.Q22)
                .anyMatch(integral -> sets.chosen(integral.kind().id()).isPresent());
    }

    /** Whether the electron has no sets with one of the ions; in a case with no ions, with itself. */
    static boolean lacksElectronPair(Case gasCase) {
        Optional<String> electron = gasCase.species().stream()
                .filter(Species::isElectron)
                .map(Species::name)
                .findFirst();
        if (electron.isEmpty()) {
            return false;
        }
        Set<String> partners = new HashSet<>();
        for (Pair pair : gasCase.pairs()) {
            List<String> names = List.of(pair.first(), pair.second());
            if (names.contains(electron.get()) && hasIntegrals(pair.sets())) {
                partners.add(names.get(1 - names.indexOf(electron.get())));
            }
        }
        List<String> ions = gasCase.species().stream()
                .filter(i -> i.charge() != 0 && !i.isElectron())
                .map(Species::name)
                .toList();
        return !partners.containsAll(ions.isEmpty() ? List.of(electron.get()) : ions);
    }
}
