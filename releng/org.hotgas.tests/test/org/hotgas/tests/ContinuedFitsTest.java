package org.hotgas.tests;

import static org.hotgas.tests.Table.assertClose;
import static org.hotgas.tests.TransportCases.at;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Identities: beyond its range, a transport fit is a power law with a bounded exponent, from its value at the end. */
class ContinuedFitsTest {
    private static final String ID = "omega22_N2_N2";

    @TempDir
    Path folder;

    private String write(String kind, String set, String rows) throws IOException {
        return TransportCases.write(
                folder,
                "air5",
                "<pair species='N2 N2'><set for='%s' name='mine' source='a test' from='1000 K' to='4000 K' %s>%s</set></pair>"
                        .formatted(kind, set, rows));
    }

    private double[] values(String file, String id, double... t) {
        return at(Gases.HOT_GAS.gas(file), "N2:1", id, t).get(id);
    }

    private void assertContinued(String set, String rows) throws IOException {
        double[] t = {1, 100, 1000 * (1 - 1e-12), 1000, 1000.001, 1e6, 4e4, 4000 * (1 + 1e-12), 4000, 3999.996};
        double[] q = values(write("omega22", set, rows), ID, t);
        for (int k : new int[] {0, 5}) {
            double slope = Math.log(q[k + 4] / q[k + 3]) / Math.log(t[k + 4] / t[k + 3]);
            double exponent = Math.max(-2.5, Math.min(slope, 2.5));
            for (int c = k; c < k + 3; c++) {
                assertClose(q[k + 3] * Math.pow(t[c] / t[k + 3], exponent), q[c], c == k + 2 ? 1e-10 : 1e-3, rows);
            }
        }
    }

    @Test
    void seededFitsGoOnAsBoundedPowerLaws() throws IOException {
        SplittableRandom random = new SplittableRandom(16);
        String row = "<row from='1000 K' to='4000 K'>%s %s %s %s</row>";
        for (int n = 0; n < 10; n++) {
            double[] c = random.doubles(4, -1, 1).toArray();
            assertContinued("form='cea' unit='angstrom2'", row.formatted(2 * c[0], 3e3 * c[1], 1e6 * c[2], c[3]));
            assertContinued(
                    "form='log-polynomial' unit='angstrom2'", row.formatted(c[0] / 50, c[1] / 5, 2 * c[2], c[3]));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<row fit='bruno-11'>14 -1.4 -2 3 0.1 6 1</row>",
                "<row fit='bruno-17'>-20 8 -0.6</row>",
                "<row fit='bruno-19'>7 2 0.5 1 0.6 1.2 9.5 1</row>",
                "<row fit='pirani'>8.1 11.4 3.83</row>",
                "<row fit='pirani'>8.1 11.4 3.83</row><row fit='bruno-17'>12 -1 0.02</row>"
            })
    void aCollisionFitGoesOnFromItsValidRange(String rows) throws IOException {
        assertContinued("form='collision-fit'", rows);
    }

    @Test
    void aRowThatStatesNoLimitHasNone() throws IOException {
        String file = write("omega22", "form='cea' unit='m2'", "<row>0 500 0 -42</row>");
        assertClose(Math.exp(500 / 50.0 - 42), values(file, ID, 50)[0], 1e-12, ID);
    }

    @Test
    void aRatioStaysConstant() throws IOException {
        String file = write("bstar", "form='log-polynomial'", "<row from='1000 K' to='4000 K'>0.1 -0.6</row>");
        double[] ratio = values(file, "bstar_N2_N2", 10, 1000, 1e5, 4000);
        assertClose(ratio[1], ratio[0], 1e-12, "cold");
        assertClose(ratio[3], ratio[2], 1e-12, "hot");
    }

    @Test
    void aValidRangeBeyondTheRowsGetsAWarning() throws IOException {
        String file = write("omega22", "form='cea' unit='m2'", "<row from='2000 K' to='4000 K'>0 500 0 -42</row>");
        assertTrue(Gases.HOT_GAS.check(file).toString().contains("the valid range goes beyond the rows"));
    }

    @Test
    void aRateIsNotContinued() throws IOException {
        String file = TransportCases.write(folder, "air5", """
                <reaction id='5'><set for='forward' name='mine' form='cea' unit='m3/(mol s)' source='a test'
                from='1000 K' to='4000 K'><row from='1000 K' to='4000 K'>0 -20000 0 10</row></set></reaction>""");
        assertClose(Math.exp(10 - 20_000 / 500.0), values(file, "kf_5", 500)[0], 1e-12, "kf");
    }

    /** The fit starts at 1000 K, with 142.35 uP and the exponent 0.7725. Its formula gives 6.6 Pa s at 100 K. */
    @Test
    void coldHydrogenAtomsOfCeaFollowThePowerLaw() {
        double[] t = {100, 220, 300};
        Table cold = at(TransportCases.cea("N2", "O2", "H"), "N2:0.79 O2:0.21", "species_viscosity_H", t);
        for (int c = 0; c < t.length; c++) {
            assertClose(1.4235e-5 * Math.pow(t[c] / 1000, 0.7725), cold.get("species_viscosity_H")[c], 1e-4, "H");
            assertEquals("extrapolated", cold.statuses().get(c));
        }
    }
}
