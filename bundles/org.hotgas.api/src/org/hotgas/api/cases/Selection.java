package org.hotgas.api.cases;

import java.util.List;

/** What to take from the files that are read. Immutable. */
public final class Selection {
    /** Every gas species, of the first phase that is an ideal gas. */
    public static final Selection ALL = new Selection(List.of(), List.of(), "");

    private final List<String> species;
    private final List<String> elements;
    private final String phase;

    private Selection(List<String> species, List<String> elements, String phase) {
        this.species = List.copyOf(species);
        this.elements = List.copyOf(elements);
        this.phase = phase;
    }

    /** The species to take, in order; empty for no such choice. */
    public List<String> species() {
        return species;
    }

    /** The elements whose compounds to take, with {@code E} for ions and electrons; empty for no such choice. */
    public List<String> elements() {
        return elements;
    }

    /** The phase to take, of a file that has several; empty for the first. */
    public String phase() {
        return phase;
    }

    /** The same with these species. With elements too, both are taken. */
    public Selection withSpecies(List<String> names) {
        return new Selection(names, elements, phase);
    }

    /** The same with these elements. */
    public Selection withElements(List<String> symbols) {
        return new Selection(species, symbols, phase);
    }

    /** The same with this phase. */
    public Selection withPhase(String name) {
        return new Selection(species, elements, name);
    }

    /** Whether it names neither species nor elements, and so takes every species of its phase. */
    public boolean takesAll() {
        return species.isEmpty() && elements.isEmpty();
    }

    /**
     * Whether a species is taken. Letter case does not count here, so that a reader keeps every candidate for a name.
     *
     * @param symbols those of its elements, the electron not among them
     */
    public boolean takes(String name, Iterable<String> symbols, int charge) {
        if (takesAll() || species.stream().anyMatch(name::equalsIgnoreCase)) {
            return true;
        }
        boolean allowed = !elements.isEmpty() && (charge == 0 || hasElement("E") || hasElement("e-"));
        for (String symbol : symbols) {
            allowed &= hasElement(symbol);
        }
        return allowed;
    }

    private boolean hasElement(String symbol) {
        return elements.stream().anyMatch(symbol::equalsIgnoreCase);
    }
}
