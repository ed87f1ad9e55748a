package org.hotgas.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotgas.api.Batch;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Property;
import org.hotgas.api.Request;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Species;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Identities: every derivative is the limit of its differences. */
class DerivativesTest {
    /** The rounding of a difference of an equilibrium's traces, which are good to 5e-12. */
    private static final double TOLERANCE = 1e-7;

    /** Off the joins of every built-in gas, and outside the blends of the tables as printed. */
    private static final double[] TEMPERATURES = {2345.6, 4321.7, 8765.4, 17_654.3};

    /** One gas of each family. The others add no model, and the derivatives of their transport are slow to compile. */
    static List<String> gases() {
        return List.of(
                "air7",
                "air11",
                "park-air5",
                "giant",
                "plasma-nitrogen",
                "plasma-argon",
                "plasma-hydrogen",
                "gupta-air11",
                "yos-hydrogen",
                "yos-air",
                "walker");
    }

    static Stream<String> models() {
        return Gases.HOT_GAS.models().stream()
                .filter(choice -> !choice.isDefault())
                .map(choice -> choice.slot() + "=" + choice.id())
                .filter(choice -> choice.matches("(mixing|reactive|coulomb|flux|electrons|backward=fit).*"));
    }

    @ParameterizedTest
    @MethodSource("gases")
    void everyPropertyMatchesCentralDifferences(String name) {
        Gas gas = Gases.of(name);
        new Differences(gas, Request.ofIds(List.of("T", "p", "Y"), everything(gas)), cells(gas))
                .assertCentral(TOLERANCE);
    }

    @ParameterizedTest
    @MethodSource("models")
    void soDoesThatOfEveryOtherModel(String model) {
        Gas gas = model.startsWith("electrons") ? Gases.of("air7", model, "coulomb=debye") : Gases.of("air7", model);
        Table cells = cells(gas);
        gas.definition().species().forEach(each -> cells.put("grad_X_" + each.name(), each.molarMass() + 0.1));
        List<String> outputs =
                List.of("viscosity", "conductivity_total", "electrical_conductivity", "production", "mass_flux");
        new Differences(gas, Request.ofIds(List.of("T", "p", "X", "grad_X"), outputs), cells).assertCentral(TOLERANCE);
    }

    @ParameterizedTest
    @MethodSource("gases")
    void theyGoThroughTheSearchForTheTemperature(String name) {
        Gas gas = Gases.of(name);
        List<String> outputs = supported(gas, "T", "p", "rho", "h", "s", "sound_speed", "viscosity", "production");
        for (String inputs : List.of("partial_density,e", "p,h,X", "rho,s,Y", "p,rho,Y")) {
            new Differences(gas, Request.ofIds(List.of(inputs.split(",")), outputs), cells(gas))
                    .assertCentral(TOLERANCE);
        }
    }

    @ParameterizedTest
    @MethodSource("gases")
    void andThroughThatForTwo(String name) {
        Gas gas = Gases.of(name);
        Table one = cells(gas);
        Table cells = one.put("Tv", c -> one.get("T")[c] * 1.19);
        cells = cells.and(cells.evaluate(gas, "T,Tv,partial_density", "p,e,ev"));
        List<String> outputs = supported(
                gas, "T", "Tv", "p", "e", "s", "conductivity_tr", "conductivity_ve", "production", "energy_exchange");
        for (String inputs : List.of("partial_density,T,Tv", "partial_density,e,ev")) {
            new Differences(gas, Request.ofIds(List.of(inputs.split(",")), outputs), cells).assertCentral(TOLERANCE);
        }
    }

