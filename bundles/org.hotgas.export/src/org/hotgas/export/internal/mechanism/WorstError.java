package org.hotgas.export.internal.mechanism;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;

/** The largest relative error among several curves, and where it is. */
public final class WorstError {
    private double error = -1;
    private String place = "";

    /** Ignores the points where the true value has underflowed. */
    public void compare(String name, double[] t, double[] truth, IntToDoubleFunction exported) {
        for (int i = 0; i < t.length; i++) {
            if (Math.abs(truth[i]) > Double.MIN_NORMAL) {
                add(name, t[i], exported.applyAsDouble(i) / truth[i] - 1);
            }
        }
    }

    /** Takes the relative error at one point. */
    public void add(String name, double t, double relative) {
        if (Math.abs(relative) > error) {
            error = Math.abs(relative);
            place = String.format(Locale.ROOT, "%s at %.5g K", name, t);
        }
    }

    /** Says nothing if nothing was compared. */
    public void report(String what, Consumer<String> report) {
        if (error >= 0) {
            report.accept(String.format(Locale.ROOT, "%s: worst error %.3g %%, for %s", what, 100 * error, place));
        }
    }

    double error() {
        return error;
    }

    /** The error as a fraction, with its place. */
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "worst error %.2e of one, in %s", error, place);
    }
}
