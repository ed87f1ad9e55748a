package org.hotgas.formula.program;

/**
 * A constant, plus weighted columns, plus weighted products of two columns. Every back end adds them in this order,
 * each by one fused multiply-add, and multiplies a product's weight into its first factor. The arrays are not to be
 * changed.
 *
 * @param productColumns two columns for each product
 */
public record Terms(double constant, double[] weights, int[] columns, double[] productWeights, int[] productColumns) {}
