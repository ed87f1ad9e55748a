package org.hotgas.tests;

import static org.hotgas.api.Constants.ATMOSPHERE;
import static org.hotgas.api.Constants.BOLTZMANN;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hotgas.api.Gas;
import org.hotgas.api.State;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Species;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rates and relaxation times that the gases give, against the tables that they were taken from. */
class PublishedRatesTest {
    private static final double T = 9000;
    private static final double TV = 5000;
    private static final Map<String, Double> CONTROLLING = Map.of("T", T, "Te", TV, "sqrt(T*Tv)", Math.sqrt(T * TV));

    @TempDir
    Path folder;

    /** One reaction with its collider named. */
    private record Process(Map<String, Double> reactants, Map<String, Double> products) {
        Process with(String collider) {
            Process named = new Process(new TreeMap<>(reactants), new TreeMap<>(products));
            named.reactants.merge(collider, 1.0, Double::sum);
            named.products.merge(collider, 1.0, Double::sum);
            return named;
        }
    }

    /** The columns that are read come before the first quoted one. */
    private static List<Csv> table(String name) throws IOException {
        List<List<String>> lines = Files.readAllLines(Shared.file("data/modern/mechanisms/" + name + ".csv")).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return lines.stream().skip(1).map(cells -> new Csv(lines.get(0), cells)).toList();
    }

    private static Map<String, Double> side(String terms) {
        Map<String, Double> side = new TreeMap<>();
        Stream.of(terms.split(" \\+ "))
                .filter(name -> !name.equals("M"))
                .forEach(name -> side.merge(name, 1.0, Double::sum));
        return side;
    }

    /** In m3/(mol s). */
    private static Map<Process, Double> published(List<Csv> rows, Gas gas) {
        List<String> heavy = gas.definition().species().stream()
                .filter(i -> !i.isElectron())
                .map(Species::name)
                .toList();
        Map<Process, Double> rates = new HashMap<>();
        Map<Process, Double> others = new HashMap<>();
        for (Csv row : rows) {
            String[] sides = row.text("reaction").split(" = ");
            Process process = new Process(side(sides[0]), side(sides[1]));
            double t = CONTROLLING.get(row.text("T_forward"));
            double k =
                    1e-6 * row.number("A_cm_mol_s") * Math.pow(t, row.number("n")) * Math.exp(-row.number("Ta_K") / t);
            switch (row.text("M")) {
                case "" -> rates.merge(process, k, Double::sum);
                case "all", "others" -> heavy.forEach(collider -> others.put(process.with(collider), k));
                default ->
                    Stream.of(row.text("M").split(" ")).forEach(collider -> rates.put(process.with(collider), k));
            }
        }
        others.forEach(rates::putIfAbsent);
        return rates;
    }

    private static Map<Process, Double> shipped(Gas gas) {
        State state = gas.at(TEMPERATURE, T, PRESSURE, ATMOSPHERE).withVibrationalTemperature(TV);
        Map<Process, Double> rates = new HashMap<>();
        for (Reaction r : gas.definition().reactions()) {
            assertTrue(r.reversible(), r.id());
            Process process = new Process(r.reactants(), r.products());
            double k = state.get("kf_" + r.id());
            r.thirdBody()
                    .ifPresentOrElse(
                            body -> gas.definition().speciesNames().stream()
                                    .filter(collider -> body.efficiency(collider) > 0)
                                    .forEach(collider -> rates.merge(
                                            process.with(collider), k * body.efficiency(collider), Double::sum)),
                            () -> rates.merge(process, k, Double::sum));
        }
        return rates;
    }

    /** A gas has every rate of its first table. What else it has is in the others. */
    @ParameterizedTest
    @CsvSource({
        "kim-air11,air-kim2021,air-kim2021",
        "mars,mars-park1994,mars-park1994",
        "johnston-mars,mars-johnston2014,mars-park1994",
        "titan,titan-gokcen,titan-gokcen",
        "giant,giant-leibowitz,giant-leibowitz"
    })
    void aGasHasItsTablesRatesAndNoOthers(String name, String own, String lender) throws IOException {
        Gas gas = Gases.of(name);
        Map<Process, Double> shipped = shipped(gas);
        Map<Process, Double> published = published(table(own), gas);
        published.keySet().forEach(process -> assertTrue(shipped.containsKey(process), process.toString()));
        published(table(lender), gas).forEach(published::putIfAbsent);
        shipped.forEach((process, k) -> assertClose(published.getOrDefault(process, 0.0), k, 1e-7, process.toString()));
    }

