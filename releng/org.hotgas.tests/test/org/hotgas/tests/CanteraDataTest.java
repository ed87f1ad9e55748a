package org.hotgas.tests;

import static org.hotgas.tests.Gases.HOT_GAS;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Validation of the reader of YAML against Cantera, on whole mechanisms. The two differ only by rounding. */
class CanteraDataTest {
    @TestFactory
    Stream<DynamicTest> everyIdealGasThatCanteraShipsMeetsIt() throws Exception {
        List<Path> files;
        try (Stream<Path> all = Files.walk(Cantera.data())) {
            files = all.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
        List<CanteraPhase> phases = CanteraPhase.of(files);
        assertTrue(phases.size() >= 19, "Cantera 3.2 has 19 with its example data: " + phases);
        return phases.stream()
                .map(phase -> DynamicTest.dynamicTest(phase.toString(), () -> phase.assertMetBy(phase.read(), 1e-6)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ammonia-lmr/chem_LMR-R.yaml", "hychem-a2/A2NTC_skeletal.yaml"})
    void aPublishedMechanismMeetsCanteraAfterBeingSavedAsACase(String file, @TempDir Path folder) throws Exception {
        CanteraPhase phase = CanteraPhase.of(List.of(Shared.file("imports/published/" + file)))
                .get(0);
        phase.assertMetBy(
                HOT_GAS.read(Files.writeString(folder.resolve("saved.xml"), HOT_GAS.write(phase.read()))), 1e-6);
    }
}
