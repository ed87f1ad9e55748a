package org.hotgas.api.cases;

/** The shape of a particle, which fixes how many ways it can rotate. */
public enum Geometry {
    /** No rotation: an atom, an atomic ion or the electron. */
    ATOM,
    /** Two axes of rotation. */
    LINEAR,
    /** Three axes of rotation. */
    NONLINEAR
}
