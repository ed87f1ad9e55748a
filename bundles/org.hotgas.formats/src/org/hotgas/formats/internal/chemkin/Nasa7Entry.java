package org.hotgas.formats.internal.chemkin;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hotgas.api.Location;
import org.hotgas.api.cases.CoefficientSet;
import org.hotgas.api.cases.StandardState;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.TextFile.Line;

/** A four-line entry of 7-coefficient polynomials, for other formats. Each part is read on demand. */
public final class Nasa7Entry {
    private final ThermoEntry entry;

    private Nasa7Entry(ThermoEntry entry) {
        this.entry = entry;
    }

    /** The entries in the lines between THERMO and END. Broken ones and stray text come last. */
    public static List<Nasa7Entry> all(List<Line> lines) {
        return Nasa7.entries(Card.of(lines), name -> false).stream()
                .sorted(Comparator.comparing(each -> !each.isWhole()))
                .map(Nasa7Entry::new)
                .toList();
    }

    /** In its columns. */
    public String firstLine() {
        return entry.card().text();
    }

    public Location location() {
        return entry.card().location();
    }

    public boolean isGas() {
        return entry.isGas();
    }

    /** The electron counts among them. */
    public Map<String, Double> elements(Faults faults) {
        return entry.formula().apply(faults);
    }

    /** Its {@code nasa7} set, whose entropies are at this state. */
    public CoefficientSet thermo(StandardState state, Faults faults) {
        CoefficientSet set = entry.thermo().apply(faults);
        return new CoefficientSet(
                set.kind(), set.name(), set.form(), set.provenance(), Optional.of(state), set.parameters(), set.rows());
    }
}
