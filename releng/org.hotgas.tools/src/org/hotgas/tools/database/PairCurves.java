package org.hotgas.tools.database;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hotgas.api.Batch;
import org.hotgas.api.HotGas;
import org.hotgas.api.Location;
import org.hotgas.api.Request;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Outputs;
import org.hotgas.api.cases.Pair;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Row;
import org.hotgas.api.cases.Sets;
import org.hotgas.api.cases.Species;

/** Has HotGas itself evaluate one pair's sets and estimates. Species are in the order of the database. */
record PairCurves(HotGas hotGas, Species i, Species j) {
    static final List<String> INTEGRALS = List.of("omega11", "omega22");

    /** Q11 and Q22 as {@code missing-pairs=estimate} gives them. */
    List<LogCurve> estimates() {
        return evaluate(Sets.NONE, INTEGRALS);
    }

    /** Q11 and Q22 of these sets. */
    List<LogCurve> of(Sets sets) {
        return evaluate(sets, INTEGRALS);
    }

    LogCurve bStar(Sets sets) {
        return evaluate(sets, List.of("bstar")).get(0);
    }

    /** Q11 and Q22 of Pirani's potential, from its beta, depth in meV and distance in angstrom. */
    List<LogCurve> ofPirani(List<Double> constants) {
        Sets sets = Sets.NONE;
        for (String kind : INTEGRALS) {
            sets = sets.with(new CoefficientSet(
                    kind,
                    "pirani",
                    "collision-fit",
                    new Provenance("Pirani", LogCurve.COLDEST, LogCurve.HOTTEST, false, "", ""),
                    Optional.empty(),
                    new Parameters(Map.of(), Location.NONE),
                    List.of(new Row(new Parameters(Map.of("fit", "pirani"), Location.NONE), constants))));
        }
        return of(sets);
    }

    String key() {
        return key(i.name(), j.name());
    }

    static String key(String first, String second) {
        return first.compareTo(second) < 0 ? first + " " + second : second + " " + first;
    }

    boolean hasElectron() {
        return i.isElectron() || j.isElectron();
    }

    private List<LogCurve> evaluate(Sets sets, List<String> kinds) {
        Case pair = new Case(
                "pair",
                "",
                SpeciesSets.STANDARD_STATE,
                Map.of(),
                List.of(),
                i == j ? List.of(i) : List.of(i, j),
                List.of(new Pair(i.name(), j.name(), sets, "", Location.NONE)),
                List.of(),
                Optional.empty(),
                List.of(),
                Outputs.NONE,
                Location.NONE);
        double[] grid = LogCurve.grid();
        String names = "_" + i.name() + "_" + j.name();
        List<String> ids = kinds.stream().map(kind -> kind + names).toList();
        Batch batch = hotGas.compile(pair.withModel("missing-pairs", "estimate"))
                .newBatch(grid.length, Request.ofIds(List.of("T", "p", "X"), ids));
        System.arraycopy(grid, 0, batch.input("T"), 0, grid.length);
        Arrays.fill(batch.input("p"), 1e5);
        Arrays.fill(batch.input("X_" + (i.charge() == 0 ? i : j).name()), 1);
        batch.evaluate(grid.length);
        return ids.stream()
                .map(id -> LogCurve.through(
                        grid,
                        Arrays.stream(batch.output(id), 0, grid.length)
                                .map(value -> id.startsWith("omega") ? value * 1e20 : value)
                                .toArray()))
                .toList();
    }
}
