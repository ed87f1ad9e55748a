package org.hotgas.cli.internal.output;

import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.hotgas.api.Status;
import org.hotgas.report.Rows;

/** Counts rows by their status. */
public final class Tally {
    private final Map<Integer, Long> counts = new TreeMap<>();
    private String firstFailure = "";

    Tally() {}

    /** Counts a block; the function names a row's origin. */
    Tally(Rows rows, IntFunction<String> place) {
        int[] status = rows.status();
        int row = 0;
        while (row < rows.count()) {
            int first = row;
            while (row < rows.count() && status[row] == status[first]) {
                row++;
            }
            counts.merge(status[first], (long) row - first, Long::sum);
            if (firstFailure.isEmpty() && Status.failed(status[first])) {
                firstFailure = place.apply(first);
            }
        }
    }

    void add(Tally later) {
        later.counts.forEach((status, count) -> counts.merge(status, count, Long::sum));
        firstFailure = firstFailure.isEmpty() ? later.firstFailure : firstFailure;
    }

    long rows() {
        return count(status -> true);
    }

    boolean hasFailures() {
        return !firstFailure.isEmpty();
    }

    /** Such as {@code 3 of 40 rows extrapolated}; empty if none is. */
    Optional<String> extrapolated() {
        return share(count(status -> Status.EXTRAPOLATED.in(status) && !Status.failed(status)))
                .map(share -> share + " extrapolated");
    }

    /** Such as {@code 1 of 40 rows not computed}; empty if all are. */
    Optional<String> failed() {
        return share(count(Status::failed)).map(share -> share + " not computed");
    }

    /** Why rows failed, and where first. */
    String causes() {
        StringJoiner causes = new StringJoiner(", ");
        for (Status cause : Status.values()) {
            long count = count(cause::in);
            if (Status.failed(cause.bit()) && count > 0) {
                causes.add(count + " " + Status.describe(cause.bit()));
            }
        }
        return causes + "; first at " + firstFailure;
    }

    private Optional<String> share(long count) {
        return count == 0 ? Optional.empty() : Optional.of(count + " of " + rows() + (rows() == 1 ? " row" : " rows"));
    }

    private long count(Predicate<Integer> applies) {
        return counts.entrySet().stream()
                .filter(entry -> applies.test(entry.getKey()))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }
}
