package org.hotgas.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.cases.Parameters;
import org.hotgas.cli.internal.states.Grid;
import org.hotgas.cli.internal.states.StateTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatesTableTest {
    /** A slash parts the lines of the table. */
    private static Run eval(String table, String options) {
        return Run.withInput(table.replace('/', '\n'), "eval air5 --states - --format csv " + options);
    }

    @Test
    void theExampleTableGivesASolversProperties() {
        Run run = Run.of(
                        "eval air11 --states @ --properties T,viscosity,conductivity,diffusion,production --format csv",
                        Run.ROOT.resolve("docs/examples/cells.csv"))
                .succeeded();
        assertTrue(run.header().startsWith("id,T,viscosity,conductivity,diffusion_N2,"));
        assertEquals(Collections.nCopies(16, "ok"), run.column("status"));
        assertEquals(249.96, run.number("T"), 0.01);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T,p,Y_N2,Y_N/5000,50000,0.75,0.25                     | ''
            Y_N [%],p [bar],Y_N2 [%],T [K]/25,0.5,75,5000         | ''
            t,P,y_n2,Y_n/5000,50000,0.75,0.25                     | ''
            T,Y_N2,Y_N/5000,0.75,0.25                             | --p 0.5bar
            T,p/5000,50000                                        | --Y N2:3,N:1
            T;p [kPa]/5000;50,000                                 | --Y N2:3,N:1 --decimal comma
            T,p,rho,X_O,Y_N2,Y_N/5000,50000,7,1,0.75,0.25         | --inputs T,p,Y
            T,p,rho,Y_N2,Y_N/5000,50000,7,0.75,0.25               | --inputs T,p
            T,p,Y_O/5000,7,1                                      | --inputs T --p 50000 --Y N2:3,N:1
            """)
    void aTableGivesWhatTheOptionsWould(String table, String options) {
        assertEquals(
                Run.of("eval air5 --T 5000 --p 50000 --Y N2:0.75,N:0.25 --format csv")
                        .out(),
                eval(table, options).succeeded().out());
    }

    @Test
    void partialDensitiesGiveTheDensityAndTheComposition() {
        Run run = eval("T,rho_N2,rho_N/8000,0.03,0.01", "--properties rho,Y_N").succeeded();
        assertEquals(0.04, run.number("rho"), 1e-16);
        assertEquals(0.25, run.number("Y_N"), 1e-15);
    }

    @Test
    void otherColumnsPassThroughFirstAndNeverClashWithResults() {
        assertEquals(
                "column_1,t,y_plus,rho_u,input_cp,input_status,note,T,status\n007,1e-3,1,2,3,old,\"a, b\",300,ok\n",
                eval(",t,T,p,y_plus,rho_u,cp,status,note/007,1e-3,300,1,1,2,3,old,\"a, b\"", "--properties T,cp")
                        .succeeded()
                        .out()
                        .replaceAll(",cp,|(?<=,300),[\\d.]+,", ","));
    }

    @Test
    void aLowerCaseTBesideAWholeStateIsTime() {
        assertEquals(
                "t,T,status",
                eval("t,rho,e/1e-6,1,1e6", "--properties T").succeeded().header());
    }

    @Test
    void aTemperatureBesideTheInputsIsOnlyAGuess() {
        double expected = eval("rho,e/1,3e6", "--properties T").number("T");
        Run run = eval("T,p,rho,e/900,5,1,3e6/,5,1,3e6/-1,5,1,3e6", "--inputs rho,e --properties T")
                .succeeded();
        assertEquals("T,status", run.header());
        run.column("T").forEach(found -> assertEquals(expected, Double.parseDouble(found), 1e-9 * expected));
    }

    @Test
    void aListOfValuesRepeatsEachRow() {
        assertEquals(
                "id,p,T,status\na,1,300,ok\na,2,300,ok\nb,1,400,ok\nb,2,400,ok\n",
                eval("id,T/a,300/b,400", "--p 1,2 --properties T").succeeded().out());
        Run many = eval("id,T/a,300/b,400", "--p 1:3000:1 --properties T").succeeded();
        assertEquals(List.of("a", "b"), many.column("id").subList(2999, 3001));
        assertEquals(List.of("3000", "1"), many.column("p").subList(2999, 3001));
    }

    @Test
    void badCellsGetAStatus() {
        Run run = eval("rho,e,Y_N2/1,1e6,1/NaN,1e6,1/1,,1/-1,1e6,1/1,1e6,nan/1,1e6,1", "--properties T");
        assertEquals(1, run.exit());
        assertEquals("ok" + " invalid-input".repeat(4) + " ok", String.join(" ", run.column("status")));
        assertEquals(run.column("T").get(0), run.column("T").get(5));
        assertTrue(
                run.err()
                        .contains(
                                "4 of 6 rows not computed: 4 invalid-input; first at standard input:3\nhotgas: invalid-input: rho is not"),
                run.err());
    }

    @Test
    void aTableWithoutRowsGivesAHeader() {
        assertEquals("cp,status\n", eval("T,p", "--properties cp").succeeded().out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T,p/300,1/hot,1                  | ''               | standard input:3: column T: "hot" is not a number
            T,p,Y_N2,Y_O2/300,1,0.5,0.2      | ''               | :2: the mass fractions sum to 0.7, not 1
            T,p,X_N2,X_O2/300,1,79,21        | ''               | per cent
            T,p,Y_N2,Y_02/300,1,1,0          | ''               | :1: column "Y_02" names no species
            T,p,Y_NO+/300,1,1                | ''               | did you mean "Y_NO"?
            T,p,x_Ar/300,1,1                 | ''               | names no species
            T,rho_N2,rho_N3/300,1,1          | ''               | did you mean "rho_N2"?
            T,p,N2,O2/300,1,0.5,0.5          | ''               | looks like a species
            T,p,w(N2)/300,1,1                | ''               | looks like a species
            T,p,rho/300,1,1                  | ''               | --inputs
            T,rho,h/300,1,1                  | ''               | twice over
            T,p,X_N2,Y_O2/300,1,1,1          | ''               | fix the composition twice over
            T,p,X_N2,Y_N2/300,1,1,1          | --inputs T,p     | name one in --inputs
            T,p,Y_N2/300,1,1                 | --X N2:1         | fix the composition twice over
            T,p/300,1                        | --p 1            | p is in the table and in --p
            T,p,T/300,1,400                  | ''               | two columns give T
            T,p_total/300,1                  | ''               | the columns are T, p_total
            T,p [K]/300,1                    | ''               | wrong kind of unit
            T,p/300,1                        | --inputs T,rho   | the table has no such column
            T,p/300,1                        | --inputs T,roh   | did you mean "rho"?
            T;p/300;1,000                    | ''               | ambiguous
            """)
    void badTablesAreRefused(String table, String options, String message) {
        eval(table, options).refused(message);
    }

    @Test
    void aMissingFileIsNamed(@TempDir Path folder) {
        Run.of("eval air5 --states @", folder.resolve("none.csv")).refused("none.csv: no such file");
        Run.of("eval air5 --states @", folder).refused("cannot read");
    }

    @Test
    void theFirstFaultIsReportedWhateverTheThreads() {
        String good = "300,1/".repeat(3000);
        eval("T,p/" + good + "x,1/" + good + "\"open", "--threads 4").refused("standard input:3002:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"wdot_N2", "No.", "Y1"})
    void theCasesCompositionIsNeverUsedSilentlyBesideUnknownColumns(String name) {
        String table = "T,p," + name + "/300,1,1";
        String err = eval(table, "").succeeded().err();
        assertTrue(err.contains("the case's own composition is used") && err.contains(name), err);
        assertEquals("", eval(table, "--X N2:1").succeeded().err());
        assertEquals("", eval("T,p/300,1", "").succeeded().err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Tv", "ev"})
    void aSecondTemperatureIsUsedUnlessLeftOut(String name) {
        String table = "T,p," + name + "/9000,1,3000";
        String two = eval(table, "").succeeded().out();
        assertNotEquals(eval("T,p/9000,1", "").out(), two);
        assertEquals(two, eval(table, "--inputs T,p," + name).succeeded().out());
        assertEquals(two, eval("T,p/9000,1", "--" + name + " 3000").succeeded().out());
        eval(table, "--equilibrium").refused("a gas in equilibrium has one temperature");
        eval("T,p,Tv,ev/9000,1,300,0", "").refused("Tv and ev fix the second temperature twice over");
        assertEquals(
                eval("T,p/9000,1", "").out(),
                eval(table, "--inputs T,p").succeeded().out());
    }

    /** Atomic nitrogen has this ev at two temperatures. */
    @Test
    void aTvBesideEvIsItsGuess() {
        double ev = Run.of("eval gupta-air11-smooth --T 9000 --Tv 1500 --p 1 --X N:1 --properties ev --format csv")
                .number("ev");
        String table = "T,p,X_N,ev,Tv\n9000,1,1," + ev + ",1400";
        Run run = Run.withInput(
                        table, "eval gupta-air11-smooth --states - --inputs T,p,ev,X --properties Tv --format csv")
                .succeeded();
        assertEquals(1500, run.number("Tv"), 1e-4);
        assertEquals(List.of("tv-undetermined"), run.column("status"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"T,p,Y_co", "T,p,Y_N2,y_co", "T,RHO_N2,rho_co"})
    void speciesThatDifferInLetterCaseAloneAreNotGuessedAt(String header) {
        List<String> species = List.of("N2", "CO", "Co");
        Grid grid = new Grid(new Parameters(Map.of(), Location.NONE), species, note -> {});
        InputStream in = new ByteArrayInputStream(header.getBytes(UTF_8));
        StateTable.Options options = StateTable.Options.NONE;
        String message = assertThrows(
                        HotGasException.class, () -> new StateTable("t.csv", in, species, grid, options, note -> {}))
                .getMessage();
        assertTrue(message.matches("t.csv:1: .* is ambiguous, .*letter case.*_CO or \\w+_Co"), message);
    }

    @Test
    void aHugeNameIsCutShortInAMessage() {
        Run run = eval("T," + "n".repeat(500_000), "");
        run.refused("Add one, or give its value as an option");
        assertTrue(run.err().length() < 5000);
    }

    @Test
    void theWidestTableIsRead() {
        Run run = eval("T,p" + ",a".repeat(99_998) + "/300,1" + ",".repeat(99_998), "--properties T");
        assertTrue(run.succeeded().header().endsWith(",a_99998,T,status"));
    }
}
