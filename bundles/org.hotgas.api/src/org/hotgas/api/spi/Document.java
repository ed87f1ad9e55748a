package org.hotgas.api.spi;

/**
 * The bytes of a file or of a built-in case.
 *
 * @param name what messages call it
 * @param content not to be changed
 */
public record Document(String name, byte[] content) {}
