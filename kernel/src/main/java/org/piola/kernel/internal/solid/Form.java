package org.piola.kernel.internal.solid;

/** What the cells of a chunk are like. */
public enum Form {
    /** All are plain, and they and their neighbours have one material. */
    PLAIN,
    /** Some may be moved, empty or beside another material, so the chunk's programs read a table of their shapes. */
    FITTED,
    /** It also holds several materials, whose programs each add the results for their own cells. */
    MIXED
}
