package org.hotgas.estimator.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.hotgas.api.text.Numbers;

/** Numbers for messages and notes. */
final class Text {
    private Text() {}

    /** Enough digits to give back what a user typed, without the noise of a change of unit. */
    static String given(double value) {
        return rounded(value, 7);
    }

    static String rounded(double value, int digits) {
        return Numbers.format(
                Double.isFinite(value) ? new BigDecimal(value, new MathContext(digits)).doubleValue() : value);
    }
}
