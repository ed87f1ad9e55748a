package org.hotgas.formats.internal.cantera;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Provenance;
import org.hotgas.api.cases.Row;
import org.hotgas.api.cases.StandardState;
import org.hotgas.api.text.Numbers;
import org.hotgas.formats.internal.Conventions;
import org.hotgas.formats.internal.TextFile;

/** A coefficient set in the making. */
final class Draft {
    private final Item entry;
    private final Map<String, String> values = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private double from = Conventions.COLDEST;
    private double to = Conventions.HOTTEST;

    Draft(Item entry) {
        this.entry = entry;
    }

    Draft put(String name, String text) {
        values.put(name, text);
        return this;
    }

    Draft put(String name, double value, String unit) {
        return put(name, (Numbers.format(value) + " " + unit).strip());
    }

    Draft range(double lowest, double highest) {
        from = lowest;
        to = highest;
        return this;
    }

    void row(Row row) {
        rows.add(row);
    }

    Provenance provenance(String note) {
        String source = TextFile.name(entry.location().file()) + ", line "
                + entry.location().line();
        return new Provenance(source, from, to, false, "", note);
    }

    CoefficientSet set(String kind, String form) {
        return set(kind, form, "", Optional.empty());
    }

    CoefficientSet set(String kind, String form, String note, Optional<StandardState> standard) {
        return new CoefficientSet(
                kind, "default", form, provenance(note), standard, new Parameters(values, entry.location()), rows);
    }
}
