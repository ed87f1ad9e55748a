package org.hotgas.tests;

import static org.hotgas.tests.Gases.HOT_GAS;
import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Pair;
import org.hotgas.api.cases.Selection;
import org.hotgas.api.cases.Species;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The estimates from polarisabilities that {@code missing-pairs=estimate} gives. */
class EstimatedPairsTest {
    private static final String SOURCE = " source='made up' from='200 K' to='30000 K'";

    private static Gas gas(String content) {
        String text = "<case version='1'><model slot='missing-pairs' id='estimate'/>" + content + "</case>";
        return HOT_GAS.compile(HOT_GAS.read(Path.of("case.xml"), text.getBytes(StandardCharsets.UTF_8)));
    }

    private static String species(String name, String elements, int charge, double grams, String sets) {
        return "<species name='" + name + "' elements='" + elements + "' charge='" + charge + "' molar-mass='" + grams
                + " g/mol'>" + sets + "</species>";
    }

    private static String polarizability(String attributes) {
        return "<set for='polarizability' form='constant' " + attributes + SOURCE + "/>";
    }

    private static double value(Gas gas, String id, double temperature) {
        return new Table(1)
                .put("T", temperature)
                .put("p", 1e5)
                .put("X_" + gas.definition().speciesNames().get(0), 1)
                .evaluate(gas, "T,p,X", id)
                .get(id)[0];
    }

    /** Validation: against the published pairs of the database, with the median and worst factors of the manual. */
    @Test
    void estimatesAreNearThePublishedPairs() {
        Case database = HOT_GAS.read("database");
        String all = "<include gas='database'/>";
        Gas bare = gas(all
                + database.pairs().stream()
                        .map(pair -> "<remove pair='" + pair.first() + " " + pair.second() + "'/>")
                        .collect(Collectors.joining()));
        // The other sources use the same potentials as the estimates.
        List<Pair> pairs = database.pairs().stream()
                .filter(pair -> pair.sets().chosen("omega11").stream()
                        .anyMatch(set -> set.provenance().source().matches("(wright|levin|bruno-2010).*")))
                .toList();
        List<String> ids = new ArrayList<>();
        List<String> kinds = new ArrayList<>();
        for (Pair pair : pairs) {
            Species i = database.species().get(database.speciesNames().indexOf(pair.first()));
            Species j = database.species().get(database.speciesNames().indexOf(pair.second()));
            String ion = i.elements().equals(j.elements()) ? "exchange" : "ion";
            kinds.add(i.isElectron() || j.isElectron() ? "electron" : i.charge() == j.charge() ? "neutral" : ion);
            ids.add("omega11_" + i.name() + "_" + j.name());
        }
        Table cells = new Table(2).put("T", 2000, 10_000).put("p", 1e5).put("X_N2", 1);
        Table estimated = cells.evaluate(bare, "T,p,X", String.join(",", ids));
        Table published = cells.evaluate(gas(all), "T,p,X", String.join(",", ids));
        Map<String, List<Double>> factors = new TreeMap<>();
        for (int k = 0; k < ids.size(); k++) {
            for (int c = 0; c < cells.cells; c++) {
                double ratio = estimated.get(ids.get(k))[c] / published.get(ids.get(k))[c];
                factors.computeIfAbsent(kinds.get(k), kind -> new ArrayList<>()).add(Math.max(ratio, 1 / ratio));
            }
        }
        Map.of(
                        "neutral", List.of(1.12, 2.9),
                        "ion", List.of(1.08, 1.9),
                        "exchange", List.of(1.14, 1.6),
                        "electron", List.of(1.8, 17.0))
                .forEach((kind, limits) -> {
                    List<Double> sorted = factors.getOrDefault(kind, List.of()).stream()
                            .sorted()
                            .toList();
                    assertTrue(sorted.get(sorted.size() / 2) < limits.get(0), kind + " " + sorted);
                    assertTrue(sorted.get(sorted.size() - 1) < limits.get(1), kind + " " + sorted);
                });
    }

