package org.hotgas.report;

import java.util.List;
import org.hotgas.api.Status;

/**
 * A block of a table's rows, as an array for each column of its {@link Layout}. The arrays are borrowed, and may be
 * longer than the count.
 *
 * @param start how many rows of the table come before these
 * @param numbers NaN where there is no value
 * @param status the {@link Status} bits of each row
 */
public record Rows(long start, int count, List<String[]> texts, List<double[]> numbers, int[] status) {}
