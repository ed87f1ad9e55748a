package org.hotgas.api;

/** What a property, or a coefficient set, belongs to. */
public enum Shape {
    /** The gas as a whole. */
    MIXTURE,
    /** Each species. */
    SPECIES,
    /** Each pair of species, in either order, a species with itself included. */
    PAIR,
    /** Each reaction. */
    REACTION
}
