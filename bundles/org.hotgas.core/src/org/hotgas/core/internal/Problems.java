package org.hotgas.core.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;

/** Gathers problems, so that a user sees them all at once. */
final class Problems {
    private final Set<Problem> found = new LinkedHashSet<>();

    void add(Problem problem) {
        found.add(problem);
    }

    void error(Location location, String message) {
        add(Problem.error(location, message));
    }

    /** Runs a piece of work, and keeps the problems that stop it. */
    void attempt(Runnable work) {
        try {
            work.run();
        } catch (HotGasException e) {
            found.addAll(e.problems());
        }
    }

    /** The result of the work, unless there is an error by the end of it. */
    <T> T orThrow(Supplier<T> work) {
        List<T> result = new ArrayList<>();
        attempt(() -> result.add(work.get()));
        if (result.isEmpty() || found.stream().anyMatch(Problem::isError)) {
            throw new HotGasException(all());
        }
        return result.get(0);
    }

    /** By file, in the order that the files came up, and then by line. */
    List<Problem> all() {
        List<String> files =
                found.stream().map(each -> each.location().file()).distinct().toList();
        return found.stream()
                .sorted(Comparator.comparingInt(
                                (Problem each) -> files.indexOf(each.location().file()))
                        .thenComparingInt(each -> each.location().line()))
                .toList();
    }
}
