package org.hotgas.tests;

import static org.hotgas.api.Constants.GAS_CONSTANT;
import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hotgas.api.Gas;
import org.hotgas.api.cases.Species;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Identities: the fitted formulas are the sums that they stand for, to what the manual promises. */
class PartitionFitTest {
    private static final double[] JOINS = {10, 50, 200, 1000, 6000, 20_000, 45_000, 1e5};

    @TempDir
    Path folder;

    /** The worst errors in g/RT, h/RT and cp/R, at temperatures that owe nothing to the fit's own samples. */
    private static double[] assertFollowsSums(Gas gas, Species species, String method, double from, double to) {
        double[] t = IntStream.rangeClosed(0, 400)
                .mapToDouble(k -> from * Math.pow(to / from, k / 400.0))
                .toArray();
        Table fitted = OneSpecies.values(gas, species, t);
        DirectSums sums = new DirectSums(species, method);
        double[] worst = new double[3];
        for (int c = 0; c < t.length; c++) {
            DirectSums.Values exact = sums.at(t[c]);
            worst[0] = Math.max(worst[0], Math.abs(fitted.get("g")[c] - exact.g()));
            worst[1] = Math.max(worst[1], Math.abs(fitted.get("h")[c] - exact.h()));
            worst[2] = Math.max(worst[2], Math.abs(fitted.get("cp")[c] - exact.cp()));
        }
        assertTrue(worst[0] < 1e-6 && worst[1] < 1e-6 && worst[2] < 1e-5, species.name() + Arrays.toString(worst));
        return worst;
    }

    @ParameterizedTest
    @ValueSource(strings = {"corrected", "rrho", "alternate"})
    void everySpeciesFollowsItsSums(String method) {
        Gas gas = Gases.of("allison-air", "diatomic=" + method);
        assertEquals(26, gas.definition().species().size());
        double[] worst = new double[3];
        for (Species species : gas.definition().species()) {
            double[] errors = assertFollowsSums(gas, species, method, 10, 1e5);
            Arrays.setAll(worst, k -> Math.max(worst[k], errors[k]));
        }
        System.out.printf("%s: g/RT %.1e, h/RT %.1e, cp/R %.1e%n", method, worst[0], worst[1], worst[2]);
    }

    @Test
    void aPeakTooSharpForTheUsualRangesIsFollowedOverAllOfAWideValidRange() throws IOException {
        // cp/R rises to 40 near 3000 K. The other two levels act below 10 K and above 1e5 K.
        Gas gas = Gases.HOT_GAS.gas(OneSpecies.write(
                folder,
                "elements='A:1' molar-mass='10 g/mol'",
                "form='atomic-levels' from='1 K' to='1e6 K' h0='0' unit='1/cm'",
                "<row>1 0</row><row>3 5</row><row>1000000 26000</row><row>1000000000 3e6</row>"));
        assertFollowsSums(gas, gas.definition().species().get(0), "", 1, 1e6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"60.85 3.06 4401 121.3", "0.0374 0.000114 214.5 0.615"})
    void theLightestAndAHeavyMoleculeFollowTheirSums(String constants) throws IOException {
        Gas gas = Gases.HOT_GAS.gas(OneSpecies.write(
                folder,
                "elements='A:2' molar-mass='10 g/mol'",
                "form='diatomic-states' from='10 K' to='6000 K' h0='0' unit='1/cm' symmetry='2'",
                "<row>1 0 " + constants + "</row>"));
        assertFollowsSums(gas, gas.definition().species().get(0), "corrected", 10, 1e5);
    }

    @Test
    void nothingJumpsAtAJoin() {
        Gas gas = Gases.of("allison-air");
        for (Species species : gas.definition().species()) {
            Table below = OneSpecies.values(gas, species, JOINS);
            Table above = OneSpecies.values(
                    gas, species, Arrays.stream(JOINS).map(Math::nextUp).toArray());
            for (String id : List.of("cp", "h", "s")) {
                for (int c = 0; c < JOINS.length; c++) {
                    double value = below.get(id)[c];
                    String what = id + " of " + species.name() + " at " + JOINS[c];
                    assertEquals(value, above.get(id)[c], 1e-10 * Math.max(1, Math.abs(value)), what);
                }
            }
        }
    }

    @Test
    void beyondTheFitCpIsConstantAndTheCellIsFlagged() {
        Gas gas = Gases.of("allison-air");
        for (double[] t : new double[][] {{10, 2}, {1e5, 7e5}}) {
            Table at = OneSpecies.values(gas, t);
            double cp = at.get("cp")[0];
            assertClose(cp, at.get("cp")[1], 1e-10, "cp");
            assertClose(cp * (t[1] - t[0]), at.get("h")[1] * t[1] - at.get("h")[0] * t[0], 1e-10, "h");
            assertClose(cp * Math.log(t[1] / t[0]), at.get("s")[1] - at.get("s")[0], 1e-10, "s");
            assertEquals(List.of("extrapolated", "extrapolated"), at.statuses());
        }
    }

    /** The Gibbs energy has a formula of its own, which shows only in an equilibrium constant. */
    @Test
    void theGibbsEnergyIsEnthalpyLessEntropy() throws IOException {
        Path file = Files.writeString(folder.resolve("reacting.xml"), """
                <case version='1'><include gas='allison-air' species='O2 O'/>
                <reaction id='1' equation='O2 = 2 O'>
                <set for='forward' form='arrhenius' source='a test' from='200 K' to='15000 K' A='1 1/s'/>
                </reaction></case>
                """);
        Gas gas = Gases.HOT_GAS.gas(file.toString());
        double[] t = {150, 500, 3000, 12_000, 30_000, 70_000, 3e5};
        Table rates =
                new Table(t.length).put("T", t).put("p", 1e5).put("X_O2", 1).evaluate(gas, "T,p,X", "kb");
        double[] molecule = OneSpecies.values(gas, t).get("g");
        double[] atom =
                OneSpecies.values(gas, gas.definition().species().get(1), t).get("g");
        for (int c = 0; c < t.length; c++) {
            double keq = Math.exp(molecule[c] - 2 * atom[c]) * 101_325 / (GAS_CONSTANT * t[c]);
            assertClose(1 / keq, rates.get("kb_1")[c], 1e-10, "at " + t[c]);
        }
    }

    @Test
    void theUnitOfTheEnergiesChangesNothing() throws IOException {
        // CODATA 2018: 1 eV in 1/cm and in K.
        String[] units = {"eV", "1/cm", "K"};
        double[] sizes = {1, 8065.543937, 11604.51812};
        double[] entropy = new double[3];
        for (int k = 0; k < 3; k++) {
            double e = sizes[k];
            String file = OneSpecies.write(
                    folder,
                    "elements='A:1 B:1' molar-mass='30 g/mol'",
                    "form='diatomic-states' from='200 K' to='9000 K' h0='0' symmetry='1' unit='" + units[k] + "'",
                    "<row cutoff='%s'>1 0 %s %s %s %s</row>".formatted(2 * e, 2e-4 * e, 2e-6 * e, 0.23 * e, 2e-3 * e),
                    "<row>3 %s %s %s %s %s</row>".formatted(e, 2e-4 * e, 2e-6 * e, 0.13 * e, 2e-3 * e));
            entropy[k] = OneSpecies.values(Gases.HOT_GAS.gas(file), 7000).get("s")[0];
        }
        assertClose(entropy[0], entropy[1], 1e-9, "1/cm");
        assertClose(entropy[0], entropy[2], 1e-9, "K");
    }
}
