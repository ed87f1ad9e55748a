package org.hotgas.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hotgas.api.Gas;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Selection;
import org.hotgas.tests.validation.Comparisons;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Validation: published mechanisms, read as they are with their transport files, give what Cantera 3.2 gives after
 * {@code ck2yaml --permissive}. Its values are stored, since it is slow to convert; {@code published-chemkin.py} makes
 * them.
 */
@Tag(Comparisons.TAG)
class PublishedChemkinTest {
    @RegisterExtension
    static final Comparisons COMPARED = new Comparisons();

    private static final Path CANTERA = Path.of(
            System.getProperty("hotgas.root"), "releng/org.hotgas.tests/test/org/hotgas/tests/published-chemkin.csv");
    private static final List<String> THERMO = List.of("cp", "h", "s");

    @ParameterizedTest
    @ValueSource(strings = {"aramco-3", "creck-c1-c3", "jetsurf-2", "usc-ii"})
    void meetsCantera(String folder) throws IOException {
        Case read;
        try (Stream<Path> files = Files.list(Shared.file("imports/published/" + folder))) {
            read = Gases.HOT_GAS.read(files.sorted().toList(), Selection.ALL, warning -> {});
        }
        List<double[]> rows = Files.readAllLines(CANTERA).stream()
                .filter(line -> line.startsWith(folder + ","))
                .map(line -> Stream.of(line.split(","))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        List<String> names = read.speciesNames();
        assertEquals(3, rows.size());
        assertEquals(rows.get(0).length - 5, names.size());
        assertTrue(read.species().stream()
                .allMatch(each -> each.sets().chosen("potential").isPresent()));

        Gas gas = Gases.HOT_GAS.compile(read);
        Table cells = new Table(rows.size()).put("T", c -> rows.get(c)[0]).put("p", c -> rows.get(c)[1]);
        names.forEach(name -> cells.put("X_" + name, 1.0 / names.size()));
        Table found = cells.evaluate(gas, "T,p,X", "cp,h,s,production");
        for (int c = 0; c < rows.size(); c++) {
            double[] row = rows.get(c);
            for (int k = 0; k < THERMO.size(); k++) {
                COMPARED.row("`cp`, `h` and `s`", 1e-6)
                        .check(row[0], row[2 + k], found.get(THERMO.get(k))[c], folder + " " + THERMO.get(k));
            }
            for (int k = 0; k < names.size(); k++) {
                String id = "production_" + names.get(k);
                if (row[5 + k] == 0) {
                    assertEquals(0, found.get(id)[c], 0, id);
                } else {
                    COMPARED.row("`production` of each species", 1e-6)
                            .check(row[0], row[5 + k], found.get(id)[c], folder + " " + id);
                }
            }
        }
    }
}
