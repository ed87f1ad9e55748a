package org.hotgas.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.hotgas.api.Gas;
import org.hotgas.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** States at the edge of the model, where a plausible number needs a status. */
class ImpossibleStatesTest {
    @Test
    void aGasTooDenseToBeIdealIsFlaggedFromAnyInputs() {
        Gas air = Gases.of("air5");
        Table states = new Table(3).put("T", 300, 300, 3500).put("p", 45e5, 200e5, 200e5);
        Table found = states.and(states.evaluate(air, "T,p", "rho,e"));
        List<String> expected = List.of("ok", "extrapolated", "ok");
        assertEquals(expected, found.evaluate(air, "T,p", "sound_speed").statuses());
        assertEquals(expected, found.evaluate(air, "rho,e", "p").statuses());
        assertEquals(expected, found.equilibrate(air, "rho,T", "h").statuses());
    }

    @Test
    void aTemperatureThatNoSetReadsIsStillFlaggedWhereNoGasHasIt() {
        Table states = new Table(3).put("rho", 1).put("e", 4e7, 1e12, -2.99e5).put("ev", 0);
        assertEquals(
                List.of("ok", "extrapolated", "extrapolated"),
                states.evaluate(Gases.of("air5"), "rho,e,ev", "T").statuses());
    }

    @Test
    void soIsSuchATv() {
        Table states = new Table(3).put("rho", 1).put("T", 5000).put("Tv", 5000, 1e7, 5);
        assertEquals(
                List.of("ok", "extrapolated", "extrapolated"),
                states.evaluate(Gases.of("air11"), "rho,T,Tv", "p").statuses());
    }

    @Test
    void anUndefinedPropertyLeavesTheOthers() {
        Table cold = new Table(1).put("T", 300).put("p", 101_325).evaluate(Gases.of("air11"), "T,p", "T,rho,lewis");
        assertEquals(List.of("undefined"), cold.statuses());
        assertEquals(1.17196, cold.get("rho")[0], 1e-5);
        assertEquals(Double.NaN, cold.get("lewis")[0]);
    }

    @Test
    void aSlightUndershootOfEvKeepsTheTemperatureAndPressure() {
        Table states = new Table(3).put("rho", 3.72e-5).put("e", -1.6e5).put("ev", -900, -5000, -1e5);
        Table found = states.evaluate(Gases.of("park-air11"), "rho,e,ev", "T,Tv,p");
        assertEquals(List.of("tv-undetermined", "tv-undetermined", "no-solution"), found.statuses());
        assertEquals(196.6, found.get("T")[0], 0.1);
        assertEquals(2.1076, found.get("p")[0], 1e-3);
        assertEquals(200, found.get("Tv")[0]);
    }

    /** Nitrogen's atom has a fit whose ev falls where oxygen's still rises, so their sum has narrow wiggles. */
    @Test
    void aTvThatIsNotTheOnlyOneIsFlagged() {
        Gas air = Gases.of("air5/1990");
        SplittableRandom random = new SplittableRandom(5);
        Table states = new Table(4000).put("rho", 0.01).put("T", 3000);
        states.put("X_N", c -> c == 0 ? 0.484 : random.nextDouble(0.45, 0.55));
        states.put("X_O", c -> 1 - states.get("X_N")[c]);
        states.put("Tv", c -> c == 0 ? 2040 : random.nextDouble(1500, 2500));
        Table found = states.and(states.evaluate(air, "rho,T,Tv,X", "ev")).evaluate(air, "rho,T,ev,X", "Tv");
        assertEquals(Status.TV_UNDETERMINED.bit(), found.status[0]);
        int unflagged = 0;
        for (int c = 0; c < states.cells; c++) {
            if (found.status[c] == 0) {
                unflagged++;
                Table.assertClose(states.get("Tv")[c], found.get("Tv")[c], 1e-6, "X_N = " + states.get("X_N")[c]);
            }
        }
        assertTrue(unflagged > states.cells / 3);
    }

    @Test
    void theExcitationOfAnAtomHasNoNegativeHeatCapacity(@TempDir Path folder) throws IOException {
        Gas argon = Potentials.gas(
                folder,
                "<species name='Ar' elements='Ar:1' molar-mass='40 g/mol'><set for='thermo' form='atomic-levels'"
                        + " source='a test' from='50 K' to='50000 K' h0='-6 kJ/mol' unit='1/cm'>"
                        + "<row>1 0</row><row>5 93000</row><row>3 94000</row></set></species>");
        Table states = new Table(2000).put("T", c -> 50 + 5 * c).put("p", 1e5).put("X_Ar", 1);
        for (String inputs : List.of("T,p", "T,p,X")) {
            for (double cv : states.evaluate(argon, inputs, "cv_ve").get("cv_ve")) {
                assertTrue(cv >= 0, inputs + ": " + cv);
            }
        }
    }

    @Test
    void aMoleculeThatRunsOutOfLevelsHasNoCvVe() {
        Table hot = new Table(2).put("T", 8000, 15_000).put("p", 101_325).put("X_H2", 1);
        Table found = hot.evaluate(Gases.of("yos-hydrogen"), "T,p,X", "cv_ve,cv");
        assertEquals(List.of("ok", "undefined"), found.statuses());
        assertEquals(Double.NaN, found.get("cv_ve")[1]);
        assertTrue(found.get("cv")[1] > 0);
    }
}
