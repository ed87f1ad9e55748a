package org.hotgas.tests;

import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.api.spi.CaseLibrary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The gas that the status {@code incomplete} names. */
class SuggestedGasTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "air5|15000|N+, which would exceed about 1 % (air11 has it)",
                "air11|30000|N++, which would exceed about 1 % (plasma-air has it)",
                "yos-nitrogen|45000|N+++, which would exceed about 1 % (plasma-nitrogen has it)",
                "allison-air|45000|N+++, which would exceed about 1 %"
            })
    void hasTheMissingSpeciesAndTheCasesElements(String gas, double t, String cause) {
        List<String> causes = Gases.of(gas).at(TEMPERATURE, t, PRESSURE, 1e4).atEquilibrium().causes("h").stream()
                .map(each -> each.description())
                .toList();
        assertTrue(causes.contains("the case lacks " + cause), causes.toString());
    }

    @Test
    void theLibrarysListAgreesWithItsCases() {
        CaseLibrary library = ServiceLoader.load(CaseLibrary.class).findFirst().orElseThrow();
        List<String> atoms = List.of("H", "He", "C", "N", "O", "Ar");
        List<String> species = Stream.concat(Stream.of("e-"), atoms.stream().flatMap(atom -> IntStream.range(0, 5)
                        .mapToObj(z -> atom + "+".repeat(z))))
                .toList();
        List<String> modern = Gases.names().stream()
                .filter(name -> !name.matches("(gupta|yos|allison)-.*|walker"))
                .toList();
        for (String atom : atoms) {
            for (String other : species) {
                Set<String> needed = Set.copyOf(List.of(atom, other));
                List<String> having = modern.stream()
                        .filter(name ->
                                Gases.of(name).definition().speciesNames().containsAll(needed))
                        .toList();
                assertEquals(having.isEmpty(), library.gasWith(needed).isEmpty(), needed + " are in " + having);
                library.gasWith(needed).ifPresent(gas -> assertTrue(having.contains(gas), gas + " lacks " + needed));
            }
        }
    }
}
