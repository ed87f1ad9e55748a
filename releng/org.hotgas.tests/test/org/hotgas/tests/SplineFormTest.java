package org.hotgas.tests;

import static org.hotgas.tests.Table.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hotgas.api.Backend;
import org.hotgas.api.Gas;
import org.hotgas.api.HotGasException;
import org.junit.jupiter.api.Test;

/** Identities of the forms spline and sutherland. */
class SplineFormTest {
    private static Gas gas(String form, double from, double to, String rest) throws IOException {
        Path file = Files.createTempFile("spline", ".xml");
        try {
            String set = "<set for='viscosity' form='%s' source='made up' from='%s' to='%s' %s</set>"
                    .formatted(form, from, to, rest);
            Files.writeString(
                    file,
                    "<case version='1'><species name='A' elements='A:1' molar-mass='40 g/mol'>" + set
                            + "</species></case>");
            return Gases.HOT_GAS.gas(file.toString());
        } finally {
            Files.delete(file);
        }
    }

    private static Gas spline(double[] t, DoubleUnaryOperator value) throws IOException {
        String row = Arrays.stream(t)
                .mapToObj(each -> each + " " + value.applyAsDouble(each))
                .collect(Collectors.joining(" "));
        return gas("spline", t[0], t[t.length - 1], "unit='Pa s'><row>" + row + "</row>");
    }

    private static Table at(Gas gas, double... t) {
        Table states = new Table(t.length).put("T", t).put("p", 1e5);
        Table plain = states.evaluate(gas, "T,p", "species_viscosity");
        plain.assertSameBits(
                states.evaluate(gas, Table.request("T,p", "species_viscosity").on(Backend.VECTOR)), "vectors");
        return plain;
    }

    @Property(tries = 10, seed = "51")
    void aCubicIsReproducedFromAnyPoints(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        double[] t = DoubleStream.iterate(200, last -> last + random.nextDouble(5, 200))
                .limit(random.nextInt(4, 30))
                .toArray();
        DoubleUnaryOperator cubic = x -> 1e-5 + x * (3e-8 + x * (-1e-11 + x * 4e-15));
        double[] between = random.doubles(50, t[0], t[t.length - 1]).toArray();
        double[] values = at(spline(t, cubic), between).get("species_viscosity_A");
        for (int c = 0; c < between.length; c++) {
            assertClose(cubic.applyAsDouble(between[c]), values[c], 1e-11, "at " + between[c]);
        }
    }

    @Test
    void beyondItsEndsItIsAFlaggedPowerLaw() throws IOException {
        Table values = at(spline(new double[] {200, 300, 400, 500}, x -> 1e-7 * (x + 100)), 50, 200, 500, 2000);
        assertArrayEquals(
                new double[] {3e-5 * Math.pow(0.25, 2.0 / 3), 3e-5, 6e-5, 6e-5 * Math.pow(4, 5.0 / 6)},
                values.get("species_viscosity_A"),
                1e-18);
        assertEquals(List.of("extrapolated", "ok", "ok", "extrapolated"), values.statuses());
    }

    @Test
    void aSplineThatWouldGoNegativeIsRefused() {
        String message = assertThrows(
                        HotGasException.class,
                        () -> spline(new double[] {200, 300, 400, 410, 900}, x -> x == 400 ? 1e-4 : 1e-5))
                .getMessage();
        assertTrue(message.contains("falls to zero"), message);
    }

    /** Validation: the U.S. Standard Atmosphere gives 1.7894e-5 Pa s at 288.15 K, by 1.458e-6 T^1.5/(T + 110.4). */
    @Test
    void sutherlandsLawGivesTheStandardAtmospheresViscosity() throws IOException {
        Gas air = gas("sutherland", 100, 1000, "value='1.7894e-5 Pa s' T0='288.15 K' S='110.4 K'>");
        assertClose(
                1.458e-6 * Math.pow(216.65, 1.5) / 327.05,
                at(air, 216.65).get("species_viscosity_A")[0],
                3e-5,
                "the tropopause");
    }
}