    @Test
    void ablationHasParksRatesAndBorrowsWhatTheyLack() throws IOException {
        Gas gas = Gases.of("air-carbon");
        Map<Process, Double> shipped = shipped(gas);
        List<Csv> own = table("ablation-park2001");
        published(own, gas).keySet().forEach(process -> assertTrue(shipped.containsKey(process), process.toString()));
        Stream<Csv> borrowed = Stream.concat(
                        table("mars-park1994").stream(),
                        table("titan-gokcen").stream()
                                .filter(row -> row.text("reaction").contains("HCN")))
                .filter(row -> own.stream().noneMatch(other -> other.is("reaction", row.text("reaction"))));
        Map<Process, Double> published =
                published(Stream.concat(own.stream(), borrowed).toList(), gas);
        published.keySet().retainAll(shipped.keySet());
        published.forEach((process, k) -> assertClose(k, shipped.get(process), 1e-7, process.toString()));
    }

    @ParameterizedTest
    @CsvSource({"kim-air11,kim2021", "mars,park1994"})
    void aMoleculeAmongOnePartnerRelaxesInThePublishedTime(String name, String set) throws IOException {
        Gas gas = Gases.of(name);
        Map<String, Double> parksSigma = Map.of("N2", 3e-21, "CO", 3e-22, "CO2", 1e-20);
        List<Csv> rows = table("millikan-white").stream()
                .filter(row -> row.is("set", set))
                .toList();
        assertFalse(rows.isEmpty());
        for (Csv row : rows) {
            String molecule = row.text("molecule");
            double own = mass(gas, molecule);
            double reduced = 1 / (1 / own + 1 / mass(gas, row.text("partner")));
            double t = 20_000;
            double tau = Math.exp(row.number("a") * (1 / Math.cbrt(t) - row.number("b")) - 18.42);
            if (set.equals("park1994")) {
                tau += limit(t, own, parksSigma.get(molecule) * Math.pow(50_000 / t, 2));
            } else if (!row.is("sigma0_m2", "")) {
                tau += limit(t, reduced, row.number("sigma0_m2") * Math.pow(t, row.number("sigma_exponent")));
            }
            State state =
                    gas.at(TEMPERATURE, t, PRESSURE, ATMOSPHERE).withMoleFractions(Map.of(row.text("partner"), 1.0));
            assertClose(tau, state.get("relaxation_time_" + molecule), 1e-9, row.toString());
        }
    }

    private static double mass(Gas gas, String name) {
        return gas.definition()
                .species()
                .get(gas.definition().speciesNames().indexOf(name))
                .mass();
    }

    /** 1/(n c sigma) at 1 atm. */
    private static double limit(double t, double mass, double sigma) {
        return BOLTZMANN * t / ATMOSPHERE / Math.sqrt(8 * BOLTZMANN * t / (Math.PI * mass)) / sigma;
    }

    @Test
    void theDatabasesAirRelaxesAsGuptasDoes() throws IOException {
        Path file = Files.writeString(
                folder.resolve("air.xml"),
                "<case version='1'><include gas='database' species='N2 O2 N O NO NO+ e- N+ O+ N2+ O2+'/></case>");
        Map<String, Double> x = new HashMap<>(Map.of("e-", 4.0));
        List.of("N2", "O2", "N", "O", "NO", "NO+", "N+", "O+", "N2+", "O2+").forEach(name -> x.put(name, 0.8));
        State now = Gases.HOT_GAS
                .gas(file.toString())
                .at(TEMPERATURE, T, PRESSURE, ATMOSPHERE)
                .withMoleFractions(x);
        State printed =
                Gases.of("gupta-air11").at(TEMPERATURE, T, PRESSURE, ATMOSPHERE).withMoleFractions(x);
        for (String molecule : List.of("N2", "O2", "NO", "NO+", "N2+", "O2+")) {
            String id = "relaxation_time_" + molecule;
            assertClose(printed.get(id), now.get(id), 1e-12, id);
            assertEquals(printed.status(id), now.status(id), id);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "exponent='0.5' | add its sigma",
                "sigma='3' | sigma must be from",
                "sigma='1e-22 m2' exponent='55' | exponent must be from"
            })
    void aFaultyLimitOfAPairIsRefused(String attributes, String message) throws IOException {
        Path file = Files.writeString(
                folder.resolve("faulty.xml"),
                "<case version='1'><include gas='kim-air11'/><pair species='N2 O'><set for='relaxation' form='millikan-white'"
                        + " source='made up' from='200 K' to='30000 K'><row molecule='N2' " + attributes
                        + ">72 0.02</row></set></pair></case>");
        String problems = Gases.HOT_GAS.check(file.toString()).toString();
        assertTrue(problems.contains(message), problems);
    }
}
