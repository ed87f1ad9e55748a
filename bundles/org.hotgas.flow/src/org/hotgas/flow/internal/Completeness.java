package org.hotgas.flow.internal;

import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.TEMPERATURE;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;
import org.hotgas.api.flow.GasState;

/**
 * Tells where a relaxing gas needs a species that its case lacks. Heat alone does not show that, since a gas just
 * behind a shock is hot enough to ionise and may cool before it does. So the equilibrium that the gas is heading for
 * must be incomplete, and so must the one at its present temperature and density, and it must already hold what the
 * species forms from. For one thread.
 */
final class Completeness {
    /** The mole fraction from which a missing species matters. */
    private static final double LIMIT = 0.01;

    private final List<Species> species;
    private final int[] parents;
    private final Warnings destination;
    private final Optional<Probe> local;

    /** From the start, and the equilibrium that keeps what the flow conserves. */
    Completeness(Gas gas, GasState start, Supplier<GasState> equilibrium) {
        species = gas.definition().species();
        parents = IntStream.range(0, species.size())
                .filter(i -> isParent(species.get(i)))
                .toArray();
        destination = incompleteness(() -> Warnings.of(equilibrium.get()));
        local = destination.status() == 0
                ? Optional.empty()
                : Optional.of(new Probe(gas, start, true, TEMPERATURE, DENSITY, List.of()));
    }

    /** The warning that a state earns, if any. */
    Warnings of(GasState state) {
        if (local.isEmpty() || !hasParent(state)) {
            return Warnings.NONE;
        }
        double hottest = Math.max(state.T(), state.Tv().orElse(0));
        Warnings here = incompleteness(
                () -> new Warnings(local.get().at(hottest, state.rho()).status(), List.of()));
        return here.status() == 0 ? Warnings.NONE : destination;
    }

    /** An equilibrium that does not exist, as behind a shock that chokes, tells nothing. */
    private static Warnings incompleteness(Supplier<Warnings> equilibrium) {
        try {
            return equilibrium.get().only(Status.INCOMPLETE.bit());
        } catch (HotGasException e) {
            return Warnings.NONE;
        }
    }

    /** Whether there is enough of the species that lack an atom of theirs, or their next ion. */
    private boolean hasParent(GasState state) {
        double[] moles = IntStream.range(0, species.size())
                .mapToDouble(i -> state.Y().get(i) / species.get(i).molarMass())
                .toArray();
        double atoms = Arrays.stream(parents)
                .mapToDouble(i -> moles[i] * species.get(i).atoms())
                .sum();
        return atoms > LIMIT * Arrays.stream(moles).sum();
    }

    private boolean isParent(Species parent) {
        int charge = parent.atoms() == 1 ? parent.charge() + 1 : 0;
        return parent.elements().keySet().stream().anyMatch(element -> species.stream()
                .noneMatch(each -> each.charge() == charge && each.elements().equals(Map.of(element, 1.0))));
    }
}
