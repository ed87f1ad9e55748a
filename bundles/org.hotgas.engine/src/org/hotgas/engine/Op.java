package org.hotgas.engine;

/**
 * A step bound to its columns. Each kind is a class of its own, called from a site that sees many, so the JIT compiles
 * each loop alone: in one large method it would run out of inlining budget and box the vectors.
 */
@FunctionalInterface
interface Op {
    void run(Block block);
}
