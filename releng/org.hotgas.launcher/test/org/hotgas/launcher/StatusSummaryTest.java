package org.hotgas.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code eval} says beside its numbers. */
class StatusSummaryTest {
    @Test
    void theSummaryNamesTheSetItsRangeAndTheMissingSpecies() {
        String err = Run.of("eval air11 --equilibrium --T 100,5000,19900 --p 0.01atm --properties h")
                .succeeded()
                .err();
        assertTrue(
                err.matches("(?s).*1 of 3 rows extrapolated: the thermo set \\S+ of N2 is valid from 200 to.*"), err);
        assertTrue(err.contains("1 of 3 rows incomplete: the case lacks"), err);
        assertTrue(err.contains("N++"), err);
    }

    @Test
    void anAbsentSpeciesRaisesNoFlag() {
        Run run = Run.of(
                "eval @ --with @ --species N2,O2,H --X N2:0.79,O2:0.21 --T 300,600,999 --p 1atm --properties viscosity"
                        + " --format csv",
                Shared.file("imports/cea/thermo.inp"),
                Shared.file("imports/cea/trans.inp"));
        assertEquals(List.of("ok", "ok", "ok"), run.column("status"));
    }

    @Test
    void onlyTheUndefinedValueIsMissing() {
        Run run = Run.of("eval air11 --T 300 --p 1atm --properties T,rho,lewis --format csv");
        assertEquals(1, run.exit());
        assertEquals(1.17196, run.number("rho"), 1e-5);
        assertEquals(List.of(""), run.column("lewis"));
        assertTrue(run.err().contains("1 of 1 row with undefined values"), run.err());
    }

    @Test
    void theTableSaysWhichValuesAreFrozen() {
        String options = " --T 1000 --p 1atm --properties h,cp,conductivity";
        assertTrue(Run.of("eval air5" + options).out().contains("(frozen composition)\n"));
        assertTrue(Run.of("eval air5 --equilibrium" + options)
                .out()
                .contains("(in equilibrium; frozen: cp, conductivity)\n"));
    }

    @Test
    void aColdCompositionThatWouldBeDissociatedGetsANote() {
        for (String state : List.of("--T 9000,300 --p 1atm", "--e 0:5e6:1e3 --rho 0.1", "--p 1atm --rho 1,0.05")) {
            String err =
                    Run.of("eval air11 --properties h " + state).succeeded().err();
            assertEquals(
                    1,
                    err.lines()
                            .filter(line -> line.contains("add --equilibrium"))
                            .count(),
                    err);
        }
        for (String state : List.of("--T 300:2000:100", "--T 9000 --equilibrium", "--T 9000 --X N2:1")) {
            String err = Run.of("eval air11 --properties h --p 1atm " + state)
                    .succeeded()
                    .err();
            assertFalse(err.contains("frozen"), err);
        }
    }

    @Test
    void anImportedReactantStaysOne(@TempDir Path folder) {
        Path file = folder.resolve("air.xml");
        Run.of("import @ --species N2,O2,Ar,CO2,Air -o @", Shared.file("imports/cea/thermo.inp"), file)
                .succeeded();
        Run run = Run.of("eval @ --X Air:1 --T 500 --p 1atm --equilibrium --properties X --format csv", file);
        assertEquals(0, run.number("X_Air"));
        assertEquals(0.78085, run.number("X_N2"), 1e-4);
    }
}
