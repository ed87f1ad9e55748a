package org.hotgas.api.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hints for names that are not known. */
class NamesTest {
    private static final List<String> KNOWN = List.of("N2", "N", "NO", "NO+", "viscosity", "conductivity");

    @ParameterizedTest
    @CsvSource({"n2, N2", "no+, NO+", "viscocity, viscosity", "VISCOSITY, viscosity", "codnuctivty, conductivity"})
    void findsTheNearest(String typed, String meant) {
        assertEquals(Optional.of(meant), Names.nearest(typed, KNOWN));
    }

    @Test
    void listsTheChoicesWhenNoneIsNear() {
        assertEquals("unknown species \"argon\". Known: N2, N", Names.unknown("species", "argon", KNOWN.subList(0, 2)));
    }
}
