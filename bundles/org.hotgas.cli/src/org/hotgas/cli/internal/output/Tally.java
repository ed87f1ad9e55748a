package org.hotgas.cli.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotgas.api.Cause;
import org.hotgas.api.Status;
import org.hotgas.report.Rows;

/** Counts rows by their status, and gathers the causes. */
public final class Tally {
    /** Finding the causes costs as much as many rows, so a block asks only about the ends of its first runs of rows. */
    private static final int MOST_RUNS_ASKED = 4;

    private static final int MOST_CAUSES_KEPT = 200;
    private static final int MOST_CAUSES_SHOWN = 3;

    private final Map<Integer, Long> counts = new TreeMap<>();
    private final Set<Cause> causes = new LinkedHashSet<>();
    private String firstFailure = "";

    Tally() {}

    /** Counts a block; the functions give a row's origin, and the causes of its status. */
    Tally(Rows rows, IntFunction<String> place, IntFunction<List<Cause>> causesOf) {
        int[] status = rows.status();
        int asked = 0;
        int row = 0;
        while (row < rows.count()) {
            int first = row;
            while (row < rows.count() && status[row] == status[first]) {
                row++;
            }
            if (status[first] != 0 && (asked++ < MOST_RUNS_ASKED || !counts.containsKey(status[first]))) {
                causes.addAll(causesOf.apply(first));
                causes.addAll(row - 1 > first ? causesOf.apply(row - 1) : List.of());
            }
            counts.merge(status[first], (long) row - first, Long::sum);
            if (firstFailure.isEmpty() && Status.failed(status[first])) {
                firstFailure = place.apply(first);
            }
        }
    }

    void add(Tally later) {
        later.counts.forEach((status, count) -> counts.merge(status, count, Long::sum));
        later.causes.stream()
                .filter(cause -> causes.size() < MOST_CAUSES_KEPT
                        || causesOf(cause.status()).isEmpty())
                .forEach(causes::add);
        firstFailure = firstFailure.isEmpty() ? later.firstFailure : firstFailure;
    }

    long rows() {
        return count(status -> true);
    }

    boolean hasFailures() {
        return !firstFailure.isEmpty();
    }

    /** The counts in a line, such as {@code 3 of 40 rows extrapolated; 1 of 40 rows not computed}. */
    String brief() {
        return Stream.of(
                        share(Status.EXTRAPOLATED),
                        share(Status.INCOMPLETE),
                        share(Status.UNDEFINED),
                        share(count(Status::hasNoValues), "not computed"))
                .flatMap(Optional::stream)
                .collect(Collectors.joining("; "));
    }

    /** A line for each status that rows have, with its causes. */
    List<String> summary() {
        List<String> lines = new ArrayList<>();
        List<Status> explained = new ArrayList<>();
        StringJoiner failures = new StringJoiner(", ");
        for (Status status : Status.values()) {
            if (!Status.failed(status.bit())) {
                share(status).ifPresent(share -> lines.add(share + why(status)));
            } else if (Status.hasNoValues(status.bit()) && count(status::in) > 0) {
                failures.add(count(status::in) + " " + Status.describe(status.bit()));
                explained.add(status);
            }
        }
        share(Status.UNDEFINED).ifPresent(share -> lines.add(share + why(Status.UNDEFINED)));
        share(count(Status::hasNoValues), "not computed").ifPresent(share -> lines.add(share + ": " + failures));
        if (hasFailures()) {
            lines.add(lines.remove(lines.size() - 1) + "; first at " + firstFailure);
        }
        explained.stream()
                .filter(status -> !why(status).isEmpty())
                .forEach(status -> lines.add(Status.describe(status.bit()) + why(status)));
        return lines;
    }

    private String why(Status status) {
        List<String> all = causesOf(status);
        String shown = all.stream().limit(MOST_CAUSES_SHOWN).collect(Collectors.joining("; "));
        return all.isEmpty() ? "" : ": " + shown + (all.size() > MOST_CAUSES_SHOWN ? "; and more" : "");
    }

    private List<String> causesOf(Status status) {
        return causes.stream()
                .filter(cause -> cause.status() == status)
                .map(Cause::description)
                .toList();
    }

    private Optional<String> share(Status status) {
        return share(
                count(status::in),
                status == Status.UNDEFINED ? "with undefined values" : Status.describe(status.bit()));
    }

    private Optional<String> share(long count, String what) {
        return count == 0
                ? Optional.empty()
                : Optional.of(count + " of " + rows() + (rows() == 1 ? " row " : " rows ") + what);
    }

    private long count(Predicate<Integer> applies) {
        return counts.entrySet().stream()
                .filter(entry -> applies.test(entry.getKey()))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }
}
