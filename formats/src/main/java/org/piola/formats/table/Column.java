package org.piola.formats.table;

/** How a case picks one column of a file. */
public sealed interface Column {
    /** By its name in the header. */
    record Named(String name) implements Column {}

    /** By its place, counted from 1 as a spreadsheet would, empty columns included. */
    record Numbered(int number) implements Column {}
}
