package org.hotgas.tests;

import static org.hotgas.tests.Gases.HOT_GAS;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Selection;

/**
 * What Cantera gives for one phase of a YAML file, at three states within its data and with all species present.
 *
 * @param values by the names that {@link #SCRIPT} prints
 */
record CanteraPhase(Path file, String name, Map<String, Double> values) {
    private static final int STATES = 3;

    /** It parses only the section of phases, since Python is slow to parse a whole mechanism. */
    private static final String SCRIPT = """
            import re, warnings, numpy as np
            from ruamel.yaml import YAML
            warnings.simplefilter("ignore")
            for f, path in enumerate(sys.argv[1:]):
                section = re.search(r"(?ms)^phases:.*?(?=^[a-zA-Z]|\\Z)", open(path, encoding="utf-8").read())
                for phase in YAML(typ="base").load(section[0])["phases"] if section else []:
                    if phase["thermo"] != "ideal-gas":
                        continue
                    gas = ct.Solution(path, phase["name"], transport_model=None)
                    random = np.random.default_rng(18)
                    low, high = max(gas.min_temp, 300), min(gas.max_temp, 3000)
                    for state, (part, p) in enumerate([(0.21, 2e4), (0.47, 3e5), (0.83, 4e6)]):
                        gas.TPX = low + part * (high - low), p, random.uniform(0.1, 1, gas.n_species)
                        found = {"T": [gas.T], "p": [p], "cp": [gas.cp], "h": [gas.h], "s": [gas.s], "X": gas.X}
                        if gas.n_reactions:
                            found["production"] = gas.net_production_rates * gas.molecular_weights
                            found["turnover"] = abs(gas.destruction_rates) * gas.molecular_weights
                        for key, values in found.items():
                            for k, value in enumerate(values):
                                print(f"{f}|{phase['name'].replace(' ', '%20')}|{key},{k},{state}", float(value))
            """;

    /** The ideal-gas phases of these files. */
    static List<CanteraPhase> of(List<Path> files) throws IOException, InterruptedException {
        Map<List<String>, Map<String, Double>> byPhase = new LinkedHashMap<>();
        Cantera.run(SCRIPT, files.stream().map(Path::toString).toArray(String[]::new))
                .forEach((key, value) -> {
                    String[] parts = key.split("\\|");
                    byPhase.computeIfAbsent(List.of(parts[0], parts[1]), unused -> new HashMap<>())
                            .put(parts[2], value);
                });
        List<CanteraPhase> phases = new ArrayList<>();
        byPhase.forEach((key, values) -> phases.add(new CanteraPhase(
                files.get(Integer.parseInt(key.get(0))), key.get(1).replace("%20", " "), values)));
        return phases;
    }

    Case read() {
        return HOT_GAS.read(List.of(file), Selection.ALL.withPhase(name), warning -> {});
    }

    /** Holds cp, h, s and production to this part of each, or to the rounding of the rates that cancel in it. */
    void assertMetBy(Case gasCase, double tolerance) {
        List<String> names = gasCase.speciesNames();
        assertEquals(
                values.keySet().stream().filter(key -> key.startsWith("X,")).count(), STATES * names.size());
        Table states = new Table(STATES).put("T", column("T", 0)).put("p", column("p", 0));
        IntStream.range(0, names.size()).forEach(k -> states.put("X_" + names.get(k), column("X", k)));
        boolean reacts = values.containsKey("production,0,0");
        Table ours = states.evaluate(HOT_GAS.compile(gasCase), "T,p,X", reacts ? "cp,h,s,production" : "cp,h,s");
        for (int c = 0; c < STATES; c++) {
            for (String id : List.of("cp", "h", "s")) {
                double expected = column(id, 0)[c];
                assertEquals(expected, ours.get(id)[c], tolerance * Math.abs(expected), this + ": " + id);
            }
            for (int k = 0; reacts && k < names.size(); k++) {
                String id = "production_" + names.get(k);
                double expected = column("production", k)[c];
                double allowed = tolerance * Math.abs(expected) + 1e-13 * column("turnover", k)[c];
                assertEquals(expected, ours.get(id)[c], allowed, this + ": " + id + " at " + column("T", 0)[c] + " K");
            }
        }
    }

    private double[] column(String key, int index) {
        return IntStream.range(0, STATES)
                .mapToDouble(state -> values.get(key + "," + index + "," + state))
                .toArray();
    }

    @Override
    public String toString() {
        return file.getFileName() + ", " + name;
    }
}
