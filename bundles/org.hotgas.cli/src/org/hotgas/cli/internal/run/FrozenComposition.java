package org.hotgas.cli.internal.run;

import static org.hotgas.api.Property.DENSITY;
import static org.hotgas.api.Property.MOLAR_MASS;
import static org.hotgas.api.Property.TEMPERATURE;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotgas.api.Batch;
import org.hotgas.api.Column;
import org.hotgas.api.Gas;
import org.hotgas.api.State;
import org.hotgas.api.Status;
import org.hotgas.cli.internal.states.Chunk;
import org.hotgas.cli.internal.states.Inputs;

/** Tells a user which values are frozen, and watches for a case's cold composition in states where it cannot last. */
public final class FrozenComposition {
    /** K; no common gas dissociates below it, and a cold job is spared the search for an equilibrium. */
    private static final double COLD = 1200;

    /** A gas whose molar mass falls below this share is dissociated. */
    private static final double DISSOCIATED = 0.98;

    /** These hold the composition even in equilibrium. */
    private static final Set<String> ALWAYS_FROZEN = Set.of(
            "cp",
            "cv",
            "cv_tr",
            "cv_ve",
            "gamma",
            "sound_speed",
            "conductivity",
            "conductivity_tr",
            "conductivity_ve",
            "prandtl");

    private static final Set<String> THERMAL = Set.of("T", "e", "h", "s");

    /** With one of these, the user has chosen a composition, or a gas out of equilibrium. */
    private static final Set<String> DELIBERATE = Set.of("X", "Y", "partial_density", "Tv", "ev");

    private final Gas gas;
    private long firstChunk = Long.MAX_VALUE;
    private Optional<String> note = Optional.empty();

    FrozenComposition(Gas gas) {
        this.gas = gas;
    }

    /** The remark on a table of these columns. */
    public static String remark(List<Inputs> inputs, List<Column> columns) {
        if (inputs.stream().noneMatch(Inputs::equilibrium)) {
            return Chemistry.FROZEN.remark(columns);
        }
        return (inputs.stream().allMatch(Inputs::equilibrium) ? "" : "partly ") + Chemistry.EQUILIBRIUM.remark(columns);
    }

    /** What the composition does in the rows of a table. */
    public enum Chemistry {
        FROZEN,
        EQUILIBRIUM,
        FINITE_RATE;

        /** The remark on a table of these columns. */
        public String remark(List<Column> columns) {
            String held = columns.stream()
                    .map(Column::id)
                    .filter(ALWAYS_FROZEN::contains)
                    .collect(Collectors.joining(", "));
            return switch (this) {
                case FROZEN -> "frozen composition";
                case EQUILIBRIUM -> "in equilibrium" + (held.isEmpty() ? "" : "; frozen: " + held);
                case FINITE_RATE -> held.isEmpty() ? "" : "frozen: " + held;
            };
        }
    }

    /** Looks at the hottest row of a chunk whose inputs a batch holds. */
    synchronized void inspect(Chunk chunk, Batch batch) {
        Inputs inputs = chunk.inputs();
        if (chunk.start() > firstChunk
                || inputs.equilibrium()
                || inputs.ids().stream().anyMatch(DELIBERATE::contains)
                || gas.definition().composition().isEmpty()) {
            return;
        }
        Optional<double[]> thermal =
                inputs.ids().stream().filter(THERMAL::contains).findFirst().map(batch::input);
        int row = IntStream.range(0, chunk.count())
                .filter(k -> !Status.hasNoValues(batch.status(k)))
                .reduce((a, b) -> heat(batch, thermal, b) > heat(batch, thermal, a) ? b : a)
                .orElse(0);
        Batch frozen = gas.newBatch(1, inputs.request(List.of(TEMPERATURE.id(), DENSITY.id(), MOLAR_MASS.id())));
        frozen.inputs().forEach(column -> frozen.input(column.id())[0] = batch.input(column.id())[row]);
        frozen.evaluate(1);
        double t = frozen.output(TEMPERATURE)[0];
        if (t > COLD && gas.supports("h") && dissociates(t, frozen.output(DENSITY)[0], frozen.output(MOLAR_MASS)[0])) {
            firstChunk = chunk.start();
            note = Optional.of("the case's own composition is held frozen, but at " + Math.round(t) + " K ("
                    + chunk.place(row) + ") it would be dissociated or ionised; add --equilibrium, or give --X or --Y");
        }
    }

    private static double heat(Batch batch, Optional<double[]> thermal, int row) {
        return thermal.isPresent() ? thermal.get()[row] : batch.input("p")[row] / batch.input(DENSITY)[row];
    }

    private boolean dissociates(double t, double density, double molarMass) {
        State state = gas.at(TEMPERATURE, t, DENSITY, density).atEquilibrium();
        int status = state.status(MOLAR_MASS.id());
        return !Status.failed(status)
                && (Status.INCOMPLETE.in(status) || state.get(MOLAR_MASS) < DISSOCIATED * molarMass);
    }

    synchronized Optional<String> note() {
        return note;
    }
}
