package org.hotgas.tests;

import static org.hotgas.tests.Table.assertClose;
import static org.hotgas.tests.TransportCases.at;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.api.Gas;
import org.hotgas.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Identities: a viscosity or conductivity is never negative, and is undefined only where its own model is negative. */
class NoNegativeTransportTest {
    private static final String PARTS = "conductivity,conductivity_tr,conductivity_ve";

    @TempDir
    Path folder;

    static Stream<String> mixing() {
        return Gases.choices("mixing").stream();
    }

    @ParameterizedTest
    @MethodSource("mixing")
    void hotMolecularHydrogenLosesOnlyItsVibrationalPart(String mixing) {
        Gas gas = Gases.of("yos-hydrogen", mixing);
        Table parts = at(gas, "H2:1", PARTS, 15_000);
        assertEquals(List.of("undefined"), parts.statuses());
        assertEquals(Double.NaN, parts.get("conductivity_ve")[0]);
        assertTrue(parts.get("conductivity")[0] > 0 && parts.get("conductivity_tr")[0] > 0);
        assertEquals(
                List.of("ok"),
                at(gas, "H2:1", "conductivity,conductivity_total,prandtl", 15_000)
                        .statuses());
    }

    @ParameterizedTest
    @MethodSource("mixing")
    void noSeededCellHasANegativeValue(String mixing) {
        for (String name : List.of("gupta-air7", "yos-oxygen")) {
            Gas gas = Gases.of(name, mixing);
            Table cells = Table.random(gas, 3, 500, 20, 100_000)
                    .evaluate(gas, "T,p,Y", PARTS + ",viscosity,conductivity_reactive,species_conductivity");
            for (String id : cells.ids()) {
                for (int c = 0; c < cells.cells; c++) {
                    assertTrue(
                            cells.get(id)[c] >= 0
                                    || Status.UNDEFINED.in(cells.status[c]) && Double.isNaN(cells.get(id)[c]),
                            name + " " + id);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("mixing")
    void aTrueZeroIsNotUndefined(String mixing) throws IOException {
        Gas gas = Gases.HOT_GAS.gas(TransportCases.write(folder, "air5", """
                <standard-state pressure='1 atm' enthalpy-zero='298.15 K'/><model slot='mixing' id='%s'/>
                <species name='N2'><set for='thermo' name='rigid' form='constant-cp' source='a test' from='1 K' to='1e5 K'
                T0='298.15 K' h0='0 J/mol' s0='191 J/(mol K)' cp='29.100619163536 J/(mol K)'/></species>
                """.formatted(mixing.split("=")[1])));
        double[] t = IntStream.range(3, 200).mapToDouble(k -> 101.0 * k).toArray();
        Table cells = at(gas, "N2:1", PARTS + ",conductivity_reactive", t);
        for (int c = 0; c < t.length; c++) {
            assertEquals("ok", cells.statuses().get(c));
            assertEquals(5e-13, cells.get("conductivity_ve")[c], 5e-13);
        }
    }

    /** The fit of its cp is 0.003 R below 5R/2. */
    @ParameterizedTest
    @MethodSource("mixing")
    void theErrorOfAFitDoesNotCostASolverItsValue(String mixing) {
        Table atoms = at(Gases.of("air5/1990", mixing), "N:1", PARTS, 1500);
        assertEquals(List.of("ok"), atoms.statuses());
        assertEquals(0, atoms.get("conductivity_ve")[0]);
        assertClose(atoms.get("conductivity")[0], atoms.get("conductivity_tr")[0], 1e-12, mixing);
    }

    /** Its cp is below 7R/2, since its rotation is not fully excited. */
    @Test
    void coldHydrogenConductsByTranslationAndRotationAlone() {
        Table cold = at(TransportCases.cea("H2", "N2"), "H2:1", PARTS, 220);
        assertEquals(List.of("ok"), cold.statuses());
        assertEquals(0, cold.get("conductivity_ve")[0]);
        assertClose(cold.get("conductivity")[0], cold.get("conductivity_tr")[0], 1e-12, "the sum");
    }

    @ParameterizedTest
    @MethodSource("mixing")
    void aFitThatIsNegativeWithinItsRangeGivesNoValue(String mixing) throws IOException {
        Gas gas = Gases.HOT_GAS.gas(TransportCases.write(folder, "air5", """
                <model slot='mixing' id='%s'/><pair species='N2 N2'>
                <set for='omega22' name='mine' form='collision-fit' source='a test' from='300 K' to='9000 K'>
                <row fit='bruno-17'>80 -10 0</row></set></pair>""".formatted(mixing.split("=")[1])));
        for (String id : List.of("viscosity", "conductivity", "conductivity_tr", "species_viscosity_N2")) {
            assertEquals(
                    List.of("ok", "undefined"), at(gas, "N2:1", id, 1000, 4000).statuses(), id);
        }
    }
}
