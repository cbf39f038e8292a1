package org.piola.harness.casefile;

import org.piola.formats.input.Place;

/** Something read from a case file, with the place to blame for it. */
public record Located<T>(T value, Place place) {}
