package org.piola.formats.shape;

/** What picks one part of a segmented picture or scan. */
public sealed interface Label {
    /** As a message gives it. */
    String brief();

    /** The number that its pixels store. */
    record Stored(long value) implements Label {
        @Override
        public String brief() {
            return Long.toString(value);
        }
    }

    /** The name of a segment of 3D Slicer. */
    record Named(String name) implements Label {
        @Override
        public String brief() {
            return TextHeader.quote(name);
        }
    }
}
