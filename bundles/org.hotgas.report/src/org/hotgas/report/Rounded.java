package org.hotgas.report;

/** Numbers with six significant digits, for people. */
public final class Rounded {
    private static final int DIGITS = 6;
    private static final long OVERFLOW = 1_000_000;
    private static final int SMALLEST_PLAIN = -3;
    private static final int LARGEST_PLAIN = 5;

    private Rounded() {}

    /** A finite number as {@code 101325}, {@code 0.0125} or {@code 1.84e-5}. */
    public static String text(double value) {
        if (value == 0) {
            return "0";
        }
        int exponent = (int) Math.floor(Math.log10(Math.abs(value)));
        int shift = DIGITS - 1 - exponent;
        // In two steps, since one power of ten would overflow for the smallest numbers.
        long scaled = Math.round(Math.abs(value) * Math.pow(10, shift / 2) * Math.pow(10, shift - shift / 2));
        if (scaled >= OVERFLOW) {
            scaled /= 10;
            exponent++;
        }
        boolean plain = exponent >= SMALLEST_PLAIN && exponent <= LARGEST_PLAIN;
        StringBuilder text = new StringBuilder().append(scaled);
        if (plain && exponent < 0) {
            text.insert(0, "0".repeat(-exponent));
        }
        text.insert(plain && exponent > 0 ? exponent + 1 : 1, '.');
        int end = text.length();
        while (text.charAt(end - 1) == '0') {
            end--;
        }
        text.setLength(text.charAt(end - 1) == '.' ? end - 1 : end);
        if (!plain) {
            text.append('e').append(exponent);
        }
        return (value < 0 ? text.insert(0, '-') : text).toString();
    }
}
