package org.hotgas.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Cases that are well formed, and probably not what their authors meant. */
class WarningsTest {
    private static final String RANGE = " source='made up' from='300 K' to='6000 K'";
    private static final String RATE = "<set for='forward' form='arrhenius'" + RANGE + " A='1e12 cm3/(mol s)'/>";
    private static final String ARGON =
            "<species name='Ar' elements='Ar:1' molar-mass='39.95 g/mol'><set for='thermo' form='nasa7'" + RANGE
                    + "><row>2.5 0 0 0 0 -745.375 4.38</row></set></species>";
    private static final String VISCOSITY = "<species name='N2'><set for='viscosity' form='log-polynomial' unit='Pa s'"
            + RANGE + "><row>-10</row></set></species>";
    private static final String FLAT = "3.5 0 0 0 0 -1000 3";

    @TempDir
    Path folder;

    /** A case whose given text starts on its second line. */
    private Path gas(String text) throws IOException {
        return Files.writeString(
                folder.resolve("gas.xml"),
                "<case version='1'><include gas='air5'/><standard-state pressure='1 atm' enthalpy-zero='298.15 K'/>\n"
                        + text + "</case>");
    }

    /** The set is on line 2, and its rows on 3 and 4. */
    private static String nitrogen(String cold, String hot, String hotAttributes) {
        return "<species name='N2'><set for='thermo' form='nasa7'" + RANGE + ">\n<row from='300 K' to='1000 K'>" + cold
                + "</row>\n<row from='1000 K' " + hotAttributes + ">" + hot + "</row></set></species>";
    }

    private static String hot(String numbers) {
        return nitrogen(FLAT, numbers, "to='6000 K'");
    }

    private static String reaction(String attributes) {
        return "<reaction id='x' " + attributes + ">" + RATE + "</reaction>";
    }

    static Stream<Arguments> doubtful() {
        return Stream.of(
                Arguments.of(hot("3.5 0 0 0 0 -1001 3"), 4, "h of N2 jumps down by 8.3145 J/mol at 1000 K, so a temp"),
                Arguments.of(hot("3.5 0 0 0 0 -900 3"), 4, "h of N2 jumps up by 831.45 J/mol"),
                Arguments.of(hot("3.5 0 0 0 0 -1000 3.1"), 4, "s of N2 jumps up by 0.83145 J/(mol K)"),
                Arguments.of(hot("4.5 0 0 0 0 -2000 -3.907755"), 4, "cp of N2 jumps up by 8.3145 J/(mol K)"),
                Arguments.of(
                        nitrogen(FLAT, "3.5 0 0 0 0 -2000 3", "to='6000 K' blend='100 K'"),
                        4,
                        "the energy of N2 falls between 900 and 1100 K"),
                Arguments.of(nitrogen(FLAT, FLAT, "to='2000 K'"), 2, "but its rows run from 300 to 2000 K"),
                Arguments.of(ARGON, 2, "Ar is no third body in the included reactions 1, 2, 4,"),
                Arguments.of(reaction("equation='O + N2 = N + NO'"), 2, "reaction x repeats reaction 6"),
                Arguments.of(reaction("equation='NO + N => N2 + O'"), 2, "reaction x repeats reaction 6"),
                Arguments.of(reaction("equation='N2 + M = 2 N + M'"), 2, "reaction x repeats reaction 2"),
                Arguments.of("<reaction id='6'>" + RATE.replace("1e12", "-1e12") + "</reaction>", 2, "A is negative"),
                Arguments.of(VISCOSITY, 2, "mixing=chapman-enskog ignores this viscosity of N2"));
    }

    @ParameterizedTest
    @MethodSource("doubtful")
    void checkAndEvalGiveOneWarningWithItsLine(String text, int line, String message) throws IOException {
        for (String command : List.of("check @", "eval @ --T 500 --p 1 --properties cp")) {
            String err = Run.of(command, gas(text)).succeeded().err();
            assertEquals(1, err.lines().count(), err);
            assertTrue(err.contains("gas.xml:" + line + ": warning: ") && err.contains(message), err);
        }
    }

    static Stream<String> sound() {
        return Stream.of(
                hot("3.5 0 0 0 0 -1000.01 3.0001"),
                nitrogen(FLAT, "3.5 0 0 0 0 -1030 3.1", "to='6000 K' blend='200 K'"),
                ARGON + "<reaction id='1' efficiencies='Ar:1'/><reaction id='2' efficiencies='Ar:0'/><reaction"
                        + " id='4' default-efficiency='0'/>",
                reaction("equation='N2 + M = 2 N + M' efficiencies='N:1' default-efficiency='0'")
                        + "<remove reaction='3'/>",
                "<remove reaction='6'/>" + reaction("equation='NO + N => N2 + O'")
                        + reaction("equation='N2 + O => NO + N'").replace("'x'", "'y'"),
                VISCOSITY + "<model slot='mixing' id='wilke'/>");
    }

    @ParameterizedTest
    @MethodSource("sound")
    void whatIsMeantGetsNoWarning(String text) throws IOException {
        assertEquals("", Run.of("check @", gas(text)).succeeded().err());
    }

    @Test
    void warningsAreThoseOfTheModelsInUse() throws IOException {
        assertEquals(
                "",
                Run.of("check @ --model mixing=wilke", gas(VISCOSITY))
                        .succeeded()
                        .err());
    }

    @Test
    void aSpeciesFromAnotherIncludeIsOverlookedToo() throws IOException {
        Files.writeString(
                folder.resolve("argon.xml"),
                "<case version='1'><standard-state pressure='1 atm' enthalpy-zero='298.15 K'/>" + ARGON + "</case>");
        String err = Run.of("check @", gas("<include file='argon.xml'/>"))
                .succeeded()
                .err();
        assertTrue(err.contains("Ar is no third body"), err);
    }

    @Test
    void swappedRowsAreRefused() throws IOException {
        String cold = "3.6748 -1.2081e-3 2.324e-6 -6.3218e-10 -2.2577e-13 -1043 2.358";
        String hot = "3.2125 1.0137e-3 -3.0467e-7 4.1091e-11 -2.017e-15 -1043 4.3661";
        Run.of("check @", gas(nitrogen(cold, hot, "to='6000 K' blend='200 K'"))).succeeded();
        Path swapped = gas(nitrogen(hot, cold, "to='6000 K'"));
        Run.of("check @", swapped).refused("gas.xml:4: cp of N2 is ");
        Run.of("eval @ --T 5000 --p 1", swapped).refused("no gas has R or less");
    }
}
