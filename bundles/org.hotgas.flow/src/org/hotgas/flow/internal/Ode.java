package org.hotgas.flow.internal;

/**
 * The system y' = f(y), whose unknowns are never negative. Where it has no value, it throws a {@code HotGasException}
 * that says why.
 */
interface Ode {
    double[] slope(double[] y);

    /** Row i holds the derivatives of f_i. */
    double[][] jacobian(double[] y);

    /** For each unknown, the size below which it is a trace. */
    double[] floors();

    /** Rows c for which c y never changes. They may depend on each other. */
    double[][] invariants();
}
