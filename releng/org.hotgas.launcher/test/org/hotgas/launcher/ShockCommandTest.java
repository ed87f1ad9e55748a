package org.hotgas.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hotgas.cli.internal.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The choice between frozen and equilibrium jumps, and sweeps in which some rows fail. */
class ShockCommandTest {
    private static final String AIR = "shock air11 --T 300 --p 50kPa --format csv ";

    private static double last(Run run, String column) {
        List<String> cells = run.column(column);
        return Double.parseDouble(cells.get(cells.size() - 1));
    }

    @Test
    void aJumpThatDependsOnTheChemistryAsksWhichIsMeant() {
        String command = AIR + "--speed 3500 --reflected";
        Run.of(command)
                .refused("the reflected shock gives 10042 K frozen and 7402 K in equilibrium; give --equilibrium");
        assertEquals(10042, last(Run.of(command + " --frozen").succeeded(), "T"), 1);
        assertEquals(7402, last(Run.of(command + " --equilibrium").succeeded(), "T"), 1);
    }

    /** At 2000 m/s the incident jumps agree, and the reflected ones do not. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--speed 2000 --reflected|at 2000 m/s",
                "--speed 500,3500,600|at 3500 m/s",
                "--speed 500 --X N2:0.8,N:0.2|no state in equilibrium",
                "--speed 500 --frozen --equilibrium|either --frozen or --equilibrium"
            })
    void soDoesAnyJumpOfASweep(String options, String message) {
        Run.of(AIR + options).refused(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--speed 2000", "--mach 2,3 --reflected", "--speed 3500 --Tv 300", "--speed 3500 --length 1e-6"})
    void noChoiceIsNeededWhereTheJumpsAgreeOrAnOptionImpliesIt(String options) {
        assertEquals(
                Run.of(AIR + options + " --frozen").succeeded().out(),
                Run.of(AIR + options).succeeded().out());
    }

    @Test
    void aReflectedShockInArgonIsFoundAmongSpeciesWhoseDataEndBelowIt() {
        Run run = Run.of(
                "shock @ --X AR:0.99,O2:0.01 --T 300 --p 10kPa --speed 1400 --reflected --frozen --format csv",
                Shared.file("imports/cantera/gri30.yaml"));
        assertEquals(4341, last(run.succeeded(), "T"), 1);
    }

    /** A gas whose row states no limit, and whose energy stops rising at 10,000 K. */
    private static Path limited(Path folder) throws IOException {
        return Files.writeString(folder.resolve("limited.xml"), """
                <case version="1" name="limited">
                  <standard-state pressure="1 bar" enthalpy-zero="298.15 K"/>
                  <species name="Ar" elements="Ar:1" molar-mass="39.95 g/mol">
                    <set for="thermo" form="nasa7" source="made up" from="200 K" to="3000 K">
                      <row>2.5 0 0 0 -1.5e-16 -745 4.4</row>
                    </set>
                  </species>
                </case>
                """);
    }

    /** The trial points of the last shocks lie beyond the highest enthalpy that the gas has. */
    @ParameterizedTest
    @ValueSource(strings = {"--speed 2900:3300:2", "--speed 1900:2200:2 --reflected"})
    void shocksAreFoundUpToTheLastStateThatExists(String options, @TempDir Path folder) throws IOException {
        Path gas = limited(folder);
        Run run = Run.of("shock @ --X Ar:1 --T 300 --p 13 --frozen --format csv " + options, gas);
        double highest = run.column("h").stream()
                .filter(cell -> !cell.isEmpty())
                .mapToDouble(Double::parseDouble)
                .max()
                .orElseThrow();
        Run beyond = Run.of("eval @ --X Ar:1 --p 1e5 --properties T --format csv --h " + 1.004 * highest, gas);
        assertEquals(List.of("no-solution"), beyond.column("status"));
    }

