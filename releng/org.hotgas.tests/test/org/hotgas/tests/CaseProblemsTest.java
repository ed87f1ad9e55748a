package org.hotgas.tests;

import static org.hotgas.api.Constants.GAS_CONSTANT;
import static org.hotgas.api.Property.ENTROPY;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.api.Property.VISCOSITY;
import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;
import org.hotgas.api.State;
import org.hotgas.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Faults in the meaning of a case, and what a case may lack. */
class CaseProblemsTest {
    private static final String RANGE = "source='made up' from='200 K' to='6000 K'";
    private static final String RATE = "<set for='forward' form='arrhenius' " + RANGE + " A='1e12 cm3/(mol s)'/>";
    private static final String ARGON = "<species name='Ar' elements='Ar:1' molar-mass='39.95 g/mol'>"
            + "<set for='thermo' form='nasa7' " + RANGE + " %s><row>2.5 0 0 0 0 -745.375 4.38</row></set></species>";

    @TempDir
    Path folder;

    /** A case whose given line is its third. */
    private String write(String name, String line) throws IOException {
        String text =
                "<case version='1'>\n<include gas='air11'/><standard-state pressure='1 atm' enthalpy-zero='298.15 K'/>\n"
                        + line + "\n</case>\n";
        return Files.writeString(folder.resolve(name), text).toString();
    }

    static Stream<Arguments> faults() {
        String pair = "<pair species='N2 O'><set form='log-polynomial' " + RANGE + " %s</set></pair>";
        return Stream.of(
                // Field case 10: charge must balance for positive ions too.
                Arguments.of(
                        "<reaction id='x' equation='N2+ + O+ => N2 + O+'>" + RATE + "</reaction>",
                        "charge: +2 on the left and +1 on the right"),
                Arguments.of(
                        "<reaction id='x' equation='N2 + O = NO'>" + RATE + "</reaction>", "in N: 2 on the left and 1"),
                Arguments.of(
                        "<reaction id='x' equation='n2 + O = NO + N'>" + RATE + "</reaction>", "did you mean \"N2\""),
                Arguments.of(
                        "<reaction id='x' equation='N + N + M = N2 + M'>" + RATE + "</reaction>", "wrong kind of unit"),
                Arguments.of("<reaction id='6'>" + RATE.replace(" cm3/(mol s)", "") + "</reaction>", "A has no unit"),
                Arguments.of(
                        "<species name='N'><set for='thermo' form='atomic-levels' h0='0' unit='K' " + RANGE
                                + "><row>1 0</row></set></species>",
                        "0 only if enthalpy-zero is 0 K"),
                Arguments.of("<model slot='mixing' id='wilk'/>", "did you mean \"wilke\""),
                Arguments.of("<model slot='mixng' id='wilke'/>", "did you mean \"mixing\""),
                Arguments.of("<species name='Ar' elements='Ar:1' molar-mass='39.95 kg/mol'/>", "did you mean g/mol"),
                Arguments.of("<composition X='N2:0.8 02:0.2'/>", "did you mean"),
                Arguments.of(pair.formatted("for='omega21' unit='m2'><row>1</row>"), "unknown kind of pair set"),
                Arguments.of(pair.formatted("for='omega11'><row>1</row>"), "unit is missing"),
                Arguments.of(pair.formatted("for='omega11' unti='m2'><row>1</row>"), "did you mean \"unit\""),
                Arguments.of(
                        pair.formatted("for='bstar'><row from='1' to='2'>1</row><row from='3' to='4'>1</row>"),
                        "must start at 2 K"),
                Arguments.of(ARGON.formatted("").replace(" 4.38", ""), "has 6 numbers, and needs 7"),
                Arguments.of(ARGON.formatted("").replace("nasa7", "nasa-7"), "did you mean \"nasa7\""));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsNamedWithItsLine(String line, String message) throws IOException {
        String file = write("gas.xml", line);
        List<Problem> problems =
                Gases.HOT_GAS.check(file).stream().filter(Problem::isError).toList();
        assertEquals(1, problems.size(), problems.toString());
        assertEquals(new Location(file, 3), problems.get(0).location());
        assertTrue(problems.get(0).message().contains(message), problems.toString());
    }

    @Test
    void builtInGasesHaveNoProblems() {
        Gases.names().forEach(name -> assertEquals(List.of(), Gases.HOT_GAS.check(name), name));
    }

    @Test
    void aMixingRuleThatSpoilsAPlasmaGetsAWarning() {
        assertEquals(List.of(), Gases.of("air5", "mixing=wilke").warnings());
        assertTrue(Gases.of("air11", "mixing=wilke").warnings().toString().contains("neutral gases"));
        assertTrue(Gases.of("yos-hydrogen", "coulomb=debye", "electrons=3")
                .warnings()
                .toString()
                .contains("chapman-enskog"));
    }

    @Test
    void anIncludeCycleIsNamed() throws IOException {
        String first = write("a.xml", "<include file='b.xml'/>");
        String second = write("b.xml", "<include file='a.xml'/>");
        String message = assertThrows(HotGasException.class, () -> Gases.HOT_GAS.read(first))
                .getMessage();
        assertTrue(
                message.startsWith(second + ":3: include cycle: " + first + " -> " + second + " -> " + first), message);
    }

    @Test
    void aPropertyThatLacksDataNamesTheSet() throws IOException {
        Gas gas = Gases.HOT_GAS.gas(write("argon.xml", ARGON.formatted("estimated='true'")));
        State state = gas.at(TEMPERATURE, 1000, PRESSURE, 1e5);
        assertFalse(gas.supports("viscosity"));
        assertEquals(0, state.status("cp"));
        assertEquals(Status.ESTIMATED.bit(), state.status("species_cp_Ar"));
        String message =
                assertThrows(HotGasException.class, () -> state.get(VISCOSITY)).getMessage();
        assertTrue(message.contains("viscosity needs a set for \"omega22\" of the pair N2 Ar"), message);
    }

    @Test
    void entropyIsConvertedFromASetsOwnStandardPressure() throws IOException {
        String file = write("bar.xml", ARGON.formatted("standard-pressure='1 bar'"));
        String shown = Files.writeString(folder.resolve("shown.xml"), Gases.HOT_GAS.write(Gases.HOT_GAS.read(file)))
                .toString();
        for (String path : List.of(file, shown)) {
            State argon =
                    Gases.HOT_GAS.gas(path).at(TEMPERATURE, 1000, PRESSURE, 1e5).withMoleFractions(Map.of("Ar", 1.0));
            assertClose((2.5 * Math.log(1000) + 4.38) * GAS_CONSTANT / 0.03995, argon.get(ENTROPY), 1e-14, path);
        }
    }

    @Test
    void writingACaseAndReadingItBackChangesNoResult() throws IOException {
        for (String name : Gases.names()) {
            Gas gas = Gases.of(name);
            Path file = Files.writeString(folder.resolve(name + ".xml"), Gases.HOT_GAS.write(gas.definition()));
            Table states = Table.random(gas, 3, 50, 200, 30_000);
            String outputs = Stream.of("h", "s", "viscosity", "conductivity", "diffusion", "production")
                    .filter(gas::supports)
                    .collect(Collectors.joining(","));
            states.evaluate(gas, "T,p,Y", outputs)
                    .assertSameBits(states.evaluate(Gases.HOT_GAS.gas(file.toString()), "T,p,Y", outputs), name);
        }
    }
}
