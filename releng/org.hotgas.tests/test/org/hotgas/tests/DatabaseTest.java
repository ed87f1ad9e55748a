package org.hotgas.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.hotgas.api.Constants;
import org.hotgas.api.Gas;
import org.hotgas.api.Request;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.CaseLibrary;
import org.hotgas.tools.database.DeriveDatabase;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built-in database: that it is what its program derives, and its thermodynamics against NASA's. */
class DatabaseTest {
    private static List<Species> species;
    private static Gas gas;

    @BeforeAll
    static void takeEverySpeciesThatNasaHas(@TempDir Path folder) throws IOException {
        species = Gases.HOT_GAS.read("database").species().stream()
                .filter(each -> each.charge() < 2)
                .toList();
        String names = String.join(" ", species.stream().map(Species::name).toList());
        Path file = Files.writeString(
                folder.resolve("all.xml"),
                "<case version='1'><include gas='database' species='" + names + "'/></case>");
        gas = Gases.HOT_GAS.gas(file.toString());
    }

    private static Table grid(double from, double to) {
        return new Table(2001)
                .put("T", c -> from * Math.pow(to / from, c / 2000.0))
                .put("p", 1e3);
    }

    @Test
    void itIsWhatItsProgramDerives() throws IOException {
        CaseLibrary library = ServiceLoader.load(CaseLibrary.class).findFirst().orElseThrow();
        assertTrue(
                DeriveDatabase.document(Shared.file("data").getParent())
                        .equals(new String(library.open("database").content(), StandardCharsets.UTF_8)),
                "database.xml is stale; derive it again as docs/built-in-data.md says");
    }

    @Test
    void evNeverFallsAndCpIsSmoothTo60000K() {
        Table states = grid(50, 60_000);
        Table found = states.evaluate(gas, "T,p", "species_cp,species_ev");
        for (Species each : species) {
            double r = Constants.GAS_CONSTANT / each.molarMass();
            double[] cp = found.get("species_cp_" + each.name());
            double[] ev = found.get("species_ev_" + each.name());
            for (int c = 1; c < states.cells; c++) {
                String where = each.name() + " at " + states.get("T")[c];
                assertTrue(cp[c] / r >= 2.5 + each.rotationalCpOverR() - 1e-9, where);
                assertTrue(ev[c] >= ev[c - 1] - 1e-7 * r, where);
                assertEquals(cp[c - 1], cp[c], 0.02 * cp[c], where);
            }
        }
    }

    @Test
    void aCellBeyondTheSourceIsFlagged() {
        Table states = new Table(2).put("T", 20_000, 20_100).put("p", 1e3);
        Table found = states.evaluate(gas, "T,p", "species_h_N2");
        assertFalse(Status.EXTRAPOLATED.in(found.status[0]));
        assertTrue(Status.EXTRAPOLATED.in(found.status[1]));
    }

    /**
     * The Gibbs energy decides the equilibrium and the backward rates. Its limit of 0.01 RT is 1 % in a constant of
     * equilibrium. The adjustment is largest in molecules above 10,000 K, where they are gone.
     */
    @Test
    void theAdjustedDataStayWithNasas() {
        Gas nasa = NasaDatabase.ofElements("H,He,C,N,O,Ar,E");
        double worst = 0;
        for (Species each : species) {
            Provenance range = each.sets().chosen("thermo").orElseThrow().provenance();
            Table states = grid(300, each.atoms() > 1 ? Math.min(range.validTo(), 10_000) : range.validTo());
            String theirs = each.name().replace("C2H2", "C2H2,acetylene");
            double[] ours = gibbsOverRt(gas, each.name(), states);
            double[] published = gibbsOverRt(nasa, theirs, states);
            for (int c = 0; c < states.cells; c++) {
                assertEquals(published[c], ours[c], 0.01, each.name() + " at " + states.get("T")[c]);
                worst = Math.max(worst, Math.abs(published[c] - ours[c]));
            }
        }
        System.out.println("Worst change of g/RT from NASA's: " + worst);
    }

    private static double[] gibbsOverRt(Gas of, String name, Table states) {
        double r = Constants.GAS_CONSTANT
                / of.definition()
                        .species()
                        .get(of.definition().speciesNames().indexOf(name))
                        .molarMass();
        Table found = states.evaluate(
                of, Request.ofIds(List.of("T", "p"), List.of("species_h_" + name, "species_s_" + name)));
        return found.put(
                        "g",
                        c -> (found.get("species_h_" + name)[c] / states.get("T")[c]
                                        - found.get("species_s_" + name)[c])
                                / r)
                .get("g");
    }
}