    @ParameterizedTest
    @MethodSource("gases")
    void byAnAbsentSpeciesTheyAreOneSided(String name) {
        Gas gas = Gases.of(name);
        List<Species> species = gas.definition().species();
        // Among ions, the energy that electrons exchange goes as n_e ln n_e, which has no slope at zero.
        for (int present = 1; present <= 2 && species.get(present - 1).charge() == 0; present++) {
            Table cells = only(gas, species.subList(0, present));
            cells.put("Tv", c -> cells.get("T")[c] * 1.19);
            for (String inputs : List.of("partial_density,T", "partial_density,e", "partial_density,T,Tv")) {
                List<String> given = List.of(inputs.split(","));
                String sources = given.contains("Tv") ? "energy_exchange" : "production";
                Differences differences =
                        new Differences(gas, Request.ofIds(given, supported(gas, "T", "p", "e", sources)), cells);
                differences.assertForward(
                        species.stream()
                                .skip(present)
                                .collect(Collectors.toMap(i -> "rho_" + i.name(), i -> 1e-6 * i.molarMass())),
                        1e-6);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("gases")
    void thoseOfTransportStayFinite(String name) {
        for (String mixing : name.equals("air7") ? Gases.choices("mixing") : List.of("mixing=yos")) {
            Gas gas = Gases.of(name, mixing);
            List<String> outputs = supported(
                    gas, "viscosity", "conductivity", "diffusion", "diffusion_ambipolar", "electrical_conductivity");
            List<Species> species = gas.definition().species();
            Request request = Request.ofIds(List.of("T", "partial_density"), outputs);
            // Among ions, the energy that electrons exchange goes as n_e ln n_e, which has no slope at zero.
            for (int present = 1; present <= 2 && species.get(present - 1).charge() == 0; present++) {
                Table slopes = new Differences(gas, request, only(gas, species.subList(0, present))).derivatives();
                assertTrue(Arrays.stream(slopes.status).noneMatch(Status::failed), mixing + " " + slopes.statuses());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"wilke", "gupta", "yos", "chapman-enskog", "mean-free-path"})
    void transportByATraceIsOneSidedToo(String mixing) {
        Gas gas = Gases.of("air5/1990", "mixing=" + mixing);
        Request request = Request.ofIds(List.of("T", "partial_density"), List.of("viscosity", "conductivity"));
        List<Species> species = gas.definition().species();
        new Differences(gas, request, only(gas, species.subList(0, 2))).assertForward(Map.of("rho_O", 1e-7), 1e-6);
        Differences pure = new Differences(gas, request, only(gas, species.subList(0, 1)));
        // Yos's mean coupling has no value in a pure gas.
        assertEquals(
                mixing.equals("yos") ? "estimated" : "ok",
                pure.derivatives().statuses().get(0));
        if (!mixing.equals("yos")) {
            pure.assertForward(Map.of("rho_O", 1e-7), 1e-6);
        }
    }

    @Test
    void aTraceBesideTheAbsentOneDoesNotSpoilThem() {
        Table cells = new Table(3).put("T", 2345.6).put("rho_N2", 1).put("rho_N", 1e-8, 1e-30, 1e-200);
        Table slopes = cells.evaluate(Gases.of("air5", "mixing=yos"), "T,partial_density", "d(viscosity)/d(rho_O)");
        assertEquals(List.of("ok", "estimated", "estimated"), slopes.statuses());
        Table exact =
                cells.evaluate(Gases.of("air5", "mixing=chapman-enskog"), "T,partial_density", "d(viscosity)/d(rho_O)");
        for (int c = 0; c < cells.cells; c++) {
            double slope = slopes.get("d(viscosity)/d(rho_O)")[c];
            // The coupling is a correction, so with none or another pair's the slope keeps its sign and size.
            assertEquals(0, Math.log(slope / exact.get("d(viscosity)/d(rho_O)")[c]), Math.log(2));
        }
    }

    @Test
    void theEntropyIsInfinitelySteepInAnAbsentSpeciesAlone() {
        Gas gas = Gases.of("air5");
        Table cells = only(gas, gas.definition().species().subList(0, 2));
        assertEquals(
                "undefined",
                cells.evaluate(gas, "T,partial_density", "d(s)/d(rho_N)")
                        .statuses()
                        .get(0));
        assertEquals(
                "undefined",
                cells.evaluate(gas, "s,partial_density", "d(T)/d(rho_N)")
                        .statuses()
                        .get(0));
        Table others = cells.evaluate(gas, "T,partial_density", "cv,d(s)/d(T),d(s)/d(rho_N2)");
        assertEquals("ok", others.statuses().get(0));
        Table.assertClose(others.get("cv")[0] / TEMPERATURES[0], others.get("d(s)/d(T)")[0], 1e-12, "ds/dT");
    }

    @ParameterizedTest
    @MethodSource("gases")
    void inEquilibriumTheCompositionShifts(String name) {
        Gas gas = Gases.of(name);
        assertShifts(gas);
        Table both = cells(gas).equilibrate(gas, "T,p,Y", "cp_eq,d(h)/d(T)");
        for (int c = 0; c < both.cells; c++) {
            Table.assertClose(both.get("cp_eq")[c], both.get("d(h)/d(T)")[c], 1e-10, name);
        }
    }

    @Test
    void andSoDoesTheLowering() {
        assertShifts(Gases.of("yos-nitrogen", "lowering=unsold"));
    }

    private static void assertShifts(Gas gas) {
        Table feed = cells(gas);
        Table cells = feed.and(feed.equilibrate(gas, "T,p,Y", "rho,e,h,s"));
        List<String> outputs = List.of("T", "p", "rho", "e", "s", "molar_mass", "cp_eq", "sound_speed_eq", "X");
        for (String inputs : List.of("T,p,Y", "rho,e,Y", "p,h,X", "p,s,Y", "rho,p,Y")) {
            new Differences(
                            gas,
                            Request.ofIds(List.of(inputs.split(",")), outputs).atEquilibrium(),
                            cells)
                    .assertCentral(TOLERANCE);
        }
    }

    @Test
    void anEquilibriumHasNoneByAnElementThatItLacks() {
        Gas gas = Gases.of("air11");
        Table cells = new Table(2).put("T", 200, 6000).put("p", 1e4).put("Y_N2", 1);
        assertEquals(
                List.of("undefined", "undefined"),
                cells.equilibrate(gas, "T,p,Y", "d(h)/d(Y_O2)").statuses());
        Table others = cells.equilibrate(gas, "T,p,Y", "d(h)/d(Y_N),d(Y)/d(T),d(cp_eq)/d(p),d(conductivity)/d(T)");
        assertTrue(
                Arrays.stream(others.status).noneMatch(Status::failed),
                others.statuses().toString());
    }

    /** Field case 8, in which the collider is also the product, and absent. */
    @Test
    void aColliderThatIsAbsentStillHasASlope(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("n.xml"), """
                <case version="1">
                  <include gas="air5" species="N2 N"/>
                  <remove reaction="2 3"/>
                  <reaction id="a" equation="N2 + N => 3 N">
                    <set for="forward" form="arrhenius" source="a test" from="300 K" to="2e4 K" A="1e12 cm3/(mol s)"/>
                  </reaction>
                </case>
                """);
        Table slope = new Table(1)
                .put("T", 8000)
                .put("rho_N2", 0.01)
                .evaluate(Gases.HOT_GAS.gas(file.toString()), "T,partial_density", "d(production_N)/d(rho_N)");
        Table.assertClose(7.139e5, slope.get("d(production_N)/d(rho_N)")[0], 1e-4, "2 k [N2]");
    }

    @Test
    void aHostGetsTheWholeMatrixRowByRow() {
        Gas gas = Gases.of("air5");
        Property jacobian = Property.derivative(Property.PRODUCTION, Property.PARTIAL_DENSITY);
        Table cells = cells(gas);
        Batch batch = gas.newBatch(cells.cells, List.of(Property.PARTIAL_DENSITY, Property.ENERGY), List.of(jacobian));
        Table byId = cells.evaluate(batch);
        double[] host = new double[25 * cells.cells];
        batch.getByCell(jacobian, host, 0, 25, cells.cells);
        List<String> names = gas.definition().speciesNames();
        for (int k = 0; k < 25; k++) {
            assertEquals(
                    byId.get("d(production_" + names.get(k / 5) + ")/d(rho_" + names.get(k % 5) + ")")[1],
                    host[25 + k]);
        }
        assertEquals("kg/(m3 s) per kg/m3", jacobian.unit());
    }

    @Test
    void aDerivativeHasTheFlagsOfItsOutput() {
        Table cold = new Table(1).put("T", 50).put("p", 1e5);
        assertEquals(
                List.of("extrapolated"),
                cold.evaluate(Gases.of("air5"), "T,p", "d(cp)/d(p)").statuses());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            d(h)/d(rho)           | rho, which is not given; the inputs are [T, p]
            d(h)/d(Y_N)           | Y_N, which is not given
            d(viscosty)/d(T)      | did you mean "viscosity"
            dh/dT                 | a derivative is written as
            d(d(h)/d(T))/d(T)     | no second derivatives
            """)
    void aFaultyIdSaysWhatIsWrong(String id, String message) {
        String said = assertThrows(HotGasException.class, () -> Gases.of("air5").newBatch(1, Table.request("T,p", id)))
                .getMessage();
        assertTrue(said.contains(message), said);
    }

    private static List<String> everything(Gas gas) {
        return supported(
                gas,
                Gases.HOT_GAS.properties().stream()
                        .map(Property::id)
                        .filter(id -> !List.of("mass_flux", "electric_field").contains(id))
                        .toArray(String[]::new));
    }

    private static List<String> supported(Gas gas, String... ids) {
        return Stream.of(ids).filter(gas::supports).toList();
    }

    /** Every species is plentiful, so that each slope is large enough to be seen in a difference. */
    private static Table cells(Gas gas) {
        SplittableRandom random = new SplittableRandom(6);
        return filled(gas, each -> random.nextDouble(0.1, 1));
    }

    private static Table only(Gas gas, List<Species> present) {
        return filled(gas, each -> present.contains(each) ? 1 : 0);
    }

    private static Table filled(Gas gas, ToDoubleFunction<Species> moles) {
        double scale = gas.definition().name().equals("walker") ? 0.2 : 1;
        Table cells = new Table(TEMPERATURES.length).put("T", c -> TEMPERATURES[c] * scale);
        for (Species each : gas.definition().species()) {
            cells.put("rho_" + each.name(), c -> moles.applyAsDouble(each) * each.molarMass());
        }
        return cells.and(cells.evaluate(gas, "T,partial_density", "p,rho,e,h,s,X,Y"));
    }
}
