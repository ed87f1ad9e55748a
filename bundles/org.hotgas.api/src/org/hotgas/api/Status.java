package org.hotgas.api;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.hotgas.formula.Flag;

/** What can be said of a cell beside its values. A cell's status is the sum of the bits that apply; 0 is ok. */
public enum Status implements Flag {
    /** A coefficient set or a model that affects the result was used outside its valid range. Values are given. */
    EXTRAPOLATED("extrapolated", 1, Effect.WARNING),
    /** A coefficient set that is marked as an estimate was used. Values are given. */
    ESTIMATED("estimated", 2, Effect.WARNING),
    /** An input is NaN, infinite or impossible, such as a negative density. */
    INVALID_INPUT("invalid-input", 8, Effect.FAILURE),
    /** No state has these inputs, as with an energy that no temperature gives. */
    NO_SOLUTION("no-solution", 16, Effect.FAILURE),
    /** An iteration did not settle. */
    NOT_CONVERGED("not-converged", 32, Effect.FAILURE),
    /** Some of the requested properties have no value in this state, and are NaN. The others are given. */
    UNDEFINED("undefined", 64, Effect.NO_VALUE),
    /** The given ev fixes Tv poorly, or several Tv have it. Values are given, at the Tv nearest the guess. */
    TV_UNDETERMINED("tv-undetermined", 4, Effect.WARNING),
    /** The case lacks a species that would exceed about 1 % in this state. Values are given, without it. */
    INCOMPLETE("incomplete", 128, Effect.WARNING);

    private static final int FAILURES = Arrays.stream(values())
            .filter(status -> status.effect != Effect.WARNING)
            .mapToInt(Status::bit)
            .sum();

    private static final List<Status> BY_BIT =
            Arrays.stream(values()).sorted(Comparator.comparingInt(Status::bit)).toList();

    private final String word;
    private final int bit;
    private final Effect effect;

    Status(String word, int bit, Effect effect) {
        this.word = word;
        this.bit = bit;
        this.effect = effect;
    }

    /** Whether a cell of this status lacks values: all of them, or some if it is {@link #UNDEFINED}. Those are NaN. */
    public static boolean failed(int status) {
        return (status & FAILURES) != 0;
    }

    /** Whether a cell of this status has {@linkplain #failed failed} as a whole, so that all its values are NaN. */
    public static boolean hasNoValues(int status) {
        return failed(status & ~UNDEFINED.bit);
    }

    /** {@code ok}, or the words that apply in the order of their bits, joined by {@code +}. */
    public static String describe(int status) {
        StringJoiner words = new StringJoiner("+").setEmptyValue("ok");
        for (Status each : BY_BIT) {
            if (each.in(status)) {
                words.add(each.word);
            }
        }
        return words.toString();
    }

    @Override
    public int bit() {
        return bit;
    }

    @Override
    public Effect effect() {
        return effect;
    }

    /**
     * This status as a flag that names its cause, for {@link Batch#causes}.
     *
     * @param cause gives a clause with no full stop, such as "the ions have no electrons"; it is asked only on demand
     */
    public Flag because(Supplier<String> cause) {
        return new Explained(bit, effect, cause);
    }

    private record Explained(int bit, Effect effect, Supplier<String> words) implements Flag {
        @Override
        public String cause() {
            return words.get();
        }
    }

    /** Whether this applies to a cell of the given status. */
    public boolean in(int status) {
        return (status & bit) != 0;
    }
}
