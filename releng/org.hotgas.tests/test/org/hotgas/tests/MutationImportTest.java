package org.hotgas.tests;

import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hotgas.api.HotGas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Reaction;
import org.hotgas.api.cases.Selection;
import org.hotgas.tests.validation.Comparisons;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reader of Mutation++'s files, on its own data and on small files of ours. */
@Tag(Comparisons.TAG)
class MutationImportTest {
    @RegisterExtension
    static final Comparisons COMPARED = new Comparisons();

    private static final HotGas HOT_GAS = HotGas.load();
    private static final String SPECIES = """
            <specieslist>
              <species name="e-"><stoichiometry>e-: 1</stoichiometry>
                <thermodynamics type="RRHO"><formation_enthalpy units="J/mol">0</formation_enthalpy></thermodynamics></species>
              <species name="He"><stoichiometry>He: 1</stoichiometry>
                <thermodynamics type="RRHO"><formation_enthalpy units="J/mol">0</formation_enthalpy></thermodynamics></species>
              <species name="He+"><stoichiometry>He: 1, e-: -1</stoichiometry>
                <thermodynamics type="RRHO"><formation_enthalpy units="kJ/mol">2378.5</formation_enthalpy></thermodynamics></species>
            </specieslist>
            """;
    private static final String COLLISIONS = """
            <collisions>
              <!-- \u00c5 -- for the tests --->
              <defaults>
                <ion-neutral><Q11 type="Langevin"/><Q22 type="ratio" ratio="1.1" integral="Q11"/><Bst type="constant" value="1.2"/></ion-neutral>
                <electron-neutral><Q11 type="warning" value="1e-20"/><Q22 type="warning" value="1e-20"/><Bst type="warning" value="1"/></electron-neutral>
              </defaults>
              <aliases><species name="He" alias="helium"/></aliases>
              <dipole-polarizabilities units="\u00c5-\u00c5-\u00c5"><species name="helium" value="0.25"/></dipole-polarizabilities>
              <pair s1="He" s2="He">
                <Q11 type="table" units="K,\u00c5-\u00c5" multpi="yes">1000 3000, 4 2</Q11>
                <Q22 type="Murphy"><Q1 type="Bruno-Eq(17)">3 0 0</Q1><Q2 type="Bruno-Eq(11)">6 0 1 1e9 2 1 1e9</Q2></Q22>
                <Bst type="constant" value="1.15"/>
              </pair>
            </collisions>
            """;
    private static final Map<String, String> FILES = Map.of(
            "thermo/species.xml",
            SPECIES,
            "transport/collisions.xml",
            COLLISIONS,
            "mechanisms/spark.xml",
            """
            <mechanism>
              <arrhenius_units A="mol,cm,s,K" E="kcal,mol,K"/>
              <reaction formula="He+e-=He++2e-"><arrhenius A="1D12" n="0.5" Ea="567"/></reaction>
            </mechanism>
            """,
            "mixtures/helium.xml",
            """
            <mixture mechanism="spark">
              <species>e- "He" {gases with He, e-}</species>
              <element_compositions default="pure"><composition name="pure">He: 1</composition></element_compositions>
            </mixture>
            """);

    private final List<Problem> warnings = new ArrayList<>();

    private Case read(Path file, Selection selection) {
        return HOT_GAS.read(List.of(file), selection, warnings::add);
    }

    private Case mixture(String name) {
        return read(Shared.file("imports/mutationpp/mixtures/" + name + ".xml"), Selection.ALL);
    }

