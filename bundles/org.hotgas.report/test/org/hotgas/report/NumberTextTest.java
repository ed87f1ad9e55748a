package org.hotgas.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTextTest {
    private static String exact(double value) {
        return new String(new Bytes().add("E.0").number(value).take(), UTF_8).substring(3);
    }

    @ParameterizedTest
    @CsvSource({
        "300,300",
        "0.25,0.25",
        "3.61e18,3.61e18",
        "1e-300,1e-300",
        "0,0",
        "-0.0,-0",
        "100.05,100.05",
        "2e23,2e23"
    })
    void exactTextIsShort(double value, String text) {
        assertEquals(text, exact(value));
    }

    @Property(seed = "1", tries = 200)
    void everyFiniteNumberReadsBackToTheBit(@ForAll long seed) {
        Random random = new Random(seed);
        for (int k = 0; k < 500; k++) {
            double value = k % 2 == 0
                    ? Double.longBitsToDouble(random.nextLong())
                    : Math.scalb(1.0, random.nextInt(2098) - 1074);
            if (Double.isFinite(value)) {
                assertEquals(value, Double.parseDouble(exact(value)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "101325,101325",
        "100000,100000",
        "999999.6,1e6",
        "0.0125,0.0125",
        "0.00099999999,0.001",
        "-1.8400001e-5,-1.84e-5",
        "10,10",
        "4.9e-324,4.94066e-324",
        "1.7976931348623157e308,1.79769e308",
        "0,0"
    })
    void roundedTextHasSixDigits(double value, String text) {
        assertEquals(text, Rounded.text(value));
    }

    @Property(seed = "2", tries = 2000)
    void roundedTextIsWithinHalfTheLastDigit(@ForAll long seed) {
        Random random = new Random(seed);
        double value = (random.nextDouble() - 0.5) * Math.pow(10, random.nextInt(580) - 290);
        assertEquals(value, Double.parseDouble(Rounded.text(value)), 5.001e-6 * Math.abs(value));
    }
}
