package org.hotgas.formula.graph;

/** What a node computes from its arguments and numbers. */
public enum Kind {
    /** {@code numbers[0]}. */
    CONSTANT,
    /** An input of the program, or the unknown of a root or loop. Each one is distinct. */
    VARIABLE,
    /** {@code numbers[0]} plus the sum of {@code numbers[k + 1] * args[k]}. */
    SUM,
    /** The product of two arguments. */
    PRODUCT,
    RECIPROCAL,
    SQRT,
    EXP,
    LOG,
    /** {@code args[0] < args[1] ? args[2] : args[3]}. */
    SELECT,
    /**
     * The selector, then the basis. The numbers are the joins, then a row of coefficients for each range. The detail
     * is the number of ranges.
     */
    PIECEWISE,
    /** Like PIECEWISE, but the rows of coefficients are arguments too, after the basis. */
    PIECEWISE_VARYING,
    /** Zero if every argument is finite, else NaN. */
    PROBE,
    /** The first argument, watching the second for the range in the numbers. The detail is the flag. */
    GUARD,
    /** The first argument. In a derivative it becomes a guard that the second does not change. */
    SLOPE_GUARD,
    /** The unknown, the function and the guess. The detail is a {@link Node.Bracket}. */
    ROOT,
    /**
     * For n variables: the variables, their first values and their next values. A cell goes on while its last
     * variable is above zero. The detail is the most passes. It has no value of its own.
     */
    LOOP,
    /** A run of the {@link Routine} that is its detail. It has no value of its own. */
    CALL,
    /** One of several values of its argument, such as the last value of a loop's variable. The detail is its index. */
    RESULT
}
