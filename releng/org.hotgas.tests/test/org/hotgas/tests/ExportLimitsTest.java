package org.hotgas.tests;

import static org.hotgas.tests.Gases.HOT_GAS;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hotgas.api.Constants;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Property;
import org.hotgas.api.State;
import org.hotgas.api.cases.Selection;
import org.hotgas.api.cases.Species;
import org.hotgas.api.flow.GasState;
import org.hotgas.api.flow.Reactor;
import org.hotgas.api.flow.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Validation: gases that try the limits of the programs which read an export. */
class ExportLimitsTest {
    private static final String PRODUCTION = """
            from cantera import ck2yaml
            path = sys.argv[1]
            ck2yaml.convert(path + '/chem.inp', path + '/therm.dat', out_name=path + '.yaml', quiet=True)
            g = ct.Solution(path + '.yaml')
            g.TPX = 1500, 1e5, [0.1, 0.8, 0.1]
            print('O2', g.net_production_rates[1] * g.molecular_weights[1])
            """;

    private static final String TRANSPORT = """
            import os
            from cantera import ck2yaml
            path = sys.argv[1]
            if os.path.isdir(path):
                ck2yaml.convert(path + '/chem.inp', path + '/therm.dat', path + '/tran.dat', out_name=path + '.yaml', quiet=True)
                path += '.yaml'
            g = ct.Solution(path)
            g = ct.Solution(path, 'neutral') if g.transport_model == 'none' else g
            for t in sys.argv[2:]:
                for k, name in enumerate(g.species_names):
                    g.TPX = float(t), 1e5, {name: 1}
                    print(f'viscosity,{name},{t}', g.viscosity)
                    print(f'conductivity,{name},{t}', g.thermal_conductivity)
            """;

    private final List<String> report = new ArrayList<>();
    private final Path folder;

    ExportLimitsTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @ParameterizedTest
    @CsvSource({"chemkin-long-line,OXYGEN-MOLE", "chemkin-order-on-spectator,O2", "chemkin-split-colliders,O2"})
    void chemkinAndCanteraReadTheSameRate(String name, String oxygen) throws IOException, InterruptedException {
        Gas gas = sample(name + ".xml");
        Path out = export(gas, "chemkin");
        ChemkinRules.check(out);
        double ours = gas.at(Property.TEMPERATURE, 1500, Property.PRESSURE, 1e5).get("production_" + oxygen);
        assertEquals(1, Cantera.run(PRODUCTION, out.toString()).getOrDefault("O2", 0.0) / ours, 1e-7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gupta-air11", "air11", "mars"})
    void builtInGasesFollowChemkinsRules(String name) throws IOException {
        ChemkinRules.check(export(Gases.of(name), "chemkin", "T", "300:10000"));
    }

    @Test
    void aLoneColliderIsNamed() throws IOException {
        Path out = export(yaml("""
                units: {length: cm, quantity: mol}
                phases: [{name: gas, thermo: ideal-gas, species: [{%s/species: all}], kinetics: gas}]
                reactions:
                - {equation: H + O2 (+AR) <=> HO2 (+AR), type: falloff, low-P-rate-constant: [7.43e18, -1.2, 0],
                  high-P-rate-constant: [4.65e12, 0.44, 0]}
                """.formatted(Shared.file("imports/cantera/gri30.yaml"))), "chemkin");
        ChemkinRules.check(out);
        assertTrue(Files.readString(out.resolve("chem.inp")).contains("H + O2 (+AR) <=> HO2 (+AR)"));
    }

    @Test
    void aLimitOfAMillionKelvinKeepsTheCardsColumns() throws IOException {
        Path out = export(yaml("""
                phases: [{name: gas, thermo: ideal-gas}]
                species: [{name: O, composition: {O: 1}, thermo: {model: NASA7, temperature-ranges: [200, 1e6], data: [[2.5, 0, 0, 0, 0, 29200, 5]]}}]
                """), "chemkin");
        ChemkinRules.check(out);
        assertTrue(Files.readString(out.resolve("therm.dat")).contains("G   200.0001000000.00"));
    }

    @Test
    void fourProductsNeedALaterChemkin() throws IOException {
        Gas gas = yaml("""
                phases: [{name: gas, thermo: ideal-gas, species: [{%s/species: all}], kinetics: gas}]
                reactions: [{equation: C3H8 => CH4 + C2H2 + H + 0.5 H2, rate-constant: [1, 0, 0]}]
                """.formatted(Shared.file("imports/cantera/gri30.yaml")));
        assertRefused(gas, "chemkin", "reaction 1 has more than the 3 species");
        String text =
                Files.readString(export(gas, "chemkin", "dialect", "later").resolve("chem.inp"));
        assertTrue(text.contains("C3H8 => CH4 + C2H2 + H + 0.5 H2"), text);
    }

    /** Cantera's tables of the collision integrals differ from Neufeld's fits by up to 1 %. */
    @ParameterizedTest
    @CsvSource({"air5,cantera,200,20000", "giant,cantera,300,10000", "walker,cantera,300,1000", "cea,chemkin,400,5000"})
    void canterasTransportHasTheReportedErrors(String name, String format, double from, double to)
            throws IOException, InterruptedException {
        Gas gas = name.equals("cea") ? cea("H2O", "CO2", "N2") : Gases.of(name);
        List<String> arguments = new ArrayList<>(
                List.of(export(gas, format, "T", from + ":" + to).toString()));
        IntStream.rangeClosed(0, 40).forEach(k -> arguments.add(String.valueOf(from * Math.pow(to / from, k / 40.0))));
        Map<String, Double> seen = new HashMap<>();
        Cantera.run(TRANSPORT, arguments.toArray(String[]::new)).forEach((key, value) -> {
            String[] parts = key.split(",");
            double ours = gas.at(Property.TEMPERATURE, Double.parseDouble(parts[2]), Property.PRESSURE, 1e5)
                    .withMoleFractions(Map.of(parts[1], 1.0))
                    .get("species_" + parts[0] + "_" + parts[1]);
            seen.merge(parts[0] + "," + parts[1], Math.abs(value / ours - 1), Math::max);
        });
        assertEquals(
                2
                        * gas.definition().species().stream()
                                .filter(each -> each.charge() == 0)
                                .count(),
                seen.size());
        seen.forEach((key, error) -> {
            String line = "viscosity of " + Pattern.quote(key.split(",")[1]) + " as .*";
            double reported =
                    reported(line + " (\\S+) of " + (key.startsWith("viscosity") ? "it" : "the conductivity"));
            assertTrue(error <= reported + 0.01, key + " " + error + " " + report);
            // CHEMKIN's figure is the larger of two programs'.
            assertTrue(format.equals("chemkin") || error >= reported - 0.01, key + " " + error + " " + report);
        });
    }

    @Test
    void cGivesTheTransportThatTheCaseHas() throws IOException, InterruptedException {
        Tools.require("gcc");
        Gas gas = cea("H2O", "CO2", "N2");
        Path out = export(gas, "c", "name", "gas");
        assertReported("left diffusion out of the call transport: .*H2O");
        Files.writeString(out.resolve("main.c"), """
                #include <stdio.h>
                #include "gas.h"
                int main(void) {
                    double rho[] = {0.1, 0.1, 0.1}, mu, k, h[3];
                    gas_transport_cell(rho, 1000, &mu, &k, h);
                    printf("%.17g %.17g", mu, k);
                }
                """);
        Tools.run(out, "gcc", "main.c", "gas_transport.c", "-lm");
        String[] printed = Tools.run(out, "./a.out").split(" ");
        State state = gas.at(Property.TEMPERATURE, 1000, Property.DENSITY, 0.3)
                .withMassFractions(Map.of("H2O", 1 / 3.0, "CO2", 1 / 3.0, "N2", 1 / 3.0));
        assertEquals(1, Double.parseDouble(printed[0]) / state.get("viscosity"), 1e-10);
        assertEquals(1, Double.parseDouble(printed[1]) / state.get("conductivity"), 1e-10);
    }

    @ParameterizedTest
    @CsvSource({
        "cantera,,well-depth,2",
        "chemkin,tran.dat,\\n[A-Z],2",
        "openfoam,thermo,As [1-9],2",
        "c,gas.h,gas_transport,0"
    })
    void aSpeciesWithoutViscosityIsNamedAndCostsOnlyItself(
            String format, @Nullable String file, String entry, int count) throws IOException {
        Gas gas = cea("CO2", "O3", "N2");
        Path out = format.equals("c") ? export(gas, format, "name", "gas") : export(gas, format, "T", "300:3000");
        assertReported("(no transport data for|zero for|call transport: .*) O3");
        String text = Files.readString(file == null ? out : out.resolve(file));
        assertEquals(count, Pattern.compile(entry).matcher(text).results().count());
    }

    /** The viscosities are Cantera's. */
    @Test
    void theElectronLeavesSutherlandsLawToTheOthers() throws IOException {
        Path out = export(sample("one-species-voids-exported-transport.yaml"), "openfoam");
        double error = reported("neutral species to Sutherland's law: worst error (\\S+) %") / 100;
        Map.of("N2", 4.1499e-5, "O2", 4.7912e-5).forEach((name, mu) -> {
            double written = entry(out, name, "As")[0] * Math.sqrt(1000) / (1 + entry(out, name, "Ts")[0] / 1000);
            assertEquals(1, written / mu, error + 1e-3);
        });
        assertReported("charged species E ");
    }

    @Test
    void beyondItsDataASpeciesGoesOnAsInTheCase() throws IOException {
        Gas gas = sample("openfoam-range-beyond-data.yaml");
        Path out = export(gas, "openfoam", "T", "300:5500");
        assertReported("thermodynamics of O2 CO2 H2O is extrapolated");
        for (Species species : gas.definition().species()) {
            double[] a = entry(out, species.name(), "highCpCoeffs");
            double cp = IntStream.range(0, 5)
                    .mapToDouble(k -> a[k] * Math.pow(5500, k))
                    .sum();
            double ours = gas.at(Property.TEMPERATURE, 5500, Property.PRESSURE, 1e5)
                    .withMoleFractions(Map.of(species.name(), 1.0))
                    .get("cp");
            assertEquals(1, cp * Constants.GAS_CONSTANT / species.molarMass() / ours, 0.01);
        }
        report.clear();
        String yaml = Files.readString(export(gas, "cantera", "T", "300:5500"));
        assertTrue(yaml.contains("[200.0, 1000.0, 3500.0, 5500.0]"), yaml);
        assertFalse(report.toString().matches(".*(refitted|rounded) the thermo.*"), report::toString);
    }

    /** NASA's enthalpies of formation, in J/kg. */
    @Test
    void openFoamFindsTheEnthalpiesOfFormationOutsideTheRange() {
        Path out = export(Gases.of("park-air11"), "openfoam", "T", "4000:16000");
        Map.of("N2", 0.0, "O2", 0.0, "NO", 3.0418e6, "O2+", 3.6622e7).forEach((name, formation) -> {
            double[] a = entry(out, name, "lowCpCoeffs");
            double h = a[5]
                    + IntStream.range(0, 5)
                            .mapToDouble(k -> a[k] * Math.pow(298.15, k + 1) / (k + 1))
                            .sum();
            assertEquals(
                    formation,
                    h * 1000 * Constants.GAS_CONSTANT / entry(out, name, "molWeight")[0],
                    1 + 1e-4 * formation);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"999:3000", "300:1001"})
    void aBreakpointAtTheEndOfTheRangeIsNotKept(String range) {
        export(HOT_GAS.gas(Shared.file("imports/cantera/gri30.yaml").toString()), "openfoam", "T", range);
        for (String name : List.of("HCNO", "HOCN", "HNCO")) {
            assertEquals(0, reported("thermodynamics of " + name + ",.* (\\S+) of cp"), 1e-3);
        }
    }

    @Test
    void openFoamRefusesANegativeOrder() {
        assertRefused(sample("foam-negative-order.xml"), "openfoam", "reaction 1 has a negative order in O3");
    }

    /** The temperature is that of our reactor. */
    @Test
    void aPlogKeepsItsThirdBody() throws IOException, InterruptedException {
        ChemFoam foam = ChemFoam.in(folder);
        HOT_GAS.export(sample("foam-plog-third-body.xml"), "openfoam", Map.of("p", "1bar"), foam.gas(), report::add);
        foam.start(1500, Map.of("O2", 0.8, "O", 0.1, "O3", 0.1));
        foam.replace("constant/initialConditions", "101325", "1e5");
        foam.replace("system/controlDict", "1e-4", "1e-5");
        List<double[]> rows = foam.run();
        assertEquals(1512.6, rows.get(rows.size() - 1)[1], 0.1);
    }

    @Test
    void coolAtomsRecombineInEveryOpenFoam() throws IOException, InterruptedException {
        ChemFoam foam = ChemFoam.in(folder);
        HOT_GAS.export(Gases.of("park-air5"), "openfoam", Map.of("T", "1000:8000"), foam.gas(), report::add);
        String text = Files.readString(foam.gas().resolve("reactions"));
        assertTrue(text.contains("\"2.0 N = N2\"") && !text.contains("\"N2 = 2.0 N\""), text);
        foam.start(1500, Map.of("N2", 0.95, "N", 0.05));
        List<double[]> rows = foam.run();
        double error = reported("other direction.*: worst error (\\S+) %") / 100;
        assertEquals(0, error, 0.003);
        Gas gas = Gases.of("park-air5");
        State start = gas.at(Property.TEMPERATURE, 1500, Property.PRESSURE, Constants.ATMOSPHERE)
                .withMoleFractions(Map.of("N2", 0.95, "N", 0.05));
        double ours = Reactor.load()
                .relax(
                        gas,
                        GasState.of(gas, start),
                        Reactor.Fixed.VOLUME,
                        Reactor.Walls.ADIABATIC,
                        new Span(1e-4, List.of(1e-4), 1e-8))
                .points()
                .get(0)
                .state()
                .get(gas, "T");
        assertTrue(ours > 2000);
        assertEquals(ours, rows.get(rows.size() - 1)[1], 0.1 + (ours - 1500) * error);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cantera", "openfoam"})
    void theErrorOfBackwardRatesCountsTheLossOfTCold(String format) {
        export(Gases.of("giant"), format, "T", "1000:10000");
        assertTrue(reported("backward rates move: worst error (\\S+)") > 1e6, report::toString);
        assertEquals(0, reported("dropped T-cold .* worst error (\\S+)"), 0.01);
        report.clear();
        export(Gases.of("giant"), format, "T", "3000:10000");
        assertFalse(report.toString().contains("T-cold"), report::toString);
    }

    private static Gas sample(String name) {
        return HOT_GAS.gas(Path.of(
                        System.getProperty("hotgas.root"),
                        "releng/org.hotgas.tests/test/org/hotgas/tests/exports",
                        name)
                .toString());
    }

    private Gas yaml(String text) throws IOException {
        return HOT_GAS.gas(Files.writeString(folder.resolve("gas.yaml"), text).toString());
    }

    private static Gas cea(String... species) {
        List<Path> files = List.of(Shared.file("imports/cea/thermo.inp"), Shared.file("imports/cea/trans.inp"));
        return HOT_GAS.compile(HOT_GAS.read(files, Selection.ALL.withSpecies(List.of(species)), problem -> {}));
    }

    /** With no option, or with the name and value of one. */
    private Path export(Gas gas, String format, String... options) {
        Path out = folder.resolve(format.equals("cantera") ? "out.yaml" : format);
        HOT_GAS.export(gas, format, options.length == 0 ? Map.of() : Map.of(options[0], options[1]), out, report::add);
        return out;
    }

    private void assertRefused(Gas gas, String format, String words) {
        String message = String.valueOf(
                assertThrows(HotGasException.class, () -> export(gas, format)).getMessage());
        assertTrue(message.contains(words), message);
    }

    private void assertReported(String pattern) {
        assertTrue(Pattern.compile(pattern).matcher(String.join("\n", report)).find(), report::toString);
    }

    private double reported(String pattern) {
        Matcher found = Pattern.compile(pattern).matcher(String.join("\n", report));
        assertTrue(found.find(), pattern + " in " + report);
        return Double.parseDouble(String.valueOf(found.group(1)));
    }

    /** The numbers of a species' keyword in OpenFOAM's thermo. */
    private static double[] entry(Path out, String species, String keyword) {
        String text = assertDoesNotThrow(() -> Files.readString(out.resolve("thermo")));
        String numbers = text.substring(text.indexOf("\n" + species + "\n"))
                .replaceFirst("(?s).*? " + keyword + " \\(?([^;)]+).*", "$1");
        return Stream.of(numbers.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }
}