    /** Our files with one text replaced, saved in Latin-1 with CRLF. */
    private Case helium(Path folder, String old, String replacement) throws IOException {
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(
                    path, file.getValue().replace(old, replacement).replace("\n", "\r\n"), StandardCharsets.ISO_8859_1);
        }
        return read(folder.resolve("mixtures/helium.xml"), Selection.ALL);
    }

    private void assertWarned(String text) {
        assertTrue(warnings.stream().anyMatch(each -> each.message().contains(text)), warnings::toString);
    }

    /** Validation. The programs share their data, but for the screened Coulomb integrals. */
    @Test
    void airMeetsMutationpp() throws IOException {
        List<List<String>> lines = Files.readAllLines(Shared.file("imports/mutationpp/expected-air_11.csv")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        List<Csv> rows = lines.stream()
                .skip(1)
                .map(cells -> new Csv(lines.get(0), cells))
                .toList();
        assertEquals(51, rows.size());
        Map<String, Double> tolerances =
                Map.of("rho", 1e-3, "viscosity", 0.02, "conductivity_total", 0.05, "electrical_conductivity", 0.05);
        Table ours = new Table(rows.size())
                .put("T", c -> rows.get(c).number("T"))
                .put("p", c -> rows.get(c).number("p"))
                .put("X_N2", 0.79)
                .put("X_O2", 0.21)
                .equilibrate(HOT_GAS.compile(mixture("air_11")), "T,p,X", "h," + String.join(",", tolerances.keySet()));
        for (int c = 0; c < rows.size(); c++) {
            Csv row = rows.get(c);
            double scale = row.number("cp_eq") * row.number("T") + Math.abs(row.number("h"));
            COMPARED.row("`h`, over cp_eq T + abs(h)", 1e-3)
                    .check(row.number("T"), row.number("h"), ours.get("h")[c], scale, row.toString());
            for (String id : tolerances.keySet()) {
                if (!row.is(id, "")) {
                    COMPARED.row("`" + id + "`", tolerances.getOrDefault(id, 0.0))
                            .check(row.number("T"), row.number(id), ours.get(id)[c], row.toString());
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"air_5, 5, 5, N2, 0.79", "air_11, 11, 22, O2, 0.21", "CO2_8, 8, 0, CO2, 1", "Mars_19, 19, 27, CO2, 0.96"
    })
    void everyMixtureIsASoundCaseThatReadsBack(
            String name, int species, int reactions, String major, double fraction, @TempDir Path folder)
            throws IOException {
        Case gas = mixture(name);
        assertEquals(species, gas.species().size());
        assertEquals(reactions, gas.reactions().size());
        assertEquals(fraction, gas.composition().orElseThrow().fractions().getOrDefault(major, 0.0), 1e-12);
        assertEquals(
                List.of(), HOT_GAS.check(gas).stream().filter(Problem::isError).toList());
        String written = HOT_GAS.write(gas);
        assertEquals(written, HOT_GAS.write(HOT_GAS.read(Files.writeString(folder.resolve("case.xml"), written))));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.5, 1", "2, 0, 0", "5, 1, 1", "7, 1, 0", "10, 1, 1", "22, 0, 1"})
    void reactionsHaveTheirControllingTemperatures(int id, double forward, double backward) {
        Reaction reaction = mixture("air_11").reactions().get(id - 1);
        assertEquals(forward, reaction.options().forwardQ().orElse(1));
        assertEquals(backward, reaction.options().backwardQ().orElse(1));
        assertEquals(0, reaction.thirdBody().map(body -> body.efficiency("e-")).orElse(0.0));
    }

    /** Validation: the entropies of the JANAF tables at 1 bar, 188.83 and 186.25 J/(mol K). Each has one theta. */
    @ParameterizedTest
    @CsvSource({"H2O, 188.83", "CH4, 186.25"})
    void nonLinearMoleculesHaveTheirEntropy(String name, double entropy) {
        Case gas = read(Shared.file("imports/mutationpp/thermo/species.xml"), Selection.ALL.withSpecies(List.of(name)));
        Table cell = new Table(1)
                .put("T", 298.15)
                .put("p", 1e5)
                .put("X_" + name, 1)
                .evaluate(HOT_GAS.compile(gas), "T,p,X", "s");
        COMPARED.row("entropy of H2O and CH4, against the JANAF tables", 0.005)
                .check(298.15, entropy, cell.get("s")[0] * gas.species().get(0).molarMass(), name);
    }

    @Test
    void theNasaDatabaseIsAtOneBar(@TempDir Path folder) throws IOException {
        Files.copy(Shared.file("imports/mutationpp/thermo/nasa9.dat"), folder.resolve("nasa9.dat"));
        Case gas = read(
                Files.writeString(
                        folder.resolve("m.xml"), "<mixture thermo_db='NASA-9'><species>N2 N</species></mixture>"),
                Selection.ALL);
        assertWarned("1 bar");
        Table cell =
                new Table(1).put("T", 298.15).put("p", 1e5).put("X_N2", 1).evaluate(HOT_GAS.compile(gas), "T,p,X", "s");
        assertClose(191.61, cell.get("s")[0] * 0.0280134, 2e-5, "the entropy of N2 in NASA TP-2002-211556");
    }

    /**
     * Laricchiuta's formula, evaluated apart for beta = 8.07853, 11.4015 meV and 3.82600 angstrom. A quadrature of the
     * potential gives 8.616, 9.688 and 1.109: the difference is the published fit's.
     */
    @Test
    void piranisPotentialGivesNitrogen(@TempDir Path folder) throws IOException {
        Path collisions = Files.writeString(folder.resolve("c.xml"), """
                <collisions>
                  <defaults><neutral-neutral><Q11 type="Pirani"/><Q12 type="Pirani"/><Q13 type="Pirani"/>
                    <Q22 type="Pirani"/><Bst type="from B*"/></neutral-neutral></defaults>
                  <dipole-polarizabilities units="A-A-A"><species name="N2" value="1.74"/></dipole-polarizabilities>
                  <effective-electrons><species name="N2" value="7.6"/></effective-electrons>
                </collisions>
                """);
        Case gas = HOT_GAS.read(
                List.of(Shared.file("imports/mutationpp/thermo/species.xml"), collisions),
                Selection.ALL.withSpecies(List.of("N2")),
                warnings::add);
        Table cell = new Table(1)
                .put("T", 1000)
                .put("p", 1e5)
                .put("X_N2", 1)
                .evaluate(HOT_GAS.compile(gas), "T,p,X", "omega11,omega22,bstar");
        assertClose(8.530952846e-20 * Math.PI, cell.get("omega11_N2_N2")[0], 1e-6, "Q11");
        assertClose(9.527914120e-20 * Math.PI, cell.get("omega22_N2_N2")[0], 1e-6, "Q22");
        assertClose(1.101928227, cell.get("bstar_N2_N2")[0], 1e-6, "B*");
    }

    /** Validation: Mutation++'s air_11 before it ionises, and Cantera's CO2 of GRI-Mech, which has other data. */
    @ParameterizedTest
    @CsvSource({"air_5, N2, 0.79, 3000, 0.114447, 9.4197e-5, 1e-4", "CO2_8, CO2, 1, 300, 1.78773, 1.5048e-5, 0.01"})
    void theSmallMixturesHaveTheirValues(
            String name, String major, double x, double t, double rho, double viscosity, double tolerance) {
        Table cell = new Table(1)
                .put("T", t)
                .put("p", 101_325)
                .put("X_" + major, x)
                .put("X_O2", 1 - x)
                .equilibrate(HOT_GAS.compile(mixture(name)), "T,p,X", "rho,viscosity");
        assertClose(rho, cell.get("rho")[0], 1e-4, "rho");
        assertClose(viscosity, cell.get("viscosity")[0], tolerance, "viscosity");
    }

    @Test
    void aSpeciesThatLacksAModeIsTakenWithAWarning() {
        Path file = Shared.file("imports/mutationpp/thermo/species.xml");
        Case hydrogen = read(file, Selection.ALL.withElements(List.of("H", "E")));
        assertWarned("H3+ has 2 of its 3 vibrational temperatures");
        assertTrue(hydrogen.speciesNames().containsAll(List.of("H2", "H+", "H3+", "e-")));
        assertEquals(
                List.of(),
                HOT_GAS.check(hydrogen).stream().filter(Problem::isError).toList());
    }

    /** The formulas of Arrhenius, of Millikan and White and of Park, with the numbers in the files. */
    @Test
    void ratesAndRelaxationTimesFollowTheFiles() {
        double t = 12_000;
        double tv = 6000;
        Table cell = new Table(1)
                .put("T", t)
                .put("Tv", tv)
                .put("p", 101_325)
                .put("X_N2", 1)
                .evaluate(HOT_GAS.compile(mixture("air_5")), "T,Tv,p,X", "kf,relaxation_time");
        double mean = Math.sqrt(t * tv);
        assertClose(3e16 * Math.pow(mean, -1.6) * Math.exp(-113_200 / mean), cell.get("kf_1")[0], 1e-9, "N2 + M");
        assertClose(5.7e6 * Math.pow(t, 0.42) * Math.exp(-42_938 / t), cell.get("kf_4")[0], 1e-9, "N2 + O");
        double speed = Math.sqrt(8 * 8.314462618 * t / (Math.PI * 0.0280134));
        double limit = 1.380649e-23 * t / (101_325 * speed * 3e-21 * Math.pow(50_000 / t, 2));
        assertClose(
                Math.exp(221 * (1 / Math.cbrt(t) - 0.029) - 18.42) + limit,
                cell.get("relaxation_time_N2")[0],
                1e-5,
                "tau");
    }

    /** The fits at 2000 K, where ln T is 7.6009. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "exp-poly" units="K,A-A" multpi="yes">0.01 -0.3 4|9.948944291
            "Bruno-Eq(19)">10 -1.5 12 -0.2 0.05 -5 9 -2|9.494987013
            """)
    void aFitGivesItsValue(String fit, double expected, @TempDir Path folder) throws IOException {
        Case gas = helium(folder, "\"table\" units=\"K,\u00c5-\u00c5\" multpi=\"yes\">1000 3000, 4 2", fit);
        Table cell = new Table(1)
                .put("T", 2000)
                .put("p", 1e5)
                .put("X_He", 1)
                .evaluate(HOT_GAS.compile(gas), "T,p,X", "omega11");
        assertClose(expected * Math.PI * 1e-20, cell.get("omega11_He_He")[0], 1e-8, fit);
    }

    @Test
    void theFormsGiveTheirValues(@TempDir Path folder) throws IOException {
        Case gas = helium(folder, "\n", "\n");
        assertEquals(List.of("e-", "He", "He+"), gas.speciesNames());
        assertEquals(Map.of("He+", 1.0, "e-", 2.0), gas.reactions().get(0).products());
        assertWarned("placeholders");
        double[] t = {500, 2000, 9000};
        Table cells = new Table(3)
                .put("T", c -> t[c])
                .put("p", 1e5)
                .put("X_He", 1)
                .evaluate(HOT_GAS.compile(gas), "T,p,X", "omega11,omega22");
        double size = Math.PI * 1e-20;
        for (int c = 0; c < t.length; c++) {
            assertClose((4 - c) * size, cells.get("omega11_He_He")[c], 1e-12, "a clipped table");
            assertClose(5 * size, cells.get("omega22_He_He")[c], 1e-6, "Murphy's rule");
            // The usual form of the polarisation integral is 424.443 sqrt(alpha/T).
            double langevin = 424.443 * Math.sqrt(0.25 / t[c]) * size;
            assertClose(langevin, cells.get("omega11_He_He+")[c], 1e-3, "Langevin");
            assertClose(1.1, cells.get("omega22_He_He+")[c] / cells.get("omega11_He_He+")[c], 1e-12, "a ratio");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            e- "He"|e- Hee|helium.xml:2|did you mean "He"
            "spark"|"sparc"|helium.xml:1|found no sparc.xml
            <mixture |<!DOCTYPE mixture><mixture |helium.xml:1|a DOCTYPE is not read
            </reaction>|</reactio>|spark.xml:3|does not end the <reaction> of line 3
            He++2e-|Ne++2e-|spark.xml:3|unknown species "Ne+"
            Ea="567"|E="567"|spark.xml:3|unknown attribute
            2378.5|2378,5|species.xml:7|not a number
            3000, 4 2|3000, 4|collisions.xml:10|this has 2 and 1
            "Langevin"|"Langevn"|collisions.xml:4|did you mean "Langevin"
            integral="Q11"|integral="Q22"|collisions.xml:4|numbers of its own
            """)
    void aFaultIsNamedWithItsLine(String old, String replacement, String place, String cause, @TempDir Path folder) {
        HotGasException refusal = assertThrows(HotGasException.class, () -> helium(folder, old, replacement));
        assertTrue(
                refusal.problems().stream()
                        .anyMatch(each -> each.location().toString().endsWith(place)
                                && each.message().contains(cause)),
                refusal::getMessage);
    }
}
