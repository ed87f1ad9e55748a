package org.hotgas.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands relax, shock and heating, as a user types them. */
class FlowCommandsTest {
    private static final String RELAX = "relax air5 --T 8000 --p 1atm ";
    private static final String SHOCK = "shock air5 --T 300 --p 1kPa ";
    private static final String HEATING = "heating air5 --radius 1 --wall-T 1000 ";

    private static Run csv(String command) {
        return Run.of(command + " --format csv").succeeded();
    }

    @Test
    void aHistoryRunsFromTheGivenStateToTheGivenTime() {
        Run run = csv(RELAX + "--time 1ms");
        assertEquals("t,T,p,rho,X_N2,X_O2,X_N,X_O,X_NO,status", run.header());
        List<String> times = run.column("t");
        assertTrue(times.size() > 100);
        assertEquals(0, run.number("t"));
        assertEquals(8000, run.number("T"));
        assertEquals(1e-3, Double.parseDouble(times.get(times.size() - 1)));
    }

    @Test
    void rowsMayBeChosen() {
        Run run =
                csv(RELAX + "--Tv 300 --time 1ms --at 1e-6:1e-3:log4 --properties t,Tv --fixed pressure --isothermal");
        assertEquals("t,Tv,status", run.header());
        assertEquals(
                List.of(1e-6, 1e-5, 1e-4, 1e-3),
                run.column("t").stream().map(Double::valueOf).toList());
        assertEquals(8000, Double.parseDouble(run.column("Tv").get(3)), 1e-3);
        assertEquals(3, csv(RELAX + "--time 0,1e-6,1e-5").column("t").size());
    }

    @Test
    void aShockHasARowForEachRegion() {
        Run run = csv(SHOCK + "--speed 3km/s --reflected --equilibrium --properties T,cp_eq");
        assertEquals("region,u,wave_speed,T,cp_eq,status", run.header());
        assertEquals(List.of("upstream", "incident", "reflected"), run.column("region"));
        assertEquals("", run.column("cp_eq").get(0));
        assertTrue(Double.parseDouble(run.column("cp_eq").get(1)) > 1300);
        assertEquals(3000, Double.parseDouble(run.column("wave_speed").get(1)));
        assertEquals(0, Double.parseDouble(run.column("u").get(2)));
    }

    @Test
    void aZoneStartsAtTheFrozenJump() {
        Run jump = csv(SHOCK + "--Tv 300 --mach 15");
        Run zone = csv(SHOCK + "--Tv 300 --mach 15 --length 1mm");
        for (String id : List.of("u", "wave_speed", "T", "Tv", "p")) {
            assertEquals(Double.parseDouble(jump.column(id).get(1)), zone.number(id), 1e-8, id);
        }
        assertEquals(zone.number("wave_speed"), zone.number("u") + zone.number("u_relative"), 1e-9);
    }

    @Test
    void aZoneThatChokesKeepsItsRowsAndSaysWhy() {
        String atoms = "shock air5 --T 300 --p 1atm --X N2:0.8,N:0.2 --speed 1000 ";
        Run run = Run.of(atoms + "--length 1 --format csv --properties T,sound_speed");
        assertEquals(1, run.exit());
        assertTrue(run.err().contains("stalled at x = ") && run.err().contains("chokes"), run.err());
        int last = run.column("x").size() - 1;
        assertEquals(
                1,
                Double.parseDouble(run.column("u_relative").get(last))
                        / Double.parseDouble(run.column("sound_speed").get(last)),
                1e-3);
        Run.of(atoms + "--equilibrium").refused("Chapman-Jouguet");
    }

    @Test
    void heatingMakesAGridAndFlagsItsRows() {
        Run run = csv(HEATING + "--speed 6,7km/s --altitude 60,85km");
        assertEquals("altitude,speed,heat_flux,T,p,rho,h,status", run.header());
        assertEquals(List.of("ok", "ok", "extrapolated", "extrapolated"), run.column("status"));
    }

    @Test
    void heatingSaysWhyASlowFlightIsFlagged() {
        Run run = csv(HEATING + "--speed 510,3000 --altitude 60km");
        assertEquals(List.of("extrapolated", "ok"), run.column("status"));
        assertTrue(run.err().contains("is for Mach 5 and above"), run.err());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                RELAX + "--time 1e-5",
                RELAX + "--time 1e-5 --plot-x X_O",
                SHOCK + "--mach 3",
                SHOCK + "--mach 2:9:1 --reflected --frozen",
                SHOCK + "--mach 12 --length 1cm",
                HEATING + "--speed 4:8:1km/s --altitude 60km"
            })
    void eachWritesATableAndAPlot(String command, @TempDir Path folder) throws IOException {
        Path table = folder.resolve("out.json");
        Path plot = folder.resolve("out.svg");
        assertEquals(
                "", Run.of(command + " -o @ --plot @", table, plot).succeeded().out());
        assertTrue(Files.readString(table).contains("\"rho\""));
        assertTrue(Files.readString(plot).contains("T [K]"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                RELAX + "--time 0|above zero",
                RELAX + "--time 1m|--time",
                RELAX + "--time 1 --at 2|must rise",
                RELAX + "--time 1 --tolerance 1|from 1e-11 to 0.01",
                RELAX + "--time 1 --fixed presure|pressure",
                RELAX + "--time 1 --properties cp_eq|equilibrium",
                "relax air5 --T 300,400 --p 1 --time 1|--T takes one value",
                "relax air5 --T -5 --p 1 --time 1|invalid-input",
                "relax air5 --time 1|--T 8000 --p 1atm",
                "relax walker --T 300 --p 1 --time 1|no reactions",
                SHOCK + "--speed 300|subsonic",
                SHOCK + "--mach 1|no shock",
                SHOCK + "--mach 2 --speed 900|either --speed or --mach",
                SHOCK + "--mach 9 --length 1 --reflected|leave out --reflected",
                SHOCK + "--mach 9 --Tv 300 --equilibrium|one temperature",
                SHOCK + "--mach 9 --at 1|--length",
                HEATING + "--speed 7000|--altitude 60km",
                HEATING + "--speed 100 --altitude 1km|subsonic",
                HEATING + "--speed 7000 --altitude 60km --X O2:1|this gas is not air",
                HEATING + "--speed 7000 --altitude 90km|86 km",
                HEATING + "--speed 7000 --altitude 60km --p 1|either",
                HEATING + "--speed 7000 --altitude 60km --lewis 0|Lewis number must be above zero"
            })
    void badInputIsRefused(String command, String message) {
        Run.of(command).refused(message);
    }
}
