package org.piola.formats.shape;

/**
 * Something about a shape's file that is allowed, but may not be what the user meant.
 *
 * @param reason a phrase that can follow the file's name
 */
public record Remark(String reason, String cure) {}
