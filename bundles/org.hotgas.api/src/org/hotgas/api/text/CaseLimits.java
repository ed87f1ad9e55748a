package org.hotgas.api.text;

import java.util.Locale;

/** How large a case may be, in any format. {@code docs/case-format.md} states these limits. */
public final class CaseLimits {
    /** Of all the files of one case together. */
    public static final int MEGABYTES = 32;

    /** The same in bytes. */
    public static final int BYTES = MEGABYTES << 20;

    /** In one case. */
    public static final int SPECIES = 20_000;

    /** In one case. */
    public static final int REACTIONS = 100_000;

    /** The ranges of temperature in one coefficient set. */
    public static final int RANGES = 10_000;
    /** In the text of a unit. */
    private static final int UNIT_LENGTH = 100;
    /** Those after which a reading stops. */
    public static final int ERRORS = 1_000;

    /** What is said then. */
    public static final String STOPPED = "stopped after " + count(ERRORS) + " errors; fix these, and try again";

    private CaseLimits() {}

    /** A refusal such as {@code more than 20,000 species, which is the limit; leave some out}. */
    public static String exceeded(long limit, String things, String advice) {
        return "more than " + count(limit) + " " + things + ", which is the limit; " + advice;
    }

    /**
     * Refuses the text of a unit that is past the limit.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static void requireShortUnit(String unit) {
        if (unit.length() > UNIT_LENGTH) {
            throw new IllegalArgumentException(
                    exceeded(UNIT_LENGTH, "characters in a unit", "write it like cm3/(mol s)"));
        }
    }

    private static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
