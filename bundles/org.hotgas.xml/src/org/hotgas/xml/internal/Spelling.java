package org.hotgas.xml.internal;

import java.math.BigDecimal;
import org.hotgas.api.Constants;
import org.hotgas.api.text.Numbers;
import org.hotgas.api.text.Units;

/** Writes values in the units that people use, where that changes no bit of them. */
final class Spelling {
    private static final double BAR = 1e5;

    private Spelling() {}

    /** Throws an {@link IllegalArgumentException} if the reader would not take the number back. */
    static String number(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(value + " is not a finite number; give one that is");
        }
        return Numbers.format(value);
    }

    static String temperature(double kelvin) {
        return number(kelvin) + " K";
    }

    static String pressure(double pascal) {
        if (pascal == Constants.ATMOSPHERE) {
            return "1 atm";
        }
        return pascal == BAR ? "1 bar" : number(pascal) + " Pa";
    }

    static String molarMass(double kilograms) {
        String si = number(kilograms);
        double grams = new BigDecimal(si).movePointRight(3).doubleValue();
        String usual = number(grams) + " g/mol";
        return Units.quantity(usual, "kg/mol") == kilograms ? usual : si + " kg/mol";
    }
}
