package org.hotgas.report.table;

import java.util.Optional;

/** The names by which a table's header is known. */
public interface Vocabulary {
    /** The SI unit of the column with this name, if that is one of the names. */
    Optional<String> unitOf(String name);

    /** Whether one of the names is an ordinary word, which a title or a remark may hold too. */
    default boolean isWord(String name) {
        return false;
    }

    /** What a header should hold, to finish the sentence "the header must name ...". */
    String expected();
}
