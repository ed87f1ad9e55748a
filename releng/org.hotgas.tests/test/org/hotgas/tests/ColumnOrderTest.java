package org.hotgas.tests;

import static org.hotgas.api.Property.PRODUCTION;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.hotgas.api.Batch;
import org.hotgas.api.Column;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The copying methods put each value under its own species. */
class ColumnOrderTest {
    private final Gas air = Gases.of("air5");

    private Batch evaluated(String outputs) {
        Batch batch = air.newBatch(1, Table.request("T,p", outputs));
        new Table(1).put("T", 8000).put("p", 1e5).evaluate(batch);
        return batch;
    }

    @ParameterizedTest
    @CsvSource({"production,production_O", "binary_diffusion,binary_diffusion_O_N2", "kf,kf_4"})
    void aColumnAskedForFirstKeepsItsPlace(String whole, String first) {
        Batch batch = evaluated(first + "," + whole);
        List<Column> columns = air.columns(whole);
        double[] expected = columns.stream()
                .mapToDouble(column -> batch.output(column.id())[0])
                .toArray();
        double[] host = new double[expected.length];
        batch.getByCell(columns.get(0).property(), host, 0, host.length, 1);
        assertArrayEquals(expected, host);
        Arrays.fill(host, 0);
        batch.getBySpecies(columns.get(0).property(), host, 0, 1, 1);
        assertArrayEquals(expected, host);
    }

    @Test
    void aPartOfAPropertyIsNotCopied() {
        Batch batch = evaluated("production_O");
        String message = assertThrows(HotGasException.class, () -> batch.getByCell(PRODUCTION, new double[5], 0, 5, 1))
                .getMessage();
        assertTrue(message.contains("lacks production_N2"), message);
    }
}
