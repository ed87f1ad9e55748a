package org.hotgas.api;

/** The code that runs a batch. Every back end gives the same bits. */
public enum Backend {
    /** {@link #VECTOR} if the JVM has it and the batch holds 32 cells or more, else {@link #PLAIN}. */
    AUTO,
    /**
     * SIMD lanes; needs {@code --add-modules jdk.incubator.vector}. It is slow for its first second or so, until the
     * JVM has compiled it.
     */
    VECTOR,
    /** Plain Java loops: the better one for small jobs. */
    PLAIN
}
