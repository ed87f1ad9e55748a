package org.hotgas.formula.graph;

import org.hotgas.formula.Expr;

/**
 * One part of a whole, such as a species in a mixture. A warning does not count where all that it concerns is
 * multiplied by parts that are absent.
 *
 * @param fraction its part of the whole, from 0 to 1
 * @param weight a formula that is zero where the part is absent. In a sum over all parts, a trace of it is negligible
 * @param amount another such formula, of which a trace counts everywhere
 * @param major whether it can be the whole by itself
 */
public record Share(Expr fraction, Expr weight, Expr amount, boolean major) {}
