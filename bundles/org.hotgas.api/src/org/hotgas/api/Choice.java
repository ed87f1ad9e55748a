package org.hotgas.api;

/**
 * Something installed that a case can name.
 *
 * @param slot what it is an alternative for, such as {@code mixing}
 * @param id its name in a case, such as {@code wilke}
 * @param description one line
 * @param isDefault whether it fills the slot in a case that makes no choice
 */
public record Choice(String slot, String id, String description, boolean isDefault) {}
