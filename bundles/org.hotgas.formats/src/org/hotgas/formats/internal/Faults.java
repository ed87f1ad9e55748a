package org.hotgas.formats.internal;

import java.util.Collection;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;

/** Takes what is wrong with a file, so that reading can go on. */
public record Faults(Consumer<Problem> problems) {
    /** For a part that is not selected, of which nothing is said. */
    public static final Faults IGNORED = new Faults(problem -> {});

    private static final int MOST_NAMED = 8;

    /** Runs one part of the reading, so that its fault does not hide those of the others; false if it had one. */
    public boolean attempt(Runnable part) {
        try {
            part.run();
            return true;
        } catch (HotGasException e) {
            e.problems().forEach(problems);
            return false;
        }
    }

    /** The result of one part of the reading; empty if it has a fault, which is not reported. */
    public static <T> Optional<T> quietly(Supplier<T> part) {
        try {
            return Optional.of(part.get());
        } catch (HotGasException e) {
            return Optional.empty();
        }
    }

    public void report(Problem problem) {
        problems.accept(problem);
    }

    public void error(Location location, String message) {
        report(Problem.error(location, message));
    }

    public void warn(Location location, String message) {
        report(Problem.warning(location, message));
    }

    /** The first few of many names. */
    public static String some(Collection<String> names) {
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }
}
