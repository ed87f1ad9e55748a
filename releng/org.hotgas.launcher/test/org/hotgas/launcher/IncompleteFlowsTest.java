package org.hotgas.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Flows that need species which their case lacks. Validation: the gases of 11 species have the ions. */
class IncompleteFlowsTest {
    private static Run run(String command, String gas) {
        return Run.of(command.replace("GAS", gas) + " --format csv").succeeded();
    }

    private static List<Boolean> flags(Run run) {
        return run.column("status").stream()
                .map(status -> status.contains("incomplete"))
                .toList();
    }

    private static <T> T last(List<T> values) {
        return values.get(values.size() - 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "shock GAS --T 250 --p 13 --speed 11km/s --equilibrium",
                "shock GAS --T 300 --p 100 --speed 7km/s --equilibrium --reflected",
                "shock GAS --T 250 --p 13 --speed 11km/s --length 1",
                "shock GAS --T 250 --Tv 250 --p 13 --speed 11km/s --length 1 --at 1",
                "heating GAS --radius 1 --speed 12000 --wall-T 1000 --altitude 60km",
                "relax GAS --T 12000 --p 1atm --isothermal --time 1e-3",
                "relax GAS --T 20000 --p 1atm --X N:1,O:0.25 --fixed pressure --time 1e-3"
            })
    void aFlowThatIonisesIsIncompleteWithoutIonsAndNamesThem(String command) {
        Run neutral = run(command, "air5");
        assertTrue(last(flags(neutral)));
        assertTrue(neutral.err().contains("incomplete: the case lacks N+"), neutral.err());
        Run ionised = run(command + " --properties X_e-", "air11");
        assertFalse(flags(ionised).contains(true), ionised.err());
        assertTrue(Double.parseDouble(last(ionised.column("X_e-"))) > 0.01);
    }

    /** Each starts hot enough to ionise, and cools as it dissociates. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "shock GAS --T 250 --p 13 --speed 7km/s --length 1",
                "shock GAS --T 250 --Tv 250 --p 13 --speed 7km/s --length 1",
                "relax GAS --T 18000 --p 1atm --time 1e-2"
            })
    void aBriefHeatIsComplete(String command) {
        Run neutral = run(command, "park-air5");
        assertTrue(neutral.number("T") > 15000);
        assertFalse(flags(neutral).contains(true), neutral.err());
        assertTrue(run(command + " --properties X_e-", "park-air11").column("X_e-").stream()
                .allMatch(cell -> Double.parseDouble(cell) < 0.01));
    }

    @Test
    void aZoneIsCompleteUntilItHasAtomsToIonise() {
        Run run = run("shock GAS --T 250 --p 13 --speed 11km/s --length 1 --at 0,1e-7,1e-2,1", "air5");
        assertEquals(List.of(false, false, true, true), flags(run));
    }

    @Test
    void aFrozenJumpIsComplete() {
        assertFalse(flags(run("shock GAS --T 250 --p 13 --speed 11km/s --frozen --reflected", "air5"))
                .contains(true));
    }

    /** Without atoms, the frozen and the equilibrium jump of nitrogen agree at any speed. */
    @ParameterizedTest
    @CsvSource({"--equilibrium", "--Tv 300 --length 1", "''"})
    void aMissingAtomIsNamed(String options, @TempDir Path folder) {
        Path air = folder.resolve("air.xml");
        Run.of("show air5 -o @", air).succeeded();
        Run run = Run.of("shock @ --species N2 --X N2:1 --T 300 --p 100 --speed 5000 --format csv " + options, air)
                .succeeded();
        assertTrue(run.err().contains("incomplete: the case lacks N,"), run.err());
        assertEquals(!options.isEmpty(), last(flags(run)));
    }
}
