package org.hotgas.thermo.internal.partition;

import java.util.List;
import org.hotgas.api.HotGasException;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.ModelChoice;
import org.hotgas.api.spi.Definitions;
import org.hotgas.api.spi.Model;

/** A way to sum the vibration and rotation of diatomic molecules. It defines no property: the form asks it. */
abstract class DiatomicMethod implements Model {
    private static final String SLOT = "diatomic";

    /** The one that the case chooses, or the default. */
    static DiatomicMethod chosenBy(Case gasCase) {
        DiatomicMethod chosen = new CorrectedDiatomic();
        List<DiatomicMethod> all = List.of(new AlternateDiatomic(), chosen, new RrhoDiatomic());
        List<String> ids = all.stream().map(Model::id).toList();
        for (ModelChoice choice : gasCase.models()) {
            if (choice.slot().equals(SLOT)) {
                if (!ids.contains(choice.id())) {
                    // Another bundle may add to the slot, and its choice must not pass for the default.
                    throw new HotGasException(
                            choice.location(),
                            "the form diatomic-states can be summed only by " + String.join(", ", ids));
                }
                chosen = all.get(ids.indexOf(choice.id()));
            }
        }
        return chosen;
    }

    @Override
    public final String slot() {
        return SLOT;
    }

    @Override
    public final void define(Definitions definitions) {}

    /** The sum over the states of g exp(-energy/T) Q_vr, not yet divided by the symmetry number. */
    abstract PartitionFunction sum(List<DiatomicState> states);
}
