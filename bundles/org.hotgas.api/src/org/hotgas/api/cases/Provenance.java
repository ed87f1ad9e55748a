package org.hotgas.api.cases;

/**
 * Where a coefficient set comes from, and how far it can be trusted.
 *
 * @param source a citation, or the short name of one of the case's
 * @param validFrom K; a cell below it is flagged as extrapolated
 * @param validTo K; a cell above it is flagged as extrapolated
 * @param estimated whether cells that use it are flagged as estimated
 * @param uncertainty for people; may be empty
 * @param note for people; may be empty
 */
public record Provenance(
        String source, double validFrom, double validTo, boolean estimated, String uncertainty, String note) {}
