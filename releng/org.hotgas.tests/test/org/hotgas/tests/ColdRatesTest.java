package org.hotgas.tests;

import static org.hotgas.api.Constants.AVOGADRO;
import static org.hotgas.api.Property.PRESSURE;
import static org.hotgas.api.Property.TEMPERATURE;
import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.stream.Stream;
import org.hotgas.api.Gas;
import org.hotgas.api.State;
import org.hotgas.api.Status;
import org.hotgas.api.cases.Reaction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rates that matter in a cold expansion, against measurements, and the flags of those that fail there. */
class ColdRatesTest {
    private final Gas air = Gases.of("air11");

    private static State at(Gas gas, double t) {
        return gas.at(TEMPERATURE, t, PRESSURE, 100);
    }

    /** k = A (T/300 K)^n exp(-Ta/T), in cm3/s: GRI-Mech 3.0's N + NO, and Sheehan and St.-Maurice's recombination. */
    @ParameterizedTest
    @CsvSource({"6,4.5e-11,0,179", "7,3.5e-7,-0.69,0", "10,1.95e-7,-0.70,0", "13,2.2e-7,-0.39,0"})
    void airsReverseRatesAreWithinAQuarterOfTheMeasuredOnes(String id, double a, double n, double ta) {
        for (double t = 300; t <= 1200; t += 100) {
            double measured = a * Math.pow(t / 300, n) * Math.exp(-ta / t);
            assertClose(measured, at(air, t).get("kb_" + id) * 1e6 / AVOGADRO, 0.25, t + " K");
            assertEquals(0, at(air, t).status("kb_" + id));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"7", "10", "13"})
    void ionsRecombineAtTheTemperatureOfTheElectrons(String id) {
        assertClose(
                at(air, 1200).get("kb_" + id),
                at(air, 300).withVibrationalTemperature(1200).get("kb_" + id),
                1e-12,
                id);
    }

    /** The others are the same reaction in other gases, as gas:id. */
    @ParameterizedTest
    @CsvSource({"6,park-air11:5 mars:22", "7,park-air11:7 kim-air11:23", "10,park-air11:8", "13,park-air11:9"})
    void whenHotTheyLieAmongTheShockTubeRates(String id, String others) {
        for (double t : new double[] {2000, 3000, 4000, 5000, 6000, 7000, 8000, 10_000, 15_000, 20_000, 30_000}) {
            DoubleSummaryStatistics published = Stream.of(("gupta-air11:" + id + " " + others).split(" "))
                    .map(other -> other.split(":"))
                    .mapToDouble(other -> at(Gases.of(other[0]), t).get("kf_" + other[1]))
                    .summaryStatistics();
            double k = at(air, t).get("kf_" + id);
            assertTrue(published.getMin() <= k && k <= published.getMax(), t + " K: " + k + " against " + published);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "park-air11,O2+,e-",
        "park-air11,NO+,e-",
        "park-air11,N2+,e-",
        "park-air11,N,NO",
        "park-air5,N,NO",
        "kim-air11,O2+,e-",
        "mars,CO+,e-",
        "titan,C,N",
        "giant,H+,e-",
        "air-carbon,N,NO"
    })
    void shockLayerRatesAreFlaggedWhereTheyActInTheCold(String name, String first, String second) {
        Gas gas = Gases.of(name);
        Map<String, Double> x = Map.of(gas.definition().speciesNames().get(0), 1.0, first, 1e-6, second, 1e-6);
        for (double t : new double[] {300, 1200, 3000}) {
            assertEquals(
                    t < 2000,
                    Status.EXTRAPOLATED.in(at(gas, t).withMoleFractions(x).status("production")),
                    t + " K");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"park-air5", "park-air11", "kim-air11", "air-carbon", "mars", "johnston-mars", "titan", "giant"})
    void aColdFreeStreamIsNotFlaggedByItsRates(String name) {
        for (double t : new double[] {60, 150, 300}) {
            assertEquals(0, at(Gases.of(name), t).status("production"), t + " K");
        }
    }

    /** Recombination on electrons goes as T^-4.5, which is 1100 K on this scale. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "air11",
                "park-air11",
                "kim-air11",
                "air-carbon",
                "mars",
                "johnston-mars",
                "titan",
                "giant",
                "plasma-argon"
            })
    void noReverseRateRunsAwayAsTheGasCools(String name) {
        Gas gas = Gases.of(name);
        Table cold = new Table(2).put("T", 200, 250).put("p", 100).evaluate(gas, "T,p", "kb");
        for (Reaction r : gas.definition().reactions()) {
            double[] kb = cold.get("kb_" + r.id());
            assertTrue(kb[0] <= kb[1] * Math.exp(3000 * (1 / 200.0 - 1 / 250.0)), name + ", reaction " + r.id());
        }
    }

    @Test
    void aColdContinuationLeavesTheFitAloneAboveItsStart() {
        Table rates = new Table(3).put("T", 1000, 2000, 4000).put("p", 100).evaluate(Gases.of("mars"), "T,p", "kf_2");
        double[] fit = Arrays.stream(new double[] {1000, 2000, 4000})
                .map(t -> 2.5e8 * Math.exp(-71_000 / t))
                .toArray();
        assertClose(fit[1] * Math.exp(-90_000 * (1 / 1000.0 - 1 / 2000.0)), rates.get("kf_2")[0], 1e-12, "below");
        assertClose(fit[1], rates.get("kf_2")[1], 1e-12, "at the start");
        assertClose(fit[2], rates.get("kf_2")[2], 1e-12, "above");
    }
}
