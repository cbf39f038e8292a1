package org.piola.formats.table;

/** What a PEER record says that its values are. */
public enum Motion {
    ACCELERATION,
    VELOCITY,
    DISPLACEMENT
}