    /** Validation: against NASA's viscosities at 500 K. The last five have their polarisabilities from their atoms. */
    @Test
    void aFormulaAloneGivesAViscosity() {
        List<String> names = List.of("Ne", "Kr", "Xe", "CO", "C2H4", "C2H6", "N2O", "CF4", "SF6", "SO2", "CS2", "SiH4");
        Gas nasa = HOT_GAS.compile(HOT_GAS.read(
                List.of(Shared.file("imports/cea/thermo.inp"), Shared.file("imports/cea/trans.inp")),
                Selection.ALL.withSpecies(names),
                warning -> {}));
        assertEquals(names.size(), nasa.definition().species().size());
        for (Species each : nasa.definition().species()) {
            String elements = each.elements().entrySet().stream()
                    .map(atom -> atom.getKey() + ":" + atom.getValue())
                    .collect(Collectors.joining(" "));
            Gas bare = gas(species("A", elements, 0, 1000 * each.molarMass(), ""));
            double viscosity = value(nasa, "species_viscosity_" + each.name(), 500);
            assertClose(viscosity, value(bare, "viscosity", 500), 0.2, each.name());
        }
    }

    @Test
    void anyPairHasAnEstimateAtAnyTemperature() {
        SplittableRandom random = new SplittableRandom(17);
        List<String> symbols = List.of("H", "He", "C", "N", "O", "F", "Na", "Si", "Cs", "W", "Zz");
        StringBuilder text = new StringBuilder(species("NH", "N:1 H:1", 0, 15, ""))
                .append("<species name='e-' charge='-1' molar-mass='0.000548 g/mol'/>")
                .append(species("least", "H:1", 0, 1, polarizability("value='0.001 angstrom3'")))
                .append(species("most", "C:60", 0, 720, polarizability("value='1000 angstrom3'")))
                .append(species("bare", "H:1", 1, 1, polarizability("value='0.001 angstrom3'")));
        for (int k = 0; k < 8; k++) {
            String elements = random.ints(0, symbols.size())
                    .distinct()
                    .limit(1 + k % 3)
                    .mapToObj(n -> symbols.get(n) + ":" + (1 + random.nextInt(3) * random.nextInt(4)))
                    .collect(Collectors.joining(" "));
            text.append(species("n" + k, elements, 0, 30, ""))
                    .append(species("i" + k, elements, List.of(1, -1, 1, 3).get(k % 4), 30, ""));
        }
        Table result = new Table(30)
                .put("T", c -> 10 * Math.pow(1e5, c / 29.0))
                .put("p", 1e5)
                .put("X_NH", 1)
                .evaluate(gas(text.toString()), "T,p,X", "omega11,omega22");
        for (String id : result.ids()) {
            for (double value : result.get(id)) {
                assertTrue(value > 1e-23 && Double.isFinite(value), id + " is " + value);
            }
        }
        assertTrue(result.statuses().stream().allMatch(status -> status.contains("estimated")));
    }

    /** Argon's constants, stated for a species whose formula says otherwise. */
    @Test
    void aSpeciesOwnPolarizabilityComesBeforeTheTable() {
        String argon = polarizability("value='1.6411 angstrom3' electrons='8.48'");
        assertClose(
                value(gas(species("A", "Ar:1", 0, 40, "")), "omega22_A_A", 1000),
                value(gas(species("A", "He:1", 0, 40, argon)), "omega22_A_A", 1000),
                1e-12,
                "Q22");
    }

    /** Langevin's cross section goes as the charge, and as the root of the polarisability over the temperature. */
    @Test
    void aPointChargeHasLangevinsCrossSection() {
        Gas gas = gas(species("A", "N:2", 0, 28, "") + species("B", "H:1", 1, 1, "") + species("C", "O:1", 3, 16, ""));
        double single = Math.PI * 424.443e-20 * Math.sqrt(1.74 / 5000);
        assertClose(single, value(gas, "omega11_A_B", 5000), 1e-3, "H+");
        assertClose(3 * single, value(gas, "omega11_A_C", 5000), 1e-3, "O+++");
    }

    @ParameterizedTest
    @CsvSource({
        "value='1.7', has no unit",
        "value='1.7 cm3', fits no molecule",
        "value='1.7 angstrom3' electrons='0', electrons must be",
        "value='1.7 angstrom3' electron='4', unknown attribute"
    })
    void aFaultyPolarizabilityIsRefused(String attributes, String words) {
        HotGasException refusal =
                assertThrows(HotGasException.class, () -> gas(species("A", "N:2", 0, 28, polarizability(attributes))));
        assertEquals(1, refusal.problems().size());
        assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
    }
}
