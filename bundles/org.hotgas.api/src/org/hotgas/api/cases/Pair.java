package org.hotgas.api.cases;

import org.hotgas.api.Location;

/**
 * The collision data of two species, in either order.
 *
 * @param note for people; may be empty
 */
public record Pair(String first, String second, Sets sets, String note, Location location) {}
