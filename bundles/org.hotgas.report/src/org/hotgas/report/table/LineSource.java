package org.hotgas.report.table;

import java.io.IOException;
import org.eclipse.jdt.annotation.Nullable;

/** The lines of a table, or rows that are put together from them. */
interface LineSource {
    /** The next one that is not empty, or null at the end. After a {@link SlowInput.Pause} it may be asked again. */
    @Nullable
    Line next() throws IOException;
}