    @Test
    void aSweepKeepsItsGoodRows(@TempDir Path folder) throws IOException {
        Run run =
                Run.of("shock @ --X Ar:1 --T 300 --p 13 --speed 1000,5000,1500 --frozen --format csv", limited(folder));
        assertEquals(1, run.exit());
        assertEquals(List.of("ok", "ok", "ok", "no-solution", "ok", "ok"), run.column("status"));
        assertEquals("", run.column("T").get(3));
        assertTrue(run.err().contains("give no frozen state with the enthalpy behind the shock"), run.err());
    }

    @Test
    void shocksBeyondTheRangeOfTheDataAreFlagged() {
        Run run = Run.of("shock gupta-air11 --T 300 --p 13 --speed 9000:14000:1000 --frozen --format csv");
        assertEquals("ok", run.succeeded().column("status").get(1));
        assertEquals(23599, Double.parseDouble(run.column("T").get(1)), 1);
        assertEquals("extrapolated", run.column("status").get(11));
    }

    /** The US Standard Atmosphere 1976 has 247.02 K and 3.097e-4 kg/m3 at 60 km. */
    @Test
    void anAltitudeGivesTheGasAhead() {
        String shock = "shock air5 --speed 5000 --frozen --format csv --altitude ";
        for (String options : List.of("60km", "60000 --Tv 247", "60km --length 1e-6")) {
            Run run = Run.of(shock + options).succeeded();
            Run same = Run.of(
                    shock.replace("--altitude ", "--T 247.02 --rho 3.097e-4") + options.replaceFirst("^\\S+", ""));
            assertEquals(1, last(run, "p") / last(same.succeeded(), "p"), 1e-3);
        }
        Run.of(shock + "60km --T 300").refused("either that or a state");
        Run.of(shock + "60km --X N2:1").refused("this gas is not air");
        Run.of(shock + "100km").refused("86");
    }

    @Test
    void aGridOfHeatingKeepsItsGoodRows() {
        String heating = "heating air5 --wall-T 1000 --altitude 60km --format csv ";
        Run run = Run.of(heating + "--radius 1 --speed 100,7000");
        assertEquals(1, run.exit());
        assertEquals(List.of("no-solution", "ok"), run.column("status"));
        assertTrue(run.err().contains("subsonic"), run.err());
        Run.of(heating + "--radius 1,0 --speed 7000").refused("radius must be above zero");
    }

    @Test
    void anUndefinedPropertyLeavesTheOthers() {
        Run run = Run.of(AIR + "--speed 3500 --equilibrium --properties T,lewis");
        assertEquals(List.of("undefined", "ok"), run.column("status"));
        assertEquals(300, run.number("T"));
        assertEquals("", run.column("lewis").get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shock yos-air --speed 3000 --length 1", "relax yos-air --time 1"})
    void aGasWithoutReactionsIsNotedAtTwoTemperatures(String command) {
        String err = Run.of(command + " --T 400 --Tv 300 --p 100").succeeded().err();
        assertTrue(err.contains("note: yos-air has no reactions"), err);
        Run.of(command + " --T 400 --p 100").refused("yos-air has no reactions");
    }

    /** The data end at 30,000 K, which the gas passes only just behind the shock. */
    @Test
    void aZoneNamesTheSetThatItLeftEarlier() {
        Run run = Run.of("shock air11 --T 300 --p 13 --speed 11km/s --length 0.1 --at 0.1 --format csv");
        assertTrue(run.succeeded().number("T") < 20000);
        assertTrue(run.err().matches("(?s).*1 row extrapolated: .* of N2 is valid from .*"), run.err());
        assertFalse(run.err().contains("incomplete"), run.err());
    }

    /** Held at once, these rows would not fit. */
    @Test
    void aSweepIsStreamed(@TempDir Path folder) throws IOException, InterruptedException {
        Path table = folder.resolve("shocks.csv");
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        List<String> command = new ArrayList<>(List.of(java.toString(), "-Xmx24m", "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of("shock air5 --T 300 --p 13 --speed 2000:5000:log10000 --reflected --frozen".split(" ")));
        Process process =
                new ProcessBuilder(command).redirectOutput(table.toFile()).start();
        String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), errors);
        try (Stream<String> lines = Files.lines(table)) {
            assertEquals(30_002, lines.count());
        }
    }
}
