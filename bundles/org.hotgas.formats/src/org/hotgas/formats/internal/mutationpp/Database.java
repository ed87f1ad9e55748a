package org.hotgas.formats.internal.mutationpp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.cases.Selection;
import org.hotgas.api.cases.Species;
import org.hotgas.api.cases.StandardState;
import org.hotgas.formats.internal.Elements;
import org.hotgas.formats.internal.Faults;
import org.hotgas.formats.internal.Spellings;

/** The index of a thermodynamic database. An entry is read only when it is wanted. */
final class Database {
    /** Mutation++'s name for the electron, as a species and as an element. */
    static final String ELECTRON = "e-";

    /** A symbol whose count is not 0. A word after its colon is a faulty count. */
    private static final Pattern SYMBOL = Pattern.compile(
            "(?<![A-Za-z])([A-Za-z]++)-?+\\s*+(?::\\s*+[A-Za-z]*+)?+(?!(?:0++\\.?+0*+|\\.0++)(?![\\d.]))");

    /**
     * A species with its thermodynamic set.
     *
     * @param formation its enthalpy at 298.15 K, J/mol
     */
    record Entry(Species species, double formation) {}

    /**
     * An entry that is not read yet.
     *
     * @param parent the species of which it is one electronic level, or else its own name
     * @param formula the text that holds its elements and their counts
     * @param reader throws a {@link HotGasException} if the entry is faulty
     */
    record Listing(
            String name,
            String parent,
            String formula,
            BooleanSupplier isGas,
            Function<Faults, Entry> reader,
            Location location) {
        /** A faulty entry counts as a gas, so that its fault is reported when it is read. */
        boolean isCondensed() {
            try {
                return !isGas.getAsBoolean();
            } catch (HotGasException faulty) {
                return false;
            }
        }

        boolean hasSymbols() {
            return SYMBOL.matcher(formula).find();
        }

        boolean isLevel() {
            return !parent.equals(name);
        }

        /** Whether it has only these elements. The symbols are legible even where the counts are not. */
        boolean isMadeOf(List<String> elements) {
            Set<String> symbols = new HashSet<>();
            SYMBOL.matcher(formula).results().forEach(found -> symbols.add(Elements.symbol(found.group(1))));
            if (elements.isEmpty() || symbols.isEmpty()) {
                return false;
            }
            int charge = symbols.remove(Elements.ELECTRON) ? 1 : 0;
            return Selection.ALL.withElements(elements).takes(name, symbols, charge);
        }
    }

    private final Map<String, List<Listing>> listings = new LinkedHashMap<>();
    private final Spellings spellings = new Spellings();
    private final Location file;
    private final StandardState standardState;

    Database(List<Listing> all, String file, StandardState standardState) {
        for (Listing each : all) {
            listings.computeIfAbsent(each.name(), name -> new ArrayList<>()).add(each);
            spellings.add(each.name());
        }
        this.file = new Location(file, 0);
        this.standardState = standardState;
    }

    Location file() {
        return file;
    }

    /** That of the entropies. */
    StandardState standardState() {
        return standardState;
    }

    boolean has(String name) {
        return listings.containsKey(name);
    }

    /** The first entry of each name, in the file's order. */
    List<Listing> all() {
        return listings.values().stream().map(found -> found.get(0)).toList();
    }

    /** The entries of this name; or else of it in another letter case; or else of it with a comment, as in "O2 REF". */
    List<Listing> meanings(String written) {
        List<String> names = spellings.meanings(written);
        return names.isEmpty()
                ? all().stream()
                        .filter(each -> each.name().regionMatches(true, 0, written + "_", 0, written.length() + 1)
                                || each.name().regionMatches(true, 0, written + ",", 0, written.length() + 1))
                        .toList()
                : names.stream()
                        .map(name -> listings.getOrDefault(name, List.of()).get(0))
                        .toList();
    }

    Entry read(Listing listing, Faults faults) {
        List<Listing> found = listings.getOrDefault(listing.name(), List.of());
        if (found.size() > 1) {
            faults.warn(found.get(1).location(), listing.name() + " is given again; the first entry is used");
        }
        return listing.reader().apply(faults);
    }

    /** A name as a case can hold it. Mutation++ allows blanks in one. */
    static String name(String written) {
        return written.strip().replaceAll("\\s+", "_");
    }
}
