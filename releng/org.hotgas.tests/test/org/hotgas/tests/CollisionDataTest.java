package org.hotgas.tests;

import static org.hotgas.tests.Gases.HOT_GAS;
import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotgas.api.Gas;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Pair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The transport that the database's pairs give, with each gas's own models. */
class CollisionDataTest {
    private static final String SIGMA = "electrical_conductivity";
    private static final String TRANSPORT = "viscosity,conductivity_total," + SIGMA;

    /** The rows of a published table, by the names of its columns. Only a last column holds commas. */
    private static List<Map<String, String>> rows(String file, Predicate<Map<String, String>> wanted)
            throws IOException {
        List<String[]> lines = Files.readAllLines(Shared.file(file)).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(",", -1))
                .toList();
        String[] names = lines.get(0);
        List<Map<String, String>> rows = lines.stream()
                .skip(1)
                .map(fields -> IntStream.range(0, names.length)
                        .boxed()
                        .collect(Collectors.toMap(k -> names[k].replaceFirst("_(K|Pa)$", ""), k -> fields[k])))
                .filter(wanted)
                .toList();
        assertFalse(rows.isEmpty(), file);
        return rows;
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.getOrDefault(column, ""));
    }

    /**
     * Validation against CoolProp's reference correlations. The like pairs are derived from these viscosities, so only
     * air's viscosity and the conductivities are independent. Eucken's relation makes the latter high.
     */
    @ParameterizedTest
    @CsvSource({
        "mars, N2:0.7812 O2:0.2096 Ar:0.0092, 0.08",
        "air5, N2:1, 0.08",
        "air5, O2:1, 0.08",
        "plasma-argon, Ar:1, 0.01",
        "mars, CO2:1, 0.13",
        "giant, H2:1, 0.08",
        "giant, He:1, 0.01",
        "titan, CH4:1, 0.10"
    })
    void coldGasesHaveTheirMeasuredTransport(String gas, String fractions, double ofConductivity) throws IOException {
        List<Map<String, String>> rows =
                rows("data/modern/references/cold-gases.csv", row -> fractions.equals(row.get("X")));
        Table cells =
                new Table(rows.size()).put("T", c -> number(rows.get(c), "T")).put("p", 100);
        for (String part : fractions.split(" ")) {
            cells.put("X_" + part.split(":")[0], Double.parseDouble(part.split(":")[1]));
        }
        Table ours = cells.evaluate(Gases.of(gas), "T,p,X", "viscosity,conductivity");
        for (int c = 0; c < rows.size(); c++) {
            Map<String, String> row = rows.get(c);
            assertClose(number(row, "viscosity"), ours.get("viscosity")[c], 0.005, row.toString());
            double tolerance = ofConductivity + (number(row, "T") > 1000 ? 0.04 : 0);
            assertClose(number(row, "conductivity"), ours.get("conductivity")[c], tolerance, row.toString());
        }
    }

    /** Validation: Mutation++ has the same tables but for cold N2-O2, and other thermodynamics and Q14 and Q15. */
    @Test
    void airMeetsMutationsTable() throws IOException {
        List<Map<String, String>> rows =
                rows("imports/mutationpp/expected-air_11.csv", row -> number(row, "T") >= 3000);
        Table ours = new Table(rows.size())
                .put("T", c -> number(rows.get(c), "T"))
                .put("p", c -> number(rows.get(c), "p"))
                .equilibrate(Gases.of("air11"), "T,p", TRANSPORT);
        for (int c = 0; c < rows.size(); c++) {
            for (String id : TRANSPORT.split(",")) {
                assertClose(number(rows.get(c), id), ours.get(id)[c], 0.08, id + " " + rows.get(c));
            }
        }
    }

    /** Validation: at points of Mutation++'s tables, which the fits meet to 1 %; an electron's has two fits in turn. */
    @ParameterizedTest
    @CsvSource({"air11, air_11", "mars, Mars_19"})
    void theFitsMeetThePublishedTables(String name, String mixture) {
        Gas ours = Gases.of(name);
        Gas theirs = HOT_GAS.compile(HOT_GAS.read(Shared.file("imports/mutationpp/mixtures/" + mixture + ".xml")));
        List<String> names = ours.definition().speciesNames();
        Table cells = new Table(1).put("T", 10_000).put("p", 1e5).put("X_N2", 1);
        Table fitted = cells.evaluate(ours, "T,p,X", "omega11");
        Table published = cells.evaluate(theirs, "T,p,X", "omega11");
        List<Pair> pairs = theirs.definition().pairs().stream()
                .filter(pair -> names.contains(pair.first()) && names.contains(pair.second()))
                .filter(pair -> pair.sets().chosen("omega11").stream()
                        .anyMatch(set -> set.provenance().source().matches(".*(Wright|Levin).*")
                                && !set.provenance().estimated()))
                .toList();
        assertTrue(pairs.size() >= 45, pairs.size() + " pairs");
        for (Pair pair : pairs) {
            String id = "omega11_" + pair.first() + "_" + pair.second();
            String same = fitted.ids().contains(id) ? id : "omega11_" + pair.second() + "_" + pair.first();
            assertClose(published.get(id)[0], fitted.get(same)[0], id.contains("e-") ? 0.025 : 0.011, id);
        }
    }

    /** Validation: CoolProp's viscosity of air, and the electrical conductivity on which modern data sets agree. */
    @Test
    void airIsRightWhereGuptasDataWereLow() {
        Table frozen =
                new Table(2).put("T", 1000, 2000).put("p", 101_325).evaluate(Gases.of("air5"), "T,p", "viscosity");
        assertClose(4.33e-5, frozen.get("viscosity")[0], 0.01, "1000 K");
        assertClose(6.81e-5, frozen.get("viscosity")[1], 0.01, "2000 K");
        Table hot =
                new Table(2).put("T", 14_000, 20_000).put("p", 101_325).equilibrate(Gases.of("air11"), "T,p", SIGMA);
        assertClose(7300, hot.get(SIGMA)[0], 0.03, "14,000 K");
        assertClose(11_400, hot.get(SIGMA)[1], 0.03, "20,000 K");
    }

    /**
     * Identity: a further Sonine term can only raise a conductivity. A pole or a step shows in the ratio to the second
     * order. Mutation++ itself has a pole near 6000 K in its Mars gas.
     */
    @ParameterizedTest
    @ValueSource(strings = {"mars", "imports/mutationpp/mixtures/Mars_19.xml"})
    void theThirdOrderIsPositiveAndSmoothInMarsGas(String name) {
        Case mars = name.endsWith(".xml") ? HOT_GAS.read(Shared.file(name)) : HOT_GAS.read(name);
        int steps = 400;
        Table cells = new Table(3 * steps)
                .put("T", c -> 2000 + 25 * (c % steps))
                .put("p", c -> 100 * Math.pow(100, c / steps));
        String outputs = SIGMA + ",conductivity_ve";
        Table third = cells.equilibrate(HOT_GAS.compile(mars), "T,p", outputs);
        Table second = cells.equilibrate(HOT_GAS.compile(mars.withModel("electrons", "2")), "T,p", outputs);
        for (String id : third.ids()) {
            double before = 0;
            for (int c = 0; c < cells.cells; c++) {
                double gain = third.get(id)[c] / second.get(id)[c];
                String where = id + " gains " + gain + " at " + cells.get("T")[c] + " K, " + cells.get("p")[c] + " Pa";
                assertTrue(second.get(id)[c] > 0 && 1 - 1e-9 < gain && gain < 2.5, where);
                assertTrue(c % steps == 0 || Math.abs(gain / before - 1) < 0.03, where);
                before = gain;
            }
        }
    }

    /** Identity: in a trace of electrons, only their pair with the one neutral species keeps the pivots positive. */
    @ParameterizedTest
    @ValueSource(strings = {"air-carbon", "mars", "titan", "giant"})
    void electronsConductInEachNeutralGasAtAnyTemperature(String name) {
        Gas gas = Gases.of(name);
        List<String> neutrals = gas.definition().species().stream()
                .filter(species -> species.charge() == 0)
                .map(species -> species.name())
                .toList();
        int steps = 200;
        Table cells = new Table(steps * neutrals.size())
                .put("T", c -> 20 * Math.pow(2e4, (c % steps) / (steps - 1.0)))
                .put("p", 1000)
                .put("X_e-", 1e-20);
        neutrals.forEach(
                each -> cells.put("X_" + each, c -> neutrals.get(c / steps).equals(each) ? 1 : 0));
        double[] third = cells.evaluate(gas, "T,p,X", SIGMA).get(SIGMA);
        double[] second =
                cells.evaluate(Gases.of(name, "electrons=2"), "T,p,X", SIGMA).get(SIGMA);
        List<String> faults = new ArrayList<>();
        for (int c = 0; c < cells.cells; c++) {
            if (!(second[c] > 0 && third[c] > second[c] * (1 - 1e-9) && third[c] < 2 * second[c])) {
                faults.add(neutrals.get(c / steps) + " at " + cells.get("T")[c] + " K: " + third[c] / second[c]);
            }
        }
        assertEquals(List.of(), faults);
    }

    /** All the estimated pairs of Mars gas are those of NCO, which is a trace at low pressure. */
    @Test
    void estimatedPairsFlagOnlyTheCellsThatHoldThem() {
        Table cells = new Table(2)
                .put("T", 4000)
                .put("p", 1000)
                .put("X_CO", 0.5)
                .put("X_O", 0.4)
                .put("X_N", 0.1)
                .put("X_NCO", 1e-9, 1e-3);
        assertEquals(
                List.of("ok", "estimated"),
                cells.evaluate(Gases.of("mars"), "T,p,X", "viscosity,conductivity")
                        .statuses());
    }

    /** The estimated pairs of the plasma are those of its multiple ions, and Titan's those of its hydrocarbons. */
    @ParameterizedTest
    @CsvSource({"plasma-air, 500, 12000, 20000", "titan, 300, 4000, 0", "air-carbon, 300, 9000, 0"})
    void nitrogenNeedsNoEstimates(String gas, double cold, double hot, double doublyIonised) {
        Table cells = new Table(3)
                .put("T", cold, hot, Math.max(hot, doublyIonised))
                .put("p", 1e5)
                .put("X_N2", 1);
        List<Boolean> estimated = cells.equilibrate(Gases.of(gas), "T,p,X", "viscosity").statuses().stream()
                .map(status -> status.contains("estimated"))
                .toList();
        assertEquals(List.of(false, false, doublyIonised > 0), estimated);
    }
}
