package org.hotgas.estimator.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import org.hotgas.api.HotGasException;
import org.junit.jupiter.api.Test;

class ChemicalFormulaTest {
    @Test
    void addsUpAnElementThatIsNamedTwice() {
        assertEquals(Map.of("C", 2.0, "H", 6.0, "O", 1.0), ChemicalFormula.elements("C2H5OH", 0.04607));
        assertEquals(Map.of("Si", 1.0, "Cl", 4.0), ChemicalFormula.elements("SiCl4", 0.1699));
    }

    @Test
    void aTradeNameIsNoFormula() {
        for (String name : new String[] {"HFC23", "R23", "CHF3(g)", "chf3", ""}) {
            assertThrows(HotGasException.class, () -> ChemicalFormula.elements(name, 0.07001), name);
        }
    }
}
