package org.hotgas.formats.internal.chemkin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hotgas.api.Location;
import org.hotgas.formats.internal.Conventions;
import org.hotgas.formats.internal.Elements;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.TextFile;
import org.hotgas.formats.internal.cea.Nasa9Entry;
import org.hotgas.formats.internal.chemkin.Sections.Section;

/** The entries of all THERMO sections, in the order in which they count. */
final class ThermoData {
    private final List<ThermoEntry> all = new ArrayList<>();
    private final Entries<ThermoEntry> entries;
    private final Entries<ThermoEntry> broken;
    private final Declared declared;
    private final Faults faults;

    ThermoData(Declared declared, Faults faults) {
        entries = new Entries<>(declared, ThermoEntry::name);
        broken = new Entries<>(declared, ThermoEntry::name);
        this.declared = declared;
        this.faults = faults;
    }

    private static boolean saysNasa9(Section section) {
        return Card.upper(section.head().text()).contains("NASA9");
    }

    /** Whether it has 9-coefficient entries without saying so, as CEA's {@code thermo.inp} has. */
    static boolean isCea(Section section) {
        return !saysNasa9(section) && section.cards().stream().anyMatch(card -> Nasa9Entry.opensRange(card.text()));
    }

    void add(Sections file) {
        for (Section section : file.of(Sections.Kind.THERMO)) {
            List<ThermoEntry> found = saysNasa9(section) || isCea(section)
                    ? nasa9(section, !file.isMechanism() && isCea(section))
                    : Nasa7.entries(section.cards(), name -> declared.find(name).isPresent());
            all.addAll(found);
            entries.add(found.stream().filter(ThermoEntry::isWhole).toList());
            List<ThermoEntry> rest =
                    found.stream().filter(entry -> !entry.isWhole()).toList();
            broken.add(rest);
            if (!rest.isEmpty()) {
                faults.report(rest.get(0)
                        .card()
                        .warning("left out the lines that make no whole entry, which start with "
                                + Faults.some(
                                        rest.stream().map(ThermoEntry::name).toList())));
            }
        }
    }

    private List<ThermoEntry> nasa9(Section section, boolean isCea) {
        faults.report(section.head()
                .warning(
                        isCea
                                ? "these entries are in CEA's layout, so their standard pressure is 1 bar"
                                : "these 9-coefficient entries are read at CHEMKIN's standard pressure, 1 atm; if they"
                                        + " come from thermo.inp, which has 1 bar, name that file instead"));
        Map<Location, Card> cards = new LinkedHashMap<>();
        section.cards().forEach(card -> cards.put(card.location(), card));
        List<TextFile.Line> lines = section.cards().stream()
                .map(card -> new TextFile.Line(card.text(), card.location()))
                .toList();
        List<ThermoEntry> found = new ArrayList<>();
        for (Nasa9Entry entry : Nasa9Entry.all(lines, faults)) {
            Card first = cards.getOrDefault(entry.location(), section.head());
            // A phase that cannot be read is an error only of an entry that is wanted.
            boolean isGas = Faults.quietly(entry::isGas).orElse(true);
            found.add(new ThermoEntry(
                    entry.name(),
                    first,
                    isGas,
                    true,
                    unused -> {
                        Map<String, Double> elements = new LinkedHashMap<>(entry.elements());
                        elements.put(Elements.ELECTRON, (double) -entry.charge());
                        return elements;
                    },
                    unused -> entry.thermo(isCea ? Conventions.ONE_BAR : Conventions.ONE_ATMOSPHERE)));
        }
        return found;
    }

    List<ThermoEntry> all() {
        return all;
    }

    /** The entries of a species in the first section that has any; those of its gas, if there are some. */
    List<ThermoEntry> entries(String name) {
        List<ThermoEntry> own = entries.of(name);
        List<ThermoEntry> gas = own.stream().filter(ThermoEntry::isGas).toList();
        return gas.isEmpty() ? own : gas;
    }

    /** The one of them that counts, for the species that this line declares. */
    ThermoEntry entry(String name, Card card) {
        List<ThermoEntry> own = entries(name).isEmpty() ? broken.of(name) : entries(name);
        if (own.isEmpty()) {
            throw card.error(name + " has no thermodynamic data; add its entry, or name the file that has it, as in"
                    + " \"hotgas import chem.inp therm.dat\"");
        }
        return entries.first(name, own, card.location());
    }
}
