package org.hotgas.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotgas.api.Batch;
import org.hotgas.api.HotGas;
import org.hotgas.api.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridTest {
    private static Run csv(String options) {
        return Run.of("eval air5 --format csv " + options);
    }

    @Test
    void oneStateHasTheDefaultPropertiesAndTheLibrarysDigits() {
        Run run = csv("--T 9000 --p 1atm").succeeded();
        assertEquals("T,p,rho,h,cp,viscosity,conductivity,status", run.header());
        assertTrue(run.err().startsWith("hotgas: note: the case's own composition is held frozen"), run.err());
        // The same request, since another may round differently.
        List<String> ids = List.of("T", "p", "rho", "h", "cp", "viscosity", "conductivity");
        Batch batch = HotGas.load().gas("air5").newBatch(1, Request.ofIds(List.of("T", "p"), ids));
        batch.input("T")[0] = 9000;
        batch.input("p")[0] = 101325;
        batch.evaluate(1);
        ids.forEach(id -> assertEquals(batch.output(id)[0], run.number(id), id));
    }

    @Test
    void theLastOptionChangesFastestAndVariablesLeadTheProperties() {
        Run run = csv("--p 1,2bar --T 300:500:100 --properties cp,T,cp").succeeded();
        assertEquals("p,cp,T,status", run.header());
        assertEquals(List.of("100000", "100000", "100000", "200000", "200000", "200000"), run.column("p"));
        assertEquals(List.of("300", "400", "500", "300", "400", "500"), run.column("T"));
    }

    @Test
    void aGridKeepsItsOrderAcrossChunksAndThreads() {
        Run run =
                csv("--T 1000:1006:1 --p 1:1001:1 --properties rho --threads 3").succeeded();
        assertEquals(
                IntStream.range(0, 7007).mapToObj(k -> "" + (1000 + k / 1001)).toList(), run.column("T"));
        assertEquals(IntStream.range(0, 7007).mapToObj(k -> "" + (1 + k % 1001)).toList(), run.column("p"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rho T", "rho e", "p h", "p s", "p rho", "rho h", "rho s", "p e"})
    void everyPairGivesTheSameState(String pair) {
        Run all = csv("--T 4321 --p 5000 --Y N2:0.6,N:0.4 --properties T,p,rho,e,h,s")
                .succeeded();
        String options = Arrays.stream(pair.split(" "))
                .map(id -> " --" + id + " " + all.column(id).get(0))
                .collect(Collectors.joining());
        Run back = csv("--Y N2:0.6,N:0.4 --properties T,p" + options).succeeded();
        assertEquals(4321, back.number("T"), 1e-4);
        assertEquals(5000, back.number("p"), 1e-3);
    }

    @Test
    void negativeValuesAreNotTakenForOptions() {
        assertEquals(
                List.of("0", "1e-9", "-1e-9"),
                csv("--rho 0.05 --e 0,1e-9,-1e-9 --properties T").succeeded().column("e"));
        assertEquals(-5e4, csv("--e -5e4 --rho 1 --properties e").succeeded().number("e"), 1e-3);
        assertEquals(
                -5e4,
                csv("--h -50kJ/kg,-1kJ/kg --p 1 --properties T").succeeded().number("h"));
    }

    @Test
    void aCompositionIsScaledWithANote() {
        Run run = csv("--T 300 --p 1 --X N2:3,O2:1 --properties X").succeeded();
        assertEquals("X_N2,X_O2,X_N,X_O,X_NO,status", run.header());
        assertEquals(0.75, run.number("X_N2"), 1e-15);
        assertEquals("hotgas: note: --X: the fractions sum to 4, and are scaled to one\n", run.err());
    }

    @Test
    void extrapolatedRowsAreFlaggedAndCounted() {
        Run run = csv("--T 1000,50000 --p 1atm --properties cp").succeeded();
        assertEquals(List.of("ok", "extrapolated"), run.column("status"));
        assertTrue(run.err().contains("1 of 2 rows extrapolated"), run.err());
    }

    @Test
    void aFailedRowIsEmptyAndSparesItsNeighbours() {
        Run run = csv("--rho 1 --e 1e6,-1e9,1e6 --properties T");
        assertEquals(1, run.exit());
        String good = csv("--rho 1 --e 1e6 --properties T").column("T").get(0);
        assertEquals(List.of(good, "", good), run.column("T"));
        assertEquals(List.of("1000000", "-1e9", "1000000"), run.column("e"));
        assertEquals("hotgas: 1 of 3 rows not computed: 1 no-solution; first at row 2\n", run.err());
    }

    @Test
    void modelsCanBeChosen() {
        String state = "--T 6000 --p 1atm --X N2:0.5,O:0.5 --properties viscosity";
        assertNotEquals(
                csv(state).succeeded().out(),
                csv(state + " --model mixing=wilke --model backward=fit")
                        .succeeded()
                        .out());
    }

    @Test
    void bothBackEndsGiveTheSameDigitsAndSayThatTheyRan() {
        Run plain = csv("--T 300:1170:10 --p 1atm -v").succeeded();
        Run vector = csv("--T 300:1170:10 --p 1atm -v --backend vector").succeeded();
        assertEquals(plain.out(), vector.out());
        assertTrue(plain.err().endsWith("88 rows, plain back end, 1 thread\n"), plain.err());
        assertTrue(vector.err().endsWith("88 rows, vector back end, 1 thread\n"), vector.err());
        assertTrue(plain.err().contains("below 3000000 rows the plain back end is done sooner"), plain.err());
        assertEquals(1, vector.err().lines().count(), vector.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                              | no state is given
            --T 300                                         | T alone does not fix a state
            --T 300 --h 1                                   | T and h do not fix a state
            --T 300 --p 1 --rho 1                           | T, p and rho fix the state twice over
            --T 300 --T 400 --p 1                           | only once
            --T 300 --p 1 --X N2:1 --Y N2:1                 | X and Y fix the composition twice over
            --T 300 --p 1K                                  | --p: "K" is the wrong kind of unit
            --T 300 --p 1 atm                               | unexpected argument "atm"
            --T 300 --p 1((((km99)99)99)99)99               | --p: the unit "((((km99)99)99)99)99" is too large
            --T 1,000 --p 1                                 | --T: "1,000" is ambiguous
            --T 20\ufffd\ufffdC --p 1                       | set LC_ALL=C.UTF-8
            --T 300 --P 1                                   | did you mean "--p"?
            --T 1:1e7:1 --p 1:1e7:1                         | more than 1e12 states
            --T 300 --p 1 --X N3:1                          | did you mean "N2"?
            --T 300 --p 1 --propertys T                     | did you mean "--properties"?
            --T 300 --p 1 --properties viscocity            | --properties: unknown property "viscocity"; did you mean "viscosity"?
            --T 300 --p 1 --properties T,                   | empty item
            --T 300 --p 1 --model mixing=wilk               | did you mean "wilke"?
            --T 300 --p 1 --model wilke                     | SLOT=ID
            --T 300 --p 1 --model mixing=yos,mixing=gupta   | mixing twice
            --T 300 --p 1 --format cvs                      | did you mean "csv"?
            --T 300 --p 1 --backend simd                    | auto, vector, plain
            --T 300 --p 1 --threads 0                       | 1 or more
            --T 300 --p 1 --threads many                    | --threads
            --T 300 --p 1 --inputs T,p                      | for a table
            --T 300 --p 1 --plot-x T                        | for a plot
            """)
    void badUsageIsRefused(String options, String message) {
        Run.of("eval air5 " + options).refused(message);
    }
}
