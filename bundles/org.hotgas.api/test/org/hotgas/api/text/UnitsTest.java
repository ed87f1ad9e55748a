package org.hotgas.api.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values with units, as people type them. */
class UnitsTest {
    @ParameterizedTest
    @CsvSource({
        "1atm, Pa, 101325",
        "1 bar, Pa, 1e5",
        "2.5kPa, Pa, 2500",
        "760 Torr, Pa, 101325",
        "300, K, 300",
        "25 degC, K, 298.15",
        "28.0134 g/mol, kg/mol, 0.0280134",
        "3.61e18 cm3/(mol s), m3 mol-1 s-1, 3.61e12",
        "1 cm6/mol2/s, m6 mol-2 s-1, 1e-12",
        "1 cal/(cm s K), W/(m K), 418.4",
        "1 kJ/kg K, J/(kg K), 1000",
        "1 cm2 atm/s, Pa m2/s, 10.1325",
        "2 angstrom2, m2, 2e-20",
        "1e14 1/cm3, 1/m3, 1e20",
        "1 g cm^-3, kg/m3, 1000",
        "1 kg/m\u00b3, kg/m3, 1",
        "1.5D+03, K, 1500",
        "1eV, J, 1.602176634e-19",
        "-5 MJ/kg, J/kg, -5e6",
        "1 uP, Pa s, 1e-7"
    })
    void convertsToSi(String text, String si, double expected) {
        assertEquals(expected, Units.quantity(text, si));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 K|Pa|wrong kind of unit", "1 amt|Pa|did you mean \"atm\"", "1 mpa|Pa|did you mean",
                        "1,5|K|not a number", "NaN|K|not a number",
                "1e999|K|too large", "1 (K|K|cannot read", "5.0x3|K|unknown unit",
                        "1 cm3/(mol s)|m6 mol-2 s-1|wrong kind of unit", "1 000|K|cannot read"
            })
    void refusesWithTheCause(String text, String si, String cause) {
        String message = assertThrows(IllegalArgumentException.class, () -> Units.quantity(text, si))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Property(tries = 300, seed = "3")
    void everyNumberReadsBackUnchanged(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9e3779b97f4a7c15L);
        if (Double.isFinite(value)) {
            assertEquals(value, Numbers.parse(Numbers.format(value)));
        }
    }

    @Property(tries = 2000, seed = "4")
    void anyTextGivesAFiniteValueOrAMessage(
            @ForAll
                    @Chars({'m', 'c', 's', 'K', '/', '(', ')', '^', '-', '.', '1', '9', ' ', 'e'})
                    @StringLength(max = 14)
                    String unit) {
        try {
            assertTrue(Double.isFinite(Units.quantity("2 " + unit, "m")));
        } catch (IllegalArgumentException e) {
            assertEquals(IllegalArgumentException.class, e.getClass(), e.toString());
        }
    }
}
