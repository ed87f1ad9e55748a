package org.hotgas.report.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hotgas.api.Location;

/** The names by which a table's header is known. */
public interface Vocabulary {
    /** The SI unit of the column with this name, if that is one of the names. */
    Optional<String> unitOf(String name);

    /** Whether one of the names is an ordinary word, which a title or a remark may hold too. */
    default boolean isWord(String name) {
        return false;
    }

    /** Whether the brackets that end a title belong to its name, as in the species CH2(S). */
    default boolean isWhole(String text) {
        return false;
    }

    /** The indices of the columns that the user wants passed through, whatever their names. */
    default Set<Integer> leftOut(List<Title> titles, Location location) {
        return Set.of();
    }

    /** What a header should hold, to finish the sentence "the header must name ...". */
    String expected();
}
