package org.hotgas.editor.wizards;

import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hotgas.api.HotGas;
import org.hotgas.api.HotGasException;
import org.hotgas.editor.model.CaseText;
import org.hotgas.editor.model.OpenCase;
import org.hotgas.editor.model.Place;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the wizards make of their answers. */
class WizardsTest {
    private static final HotGas HOT_GAS = HotGas.load();

    private final OpenCase air = OpenCase.builtIn(HOT_GAS, "air5", work -> {});

    @AfterEach
    void close() {
        air.close();
    }

    private static CaseText finish(Wizard wizard, CaseText text, Map<String, String> answers) {
        return wizard.propose(new Answers(answers, Map.of("Tc", "Critical temperature, K")), text, HOT_GAS)
                .text();
    }

    private static double value(CaseText text, String id, double t) {
        return HOT_GAS.compile(text.resolve()).at(TEMPERATURE, t, PRESSURE, 1e5).get(id);
    }

    private CaseText ozone(String tc, String pc) {
        return finish(
                new CriticalWizard(),
                air.current(),
                Map.of("name", "O3", "geometry", "nonlinear", "M", "48", "method", "Walker", "Tc", tc, "pc", pc));
    }

    @Test
    void aBareNumberIsInTheUnitOfItsLabel() {
        double viscosity = value(ozone("268", "67 atm"), "species_viscosity_O3", 300);
        assertEquals(viscosity, value(ozone("-5.15 degC", "67.88775"), "species_viscosity_O3", 300), 1e-12 * viscosity);
        assertTrue(assertThrows(HotGasException.class, () -> ozone("", "67"))
                .getMessage()
                .contains("Critical temperature"));
    }

    @Test
    void theConstantsChooseTheMethod() {
        CaseText text = finish(
                new CriticalWizard(),
                air.current(),
                Map.of(
                        "name",
                        "HCl",
                        "M",
                        "36.461",
                        "method",
                        CriticalWizard.BEST,
                        "Tc",
                        "324.7",
                        "Vc",
                        "81",
                        "omega",
                        "0.133",
                        "dipole",
                        "1.1"));
        assertEquals(4.27e-5, value(text, "species_viscosity_HCl", 1000), 0.005e-5);
    }

    @Test
    void aSecondFitIsUsedAndKeepsTheFirst() {
        CaseText text = air.current();
        for (String points :
                List.of("300\t17,9\n400\t22,2\n500\t26,1\n600\t29,6", "300\t18\n400\t23\n500\t27\n600\t30")) {
            text = finish(
                    new FitWizard(air),
                    text,
                    Map.of("species", "N2", "form", "spline", "points", "T [K]\tviscosity [uPa s]\n" + points));
        }
        assertEquals(23e-6, value(text, "species_viscosity_N2", 400), 1e-17);
        assertEquals(
                22.2e-6,
                value(
                        text.choosing(Place.CASE.child("species", "N2"), "viscosity", "fit"),
                        "species_viscosity_N2",
                        400),
                1e-17);
    }

    private static Map<String, String> carbonDioxide(String... changes) {
        Map<String, String> answers = new HashMap<>(Map.of(
                "species",
                "CO2",
                "elements",
                "C:1 O:2",
                "M",
                "44.0095",
                "geometry",
                "linear",
                "form",
                "spline",
                "h0",
                "-393.51",
                "s0",
                "213.785",
                "p0",
                "1 bar"));
        answers.put("points", """
                T [K],viscosity [uPa s],conductivity [mW/(m K)],cp [J/(mol K)]
                250,12.581,12.988,34.838
                300,14.994,16.719,37.226
                800,34.935,56.406,51.44
                1000,41.176,70.752,54.313""");
        for (int k = 0; k < changes.length; k += 2) {
            answers.put(changes[k], changes[k + 1]);
        }
        return answers;
    }

    private static double inPureCo2(CaseText text, String id) {
        return HOT_GAS.compile(text.resolve())
                .at(TEMPERATURE, 300, PRESSURE, 1e5)
                .withMoleFractions(Map.of("CO2", 1.0))
                .get(id);
    }

    @Test
    void oneTableMakesANewSpeciesThatMixes() {
        CaseText text = finish(new FitWizard(air), air.current(), carbonDioxide());
        assertEquals(37.226 / 0.0440095, inPureCo2(text, "cp"), 1e-6);
        assertEquals(14.994e-6, inPureCo2(text, "viscosity"), 1e-12);
        assertTrue(text.text().contains("<row>250 1.2581e-5</row>"), text.text());
        CaseText wilke = finish(new FitWizard(air), air.current(), carbonDioxide("mixing", "wilke"));
        assertEquals(16.719e-3, inPureCo2(wilke, "conductivity"), 1e-9);
    }

    @Test
    void aSpeciesAloneNeedsNoChoiceOfModels() {
        OpenCase empty = OpenCase.blank(HOT_GAS, work -> {});
        try {
            CaseText text = finish(new FitWizard(empty), empty.current(), carbonDioxide());
            assertEquals(16.719e-3, inPureCo2(text, "conductivity"), 1e-9);
        } finally {
            empty.close();
        }
    }

    @Test
    void aColumnThatTheFormDoesNotSuitIsNamed() {
        Wizard.Proposal made = new FitWizard(air)
                .propose(new Answers(carbonDioxide("form", "sutherland"), Map.of()), air.current(), HOT_GAS);
        assertTrue(made.lines().stream().anyMatch(line -> line.startsWith("cp is left out")));
        assertTrue(
                made.text().chosen(Place.CASE.child("species", "CO2"), "thermo").isEmpty());
    }

    @Test
    void aNewSpeciesMustBeWholeAndAddUp() {
        Map.of(
                        "has no species CO2",
                        carbonDioxide("elements", ""),
                        "44.01 g/mol, not 28",
                        carbonDioxide("M", "28"),
                        "Fill in \"geometry",
                        carbonDioxide("geometry", ""),
                        "charge",
                        carbonDioxide("species", "CO2+"))
                .forEach((expected, answers) -> {
                    String message = assertThrows(
                                    HotGasException.class, () -> finish(new FitWizard(air), air.current(), answers))
                            .getMessage();
                    assertTrue(message.contains(expected), message);
                });
    }

    @Test
    void onlyThePickedSpeciesAreTaken(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("more.xml"), HOT_GAS.write(HOT_GAS.read("walker")));
        CaseText text = finish(new ImportWizard(air), air.current(), Map.of("file", file.toString(), "picked", "NO2"));
        assertEquals(List.of("N2", "O2", "N", "O", "NO", "NO2"), text.resolve().speciesNames());
        double cp = HOT_GAS.gas("walker").at(TEMPERATURE, 500, PRESSURE, 1e5).get("species_cp_NO2");
        assertEquals(cp, value(text, "species_cp_NO2", 500), 1e-12 * cp);
    }
}
