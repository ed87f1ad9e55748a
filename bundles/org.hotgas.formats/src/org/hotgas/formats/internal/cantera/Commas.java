package org.hotgas.formats.internal.cantera;

import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;
import org.hotgas.formats.internal.Fortran;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;

/**
 * Finds a decimal comma in one list or map, where YAML reads {@code {AR: 2,5}} as an AR of 2 and a key 5. A list such
 * as {@code [1,2,3]} is no such case: it has no comma with a blank after it.
 */
final class Commas {
    private static final Pattern BEFORE = Pattern.compile("[+-]?\\d++");
    private static final Pattern AFTER = Pattern.compile("\\d++(?:[eEdD][+-]?\\d++)?(?: .*)?");

    private final String file;
    private final boolean isList;
    private @Nullable ScalarEvent last;
    private boolean hasBlank;
    private Optional<Problem> doubt = Optional.empty();

    Commas(String file, boolean isList) {
        this.file = file;
        this.isList = isList;
    }

    /** Takes the first event of each child in turn. */
    void next(Event event) {
        ScalarEvent before = last;
        ScalarEvent after = event instanceof ScalarEvent scalar && scalar.isPlain() ? scalar : null;
        last = after;
        if (before == null || after == null) {
            return;
        }
        Mark end = before.getEndMark().orElseThrow();
        Mark start = after.getStartMark().orElseThrow();
        if (start.getLine() != end.getLine()) {
            return;
        }
        if (start.getColumn() > end.getColumn() + 1) {
            hasBlank = true;
        } else if (doubt.isEmpty()
                && BEFORE.matcher(before.getValue()).matches()
                && AFTER.matcher(after.getValue()).matches()) {
            String both = before.getValue() + "," + after.getValue();
            doubt = Optional.of(Problem.error(
                    new Location(file, start.getLine() + 1),
                    "\"" + both + "\" is ambiguous" + Fortran.commaHint(both)));
        }
    }

    Optional<Problem> fault() {
        return doubt.filter(unused -> hasBlank || !isList);
    }
}
