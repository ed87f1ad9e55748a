package org.hotgas.api.cases;

import org.hotgas.api.Location;

/** The model that fills a slot, as {@code yos} fills {@code mixing}. */
public record ModelChoice(String slot, String id, Location location) {}
