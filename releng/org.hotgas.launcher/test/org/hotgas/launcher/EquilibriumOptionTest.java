package org.hotgas.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hotgas.api.Batch;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGas;
import org.hotgas.api.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EquilibriumOptionTest {
    private static final String OUTPUTS = " --properties X_N,cp_eq --format csv";
    private static final Gas AIR = HotGas.load().gas("air5");

    @TempDir
    Path folder;

    private Path gas(String content) throws IOException {
        return Files.writeString(
                folder.resolve("gas.xml"), "<case version='1'><include gas='air5'/>" + content + "</case>");
    }

    private static void assertNitrogenAt7000K(Run run) {
        Batch batch = AIR.newBatch(
                1,
                Request.ofIds(List.of("T", "p", "X"), List.of("X_N", "cp_eq")).atEquilibrium());
        batch.input("T")[0] = 7000;
        batch.input("p")[0] = 1e5;
        batch.input("X_N2")[0] = 1;
        batch.evaluate(1);
        for (String id : List.of("X_N", "cp_eq")) {
            assertEquals(batch.output(id)[0], run.succeeded().number(id), 1e-10 * batch.output(id)[0], id);
        }
    }

    @Test
    void gridsTablesAndCasesKeepOnlyTheElements() throws IOException {
        assertNitrogenAt7000K(Run.of("eval air5 --equilibrium --T 7000 --p 1bar --X N:1" + OUTPUTS));
        assertNitrogenAt7000K(
                Run.withInput("T,p,X_N,X_N2\n7000,1e5,0.1,0.9", "eval air5 --states - --equilibrium" + OUTPUTS));
        assertNitrogenAt7000K(
                Run.of("eval @" + OUTPUTS, gas("<states T='7000' p='1e5' Y='N2:1' equilibrium='true'/>")));
        assertNitrogenAt7000K(Run.of("eval @ --equilibrium" + OUTPUTS, gas("<states T='7000' p='1e5' Y='N2:1'/>")));
    }

    @Test
    void eachGridOfACaseHasItsOwnChoice() throws IOException {
        String state = "<states T='300' p='1e5' X='N:1' equilibrium='%s'/>";
        Path gas = gas(state.formatted("true") + state.formatted("false"));
        List<String> atoms =
                Run.of("eval @ --properties X_N --format csv", gas).succeeded().column("X_N");
        assertEquals(0, Double.parseDouble(atoms.get(0)), 1e-50);
        assertEquals("1", atoms.get(1));
    }

    @Test
    void equilibriumSlopesAreRefusedForFrozenStatesAlone() throws IOException {
        String outputs = "<outputs>cp_eq gamma_eq sound_speed_eq</outputs>";
        Run.of("check @", gas(outputs)).succeeded();
        Run.of("check @", gas("<states T='300' p='1' equilibrium='true'/>" + outputs))
                .succeeded();
        Run.of("check @", gas("<states T='300' p='1'/>" + outputs)).refused("add --equilibrium");
        Run.of("check @", gas("<states T='300' p='1' equilibrium='yes'/>")).refused("\"yes\"");
        Run.of("eval air5 --T 300 --p 1" + OUTPUTS).refused("add --equilibrium");
    }

    @Test
    void aPlotSaysThatItShowsEquilibrium() throws IOException {
        Path svg = folder.resolve("air.svg");
        Run.of("eval air5 --equilibrium --T 300:9000:300 --p 1bar --properties X --plot @", svg)
                .succeeded();
        assertTrue(Files.readString(svg).contains("air5 in equilibrium, p = 100000 Pa"));
    }
}
