package org.piola.harness.casefile;

/** Something read from a case file, with the line to blame for it. */
public record Located<T>(T value, int line) {}
